import type { Verdict } from "../tree/verdict.js";
import { counted, isOutside, rangeText } from "./bounds.js";
import { coreOf, kitOf } from "./inspect.js";
import type { Refuses } from "./lengths.js";
import type { Core, OneOfShape, ScalarShape, TupleShape } from "./spec.js";

/** How a kit says what its kind takes, where that depends on its parts. */
export interface Expects<Of> {
  expected(shape: Of): string;
}

export function expectedOfTuple({ items }: TupleShape): string {
  return `a list of ${counted(items.length, "item")}`;
}

export function expectedOfOneOf({ options }: OneOfShape): string {
  return [...new Set(options.map((option) => expected(coreOf(option))))].join(" or ");
}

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
    case "oneOf":
      return kitOf<Expects<Core>>(core).expected(core);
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
  if (!("value" in reading) || (shape.min ?? shape.max ?? shape.patterns) === undefined) return reading;
  const { value } = reading;
  if (typeof value === "string") return kitOf<Refuses<ScalarShape>>(shape).refuse(shape, value) ?? reading;
  if (!isOutside(value as number | bigint, shape)) return reading;
  return { code: "out-of-range", reason: `is out of range: it must be ${rangeText(shape)}` };
}
