import type * as library from "@petamoriken/float16";

let loaded: typeof library | undefined;

/** Loading the package takes longer than all of measurand, so Node does it on first use. */
function halfFloats(): typeof library {
  loaded ??= process.getBuiltinModule("node:module").createRequire(import.meta.url)("@petamoriken/float16");
  return loaded as typeof library;
}

/** Rounds to half precision. */
export function nearestHalf(value: number, _exact: (value: number) => number): number {
  return halfFloats().f16round(value);
}

/** An array of half floats, on a runtime that has none of its own. */
export function halfArray(length: number): library.Float16Array {
  return new (halfFloats().Float16Array)(length);
}
