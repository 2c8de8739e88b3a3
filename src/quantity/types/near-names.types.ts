import type { KeysFor } from "../../units/custom.types.js";
import type { Entry, Listed, Shared } from "../../units/lazy.types.js";
import type { BuiltIn } from "../../units/names.types.js";
import type { LongNames, OtherSymbols, ScaleSymbol, UsualUnits } from "../../units/tables.types.js";
import type { EveryUsual } from "./completion.types.js";

// What may have been meant by a name. Only a line that is already refused pays for these.

type Casings<Text> = Text extends `${infer First}${infer Rest}`
  ? `${Lowercase<First> | Uppercase<First>}${Casings<Rest>}`
  : "";

/** The same letters in another case: `Kg`, `KM`. Only a short name has capitals inside. */
export type Recased<Name extends string> =
  | Lowercase<Name>
  | Shared<
      Name extends `${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer _6}${string}`
        ? Capitalize<Lowercase<Name>>
        : Casings<Name>,
      EveryUsual | ScaleSymbol | KeysFor<Name>
    >;

/** Of several such names, the closest: `Mhz` keeps its capital, and `mbps` gains just one. */
export type LeastRecased<Name extends string> = Name extends `${infer First}${string}`
  ? Extract<Recased<Name>, First extends Lowercase<First> ? Capitalize<Name> : `${First}${string}`>
  : never;

type Size = UsualUnits[BuiltIn<"B">["dimension"] & keyof UsualUnits];

interface Compounds {
  [key: string]: unknown;
  kmh: "km/h";
  mps: "m/s";
  Nm: "N*m";
}

/** A compound with its operator left out: `MBs`, `m2`, `kmh`. */
export type RunTogether<Name> = Name extends `${infer Base}${"2" | "3"}`
  ? Name extends `${Base}${infer Exponent}`
    ? `${Base}^${Exponent}`
    : never
  : Name extends `${infer Amount}s`
    ? `${Extract<Amount | `${Amount}it`, Size>}/s` | Entry<Compounds, Name>
    : Entry<Compounds, Name>;

interface Shorthands {
  [key: string]: unknown;
  m: "min";
  w: "wk";
  y: "yr";
  C: "degC";
  F: "degF";
}

/** What other tools mean by it, which only the dimension can confirm: `m` for minutes, `512Mi` and `2g` for sizes. */
export type Colloquial<Name extends string> =
  Entry<Shorthands, Name> | Extract<`${Capitalize<Name> | Uncapitalize<Name>}B`, Size>;

/** A symbol that was given a plural: `kgs`. */
export type Singular<Name> = Name extends `${infer One extends EveryUsual}s` ? One : never;

// biome-ignore format: the alphabet.
type Letter = "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m" | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

type Swapped<Rest, First extends string> = Rest extends `${infer Second}${infer Tail}`
  ? `${Second}${First}${Tail}`
  : never;

/** Every text that is one letter away: added, dropped, changed, or swapped with the next. */
type Edits<Text, Done extends string = "", Found = never> = Text extends `${infer First}${infer Rest}`
  ? Edits<
      Rest,
      `${Done}${First}`,
      Found | `${Done}${`${Letter}${Text}` | `${Letter | ""}${Rest}` | Swapped<Rest, First>}`
    >
  : Found | `${Done}${Letter}`;

// biome-ignore format: a line for each list.
type LongMultiple = `${
  "nano" | "micro" | "milli" | "centi" | "kilo" | "mega" | "giga" | "tera" | "kibi" | "mebi" | "gibi" | "tebi"
}${
  "meter" | "metre" | "gram" | "second" | "liter" | "litre" | "watt" | "joule" | "volt" | "ampere" | "pascal" | "hertz" | "bit" | "byte"
}${"" | "s"}`;

/** A word that is one letter away. Up to two letters, nearly every name is, and up to four the first must be right. */
export type Misspelt<Name> = Name extends `${infer First}${infer Second}${infer Third}${infer Rest}`
  ? Shared<
      Rest extends `${infer _4}${infer _5}${string}` ? Edits<Name> : Edits<`${Second}${Third}${Rest}`, First>,
      Listed<LongNames> | Listed<OtherSymbols> | LongMultiple | KeysFor<Name>
    >
  : never;
