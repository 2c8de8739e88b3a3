import type { KeysFor } from "../../units/custom.types.js";
import type { BuiltIn } from "../../units/names.types.js";
import type { LongNames, OtherSymbols, UsualUnits } from "../../units/tables.types.js";
import type { EveryUsual } from "./completion.types.js";

// What may have been meant by a name. Only a line that is already refused pays for these.

type Casings<Text> = Text extends `${infer First}${infer Rest}`
  ? `${Lowercase<First> | Uppercase<First>}${Casings<Rest>}`
  : "";

/** The same letters in another case: `Kg`, `KM`. Only a short name has capitals inside. */
export type Recased<Name extends string> =
  | Lowercase<Name>
  | ((Name extends `${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer _6}${string}`
      ? Capitalize<Lowercase<Name>>
      : Casings<Name>) &
      (EveryUsual | KeysFor<Name>));

/** What other tools mean by it: `m` for minutes, `MBs` for a rate. */
export type Colloquial<Name> = Name extends "m"
  ? "min"
  : Name extends `${infer Size extends UsualUnits[BuiltIn<"B">["dimension"] & keyof UsualUnits]}s`
    ? `${Size}/s`
    : never;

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

type Listed<Table> = keyof { [Key in keyof Table as string extends Key ? never : Key]: 0 };

type LongMultiple =
  `${"micro" | "milli" | "centi" | "kilo" | "mega" | "giga"}${"meter" | "metre" | "gram" | "second" | "liter" | "litre" | "watt" | "byte"}${"" | "s"}`;

/** A word that is one letter away. Up to two letters, nearly every name is. */
export type Misspelt<Name> = Name extends `${infer _1}${infer _2}${infer _3}${string}`
  ? Edits<Name> & (Listed<LongNames> | Listed<OtherSymbols> | LongMultiple | KeysFor<Name>)
  : never;
