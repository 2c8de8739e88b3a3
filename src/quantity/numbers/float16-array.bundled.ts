import { Float16Array } from "@petamoriken/float16";

/** An array of half floats, on a runtime that has none of its own. */
export function halfArray(length: number): Float16Array {
  return new Float16Array(length);
}
