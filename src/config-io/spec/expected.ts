import { coreOf } from "./inspect.js";
import type { Bounds, Core, Refusal, ScalarShape, Verdict } from "./spec.js";

/** What a shape takes, as a noun with its article. */
export function expected(core: Core): string {
  switch (core.kind) {
    case "scalar":
      return core.codec.expected;
    case "quantity":
      return core.measure.expected;
    case "list":
      return "a list";
    case "tuple":
      return `a list of ${counted(core.items.length, "item")}`;
    case "oneOf":
      return [...new Set(core.options.map((option) => expected(coreOf(option))))].join(" or ");
    case "standard":
    case "unknown":
      return "a value";
    default:
      return "a group of keys";
  }
}

export function counted(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

export function rangeText({ min, max }: { readonly min?: unknown; readonly max?: unknown }): string {
  if (min === undefined) return max === undefined ? "" : `at most ${max}`;
  return max === undefined ? `at least ${min}` : `from ${min} to ${max}`;
}

function isOutside(size: number | bigint, { min, max }: Bounds): boolean {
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

/** Holds a single value to its field's bounds and patterns. */
export function refine(shape: ScalarShape, reading: Verdict): Verdict {
  if (!("value" in reading)) return reading;
  const { value } = reading;
  if (typeof value === "string") {
    const bounded = shape.min !== undefined || shape.max !== undefined;
    const tooLongOrShort = bounded && refuseLength([...value].length, shape, "character");
    if (tooLongOrShort) return tooLongOrShort;
    const unmet = shape.patterns?.find((pattern) => !pattern.test(value));
    return unmet ? { code: "invalid", reason: `does not match ${unmet}` } : reading;
  }
  if ((typeof value === "number" || typeof value === "bigint") && isOutside(value, shape)) {
    return { code: "out-of-range", reason: `is out of range: it must be ${rangeText(shape)}` };
  }
  return reading;
}
