import type { Factor } from "../../units/factor.js";
import { fromDouble, minus, plus, type Ratio, times } from "../../units/ratio.js";
import { nearestFloat, type Rounding } from "../../units/rounding.js";
import { type AnyNumeric, isFloat, number, printedRatio } from "./numeric.js";
import { isSettled, wholeResults } from "./whole-results.js";

/**
 * The function that gives the double nearest to `value × factor`, where one operation cannot.
 *
 * The factor is a head of 26 bits and a tail. Veltkamp's split cuts the value in halves whose products with
 * the head are exact, so the sum is right to about 2^-77 of itself. If a tail that is too large by 2^-74 and
 * one that is too small round alike, that is the answer. Ties, overflows, underflows and about one value in
 * half a million do not, and are worked out in fractions.
 */
function inTwoParts(
  factor: Ratio,
  mend: (value: number, result: number) => number,
): (value: number) => number {
  const exactly = (value: number): number =>
    mend(value, value && Number.isFinite(value) ? nearestFloat(times(fromDouble(value), factor)) : value);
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
    if (!(result - (main + (rest + value * under)) === 0 && value * value > 1e-300)) return +exactly(value);
    return isSettled(result) ? result : +mend(value, result);
  };
}

/** The integer as a double, if one holds it exactly; otherwise 0. */
function exactDouble(integer: bigint): number {
  return integer < 1e100 && BigInt(Number(integer)) === integer ? Number(integer) : 0;
}

/** Multiplies by an exact factor, and rounds once. */
export class Conversion {
  readonly factor: Factor;
  /** The factor, if it is a whole number that a double holds; otherwise 0. */
  readonly multiplier: number;
  /** The double nearest to `value × factor`, or the whole number that the printed value converts to. */
  readonly scale: (value: number) => number;

  constructor(factor: Factor) {
    const [numerator, denominator] = factor.ratio;
    const multiplier = denominator === 1n ? exactDouble(numerator) : 0;
    const divisor = numerator === 1n ? exactDouble(denominator) : 0;
    this.factor = factor;
    this.multiplier = multiplier;
    const mend = wholeResults(factor.ratio);
    if (multiplier) {
      this.scale = (value) => {
        const result = value * multiplier;
        return isSettled(result) ? result : +mend(value, result);
      };
    } else if (divisor) {
      // Only a whole value has a whole quotient, and a double holds the smaller ones as they print.
      this.scale = (value) => (Math.abs(value) < 2 ** 53 ? value / divisor : +mend(value, value / divisor));
    } else this.scale = inTwoParts(factor.ratio, mend);
  }

  /** Converts a value of any type. */
  apply(value: unknown, type: AnyNumeric, rounding?: Rounding): unknown {
    if (this.multiplier === 1) return value;
    if (isFloat(type)) {
      const double = this.scale(value as number);
      const rounded = type.round(double);
      const across = 2 * double - rounded;
      // Rounding the double again is safe unless it lies just halfway between two narrow floats.
      if (type === number || rounded === double || type.round(across) !== across) return rounded;
    }
    const exact = type.toRatio(value);
    return exact ? type.fromRatio(...times(exact, this.factor.ratio), rounding) : value;
  }

  /** Converts a reading between scales whose zeros differ. It goes by the printed digits, so 273.15 K is 0 °C. */
  applyShifted(value: unknown, type: AnyNumeric, offset: Ratio, rounding?: Rounding): unknown {
    if (!offset[0] || !type.toRatio(value)) return this.apply(value, type, rounding);
    return type.fromRatio(...plus(times(printedRatio(type, value), this.factor.ratio), offset), rounding);
  }
}
