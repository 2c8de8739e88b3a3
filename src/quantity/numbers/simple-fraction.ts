import { magnitude, type Ratio, withoutSign } from "../../units/ratio.js";
import { type AnyNumeric, finiteRatio, isFloat, printedRatio } from "./numeric.js";

/**
 * The fraction that a value was meant as. For a float that is a simple fraction to which it is the nearest, such
 * as 1/24, and otherwise the decimal that it prints as. Simple means at least four digits shorter than that
 * decimal, so that a number which was written out is not taken for a fraction by chance.
 */
export function meantRatio(type: AnyNumeric, value: unknown): Ratio {
  const printed = printedRatio(type, value);
  if (!isFloat(type) || Number.isInteger(value)) return printed;
  const sign = printed[0] < 0n ? -1n : 1n;
  // The convergents of the continued fraction: each is nearer than any simpler fraction.
  let [top, bottom] = withoutSign(finiteRatio(type, value));
  let [earlier, latest]: [Ratio, Ratio] = [
    [0n, 1n],
    [1n, 0n],
  ];
  while (bottom) {
    const term = top / bottom;
    [top, bottom] = [bottom, top % bottom];
    [earlier, latest] = [latest, [term * latest[0] + earlier[0], term * latest[1] + earlier[1]]];
    const [numerator, denominator] = latest;
    if (numerator * denominator * 10_000n > magnitude(printed[0])) break;
    if (type.fromRatio(sign * numerator, denominator) === value) return [sign * numerator, denominator];
  }
  return printed;
}
