import { fail } from "../../units/errors.js";
import { compareRatios, minus, over, type Ratio, times } from "../../units/ratio.js";
import { type Rounding, roundRatio } from "../../units/rounding.js";
import type { UnitValue } from "../core/data.js";
import { argument } from "../core/operand.js";
import { make } from "../core/quantity.js";
import { unitOf } from "../core/unit.js";
import type { UnitLike } from "../types/brands.types.js";
import type { Target } from "../types/checks.types.js";
import type { Named } from "../types/faults.types.js";
import type { Operand, Quantity } from "../types/quantity.types.js";
import { meantIn } from "./meant.js";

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
export function descending(names: unknown): [units: UnitValue[], last: UnitValue] {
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
  units: Targets<A, Units>,
  rounding?: Rounding,
): { -readonly [Index in keyof Units]: Quantity<N, Named<Units[Index]>> };
export function split(quantity: unknown, names: unknown, rounding?: Rounding): unknown {
  const reading = argument(quantity, "quantity");
  const { numeric } = reading;
  const [units, last] = descending(names);
  const amount = meantIn(reading, last);
  const shares = shareOut(rounding ? [roundRatio(amount, rounding), 1n] : amount, units, last);
  return shares.map((share, index) => make(numeric.fromRatio(...share), units[index] ?? last, numeric));
}
