import { offsetBetween } from "../../units/algebra.js";
import { compareRatios, plus, type Ratio, times } from "../../units/ratio.js";
import type { Rounding } from "../../units/rounding.js";
import { type AnyNumeric, isFloat, promote, toNumber } from "../numbers/numeric.js";
import type { Verb } from "../types/messages.js";
import type { MeasuredData, UnitValue } from "./data.js";

/** A reading's value in another unit, with the shift between scales. */
export function valueIn(
  { value, unit }: MeasuredData,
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
export function exactOrder(left: MeasuredData, right: MeasuredData): number {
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
export function order(left: MeasuredData, right: MeasuredData): number {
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
