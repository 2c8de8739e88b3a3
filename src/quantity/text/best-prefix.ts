import { atomOf, multiply } from "../../units/algebra.js";
import { fail } from "../../units/errors.js";
import { single } from "../../units/powers.js";
import { binary, fractions, multiples, prefixVariants } from "../../units/prefixes.js";
import {
  compareRatios,
  MINUS_ONE,
  magnitude,
  ONE,
  type Ratio,
  ratioText,
  times,
  withoutSign,
} from "../../units/ratio.js";
import type { UnitValue } from "../core/data.js";
import { intern, unitOf } from "../core/unit.js";

const takesBinary = (symbol: string): boolean => atomOf(symbol).definition.prefixes.includes("Ki");

/** The unit with each prefix that its first name could take, in steps of 1000 or 1024, smallest first. */
export function ladder(unit: UnitValue, wantsBinary: boolean): UnitValue[] {
  const [[symbol, exponent] = ["", MINUS_ONE], ...others] = unit.terms;
  if (exponent[0] < 0n || unit.zero) return [unit];
  const { symbols, prefixes } = atomOf(symbol).definition;
  const below = fractions
    .split(" ")
    .filter((prefix) => !(prefix in prefixVariants))
    .reverse();
  // Nobody counts in kiloseconds. Longer times are split into hours and minutes.
  const above = symbols[0] === "s" ? [] : multiples.split(" ");
  const steps = wantsBinary && takesBinary(symbol) ? ["", ...binary.split(" ")] : [...below, "", ...above];
  if (prefixes.length === 0) return [unit];
  return steps
    .filter((prefix) => !prefix || prefixes.includes(prefix))
    .map((prefix) =>
      intern({ terms: multiply(multiply([], single(prefix + symbols[0]), exponent), others) }),
    );
}

/** The listed units, smallest first. All must be of the dimension of `like`. */
export function ascending(names: unknown, like: UnitValue): [UnitValue, ...UnitValue[]] {
  const sized = (Array.isArray(names) ? names.map(unitOf) : []).map(
    (unit) => [unit, unit.conversion(like).factor.ratio] as const,
  );
  const [first, ...others] = sized.sort(([, a], [, b]) => compareRatios(a, b)).map(([unit]) => unit);
  return [first ?? fail("invalid", 'best needs a list of units, such as ["ft", "mi"]'), ...others];
}

/** Whether an amount is one of those from 1000 that the next binary prefix does not take yet. */
export function hasFourDigits([top, bottom]: Ratio, { terms }: UnitValue): boolean {
  const whole = magnitude(top) / bottom;
  return whole >= 1000n && whole < 1024n && terms.slice(0, 1).some(([symbol]) => takesBinary(symbol));
}

/** An amount in the largest step of which it makes one, once `rounded` for showing: 999,999 B at three digits is 1 MB. */
export function bestStep(
  amount: Ratio,
  unit: UnitValue,
  steps: readonly UnitValue[],
  rounded: (amount: Ratio) => Ratio,
): [amount: Ratio, unit: UnitValue] {
  const inStep = (step: UnitValue): Ratio => times(amount, unit.conversion(step).factor.ratio);
  const index = Math.max(
    steps.findLastIndex((step) => compareRatios(withoutSign(inStep(step)), ONE) >= 0),
    0,
  );
  const [step = unit, next] = amount[0] ? steps.slice(index) : [];
  if (!next) return [inStep(step), step];
  const shown = times(withoutSign(rounded(inStep(step))), step.conversion(next).factor.ratio);
  // At three digits 1023.9 KiB would be 1020 KiB, which is further off than 1 MiB.
  const nearer =
    compareRatios(withoutSign(inStep(next)), [999n, 1000n]) > 0 &&
    ratioText(withoutSign(rounded(inStep(next)))) === "1";
  const misses = compareRatios(shown, [999n, 1000n]) < 0;
  const isCarried = compareRatios(shown, ONE) >= 0 || (nearer && misses);
  return isCarried ? [amount[0] < 0n ? MINUS_ONE : ONE, next] : [inStep(step), step];
}
