// What "#float16" means under Node, where the build has this file loaded on first use.
import { Float16Array, f16round } from "@petamoriken/float16";

/** Rounds to half precision. */
export function nearestHalf(value: number, _exact: (value: number) => number): number {
  return f16round(value);
}

/** An array of half floats, on a runtime that has none of its own. */
export function halfArray(length: number): Float16Array {
  return new Float16Array(length);
}
