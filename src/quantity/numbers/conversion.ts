import type { Factor } from "../../units/factor.js";
import { plus, type Ratio, times } from "../../units/ratio.js";
import type { Rounding } from "../../units/rounding.js";
import { type AnyNumeric, isFloat, number, printedRatio } from "./numeric.js";
import { byDividing, byMultiplying, inTwoParts, type Scaling } from "./scaling.js";

/** The integer as a double, if one holds it exactly; otherwise 0. */
function exactDouble(integer: bigint): number {
  return integer < 1e100 && BigInt(Number(integer)) === integer ? Number(integer) : 0;
}

/** Multiplies by an exact factor, and rounds once. */
export class Conversion {
  declare readonly factor: Factor;
  /** The factor, if it is a whole number that a double holds; otherwise 0. */
  declare readonly multiplier: number;
  /** The double nearest to `value × factor`, or the whole number that the printed value converts to. */
  declare readonly scale: Scaling;

  constructor(factor: Factor) {
    const { ratio } = factor;
    const multiplier = ratio[1] === 1n ? exactDouble(ratio[0]) : 0;
    const divisor = ratio[0] === 1n ? exactDouble(ratio[1]) : 0;
    this.factor = factor;
    this.multiplier = multiplier;
    if (multiplier) this.scale = byMultiplying(multiplier, ratio);
    else this.scale = divisor ? byDividing(divisor, ratio) : inTwoParts(ratio);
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
