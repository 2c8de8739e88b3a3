import type { Refusal } from "../tree/verdict.js";

/** Inclusive bounds on a number, or on the length of a string or a collection. */
export interface Bounds {
  readonly min?: number | bigint;
  readonly max?: number | bigint;
}

export function counted(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

export function rangeText({ min, max }: { readonly min?: unknown; readonly max?: unknown }): string {
  if (min === undefined) return max === undefined ? "" : `at most ${max}`;
  return max === undefined ? `at least ${min}` : `from ${min} to ${max}`;
}

export function isOutside(size: number | bigint, { min, max }: Bounds): boolean {
  return (min !== undefined && size < min) || (max !== undefined && size > max);
}

/** The bounds on a length in words: "at least 1 item". */
export function lengthText(bounds: Bounds, noun: string): string {
  const range = rangeText(bounds);
  return range && `${range} ${noun}${Number(bounds.max ?? bounds.min) === 1 ? "" : "s"}`;
}

export function refuseLength(length: number, bounds: Bounds, noun: string): Refusal | undefined {
  if (!isOutside(length, bounds)) return undefined;
  const fault = length < (bounds.min ?? 0) ? "too short" : "too long";
  const reason = `is ${length === 0 ? "empty" : fault}: it needs ${lengthText(bounds, noun)}`;
  return { code: "out-of-range", reason };
}
