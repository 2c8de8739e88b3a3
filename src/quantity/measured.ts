import { offsetBetween } from "../units/algebra.js";
import { fail } from "../units/errors.js";
import { compareRatios, plus, type Ratio, times } from "../units/ratio.js";
import type { Rounding } from "../units/rounding.js";
import { describe, inspect, type Kind, kind, kindOf } from "./kind.js";
import { cannot, type Verb } from "./messages.js";
import { type AnyNumeric, isFloat, numericOf, promote, toNumber } from "./numeric.js";
import { asPair, asText, type StoredForm } from "./text.js";
import { scaleOf, type UnitValue } from "./unit.js";

/** The data of a quantity or a point. */
export interface Reading {
  readonly value: unknown;
  readonly unit: UnitValue;
  readonly numeric: AnyNumeric;
}

/** What quantities and points share: order, and how they print. */
export abstract class Measured implements Reading {
  declare readonly value: unknown;
  declare readonly unit: UnitValue;
  abstract readonly numeric: AnyNumeric;
  abstract get [kind](): Kind;

  compare(other: unknown): number {
    return order(this, operand(this, other, this[kind], "compare"));
  }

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

/** The data of one of our objects, whichever copy of the package made it. */
export function adopt(value: unknown): Reading {
  if (value instanceof Measured) return value;
  const foreign = value as Reading;
  return { value: foreign.value, unit: scaleOf(foreign.unit), numeric: numericOf(foreign.numeric) };
}

/** The other side of an operation, which must be of the `wanted` kind. */
export function operand(self: Measured, other: unknown, wanted: Kind, verb: Verb): Reading {
  if (kindOf(other) === wanted) return adopt(other);
  return fail("unit-mismatch", `${cannot(verb, describe(self), describe(other))}: a ${wanted} is needed`);
}

/** An argument of a function, which must be of one of the `wanted` kinds. */
export function argument(value: unknown, ...wanted: Kind[]): Reading {
  if (wanted.includes(kindOf(value) as Kind)) return adopt(value);
  return fail("invalid", `a ${wanted.join(" or ")} is needed, but this is ${describe(value)}`);
}

/** A reading's value in another unit, with the shift between scales. */
export function valueIn(
  { value, unit }: Reading,
  target: UnitValue,
  type: AnyNumeric,
  rounding?: Rounding,
): unknown {
  const conversion = unit.conversion(target);
  if (!unit.zero && !target.zero) return conversion.apply(value, type, rounding);
  return conversion.applyShifted(value, type, offsetBetween(unit, target, conversion.factor.ratio), rounding);
}

/** An amount of one unit as an amount of another, with the shift between scales and no rounding. */
export function ratioIn(amount: Ratio, unit: UnitValue, target: UnitValue, verb?: Verb): Ratio {
  const factor = unit.conversion(target, verb).factor.ratio;
  return plus(times(amount, factor), offsetBetween(unit, target, factor));
}

function orderOfNumbers(left: number, right: number): number {
  return left === right ? 0 : Math.sign(left - right);
}

/** Compares by exact values, across value types too. */
export function exactOrder(left: Reading, right: Reading): number {
  const [first, second] = [left.numeric.toRatio(left.value), right.numeric.toRatio(right.value)];
  if (first && second) return compareRatios(first, ratioIn(second, right.unit, left.unit, "compare"));
  return orderOfNumbers(
    first ? 0 : toNumber(left.numeric, left.value),
    second ? 0 : toNumber(right.numeric, right.value),
  );
}

/**
 * −1, 0 or 1, or NaN where a value is NaN. Floats in different units are equal if either converts to the
 * other, so that the answer is the same from both sides and a quantity equals its own conversion.
 */
export function order(left: Reading, right: Reading): number {
  if (left.unit !== right.unit) right.unit.conversion(left.unit, "compare");
  const type = promote(left.numeric, right.numeric);
  if (!isFloat(type)) return exactOrder(left, right);
  const [first, second] = [left.value as number, right.value as number];
  if (left.unit === right.unit) return orderOfNumbers(first, second);
  const forth = orderOfNumbers(first, valueIn(right, left.unit, type) as number);
  const back = orderOfNumbers(valueIn(left, right.unit, type) as number, second);
  // An underflow or an overflow makes no equality.
  const lost =
    !Number.isFinite(first + second) || (first * second === 0 && !left.unit.zero && !right.unit.zero);
  return lost ? exactOrder(left, right) : forth && back;
}
