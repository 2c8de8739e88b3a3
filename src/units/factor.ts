import { fail } from "./errors.js";
import * as limits from "./limits.js";
import type { Powers } from "./powers.js";
import { bitLength, fromDecimal, gcd, magnitude, ONE, type Ratio, raise, times } from "./ratio.js";

/** A real number: itself where it is rational, and otherwise right to about 60 digits. */
export interface Factor {
  readonly ratio: Ratio;
  readonly exact: boolean;
}

// These stay names until a factor is evaluated, so that they cancel exactly between degrees and turns.
const irrationals: Readonly<Record<string, string>> = {
  π: "3.14159265358979323846264338327950288419716939937510582097494459",
  ln2: "0.69314718055994530941723212145817656807550013436025525412068001",
};

/** The value of a product whose names are decimal numbers, `π` or `ln2`. */
export function evaluate(product: Powers): Factor {
  const degree = product.reduce(
    (lcm, [, [, denominator]]) => (lcm * denominator) / gcd(lcm, denominator),
    1n,
  );
  let bits = Number(degree) * 32;
  const raised = (base: Ratio, exponent: bigint): Ratio => {
    bits += Number(magnitude(exponent)) * bitLength(base[0] * base[1]);
    if (bits <= limits.factorBits) return raise(base, exponent);
    return fail(
      "limit",
      `the factor between these units needs over ${limits.factorBits} bits: use simpler units`,
    );
  };
  let whole = ONE;
  let radicand = ONE;
  for (const [name, [numerator, denominator]] of product) {
    const base = fromDecimal(irrationals[name] ?? name);
    whole = times(whole, raised(base, numerator / denominator));
    radicand = times(radicand, raised(base, ((numerator % denominator) * degree) / denominator));
  }
  const { ratio, exact } = root(radicand, degree);
  return { ratio: times(whole, ratio), exact: exact && !product.some(([name]) => name in irrationals) };
}

/** The root of a fraction in lowest terms that is not negative. */
export function root([numerator, denominator]: Ratio, degree: bigint): Factor {
  const top = integerRoot(numerator, degree);
  const bottom = integerRoot(denominator, degree);
  if (top ** degree === numerator && bottom ** degree === denominator) {
    return { ratio: [top, bottom], exact: true };
  }
  const shift = BigInt(200 + bitLength(bottom));
  const scaled = integerRoot((numerator << (shift * degree)) / denominator, degree);
  // The root lies strictly between two steps. Taking their middle keeps every rounding mode right.
  return { ratio: [2n * scaled + 1n, 2n << shift], exact: false };
}

/** Rounds down. Newton's method, started from the root of the leading half of the digits. */
function integerRoot(radicand: bigint, degree: bigint): bigint {
  if (degree === 1n || radicand < 2n) return radicand;
  const half = BigInt(bitLength(radicand)) / degree / 2n;
  let guess = half ? (integerRoot(radicand >> (half * degree), degree) + 1n) << half : 4n;
  for (;;) {
    const next = ((degree - 1n) * guess + radicand / guess ** (degree - 1n)) / degree;
    if (next >= guess) return guess;
    guess = next;
  }
}
