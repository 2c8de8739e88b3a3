import { fail } from "../../units/errors.js";
import { type AnyNumeric, numericOf } from "../numbers/numeric.js";
import { cannot, type Verb } from "../types/messages.js";
import type { MeasuredData, UnitValue } from "./data.js";
import { describe, inspect, type Kind, kind, kindOf } from "./kind.js";
import { asPair, asText, type StoredForm } from "./printed.js";

export type { MeasuredData };

/** What quantities and points share: order, and how they print. */
export abstract class Measured implements MeasuredData {
  declare readonly value: unknown;
  declare readonly unit: UnitValue;
  abstract readonly numeric: AnyNumeric;
  abstract get [kind](): Kind;

  abstract compare(other: unknown): number;

  equals(other: unknown): boolean {
    return this.compare(other) === 0;
  }

  lt(other: unknown): boolean {
    return this.compare(other) < 0;
  }

  lte(other: unknown): boolean {
    return this.compare(other) <= 0;
  }

  gt(other: unknown): boolean {
    return this.compare(other) > 0;
  }

  gte(other: unknown): boolean {
    return this.compare(other) >= 0;
  }

  toString(): string {
    return asText(this, this.numeric.toText(this.value), `${this.unit}`);
  }

  toJSON(): StoredForm {
    return asPair(this, `${this.unit}`);
  }

  [inspect](): string {
    return this.toString();
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    return fail(
      "invalid",
      `${this} is not a plain number: use .lt() or .mul() for < or *, or .in(unit) for its value`,
    );
  }
}

/** The other side of an operation, which must be of the `wanted` kind, whichever copy of the package made it. */
export function operand(self: Measured, other: unknown, wanted: Kind, verb: Verb = "compare"): MeasuredData {
  if (kindOf(other) !== wanted)
    fail("unit-mismatch", `${cannot(verb, describe(self), describe(other))}: a ${wanted} is needed`);
  if (other instanceof Measured) return other;
  const { value, unit, numeric } = other as MeasuredData;
  return { value, unit: self.unit.named(unit), numeric: numericOf(numeric) };
}
