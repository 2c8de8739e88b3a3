import { compareRatios, minus, type Ratio, times, withoutSign } from "../../units/ratio.js";
import { roundRatio } from "../../units/rounding.js";
import type { MeasuredData, UnitValue } from "../core/data.js";
import { ratioIn } from "../core/order.js";
import { isFloat, printedRatio } from "../numbers/numeric.js";

/**
 * The amount of `target` that a value stands for. A float is taken as it prints (1.1 h is 3960 s). A fraction
 * of another unit is taken as a whole amount if it is one but for its last bit or two, as 1 h + 17 min is.
 */
export function meantIn({ value, numeric, unit }: MeasuredData, target: UnitValue): Ratio {
  const amount = ratioIn(printedRatio(numeric, value), unit, target);
  const isExact = !isFloat(numeric) || Number.isInteger(value) || unit.conversion(target).multiplier === 1;
  return isExact ? amount : wholeIfNear(amount, numeric.precision);
}

/** The whole number from which an amount differs only in the last two of so many bits, or else the amount. */
export function wholeIfNear(amount: Ratio, precision: number): Ratio {
  const nearest: Ratio = [roundRatio(amount, "halfEven"), 1n];
  const noise = times(withoutSign(amount), [4n, 1n << BigInt(precision)]);
  return compareRatios(withoutSign(minus(amount, nearest)), noise) <= 0 ? nearest : amount;
}
