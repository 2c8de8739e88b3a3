import { fail } from "../../units/errors.js";
import { minus, over, type Ratio, times } from "../../units/ratio.js";
import { type Rounding, roundRatio } from "../../units/rounding.js";
import type { MeasuredData } from "../core/data.js";
import { kindOf } from "../core/kind.js";
import { argument } from "../core/operand.js";
import { ratioIn } from "../core/order.js";
import { PointValue, pointScale } from "../core/point.js";
import { make } from "../core/quantity.js";
import { unitOf } from "../core/unit.js";
import { bigint, isFloat, printedRatio, promote } from "../numbers/numeric.js";
import type { Missing } from "../types/advice.types.js";
import type { UnitLike, UnitName } from "../types/brands.types.js";
import type { Target } from "../types/checks.types.js";
import type { Named } from "../types/faults.types.js";
import type { Point } from "../types/point.types.js";
import type { Promote } from "../types/promotion.types.js";
import type { Like, Operand, Other, Quantity } from "../types/quantity.types.js";
import { meantIn, wholeIfNear } from "./meant.js";
import type { Whole } from "./refine.js";

/**
 * How many steps of `size` make an amount, both in one unit. A float with all its digits in use may be the
 * result of rounding, so a count that is whole but for its last bits is whole: 0.1 + 0.2 is three tenths.
 */
function countOfSteps(amount: Ratio, size: Ratio, readings: readonly MeasuredData[]): Ratio {
  const count = over(amount, size);
  const precision = Math.min(
    ...readings.map(({ value, numeric }) => {
      if (!isFloat(numeric) || Number.isInteger(value)) return Infinity;
      const digits = numeric.toText(value as number).replace(/^[-0.]+|\.|e.*/g, "").length;
      return digits > numeric.precision * 0.28 ? numeric.precision : Infinity;
    }),
  );
  // Where a step is not much more than those last bits, they are all that tells the values apart.
  const isFine = Math.abs(Number(count[0] / count[1])) > 2 ** (precision * 0.75);
  return precision === Infinity || isFine ? count : wholeIfNear(count, precision);
}

/** What `roundTo` takes for a step: a quantity, which has neither the type of a text nor that of a unit. */
type AnyStep = { readonly "~kind": "quantity" };

type Grid<N, A, Kind, Passed> = [Passed] extends [UnitLike]
  ? Target<A, Passed, Kind & ("quantity" | "point")>
  : [Passed] extends [AnyStep]
    ? Passed extends Operand<infer M, infer B>
      ? Passed & Like<"compare", N, A, M, B>
      : never
    : // Neither: a bare number, or an editor that asks what may stand here.
        | (UnitLike extends Passed ? Target<A, UnitLike, Kind & ("quantity" | "point")> : never)
        | Missing<"round to a unit, or to a step such as quantity(5, 'min')">;

type Rounded<N, A extends UnitName, Kind, Passed> = [Passed] extends [UnitLike]
  ? Kind extends "point"
    ? Point<N, Named<Passed>>
    : Whole<Quantity<N, Named<Passed>>>
  : Kind extends "point"
    ? Point<N, A>
    : Passed extends Operand<unknown, infer B extends UnitName>
      ? Quantity<N, B>
      : never;

/**
 * The nearest whole number of a unit or of a step, in the unit of that: `roundTo(wait, quantity(15, "min"), "ceil")`.
 * A point that is rounded to a step stays on its scale, and counts from its zero. Halves go away from zero
 * unless another mode is named.
 */
export function roundTo<
  N,
  A extends UnitName,
  Passed extends UnitLike | AnyStep,
  Kind extends "quantity" | "point" = "quantity",
>(
  value: Operand<N, A, "ok", Kind>,
  to: Grid<N, A, NoInfer<Kind>, Passed>,
  rounding?: Rounding,
): Rounded<N, A, Kind, Passed>;
export function roundTo(value: unknown, to: unknown, rounding: Rounding = "halfExpand"): unknown {
  const reading = argument(value, "quantity", "point");
  const { numeric } = reading;
  const isPoint = kindOf(value) === "point";
  const step = kindOf(to) === "quantity" ? argument(to, "quantity") : undefined;
  const unit = isPoint ? (step ? reading.unit : pointScale(to)) : (step?.unit ?? unitOf(to));
  const size: Ratio = step ? sizeOfStep(step, unit) : [1n, 1n];
  if (size[0] <= 0n) fail("out-of-range", `cannot round to steps of ${to}: use a step above zero`);
  const count = step
    ? countOfSteps(ratioIn(printedRatio(numeric, reading.value), reading.unit, unit), size, [reading, step])
    : meantIn(reading, unit);
  const amount = times([roundRatio(count, rounding), 1n], size);
  if (numeric === bigint && amount[1] > 1n)
    fail("inexact", `steps of ${to} are no whole ${unit}, as a bigint must be: use a smaller unit`);
  const rounded = numeric.fromRatio(...amount);
  return isPoint ? new PointValue(rounded, unit, numeric) : make(rounded, unit, numeric);
}

/** A step as it prints, in another unit. */
function sizeOfStep({ value, numeric, unit }: MeasuredData, target: MeasuredData["unit"]): Ratio {
  return times(printedRatio(numeric, value), unit.conversion(target).factor.ratio);
}

/**
 * What is left of a quantity after whole multiples of another, in the unit of the first: 100 min mod 1 h is
 * 40 min. It has the sign of the divisor, unlike `%`, so −10° mod 360° is 350°. Floats count as they print.
 */
export function mod<N, A extends UnitName, M = N, B = A, Given = "quantity">(
  quantity: Operand<N, A>,
  divisor: Other<"compare", N, A, M, B, Given>,
  rounding?: Rounding,
): Quantity<Promote<N, M>, A>;
export function mod(quantity: unknown, divisor: unknown, rounding?: Rounding): unknown {
  const [reading, step] = [argument(quantity, "quantity"), argument(divisor, "quantity")];
  const type = promote(reading.numeric, step.numeric);
  const size = sizeOfStep(step, reading.unit);
  if (!size[0])
    fail("out-of-range", `cannot divide ${quantity} by ${divisor}: use a divisor that is not zero`);
  const count = countOfSteps(printedRatio(reading.numeric, reading.value), size, [reading, step]);
  const rest = times(minus(count, [roundRatio(count, "floor"), 1n]), size);
  const value = type.fromRatio(...rest, rounding);
  // A rest that is a hair short of the divisor may round up to it, which is a whole turn.
  const isFull = isFloat(type) && value === type.fromRatio(...size);
  return make(isFull ? 0 : value, reading.unit, type);
}
