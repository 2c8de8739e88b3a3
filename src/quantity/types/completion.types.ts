import type { SameProduct, Undeclared } from "../../parser/grammar/dimension.types.js";
import type { OneName } from "../../parser/grammar/shortcut.types.js";
import type { TallyOf } from "../../parser/grammar/tally.types.js";
import type { Declared, KeysFor } from "../../units/custom.types.js";
import type { Listed, None } from "../../units/lazy.types.js";
import type { Stem } from "../../units/names.types.js";
import type {
  BaseTallies,
  NamedProducts,
  ScaleSymbol,
  TallyProducts,
  UsualUnits,
} from "../../units/tables.types.js";
import type { Dynamic, NameOf, Sample, UnitLike, Vague } from "./brands.types.js";
import type { Accepted, Measures, Uniform, Use, Wanted } from "./faults.types.js";

export type EveryUsual = UsualUnits[keyof UsualUnits];

/** Any text. Unlike `string`, it does not swallow the texts beside it in a union, so an editor lists them. */
type AnyText = string & NonNullable<unknown>;

/** `UnitName`, for a type argument that an editor completes. */
export type UnitArgument<Also = never> = EveryUsual | Also | AnyText | object;

export type DimensionArgument = Listed<BaseTallies> | Listed<NamedProducts> | AnyText;

type Multiples<Name> = `${"" | "m" | "k" | "M" | "G"}${Name & string}`;

type OnScale<Name> = `${"" | "delta_"}${Name & string}`;

type DeclaredNames<Key> = Key extends string
  ? Declared<Key> extends { kind: "unit" }
    ? Multiples<Key>
    : OnScale<Key>
  : never;

type DomainNames<Name> = Name extends string ? Multiples<Stem<Name>> : never;

/** Names that may or may not suit, and are each put to the test. */
type Doubtful<Context> =
  | OnScale<ScaleSymbol>
  | DeclaredNames<KeysFor<Context | "">>
  | DomainNames<Undeclared<Sample<Exclude<NameOf<Context | "1">, Dynamic>>>>;

type UsualByProduct<Dimension, Tally = keyof UsualUnits> = Tally extends keyof UsualUnits
  ? SameProduct<TallyProducts[Tally], Dimension> extends true
    ? UsualUnits[Tally]
    : never
  : never;

type UsualOf<Text> =
  TallyOf<Text> extends keyof UsualUnits ? UsualUnits[TallyOf<Text>] : UsualByProduct<Measures<Text>>;

/** The single names that can stand in the place of one, in a compound. */
type Alike<
  Name,
  Found = UsualOf<Name> | Accepted<Doubtful<Name>, Wanted<"quantity", Name, Name>>,
> = Found extends unknown ? Exclude<OneName<Found>, 0> & string : never;

/** `Book/s` gives `kBook/s` and `Book/h`. */
type Variants<Text> = Text extends `${infer Above}/${infer Below}`
  ?
      | (OneName<Above> extends 0 ? never : `${Alike<Above>}/${Below}`)
      | (OneName<Below> extends 0 ? never : `${Above}/${Alike<Below>}`)
  : never;

type Fitting<Text, Where extends Wanted> = Text extends Dynamic
  ? EveryUsual
  : UsualOf<Text> | (Text extends Vague ? never : Accepted<Text, Where> | Variants<Text>);

/** The units that an editor lists. Each would be accepted. */
export type Offers<Where extends Wanted> =
  | Accepted<Doubtful<Where["context"]>, Where>
  | (None<Where["like"]> extends true
      ? EveryUsual
      : string extends NameOf<Where["like"]>
        ? never
        : Uniform<Where["like"]> extends "ok"
          ? Fitting<NameOf<Where["like"]>, Where>
          : never);

/**
 * An editor that asks for completions hides the text from inference, so that a unit parameter's type is
 * `UnitLike`. This accepts the same values, and has the offers among its members.
 */
export type AnyUnit<For extends Use, Like> =
  Offers<Wanted<For, Like, Like>> | AnyText | Exclude<UnitLike, string>;
