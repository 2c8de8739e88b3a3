import type { Verdict } from "../tree/verdict.js";
import { counted, isOutside, rangeText, refuseLength } from "./bounds.js";
import { coreOf } from "./inspect.js";
import type { Core, ScalarShape } from "./spec.js";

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
    case "object":
    case "record":
    case "tagged":
      return "a group of keys";
  }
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
