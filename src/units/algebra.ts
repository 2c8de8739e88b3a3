import { fail } from "./errors.js";
import { evaluate, type Factor } from "./factor.js";
import * as limits from "./limits.js";
import { type Atom, findAtom } from "./names.js";
import { combine, expand, type Powers, powers } from "./powers.js";
import { prefixes } from "./prefixes.js";
import { MINUS_ONE, magnitude, minus, ONE, type Ratio, times, ZERO } from "./ratio.js";

/** A unit, as the symbols of its atoms with their exponents. */
export type Terms = Powers;

/** A unit as points see it. `zero` is set on a scale such as Celsius, as in its definition. */
export interface ScaleData {
  readonly terms: Terms;
  readonly zero?: Ratio | undefined;
}

export type ExponentOutOfRange =
  `an exponent may have a numerator and a denominator up to ${typeof limits.exponent}`;

export function checkExponent([numerator, denominator]: Ratio): void {
  if (magnitude(numerator) <= limits.exponent && denominator <= limits.exponent) return;
  const message: ExponentOutOfRange = `an exponent may have a numerator and a denominator up to ${limits.exponent}`;
  fail("limit", message);
}

/** `left × right^exponent`, within the limits. */
export function multiply(left: Terms, right: Terms, exponent: Ratio = ONE): Terms {
  const scaled = combine([], right, exponent);
  const product = combine(left, scaled);
  for (const [, power] of [...scaled, ...product]) checkExponent(power);
  if (product.length > limits.names) fail("limit", `a unit may have up to ${limits.names} different names`);
  return product;
}

export function atomOf(symbol: string): Atom {
  return findAtom(symbol) ?? fail("unknown-unit", `unknown unit ${symbol}`);
}

export function dimensionOf(terms: Terms): Powers {
  return expand(terms, (symbol) => atomOf(symbol).definition.dimension);
}

export function sizeOf(terms: Terms): Powers {
  return expand(terms, (symbol) => {
    const { definition, prefix } = atomOf(symbol);
    return prefix ? combine(definition.size, powers(prefixes[prefix][1])) : definition.size;
  });
}

/** How many of `to` make one of `from`. Their dimensions must be equal. */
export function factorBetween(from: Terms, to: Terms): Factor {
  return evaluate(sizeOf(combine(from, to, MINUS_ONE)));
}

/** What to add to a point's reading after scaling it by `factor`, the factor between the two scales. */
export function offsetBetween(from: ScaleData, to: ScaleData, factor: Ratio): Ratio {
  return minus(times(from.zero ?? ZERO, factor), to.zero ?? ZERO);
}
