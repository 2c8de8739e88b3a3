import type { Known } from "../../units/custom.types.js";
import type { Once } from "../../units/lazy.types.js";
import type { Splits, Stem } from "../../units/names.types.js";
import type { Combine, Empty, FromShorthand, Identity, Single } from "../../units/powers.types.js";
import type { LooseIn, ProductOf } from "./unit.types.js";

/**
 * The dimension of a domain unit. No capital shows the prefix of `krequest` or `MCPU`, so it is recognised
 * when the name without it is `Nearby`: in the same unit, or in the one that it is compared with.
 */
type Domain<Name, Nearby> = [Extract<Splits<Name>[1], Nearby>] extends [never]
  ? Stem<Name>
  : Stem<Extract<Splits<Name>[1], Nearby>>;

type AtomDimension<Name, Nearby> = [Known<Name>] extends [never]
  ? Single<Domain<Name, Nearby> & string>
  : Known<Name>[1] extends { name: infer Own; base: infer Base }
    ? [Base] extends [never]
      ? Single<Stem<Own> & string>
      : Expand<ProductOf<Base>, never>
    : FromShorthand<Known<Name>[1]>;

type Expand<Product, Nearby, Total = Empty> = Product extends `,${infer Name}:${infer Exponent},${infer Rest}`
  ? Expand<`,${Rest}`, Nearby, Combine<Total, AtomDimension<Name, Nearby>, Exponent, "dimension">>
  : Total;

/** The stems of the domain units in a unit that the program has not declared. */
export type DomainsIn<Text> =
  LooseIn<Text> extends infer Name ? (Name extends string ? Stem<Name> : never) : never;

/** A unit's dimension as a product. Mirrors `dimensionOf`. */
export type DimensionOf<Text, Nearby = DomainsIn<Text>> = Once<
  Text | Nearby,
  { result: Expand<ProductOf<Text>, Nearby> }
>;

type Equal<Left, Right> = Left extends Right
  ? true
  : [Identity<Left>, Identity<Right>] extends [Identity<Right>, Identity<Left>]
    ? true
    : false;

export type SameDimension<Left, Right, Nearby = DomainsIn<Left> | DomainsIn<Right>> = Equal<
  DimensionOf<Left, Nearby>,
  DimensionOf<Right, Nearby>
>;

/** Those of the `Names` that are no multiple of a domain unit among `Domains`, nor the other way round. */
export type Strangers<Names, Domains> = Names extends string
  ? [Extract<Stem<Names> | Splits<Names>[1], Domains> | Extract<Splits<Domains>[1], Names>] extends [never]
    ? Names
    : never
  : never;
