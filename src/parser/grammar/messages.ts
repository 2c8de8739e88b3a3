// Each sentence is written once, and serves the compiler and the runtime.

export const complaints = {
  literal: "a quantity is a number and a unit, such as 100 MB/s",
  operand: "a unit is missing",
  operator: "* or / is missing between two units",
  exponent: "an exponent must look like ^2, ^-1 or ^(1/2)",
  parentheses: "the parentheses do not match",
  space: "a space after / is ambiguous: write a/(b*c) to divide by both, or a/b*c to multiply",
} as const;

export type Complaints = typeof complaints;

export type UnknownUnit<Name extends string> = `unknown unit ${Name}`;

export function unknownUnit<Name extends string>(name: Name): UnknownUnit<Name> {
  return `unknown unit ${name}`;
}

/** The compiler cannot tell a misspelt name from that of a unit which only `defineUnit` has seen. */
export type PerhapsUnknown<Name extends string> = `${UnknownUnit<Name>}, unless it is your own`;

export type IsAScale<Scale extends string> =
  `${Scale} is a scale of points: use point(value, '${Scale}'), or delta_${Scale} for a difference`;

export function isAScale<Scale extends string>(scale: Scale): IsAScale<Scale> {
  return `${scale} is a scale of points: use point(value, '${scale}'), or delta_${scale} for a difference`;
}

export type IsADifference<Scale extends string> = `delta_${Scale} is a difference: a point is in ${Scale}`;

export function isADifference<Scale extends string>(scale: Scale): IsADifference<Scale> {
  return `delta_${scale} is a difference: a point is in ${scale}`;
}
