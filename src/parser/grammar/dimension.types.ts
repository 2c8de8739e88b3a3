import type { Known } from "../../units/custom.types.js";
import type { Among, Entry, None, Once, Or } from "../../units/lazy.types.js";
import type { Splits, Stem } from "../../units/names.types.js";
import type { Combine, Empty, Identity, Single } from "../../units/powers.types.js";
import type { BaseTallies, NamedProducts, TallyProducts } from "../../units/tables.types.js";
import type { SameTally, TallyOf } from "./tally.types.js";
import type { LooseIn, ProductOf } from "./unit.types.js";

/**
 * The dimension of a domain unit. No capital shows the prefix of `krequest` or `MCPU`, so it is recognised
 * when the name without it is `Nearby`: in the same unit, or in the one that it is compared with.
 */
type Domain<Name, Nearby> = Stem<Or<Extract<Splits<Name>["rest"], Nearby>, Name>>;

type AtomDimension<Name, Nearby> =
  None<Known<Name>> extends true
    ? Single<Domain<Name, Nearby> & string>
    : Known<Name>["dimension"] extends { name: infer Own; base: infer Base }
      ? None<Base> extends true
        ? Single<Stem<Own> & string>
        : Expand<ProductOf<Base>, never>
      : Entry<TallyProducts, Known<Name>["dimension"]>;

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

type Unfolded<Name extends string> = NamedProducts[Name] extends string
  ? None<Known<Name>> extends true
    ? NamedProducts[Name]
    : Single<Name>
  : Single<Name>;

/** A dimension in which names such as `speed` stand for what they name, unless the program declares them as units. */
export type WithNamed<
  Product,
  Total = Empty,
> = Product extends `,${infer Name}:${infer Exponent},${infer Rest}`
  ? WithNamed<`,${Rest}`, Combine<Total, Unfolded<Name>, Exponent, "dimension">>
  : Total;

export type SameProduct<Left, Right> = Left extends Right
  ? true
  : Among<Identity<Left>, Identity<Right>> extends true
    ? Among<Identity<Right>, Identity<Left>>
    : false;

type Beside<Left, Right> = DomainsIn<Left> | DomainsIn<Right>;

export type SameDimension<Left, Right> = 0 extends TallyOf<Left> | TallyOf<Right>
  ? SameProduct<DimensionOf<Left, Beside<Left, Right>>, DimensionOf<Right, Beside<Left, Right>>>
  : SameTally<TallyOf<Left>, TallyOf<Right>>;

/** The names in a unit that are not built in, not declared, and no dimension's. */
export type Undeclared<Text> = None<Entry<BaseTallies, Text>> extends true ? Unlisted<LooseIn<Text>> : never;

type Unlisted<Name> = Name extends string
  ? None<Entry<BaseTallies, Name> | Entry<NamedProducts, Name>> extends true
    ? Name
    : never
  : never;

/** Those of the `Names` that are no multiple of a domain unit among `Domains`, nor the other way round. */
export type Strangers<Names, Domains> = Names extends string
  ? None<
      Extract<Stem<Names> | Splits<Names>["rest"], Domains> | Extract<Splits<Domains>["rest"], Names>
    > extends true
    ? Names
    : never
  : never;
