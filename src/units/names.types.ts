import type { Entry, None, Once } from "./lazy.types.js";
import type { deltas } from "./prefixes.js";
import type {
  LongNames,
  LongPrefixes,
  OtherSymbols,
  PrefixStarts,
  ScaleSymbol,
  ShortPrefixes,
  TakenPrefixes,
  UnitTallies,
} from "./tables.types.js";

export type Delta = (typeof deltas)[number];

/** A name's meaning. `Scale` is the symbol of the scale that it names when it stands alone, as `°C` does. */
export interface Meaning<out Symbol = string, out Dimension = unknown, out Scale = string> {
  symbol: Symbol;
  dimension: Dimension;
  scale: Scale;
}

/** A name read as a prefix and a rest. `Prefix` is the symbol of the prefix that is `Written`. */
export interface Cut<
  out Prefix extends string = string,
  out Rest extends string = string,
  out Written extends string = string,
> {
  prefix: Prefix;
  rest: Rest;
  written: Written;
}

type CutShort<
  Written extends string,
  Rest extends string,
> = ShortPrefixes[Written] extends infer Prefix extends string ? Cut<Prefix, Rest, Written> : never;

type CutLong<Name, Written> = Written extends string
  ? Name extends `${Written}${infer Rest}`
    ? Cut<Entry<LongPrefixes, Written>, Rest, Written>
    : never
  : never;

/** A prefix's symbol has one character or two. */
type ShortCuts<Name> = Name extends `${infer First}${infer Second}${infer Rest}`
  ? CutShort<First, `${Second}${Rest}`> | CutShort<`${First}${Second}`, Rest>
  : never;

type LongCuts<Name> = Name extends `${infer First}${infer Second}${infer Third}${string}`
  ? CutLong<Name, Entry<PrefixStarts, `${First}${Second}${Third}`>>
  : never;

type MainSymbol<Name extends string> = UnitTallies[Name] extends string ? Name : Entry<OtherSymbols, Name>;

type Plain<Symbol> = Symbol extends ScaleSymbol
  ? Meaning<`delta_${Symbol}`, UnitTallies[Symbol], Symbol>
  : Symbol extends string
    ? Meaning<Symbol, UnitTallies[Symbol], never>
    : never;

type Difference<Symbol> = Symbol extends ScaleSymbol
  ? Meaning<`delta_${Symbol}`, UnitTallies[Symbol], never>
  : never;

type WithPrefix<Symbol, Prefix extends string, Written extends string> = Symbol extends string
  ? TakenPrefixes[Symbol] extends `${string} ${Written} ${string}`
    ? Meaning<`${Prefix}${Symbol}`, UnitTallies[Symbol], never>
    : never
  : never;

type AfterShort<Split> = Split extends Cut
  ? WithPrefix<MainSymbol<Split["rest"]>, Split["prefix"], Split["written"]>
  : never;

type AfterLong<Split> = Split extends Cut
  ? WithPrefix<Entry<LongNames, Split["rest"]>, Split["prefix"], Split["prefix"]>
  : never;

type Find<Name> = Name extends string
  ? None<MainSymbol<Name>> extends false
    ? Plain<MainSymbol<Name>>
    : None<AfterShort<ShortCuts<Name>>> extends false
      ? AfterShort<ShortCuts<Name>>
      : Name extends `${Delta}${infer Rest}`
        ? Difference<MainSymbol<Rest> | Entry<LongNames, Rest>>
        : Plain<Entry<LongNames, Name>> | AfterLong<LongCuts<Name>>
  : never;

/**
 * The meaning of a built-in name, with a tally for its dimension, or `never`. Mirrors `findAtom`. No name has two
 * readings, so the order is free, and symbols come first.
 */
export type BuiltIn<Name> = Once<Name, { result: Find<Name> }, Meaning>;

/** Every way to read a name as a prefix that a program's own units take, and a rest. */
export type Splits<Name> = Once<
  Name,
  { result: Exclude<ShortCuts<Name>, Cut<string, string, "K">> | LongCuts<Name> },
  Cut
>;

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
export type VisibleSplit<Name, Split = Splits<Name>> =
  Split extends Cut<string, infer Rest, infer Written>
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
export type Stem<Name> =
  None<VisibleSplit<Name>> extends true
    ? Name
    : VisibleSplit<Name> extends Cut<string, infer Rest>
      ? Stem<Rest>
      : never;
