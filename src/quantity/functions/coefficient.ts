import { print } from "../../parser/grammar/print.js";
import { offsetBetween, sizeOf } from "../../units/algebra.js";
import { evaluate } from "../../units/factor.js";
import { combine } from "../../units/powers.js";
import { MINUS_ONE } from "../../units/ratio.js";
import { pointScale } from "../core/point.js";
import { scaleOf, unitOf } from "../core/unit.js";
import { number } from "../numbers/numeric.js";
import type { UnitLike } from "../types/brands.types.js";
import type { CheckedUnit, Named, Target } from "../types/checks.types.js";

/** The exact factor between two units: `numerator / denominator × irrational`. */
export interface Coefficient {
  readonly numerator: bigint;
  readonly denominator: bigint;
  /** What no fraction can say, such as `π` or `10^(1/2)`. It is `1` for a rational factor. */
  readonly irrational: string;
  /** The nearest double. */
  readonly value: number;
}

/** How many of `to` make one of `from`, exactly: `coefficient("in", "cm")` is 127/50. */
export function coefficient<From extends UnitLike, To extends UnitLike>(
  from: CheckedUnit<From>,
  to: Target<Named<From>, To>,
): Coefficient;
export function coefficient(from: unknown, to: unknown): Coefficient {
  const [source, target] = [unitOf(from), unitOf(to)];
  const { ratio, exact } = source.conversion(target).factor;
  const size = exact ? [] : sizeOf(combine(source.terms, target.terms, MINUS_ONE));
  const irrational = size.filter((power) => !evaluate([power]).exact);
  const [numerator, denominator] = exact ? ratio : evaluate(combine(size, irrational, MINUS_ONE)).ratio;
  return { numerator, denominator, irrational: print(irrational), value: number.fromRatio(...ratio) };
}

/**
 * A function that converts bare numbers, correctly rounded: `distances.map(converter("km", "mi"))`. Between
 * scales such as `degC`, it converts readings.
 */
export function converter<From extends UnitLike, To extends UnitLike>(
  from: CheckedUnit<From, "either">,
  to: Target<Named<From>, To, "either">,
): (value: number) => number;
export function converter(from: unknown, to: unknown): (value: number) => number {
  const [source, target] = [scaleOf(from), scaleOf(to)];
  const conversion = source.conversion(target);
  if (source.zero || target.zero) {
    const offset = offsetBetween(pointScale(source), pointScale(target), conversion.factor.ratio);
    return (value) => conversion.applyShifted(+value, number, offset) as number;
  }
  return conversion.scale;
}
