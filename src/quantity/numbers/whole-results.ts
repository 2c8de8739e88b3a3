import { fromDecimal, gcd, type Ratio, times } from "../../units/ratio.js";

/**
 * Whether a result needs no second look: it is whole, or too far from whole for rounding to be the cause. Adding
 * and taking away 1.5 × 2^52 rounds to a whole number, in less time than `Math.round`.
 */
export const isSettled = (result: number): boolean => {
  const rest = Math.abs(result - (result + 3 * 2 ** 51 - 3 * 2 ** 51));
  const noise = Math.abs(result) * 2 ** -51;
  return rest > noise || (rest === 0 && noise < 1);
};

/**
 * The function that mends a result that is near a whole number. If the decimal that `value` prints as converts
 * to a whole number, it gives that number: 2.01 s is 2010 ms.
 *
 * The decimals that do so are the multiples of one, `step / shift`, which converts to `least`. No two decimals
 * of 15 digits are the same double, so up to that length the value need not be printed.
 */
export function wholeResults(factor: Ratio): (value: number, result: number) => number {
  let [rest, bottom] = factor;
  let shift = 1;
  for (let common = gcd(rest, 10n); common > 1n; common = gcd(rest, 10n)) {
    rest /= common;
    bottom *= 10n / common;
    shift *= 10;
  }
  const [least, step] = [Number(rest), Number(bottom)];
  const longest = shift < 1e23 && least < 1e15 ? 1e15 : 0;
  return (value, result) => {
    // A whole value that has all its digits is what it prints as, and its result is right already.
    if (Number.isInteger(value) && (Math.abs(value) < 2 ** 53 || Math.abs(result) > 2 ** 53)) return result;
    const digits = Math.round(value * shift);
    if (result && Math.abs(digits) < longest)
      return digits / shift === value && Number.isInteger(digits / step) ? (digits / step) * least : result;
    const exact = Number.isFinite(result) && times(fromDecimal(`${value}`), factor);
    return exact && exact[1] === 1n ? Number(exact[0]) : result;
  };
}
