import { fail } from "../../units/errors.js";
import type { AnyNumeric } from "../numbers/numeric.js";
import { inspect, type Kind, kind } from "./kind.js";
import { asPair, asText, type StoredForm } from "./printed.js";
import type { UnitValue } from "./unit.js";

/** The data of a quantity or a point. */
export interface MeasuredData {
  readonly value: unknown;
  readonly unit: UnitValue;
  readonly numeric: AnyNumeric;
}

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
