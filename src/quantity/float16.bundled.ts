import { Float16Array, f16round } from "@petamoriken/float16";

/** Rounds to half precision. */
export function nearestHalf(value: number): number {
  return f16round(value);
}

/** An array of half floats, on a runtime that has none of its own. */
export function halfArray(length: number): Float16Array {
  return new Float16Array(length);
}
