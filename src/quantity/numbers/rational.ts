import { fail } from "../../units/errors.js";
import { minus, plus, type Ratio, ratio, ratioText, times } from "../../units/ratio.js";
import type { Numeric } from "./numeric.js";

/** An exact fraction. Those that the package makes are in lowest terms, and print as `1/3`. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

class RationalValue implements Rational {
  declare readonly numerator: bigint;
  declare readonly denominator: bigint;

  constructor(numerator: bigint, denominator: bigint) {
    if (!denominator) fail("out-of-range", "cannot divide a rational by zero");
    [this.numerator, this.denominator] = ratio(numerator, denominator);
  }

  toString(): string {
    return ratioText(exact(this));
  }
}

function exact({ numerator, denominator }: Rational): Ratio {
  return ratio(numerator, denominator);
}

/**
 * The value type of exact fractions, which never rounds: `quantity(1, "s").as(rational).div(3)` is `1/3 s`.
 * Only what no fraction can say, such as π or a square root, is cut off after about 60 digits.
 */
export const rational: Numeric<Rational> = {
  name: "rational",
  is(value: unknown): value is Rational {
    const { numerator, denominator } = Object(value);
    return typeof numerator === "bigint" && typeof denominator === "bigint" && denominator !== 0n;
  },
  add: (left, right) => new RationalValue(...plus(exact(left), exact(right))),
  sub: (left, right) => new RationalValue(...minus(exact(left), exact(right))),
  mul: (left, right) => new RationalValue(...times(exact(left), exact(right))),
  div: (left, right) =>
    new RationalValue(left.numerator * right.denominator, left.denominator * right.numerator),
  toRatio: exact,
  fromRatio: (numerator, denominator) => new RationalValue(numerator, denominator),
  toText: (value) => ratioText(exact(value)),
};
