import type { catalogue, Row } from "./catalogue.js";
import type { Once } from "./lazy.types.js";
import type { deltas, Prefix, prefixes, prefixVariants } from "./prefixes.js";

type Catalogue = typeof catalogue;

type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Text extends string
    ? Found | Text
    : Found;

type Forms<Name> = Name extends `${infer One}/${infer Many}` ? One | Many : Name | `${Name & string}s`;

type Dimensions = { [Dimension in keyof Catalogue as keyof Catalogue[Dimension]]: Dimension };
type Main = keyof Dimensions;

type RowOf<Symbol, Rows = Catalogue[Dimensions[Symbol & Main]]> = Rows[Symbol &
  keyof Rows] extends infer Columns extends Row
  ? Columns
  : never;

// Main symbols by their other spellings. The compiler builds each table when it first looks into it.
type OtherSymbols = { [Symbol in Main as Words<RowOf<Symbol>[3]>]: Symbol };
type LongNames = { [Symbol in Main as Forms<Words<RowOf<Symbol>[1]>>]: Symbol };

type LongPrefixes = { [Symbol in Prefix as (typeof prefixes)[Symbol][0]]: Symbol };
type ShortPrefixes = { [Symbol in Prefix]: Symbol } & typeof prefixVariants;

/** Every spelling of a prefix that a program's own units take, with its symbol. */
export type OwnPrefixes = Omit<ShortPrefixes & LongPrefixes, "K">;

export type Delta = (typeof deltas)[number];

/** A name's meaning. `Scale` is the symbol of the scale that it names when it stands alone, as `°C` does. */
export type Meaning<Symbol = string, Dimension = string, Scale = never> = [Symbol, Dimension, Scale];

type Plain<Symbol> = Symbol extends Main
  ? RowOf<Symbol>[4] extends string
    ? Meaning<`${(typeof deltas)[0]}${Symbol}`, Dimensions[Symbol], Symbol>
    : Meaning<Symbol, Dimensions[Symbol]>
  : never;

type WithPrefix<Written, Prefix, Symbol> = Symbol extends Main
  ? ` ${RowOf<Symbol>[2]} ` extends `${string} ${Written & string} ${string}`
    ? Meaning<`${Prefix & string}${Symbol}`, Dimensions[Symbol]>
    : never
  : never;

// The keys of a remapped type are worked out anew at each `keyof`, unless an alias holds them.
type OtherSymbol = keyof OtherSymbols;
type LongName = keyof LongNames;
type ByOtherSymbol<Name> = Name extends OtherSymbol ? OtherSymbols[Name] : never;
type ByLongName<Name> = Name extends LongName ? LongNames[Name] : never;

type SymbolOf<Name, Spelling> = Spelling extends "main" ? Name : ByOtherSymbol<Name>;

type AfterShort<Written, Rest, Spelling> = Written extends keyof ShortPrefixes
  ? WithPrefix<Written, ShortPrefixes[Written], SymbolOf<Rest, Spelling>>
  : never;

/** A prefix's symbol has one character or two. */
type Short<Name, Spelling> = Name extends `${infer First}${infer Second}${infer Rest}`
  ? AfterShort<First, `${Second}${Rest}`, Spelling> | AfterShort<`${First}${Second}`, Rest, Spelling>
  : never;

type Long<Name, Written = keyof LongPrefixes> = Written extends keyof LongPrefixes
  ? Name extends `${Written}${infer Rest}`
    ? Rest extends ""
      ? Meaning<Name, "1">
      : WithPrefix<LongPrefixes[Written], LongPrefixes[Written], ByLongName<Rest>>
    : never
  : never;

type Exactly<Name> = Plain<Name | ByOtherSymbol<Name> | ByLongName<Name>>;

type Difference<Found> =
  Found extends Meaning<infer Symbol, infer Dimension, infer Scale>
    ? [Scale] extends [never]
      ? never
      : Meaning<Symbol, Dimension>
    : never;

/**
 * The meaning of a built-in name, or `never`. Mirrors `findAtom`. No name has two readings, so the order is
 * free, and the usual symbols come first: most programs never pay for the other tables.
 */
export type BuiltIn<Name> = Once<Name, { result: Find<Name> }>;

type Find<Name> = string extends Name
  ? never
  : Name extends Main
    ? Plain<Name>
    : [Short<Name, "main">] extends [never]
      ? Name extends `${Delta}${infer Rest}`
        ? Difference<Exactly<Rest>>
        : Exactly<Name> | Short<Name, "other"> | Long<Name>
      : Short<Name, "main">;

/** Every way to read a name as a prefix and a rest: `[symbol of the prefix, rest, prefix as written]`. */
export type Splits<Name> = Once<
  Name,
  { result: SplitsBy<Name, keyof OwnPrefixes> },
  [string, string, string]
>;

type SplitsBy<Name, Written> = Written extends keyof OwnPrefixes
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
