/** An exact fraction. The denominator is positive; `ratio` also gives lowest terms. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

export const ZERO: Ratio = [0n, 1n];
export const ONE: Ratio = [1n, 1n];
export const MINUS_ONE: Ratio = [-1n, 1n];

export function magnitude(integer: bigint): bigint {
  return integer < 0n ? -integer : integer;
}

export function withoutSign([numerator, denominator]: Ratio): Ratio {
  return [magnitude(numerator), denominator];
}

export function bitLength(integer: bigint): number {
  return magnitude(integer).toString(2).length;
}

export function gcd(first: bigint, second: bigint): bigint {
  let larger = magnitude(first);
  let smaller = magnitude(second);
  while (smaller) [larger, smaller] = [smaller, larger % smaller];
  return larger;
}

export function ratio(numerator: bigint, denominator: bigint = 1n): Ratio {
  if (denominator === 1n) return [numerator, 1n];
  const divisor = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return [numerator / divisor, denominator / divisor];
}

export function plus(left: Ratio, right: Ratio): Ratio {
  return ratio(left[0] * right[1] + right[0] * left[1], left[1] * right[1]);
}

export function minus(left: Ratio, right: Ratio): Ratio {
  return plus(left, [-right[0], right[1]]);
}

export function times(left: Ratio, right: Ratio): Ratio {
  return ratio(left[0] * right[0], left[1] * right[1]);
}

export function over(left: Ratio, right: Ratio): Ratio {
  return ratio(left[0] * right[1], left[1] * right[0]);
}

export function compareRatios(left: Ratio, right: Ratio): number {
  return Math.sign(Number(left[0] * right[1] - right[0] * left[1]));
}

/** The base must be positive where the exponent is negative. */
export function raise([numerator, denominator]: Ratio, exponent: bigint): Ratio {
  return exponent < 0n
    ? [denominator ** -exponent, numerator ** -exponent]
    : [numerator ** exponent, denominator ** exponent];
}

/** The value of digits that are known to be well formed, such as `-1.25e3`. */
export function fromDecimal(digits: string): Ratio {
  const [mantissa = "", exponent = 0] = digits.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return times([BigInt(whole + fraction), 1n], raise([10n, 1n], BigInt(+exponent - fraction.length)));
}

/** The exact value of a finite double. */
export function fromDouble(value: number): Ratio {
  let scaled = value;
  let shift = 0n;
  for (; !Number.isInteger(scaled); shift += 32n) scaled *= 2 ** 32;
  return ratio(BigInt(scaled), 1n << shift);
}

export function ratioText([numerator, denominator]: Ratio): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}
