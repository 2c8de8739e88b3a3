// Bounds on units and numbers. They lie far above real use, and keep the work on any input small.

/** The largest numerator and denominator of an exponent. */
export const exponent = 24;
/** Different names in one unit. */
export const names = 32;
/** Characters in the name of a program's own unit. */
export const nameLength = 64;
/** Characters in a unit expression. */
export const unitLength = 4000;
/** Parentheses inside one another. */
export const nesting = 32;
/** Bits in the exact factor between two units. */
export const factorBits = 32768;
/** Characters in a written quantity. */
export const valueLength = 8000;
/** Digits in a written number. */
export const digits = 2000;
/** The size of a written number's decimal exponent. */
export const decimalExponent = 5000;
/** Entries in a cache, before it starts afresh. */
export const cache = 10000;
