import { fail } from "../../units/errors.js";
import { compareRatios, minus, over, type Ratio, times, withoutSign } from "../../units/ratio.js";
import { type Rounding, roundRatio } from "../../units/rounding.js";
import type { MeasuredData } from "../core/measured.js";
import { argument } from "../core/operand.js";
import { make } from "../core/quantity.js";
import { type UnitValue, unitOf } from "../core/unit.js";
import { isFloat, printedRatio } from "../numbers/numeric.js";
import type { UnitLike } from "../types/brands.types.js";
import type { Named, Target } from "../types/checks.types.js";
import type { Operand, Quantity } from "../types/quantity.types.js";
import type { Whole } from "./refine.js";

/**
 * The amount of `target` that a value stands for. A float is taken as it prints (1.1 h is 3960 s). A fraction
 * of another unit is taken as a whole amount if it is one but for its last bit or two, as 1 h + 17 min is.
 */
export function meantIn({ value, numeric, unit }: MeasuredData, target: UnitValue): Ratio {
  const conversion = unit.conversion(target);
  const amount = times(printedRatio(numeric, value), conversion.factor.ratio);
  if (!isFloat(numeric) || Number.isInteger(value) || conversion.multiplier === 1) return amount;
  const nearest: Ratio = [roundRatio(amount, "halfEven"), 1n];
  const noise = times(withoutSign(amount), [4n, 1n << BigInt(numeric.precision)]);
  return compareRatios(withoutSign(minus(amount, nearest)), noise) <= 0 ? nearest : amount;
}

/** Shares out an amount of the last unit: whole amounts of all the others, and the rest. */
export function shareOut(amount: Ratio, units: readonly UnitValue[], last: UnitValue): Ratio[] {
  let rest = amount;
  return units.map((unit, index) => {
    if (index === units.length - 1) return rest;
    const size = unit.conversion(last).factor.ratio;
    const share: Ratio = [roundRatio(over(rest, size), "trunc"), 1n];
    rest = minus(rest, times(share, size));
    return share;
  });
}

/** The units to split into, and the smallest of them. */
export function descending(names: readonly unknown[]): [units: UnitValue[], last: UnitValue] {
  const units = Array.isArray(names) ? names.map(unitOf) : [];
  const last = units.at(-1) ?? fail("invalid", 'splitting needs a list of units, such as ["h", "min"]');
  for (const [index, unit] of units.slice(1).entries()) {
    if (compareRatios((units[index] ?? unit).conversion(unit).factor.ratio, [1n, 1n]) <= 0) {
      fail(
        "invalid",
        `cannot split into ${units.join(", ")}: list the units from the largest to the smallest`,
      );
    }
  }
  return [units, last];
}

/** The parameter for a list of units that a quantity in `From` is converted to. */
export type Targets<From, Units> = { readonly [Index in keyof Units]: Target<From, Units[Index]> };

/** One quantity for each unit, largest first: 90 min over `["h", "min"]` is 1 h and 30 min. All but the last are whole, and with `rounding` that one too. */
export function split<N, A, const Units extends readonly UnitLike[]>(
  quantity: Operand<N, A>,
  units: Units & Targets<A, Units>,
  rounding?: Rounding,
): { -readonly [Index in keyof Units]: Quantity<N, Named<Units[Index]>> };
export function split(quantity: unknown, names: readonly unknown[], rounding?: Rounding): unknown {
  const reading = argument(quantity, "quantity");
  const { numeric } = reading;
  const [units, last] = descending(names);
  const amount = meantIn(reading, last);
  const shares = shareOut(rounding ? [roundRatio(amount, rounding), 1n] : amount, units, last);
  return shares.map((share, index) => make(numeric.fromRatio(...share), units[index] ?? last, numeric));
}

/** The nearest whole number of a unit, in that unit. Halves go away from zero unless another mode is named. */
export function roundTo<N, A, Passed extends UnitLike>(
  quantity: Operand<N, A>,
  unit: Target<A, Passed>,
  rounding?: Rounding,
): Whole<Quantity<N, Named<Passed>>>;
export function roundTo(quantity: unknown, name: unknown, rounding: Rounding = "halfExpand"): unknown {
  const reading = argument(quantity, "quantity");
  const unit = unitOf(name);
  return make(
    reading.numeric.fromRatio(roundRatio(meantIn(reading, unit), rounding), 1n),
    unit,
    reading.numeric,
  );
}
