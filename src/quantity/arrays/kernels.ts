import type { Conversion } from "../numbers/conversion.js";

/** The part of a typed array that is needed here. The half-float package's array is no real typed array. */
export interface Floats extends Iterable<number> {
  readonly length: number;
  [index: number]: number;
}

export type Operation = "add" | "sub" | "mul" | "div";

// One loop for each operation: a loop that took the operation as a function would call it for each element.
// Only Float64Array and Float32Array reach them, which keeps them as fast as loops written by hand.

export const pairwise: Readonly<Record<Operation, (left: Floats, right: Floats, out: Floats) => void>> = {
  add(left, right, out) {
    for (let index = 0; index < out.length; index++)
      out[index] = (left[index] as number) + (right[index] as number);
  },
  sub(left, right, out) {
    for (let index = 0; index < out.length; index++)
      out[index] = (left[index] as number) - (right[index] as number);
  },
  mul(left, right, out) {
    for (let index = 0; index < out.length; index++)
      out[index] = (left[index] as number) * (right[index] as number);
  },
  div(left, right, out) {
    for (let index = 0; index < out.length; index++)
      out[index] = (left[index] as number) / (right[index] as number);
  },
};

export const withConstant: Readonly<Record<Operation, (left: Floats, right: number, out: Floats) => void>> = {
  add(left, right, out) {
    for (let index = 0; index < out.length; index++) out[index] = (left[index] as number) + right;
  },
  sub: (left, right, out) => withConstant.add(left, -right, out),
  mul(left, right, out) {
    for (let index = 0; index < out.length; index++) out[index] = (left[index] as number) * right;
  },
  div(left, right, out) {
    for (let index = 0; index < out.length; index++) out[index] = (left[index] as number) / right;
  },
};

/** A whole factor has a loop of its own, which meets one function only, so that the engine inlines it. */
export function scaleAll(values: Floats, { multiplier, scale }: Conversion, out: Floats): void {
  if (multiplier)
    for (let index = 0; index < out.length; index++) out[index] = scale(values[index] as number);
  else for (let index = 0; index < out.length; index++) out[index] = scale(values[index] as number);
}

const BLOCK = 1024;

/** Adds in double precision, block by block, which gathers less rounding error than one running sum. */
export function total(values: Floats): number {
  let sum = 0;
  for (let start = 0; start < values.length; start += BLOCK) {
    sum += blockTotal(values, start, Math.min(start + BLOCK, values.length));
  }
  return sum;
}

/** Two running sums let the processor overlap its additions. */
function blockTotal(values: Floats, start: number, end: number): number {
  let even = 0;
  let odd = 0;
  let index = start;
  for (; index + 1 < end; index += 2) {
    even += values[index] as number;
    odd += values[index + 1] as number;
  }
  return even + odd + (index < end ? (values[index] as number) : 0);
}

export function extreme(values: Floats, pick: (left: number, right: number) => number): number {
  let best = values[0] as number;
  for (let index = 1; index < values.length; index++) best = pick(best, values[index] as number);
  return best;
}
