/** Bounds on units and numbers. They lie far above real use, and keep the work on any input small. */
export const limits = {
  /** The largest numerator and denominator of an exponent. */
  exponent: 24,
  /** Different names in one unit. */
  names: 32,
  /** Characters in the name of a program's own unit. */
  nameLength: 64,
  /** Characters in a unit expression. */
  unitLength: 4000,
  /** Parentheses inside one another. */
  nesting: 32,
  /** Bits in the exact factor between two units. */
  factorBits: 32768,
  /** Characters in a written quantity. */
  valueLength: 8000,
  /** Digits in a written number. */
  digits: 2000,
  /** The size of a written number's decimal exponent. */
  decimalExponent: 5000,
  /** Entries in a cache, before it starts afresh. */
  cache: 10000,
} as const;
