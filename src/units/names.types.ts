import type { catalogue, Row } from "./catalogue.js";
import type { deltas, Prefix, prefixes, prefixVariants } from "./prefixes.js";

type Catalogue = typeof catalogue;

type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Text extends string
    ? Found | Text
    : Found;

type Forms<Name> = Name extends `${infer One}/${infer Many}` ? One | Many : Name | `${Name & string}s`;

/** What the compiler knows of a built-in unit. */
interface Entry<Symbol, Dimension, Columns extends Row> {
  symbol: Columns[4] extends string ? `${(typeof deltas)[0]}${Symbol & string}` : Symbol;
  scale: Columns[4] extends string ? Symbol : never;
  dimension: Dimension;
  prefixes: Words<Columns[2]>;
  symbols: Symbol | Words<Columns[3]>;
  names: Forms<Words<Columns[1]>>;
}

type AnyEntry = Record<keyof Entry<never, never, Row>, unknown>;

type Entries<Dimension = keyof Catalogue> = Dimension extends keyof Catalogue
  ? EntriesOf<Dimension, Catalogue[Dimension]>
  : never;

type EntriesOf<Dimension, Rows, Symbol = keyof Rows> = Symbol extends keyof Rows
  ? Rows[Symbol] extends infer Columns extends Row
    ? Entry<Symbol, Dimension, Columns>
    : never
  : never;

type BySymbol = { [Found in Entries as Found["symbols"] & string]: Found };
type ByName = { [Found in Entries as Found["names"] & string]: Found };

type LongPrefixes = { [Symbol in Prefix as (typeof prefixes)[Symbol][0]]: Symbol };
type ShortPrefixes = { [Symbol in Prefix]: Symbol } & typeof prefixVariants;

/** Every spelling of a prefix that a program's own units take, with its symbol. */
export type OwnPrefixes = Omit<ShortPrefixes & LongPrefixes, "K">;

export type Delta = (typeof deltas)[number];

/** A name's meaning. `Scale` is the symbol of the scale that it names when it stands alone, as `°C` does. */
export type Meaning<Symbol = string, Dimension = string, Scale = never> = [Symbol, Dimension, Scale];

type Exactly<Name> = Name extends keyof BySymbol
  ? BySymbol[Name]
  : Name extends keyof ByName
    ? ByName[Name]
    : never;

type WithPrefix<Found, Written, Symbol> = Found extends AnyEntry
  ? Written extends Found["prefixes"]
    ? Meaning<`${Symbol & string}${Found["symbol"] & string}`, Found["dimension"]>
    : never
  : never;

type Short<Name, Written = keyof ShortPrefixes> = Written extends keyof ShortPrefixes
  ? Name extends `${Written}${infer Rest extends keyof BySymbol}`
    ? WithPrefix<BySymbol[Rest], Written, ShortPrefixes[Written]>
    : never
  : never;

type Long<Name, Written = keyof LongPrefixes> = Written extends keyof LongPrefixes
  ? Name extends `${Written}${infer Rest}`
    ? Rest extends keyof ByName
      ? WithPrefix<ByName[Rest], LongPrefixes[Written], LongPrefixes[Written]>
      : Rest extends ""
        ? Meaning<Name, "1">
        : never
    : never
  : never;

type Difference<Found> = Found extends AnyEntry
  ? [Found["scale"]] extends [never]
    ? never
    : Meaning<Found["symbol"], Found["dimension"]>
  : never;

type Plain<Found> = Found extends AnyEntry
  ? Meaning<Found["symbol"], Found["dimension"], Found["scale"]>
  : never;

/** The meaning of a built-in name, or `never`. Mirrors `findAtom`. */
export type BuiltIn<Name> = [Exactly<Name>] extends [never]
  ? Name extends `${Delta}${infer Rest}`
    ? Difference<Exactly<Rest>>
    : Short<Name> | Long<Name>
  : Plain<Exactly<Name>>;

/** Every way to read a name as a prefix and a rest: `[symbol of the prefix, rest, prefix as written]`. */
export type Splits<Name, Written = keyof OwnPrefixes> = Written extends keyof OwnPrefixes
  ? Name extends `${Written}${infer Rest}`
    ? [OwnPrefixes[Written], Rest, Written]
    : never
  : never;

type Capital<Text> = Text extends `${infer First}${string}`
  ? First extends Lowercase<First>
    ? false
    : true
  : false;
type Small<Text> = Text extends `${infer First}${string}`
  ? First extends Uppercase<First>
    ? false
    : true
  : false;

/** The split that a capital letter shows: `kBook`, `MBook` and `mCPU` have one, `GPU` and `Page` have none. */
export type VisibleSplit<Name, Split = Splits<Name>> = Split extends [
  string,
  infer Rest,
  infer Written extends string,
]
  ? Capital<Rest> extends false
    ? never
    : Written extends Uppercase<Written>
      ? Rest extends `${infer _First}${infer Tail}`
        ? Small<Tail> extends true
          ? Split
          : never
        : never
      : Split
  : never;

/** A domain unit's name without the prefixes that can be seen on it. Mirrors `stemOf`. */
export type Stem<Name> = [VisibleSplit<Name>] extends [never]
  ? Name
  : VisibleSplit<Name> extends [string, infer Rest, string]
    ? Stem<Rest>
    : never;
