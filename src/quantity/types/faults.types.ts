import type {
  DimensionOf,
  DomainsIn,
  SameDimension,
  SameProduct,
  Strangers,
  Undeclared,
  WithNamed,
} from "../../parser/grammar/dimension.types.js";
import type { IsADifference, IsAScale, PerhapsUnknown, UnknownUnit } from "../../parser/grammar/messages.js";
import type { Print } from "../../parser/grammar/print.types.js";
import type { Usual } from "../../parser/grammar/shortcut.types.js";
import type { Parsed, ParseUnit, ProductOf, Refused, ScaleOf } from "../../parser/grammar/unit.types.js";
import type { Among, None, Once, Or } from "../../units/lazy.types.js";
import type { Dynamic, IsAny, NameOf, Sample, Spelled, UnitName, Vague, Wide } from "./brands.types.js";
import type { Cannot, Verb } from "./messages.js";

// Most types here give `never` for "nothing is wrong", and otherwise a sentence. A parameter's type then
// becomes that sentence, which puts it on the first line of the compiler's error.

type Unchecked = "this unit is not known to the compiler: write it out, or use DynamicQuantity";
type Several = "this is one of several units that measure different things: narrow it first";
type NotStatic = "this unit is known at run time only: convert it with .to() or .tryTo() first";

/** The dimension of a unit's text. Only in `QuantityOf` does a name such as `speed` stand for a dimension. */
export type Measures<Text> = Text extends Vague ? WithNamed<DimensionOf<Sample<Text>>> : DimensionOf<Text>;

/** Points to a name that may be misspelt, unless both sides count things of the program's own. */
type Suspect<Left, Right> =
  None<Left> extends None<Right> ? "" : `: ${PerhapsUnknown<(Left | Right) & string>}`;

type Clash<Action extends Verb, Left, Right> = Left extends Dynamic
  ? never
  : Right extends Dynamic
    ? Action extends "convert"
      ? never
      : NotStatic
    : SameDimension<Sample<Left>, Sample<Right>> extends true
      ? never
      : SameByName<Left, Right> extends true
        ? never
        : `${Cannot<Action, Left & string, Right & string>}${Suspect<Undeclared<Sample<Left>>, Undeclared<Sample<Right>>>}`;

type SameByName<Left, Right> =
  None<Extract<Left | Right, Vague>> extends true ? false : SameProduct<Measures<Left>, Measures<Right>>;

/** Why two units cannot meet. Of unions, every pair must. */
export type Mismatch<Action extends Verb, Left, Right> = string extends NameOf<Left> | NameOf<Right>
  ? Unchecked
  : Clash<Action, NameOf<Left>, NameOf<Right>>;

/**
 * A check in the form that generic code can pass: `"ok"` or a sentence, to be read by `Operand`. For a type
 * parameter the compiler asks its constraint instead, and `string` answers `"ok"`.
 */
export type Uniform<Name, All = Name> = Name extends unknown
  ? IsAny<Name> extends true
    ? Unchecked
    : string extends NameOf<Name>
      ? "ok"
      : Name extends Dynamic
        ? "ok"
        : Among<All, Name> extends true
          ? "ok"
          : None<Mismatch<"add", Name, All>> extends true
            ? "ok"
            : Several
  : never;

type Canonical<Passed> = unknown extends Passed
  ? Dynamic
  : Passed extends string
    ? Usual<Passed> extends string
      ? Usual<Passed> & string
      : Wide<Passed> extends true
        ? Dynamic
        : Or<ScaleOf<Passed>, Print<ProductOf<Passed>>> & string
    : Passed extends { readonly "~spelling": Spelled<infer Name extends UnitName> }
      ? Name
      : never;

/** The text, in its usual spelling, of a unit that a caller passes. */
export type Named<Passed> = Once<Passed, { result: Canonical<Passed> }, UnitName>;

/** What a unit is passed for. */
export type Use = "quantity" | "point" | "either";

type Misused<Text, For extends Use> = For extends "quantity"
  ? IsAScale<ScaleOf<Text> & string>
  : For extends "point"
    ? None<ScaleOf<Text>> extends true
      ? ProductOf<Text> extends `,delta_${infer Scale}:1,`
        ? IsADifference<Scale>
        : never
      : never
    : never;

type Unreadable<Text, Domains, For extends Use> =
  ParseUnit<Text> extends Parsed<unknown, infer Loose>
    ? Or<UnknownUnit<Strangers<Loose, Domains> & string>, Misused<Text, For>>
    : ParseUnit<Text> extends Refused<infer Sentence extends string>
      ? Sentence
      : never;

type DomainsOf<Context> =
  None<Context> extends true
    ? never
    : NameOf<Context> extends infer Text
      ? Text extends Dynamic
        ? never
        : DomainsIn<Sample<Text>>
      : never;

/** What is wrong with a unit that a caller passes. The domain units of `Context` may be named in it. */
export type Wrong<Passed, For extends Use, Context> = Passed extends string
  ? Usual<Passed> extends string
    ? never
    : Wide<Passed> extends true
      ? never
      : Unreadable<Passed, DomainsOf<Context>, For>
  : Passed extends { readonly "~kind": "scale"; readonly "~spelling": Spelled<infer Name> }
    ? For extends "quantity"
      ? IsAScale<Name & string>
      : never
    : never;

/** What is wrong with a union of texts, each of which is a unit. */
export type Mixed<Passed, All = Passed> = Passed extends string
  ? Among<All, Passed> extends true
    ? never
    : None<Mismatch<"convert", Named<Passed>, Named<All>>> extends true
      ? never
      : Several
  : never;

/** Where a unit is asked for. `Like` is the unit that it must convert to, or `never` where any will do. */
export interface Wanted<out For extends Use = Use, out Context = unknown, out Like = unknown> {
  for: For;
  context: Context;
  like: Like;
}

/** Those of the texts that would be accepted. */
export type Accepted<Text, Where extends Wanted> = Text extends string
  ? None<Wrong<Text, Where["for"], Where["context"]>> extends false
    ? never
    : None<Where["like"]> extends true
      ? Text
      : None<Mismatch<"convert", Where["like"], Named<Text>>> extends true
        ? Text
        : never
  : never;
