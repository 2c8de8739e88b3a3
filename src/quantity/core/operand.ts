import { fail } from "../../units/errors.js";
import { numericOf } from "../numbers/numeric.js";
import type { MeasuredData } from "./data.js";
import { describe, type Kind, kindOf } from "./kind.js";
import { Measured } from "./measured.js";
import { scaleOf } from "./unit.js";

/** An argument of a function, which must be of one of the `wanted` kinds, whichever copy of the package made it. */
export function argument(given: unknown, ...wanted: Kind[]): MeasuredData {
  if (!wanted.includes(kindOf(given) as Kind))
    fail("invalid", `a ${wanted.join(" or ")} is needed, but this is ${describe(given)}`);
  if (given instanceof Measured) return given;
  const { value, unit, numeric } = given as MeasuredData;
  return { value, unit: scaleOf(unit), numeric: numericOf(numeric) };
}
