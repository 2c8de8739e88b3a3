import { dimensionOf } from "../../units/algebra.js";
import { fail } from "../../units/errors.js";
import type { MeasuredData } from "../core/data.js";
import { operand } from "../core/measured.js";
import { argument } from "../core/operand.js";
import { make, NumberQuantity, type QuantityValue } from "../core/quantity.js";
import { unitOf } from "../core/unit.js";
import { toNumber } from "../numbers/numeric.js";
import type { UnitLike, UnitName } from "../types/brands.types.js";
import type { CheckedUnit } from "../types/checks.types.js";
import type { Named } from "../types/faults.types.js";
import type { Per } from "../types/products.types.js";
import type { Operand, Other, Quantity, QuantityOf } from "../types/quantity.types.js";

type Angle = QuantityOf<unknown, "angle">;

function numberIn({ value, numeric, unit }: MeasuredData, name: unknown): number {
  return unit.conversionTo(name).scale(toNumber(numeric, value));
}

/** The sine of an angle plus some quarter turns. Degrees and turns are reduced exactly, so sin 180° is 0. */
function sine(angle: unknown, quarters: 0 | 1): number {
  const reading = argument(angle, "quantity");
  if (!reading.unit.conversionTo("deg").factor.exact)
    return (quarters ? Math.cos : Math.sin)(numberIn(reading, "rad"));
  const degrees = numberIn(reading, "deg") % 360;
  const nearest = Math.round(degrees / 90);
  const rest = degrees - 90 * nearest;
  const quadrant = (nearest + quarters) & 3;
  const radians = (rest * Math.PI) / 180;
  const odd =
    Math.abs(rest) === 30
      ? rest / 60
      : Math.abs(rest) === 45
        ? Math.sign(rest) * Math.SQRT1_2
        : Math.sin(radians);
  const even = Math.abs(rest) === 45 ? Math.SQRT1_2 : Math.cos(radians);
  return (quadrant & 2 ? -1 : 1) * (quadrant & 1 ? even : odd) + 0;
}

/** The sine of an angle in any unit. */
export function sin(angle: Angle): number {
  return sine(angle, 0);
}

/** The cosine of an angle in any unit. */
export function cos(angle: Angle): number {
  return sine(angle, 1);
}

/** The tangent of an angle in any unit. */
export function tan(angle: Angle): number {
  return sine(angle, 0) / sine(angle, 1) + 0;
}

function inverse(of: (ratio: number) => number, ratio: number): Quantity<number, "rad"> {
  // A quantity in the place of the ratio throws here.
  return new NumberQuantity(of(+ratio), unitOf("rad")) as unknown as Quantity<number, "rad">;
}

/** The angle that has this sine. */
export function asin(ratio: number): Quantity<number, "rad"> {
  return inverse(Math.asin, ratio);
}

/** The angle that has this cosine. */
export function acos(ratio: number): Quantity<number, "rad"> {
  return inverse(Math.acos, ratio);
}

/** The angle that has this tangent. */
export function atan(ratio: number): Quantity<number, "rad"> {
  return inverse(Math.atan, ratio);
}

/** The direction of (`x`, `y`), two quantities of one dimension. */
export function atan2<N, A, M = N, B = A, Given = "quantity">(
  y: Operand<N, A>,
  x: Other<"compare", N, A, M, B, Given>,
): Quantity<number, "rad">;
export function atan2(y: unknown, x: unknown): unknown {
  const rise = argument(y, "quantity");
  const run = numberIn(operand(y as QuantityValue, x, "quantity"), rise.unit);
  return inverse((height) => Math.atan2(height, run), toNumber(rise.numeric, rise.value));
}

/** Counts one `angle` as the number 1: `dropAngle(quantity(60, "rpm"), "rev")` converts to 1 Hz. */
export function dropAngle<N, A extends UnitName, Passed extends UnitLike>(
  quantity: Operand<N, A>,
  angle: CheckedUnit<Passed>,
): Quantity<N, Per<A, Named<Passed>>>;
export function dropAngle(quantity: unknown, angle: unknown): unknown {
  const { value, unit, numeric } = argument(quantity, "quantity");
  const rest = unit.quotient(unitOf(angle));
  const isAngle = ([name]: readonly [string, unknown]): boolean => name === "angle";
  if (!dimensionOf(unitOf(angle).terms).every(isAngle) || dimensionOf(rest.terms).some(isAngle)) {
    fail(
      "unit-mismatch",
      `cannot drop ${angle} from ${unit}: name the angle that it holds with its power, such as rev, 1/rad or rad^2`,
    );
  }
  return make(value, rest, numeric);
}
