import type { Add, Multiply, Overflow, Within } from "./exponent.types.js";
import type { ExponentDigits } from "./tables.types.js";

// A product is a string such as ",km:1,h:-1,". One pattern finds a name in it, with no walk over a list.

export type Empty = ",";

export type Single<Name extends string> = `,${Name}:1,`;

/** A dimension's exponents are larger than its unit's (a farad has time^4), so they have no bound. */
export type Range = "unit" | "dimension";

type Bounded<Exponent, Kind extends Range> = Kind extends "unit"
  ? Within<Exponent, ExponentDigits>
  : Exponent;

type Put<Product, Name extends string, Exponent, Kind extends Range> = Exponent extends "0"
  ? Product
  : Product extends `${infer Before},${Name}:${infer Old},${infer After}`
    ? Bounded<Add<Old, Exponent>, Kind> extends infer Sum extends string
      ? Sum extends "0"
        ? `${Before},${After}`
        : `${Before},${Name}:${Sum},${After}`
      : never
    : `${Product & string}${Name}:${Exponent & string},`;

/** `Left × Right^Exponent`. Mirrors `combine`. */
export type Combine<
  Left,
  Right,
  Exponent,
  Kind extends Range = "unit",
> = Right extends `,${infer Name}:${infer Power},${infer Rest}`
  ? Combine<Put<Left, Name, Bounded<Multiply<Power, Exponent>, Kind>, Kind>, `,${Rest}`, Exponent, Kind>
  : Left;

/** Matches a product in which an exponent has grown too large. */
export type Overflowed = `${string}:${Overflow},${string}`;

/** The powers as a union, in which order no longer counts. Mirrors `identityOf`. */
export type Identity<Product, Found = never> = Product extends `,${infer Power},${infer Rest}`
  ? Identity<`,${Rest}`, Found | (Power extends `${infer Name}:1` ? Name : Power)>
  : Found;
