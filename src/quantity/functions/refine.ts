import { fail } from "../../units/errors.js";
import type { Ratio } from "../../units/ratio.js";
import { argument } from "../core/operand.js";
import { toNumber } from "../numbers/numeric.js";
import type { Operand } from "../types/quantity.types.js";

/** A quantity that is known to be zero or more. Arithmetic gives plain quantities again. */
export type NonNegative<Q> = Q & { readonly "~nonNegative": true };

/** A quantity that is known to be above zero. It also passes as `NonNegative`. */
export type Positive<Q> = NonNegative<Q> & { readonly "~positive": true };

/** A quantity whose value, in its own unit, is known to be a whole number. */
export type Whole<Q> = Q & { readonly "~whole": true };

type Refinable = Operand<unknown, unknown>;

function refined<Refined>(quantity: Refinable, wanted: string, holds: (value: Ratio) => boolean): Refined {
  const { value, numeric } = argument(quantity, "quantity");
  // An infinity has a sign and is not whole, just like a half.
  const exact = numeric.toRatio(value) ?? [toNumber(numeric, value) > 0 ? 1n : -1n, 2n];
  return holds(exact) ? (quantity as Refined) : fail("out-of-range", `${quantity} must be ${wanted}`);
}

/** The same quantity, with a type that remembers that it is above zero. Throws if it is not. */
export function positive<Q extends Refinable>(quantity: Q): Positive<Q> {
  return refined(quantity, "above zero", ([numerator]) => numerator > 0n);
}

/** The same quantity, with a type that remembers that it is zero or more. Throws if it is not. */
export function nonNegative<Q extends Refinable>(quantity: Q): NonNegative<Q> {
  return refined(quantity, "zero or more", ([numerator]) => numerator >= 0n);
}

/** The same quantity, with a type that remembers that its value is whole. Throws if it is not. */
export function whole<Q extends Refinable>(quantity: Q): Whole<Q> {
  return refined(quantity, "whole", ([numerator, denominator]) => numerator % denominator === 0n);
}
