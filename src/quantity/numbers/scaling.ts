// Multiplying a double by an exact factor. The result is the double nearest to the product, unless the decimal
// that the value prints as converts to a whole number: 2.01 s is 2010 ms.
//
// Adding and taking away 3 × 2^51 rounds to a whole number, in less time than `Math.round`. It is written out
// each time, as the engine would check a named constant at every use.
import { fromDecimal, fromDouble, gcd, minus, type Ratio, times } from "../../units/ratio.js";
import { nearestFloat } from "../../units/rounding.js";

export type Scaling = (value: number) => number;

/** The rule itself, given the nearest double. All else here is a quicker way to the same answer. */
function settle(value: number, nearest: number, factor: Ratio): number {
  const size = Math.abs(nearest);
  const gap = Math.abs(nearest - Math.round(nearest));
  // Past 2^53 every double is whole, and a whole value has nothing to gain from its printed digits.
  const isDoubtful =
    size < 2 ** 51 ? gap > 0 && gap < size * 2 ** -51 : size < (value % 1 ? Infinity : 2 ** 53);
  const [whole, denominator] = isDoubtful ? times(fromDecimal(`${value}`), factor) : [];
  return denominator === 1n ? Number(whole) : nearest;
}

/**
 * The decimals that convert to whole numbers are the multiples of 1 / `parts`, the multiplier's twos and fives.
 * No two decimals of 15 digits are the same double, so up to that length the value need not be printed.
 */
export function byMultiplying(multiplier: number, factor: Ratio): Scaling {
  const parts = Number(gcd(factor[0], 10n ** 99n));
  const least = multiplier / parts;
  let shift = 1;
  while (shift % parts) shift *= 10;
  // Without a five, those multiples are doubles themselves, however long.
  const most = parts % 5 ? 1e15 : (1e15 * parts) / shift;
  return (value) => {
    const count = value * parts + 3 * 2 ** 51 - 3 * 2 ** 51;
    if (!(Math.abs(count) < most)) return +settle(value, value * multiplier, factor);
    return count / parts === value && count !== 0 ? count * least : value * multiplier;
  };
}

/** Only a whole value has a whole quotient, and a double holds the smaller ones as they print. */
export function byDividing(divisor: number, factor: Ratio): Scaling {
  return (value) => (Math.abs(value) < 2 ** 53 ? value / divisor : +settle(value, value / divisor, factor));
}

/**
 * The factor is a head of 26 bits and a tail. Veltkamp's split cuts the value in halves whose products with
 * the head are exact, so the sum is right to about 2^-77 of itself. If a tail that is too large by 2^-74 and
 * one that is too small round alike, that is the nearest double. Ties, overflows, underflows and about one value
 * in half a million do not, and are worked out in fractions.
 */
export function inTwoParts(factor: Ratio): Scaling {
  const exactly: Scaling = (value) =>
    value && Number.isFinite(value)
      ? settle(value, nearestFloat(times(fromDouble(value), factor)), factor)
      : value;
  const head = nearestFloat(factor, 26);
  if (head < 1e-100 || head > 1e100) return exactly;
  const tail = nearestFloat(minus(factor, fromDouble(head)));
  const over = tail + head * 2 ** -74;
  const under = tail - head * 2 ** -74;
  return (value) => {
    const spread = value * (2 ** 27 + 1);
    const upper = spread - (spread - value);
    const main = upper * head;
    const rest = (value - upper) * head;
    const result = main + (rest + value * over);
    const gap = result - (result + 3 * 2 ** 51 - 3 * 2 ** 51);
    if (result !== main + (rest + value * under)) return +exactly(value);
    // The squares also fail this for a result that is too small or too large to be trusted.
    if (gap * gap > result * result * 2 ** -102) return result;
    return result * result > 1 / 2 && result * result < Infinity
      ? +settle(value, result, factor)
      : +exactly(value);
  };
}
