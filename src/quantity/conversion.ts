import type { Factor } from "../units/factor.js";
import { fromDouble, minus, plus, type Ratio, times } from "../units/ratio.js";
import { nearestFloat, type Rounding } from "../units/rounding.js";
import { type AnyNumeric, isFloat, number, printedRatio } from "./numeric.js";

// Multiplying by this splits a double into two halves whose products are exact.
const SPLITTER = 134217729;

function upperHalf(value: number): number {
  const spread = SPLITTER * value;
  return spread - (spread - value);
}

/** Multiplies by an exact factor, and rounds once. */
export class Conversion {
  declare readonly factor: Factor;
  /** The factor, or its reciprocal, where a double holds it exactly; otherwise 0. */
  declare readonly multiplier: number;
  declare readonly divisor: number;
  /** The factor as the sum of two doubles, and the halves of the first. */
  declare private readonly high: number;
  declare private readonly low: number;
  declare private readonly highUpper: number;
  declare private readonly highLower: number;

  constructor(factor: Factor) {
    const [numerator, denominator] = factor.ratio;
    const high = nearestFloat(factor.ratio);
    const tame = high > 1e-100 && high < 1e100;
    const rest = tame ? minus(factor.ratio, fromDouble(high)) : factor.ratio;
    this.factor = factor;
    this.multiplier = rest[0] ? 0 : high;
    this.divisor =
      tame && numerator === 1n && BigInt(Number(denominator)) === denominator ? Number(denominator) : 0;
    // An extreme factor gets NaN, which fails the test in `split` and so takes the exact path.
    this.high = tame ? high : Number.NaN;
    this.low = nearestFloat(rest);
    this.highUpper = upperHalf(high);
    this.highLower = high - this.highUpper;
  }

  /** The double nearest to `value × factor`. */
  scale(value: number): number {
    if (this.multiplier !== 0) return value * this.multiplier;
    return this.divisor !== 0 ? value / this.divisor : this.split(value);
  }

  /** Dekker's product is right to about 100 bits. Only where that cannot decide the rounding is more needed. */
  private split(value: number): number {
    const product = value * this.high;
    const upper = upperHalf(value);
    const lower = value - upper;
    const error =
      upper * this.highUpper -
      product +
      upper * this.highLower +
      lower * this.highUpper +
      lower * this.highLower;
    const correction = error + value * this.low;
    const doubt = product * 1e-30;
    const result = product + (correction + doubt);
    return result === product + (correction - doubt) && Math.abs(value) > 1e-150
      ? result
      : this.exactly(value);
  }

  private exactly(value: number): number {
    return value && Number.isFinite(value)
      ? nearestFloat(times(fromDouble(value), this.factor.ratio))
      : value;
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
