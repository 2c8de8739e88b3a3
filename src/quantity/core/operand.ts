import { fail } from "../../units/errors.js";
import { numericOf } from "../numbers/numeric.js";
import { cannot, type Verb } from "../types/messages.js";
import { describe, type Kind, kindOf } from "./kind.js";
import { Measured, type MeasuredData } from "./measured.js";
import { scaleOf } from "./unit.js";

/** The data of one of our objects, whichever copy of the package made it. */
export function adopt(value: unknown): MeasuredData {
  if (value instanceof Measured) return value;
  const foreign = value as MeasuredData;
  return { value: foreign.value, unit: scaleOf(foreign.unit), numeric: numericOf(foreign.numeric) };
}

/** The other side of an operation, which must be of the `wanted` kind. */
export function operand(self: Measured, other: unknown, wanted: Kind, verb: Verb): MeasuredData {
  if (kindOf(other) === wanted) return adopt(other);
  return fail("unit-mismatch", `${cannot(verb, describe(self), describe(other))}: a ${wanted} is needed`);
}

/** An argument of a function, which must be of one of the `wanted` kinds. */
export function argument(value: unknown, ...wanted: Kind[]): MeasuredData {
  if (wanted.includes(kindOf(value) as Kind)) return adopt(value);
  return fail("invalid", `a ${wanted.join(" or ")} is needed, but this is ${describe(value)}`);
}
