import { fail } from "../../units/errors.js";
import { compareRatios, minus, type Ratio, times, withoutSign } from "../../units/ratio.js";
import type { Rounding } from "../../units/rounding.js";
import type { MeasuredData } from "../core/data.js";
import { kindOf } from "../core/kind.js";
import type { Measured } from "../core/measured.js";
import { argument } from "../core/operand.js";
import { ratioIn } from "../core/order.js";
import type { PointValue } from "../core/point.js";
import type { QuantityValue } from "../core/quantity.js";
import { number, printedRatio } from "../numbers/numeric.js";
import type { UnitName } from "../types/brands.types.js";
import type { Point } from "../types/point.types.js";
import type { Like, Operand, Other, Quantity } from "../types/quantity.types.js";

/** A quantity or a point, kept between two bounds and in its own unit. */
export function clamp<
  N,
  A extends UnitName,
  Kind extends "quantity" | "point",
  Low = A,
  High = A,
  GivenLow = Kind,
  GivenHigh = Kind,
>(
  value: Operand<N, A, "ok", Kind>,
  low: Other<"compare", N, A, NoInfer<N>, Low, GivenLow, NoInfer<Kind>>,
  high: Other<"compare", N, A, NoInfer<N>, High, GivenHigh, NoInfer<Kind>>,
  rounding?: Rounding,
): Kind extends "point" ? Point<N, A> : Quantity<N, A>;
export function clamp(value: unknown, low: unknown, high: unknown, rounding?: Rounding): unknown {
  const { unit, numeric } = argument(value, "quantity", "point");
  const bound = (value as Measured).lt(low) ? low : (value as Measured).gt(high) ? high : undefined;
  for (const each of [low, high]) argument(each, "quantity", "point");
  if ((low as Measured).gt(high))
    fail("out-of-range", `cannot clamp between ${low} and ${high}: put the lower bound first`);
  return bound ? (bound as QuantityValue | PointValue).as(numeric).to(unit, rounding) : value;
}

/**
 * Whether two quantities or points differ by no more than a tolerance. A quantity is an absolute tolerance. A
 * number, 1e-9 unless given, is relative to the larger of the two. Points have no size, and need a quantity.
 */
export function approxEqual<N, A, Kind extends "quantity" | "point", M = N, B = A, Margin = A, Given = Kind>(
  left: Operand<N, A, "ok", Kind>,
  right: Other<"compare", N, A, M, B, Given, NoInfer<Kind>>,
  ...tolerance: Kind extends "point"
    ? [tolerance: Like<"compare", N, A, NoInfer<N>, Margin>]
    : [tolerance?: number | Like<"compare", N, A, NoInfer<N>, Margin>]
): boolean;
export function approxEqual(left: unknown, right: unknown, tolerance: unknown = 1e-9): boolean {
  const first = argument(left, "quantity", "point");
  const amount = ({ value, numeric }: MeasuredData): Ratio => printedRatio(numeric, value);
  const absolute = typeof tolerance === "number" ? undefined : argument(tolerance, "quantity");
  if (!absolute && kindOf(left) === "point")
    fail("invalid", 'points need a tolerance with a unit, such as quantity(1, "K")');
  const factor = absolute?.unit.conversion(first.unit, "compare").factor.ratio;
  if ((left as Measured).equals(right)) return true;
  const second = argument(right, "quantity", "point");
  if (![first, second].every(({ value, numeric }) => numeric.toRatio(value))) return false;
  const both = [amount(first), ratioIn(amount(second), second.unit, first.unit)] as const;
  const gap = withoutSign(minus(...both));
  if (absolute && factor) return compareRatios(gap, times(amount(absolute), factor)) <= 0;
  return both.some(
    (each) => compareRatios(gap, times(withoutSign(each), printedRatio(number, tolerance))) <= 0,
  );
}
