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

/** Adds in double precision. Four running sums let the processor overlap its additions. */
export function total(values: Floats): number {
  let [first, second, third, fourth] = [0, 0, 0, 0];
  let index = 0;
  for (const end = values.length - 3; index < end; index += 4) {
    first += values[index] as number;
    second += values[index + 1] as number;
    third += values[index + 2] as number;
    fourth += values[index + 3] as number;
  }
  for (; index < values.length; index++) first += values[index] as number;
  return first + second + (third + fourth);
}

export function extreme(values: Floats, pick: (left: number, right: number) => number): number {
  let best = values[0] as number;
  for (let index = 1; index < values.length; index++) best = pick(best, values[index] as number);
  return best;
}
