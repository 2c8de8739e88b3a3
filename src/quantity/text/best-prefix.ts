import { atomOf, multiply } from "../../units/algebra.js";
import { single } from "../../units/powers.js";
import { binary, fractions, multiples, prefixVariants } from "../../units/prefixes.js";
import {
  compareRatios,
  MINUS_ONE,
  ONE,
  type Ratio,
  ratioText,
  times,
  withoutSign,
} from "../../units/ratio.js";
import { intern, type UnitValue } from "../core/unit.js";

/** The unit with each prefix that its first name could take, in steps of 1000 or 1024, smallest first. */
function ladder(unit: UnitValue, wantsBinary: boolean): UnitValue[] {
  const [[symbol, exponent] = ["", MINUS_ONE], ...others] = unit.terms;
  if (exponent[0] < 0n || unit.zero) return [unit];
  const { symbols, prefixes } = atomOf(symbol).definition;
  const below = fractions
    .split(" ")
    .filter((prefix) => !(prefix in prefixVariants))
    .reverse();
  // Nobody counts in kiloseconds. Longer times are split into hours and minutes.
  const above = symbols[0] === "s" ? [] : multiples.split(" ");
  const steps =
    wantsBinary && prefixes.includes("Ki") ? ["", ...binary.split(" ")] : [...below, "", ...above];
  if (prefixes.length === 0) return [unit];
  return steps
    .filter((prefix) => !prefix || prefixes.includes(prefix))
    .map((prefix) =>
      intern({ terms: multiply(multiply([], single(prefix + symbols[0]), exponent), others) }),
    );
}

/** An amount in the prefix that suits it, once it is `rounded` for showing: 999,999 B at three digits is 1 MB. */
export function bestPrefix(
  amount: Ratio,
  unit: UnitValue,
  wantsBinary: boolean,
  rounded: (amount: Ratio) => Ratio,
): [amount: Ratio, unit: UnitValue] {
  const steps = ladder(unit, wantsBinary);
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
  return compareRatios(shown, ONE) >= 0 || (nearer && misses) ? [inStep(next), next] : [inStep(step), step];
}
