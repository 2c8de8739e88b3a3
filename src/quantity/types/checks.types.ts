import type { DomainsIn, SameDimension, Strangers } from "../../parser/grammar/dimension.types.js";
import type { SplitLiteral } from "../../parser/grammar/literal.types.js";
import type { Complaints, IsADifference, IsAScale, UnknownUnit } from "../../parser/grammar/messages.js";
import type { Print } from "../../parser/grammar/print.types.js";
import type { Parsed, ParseUnit, ProductOf, Refused, ScaleOf } from "../../parser/grammar/unit.types.js";
import type { Dynamic, IsAny, NameOf, Same, Sample, Spelled, UnitName, Wide } from "./brands.types.js";
import type { Cannot, Verb } from "./messages.js";

// Most checks here give `never` for "nothing is wrong", and otherwise a sentence. A parameter's type then
// becomes that sentence, which puts it on the first line of the compiler's error.

type Unchecked = "this unit is not known to the compiler: write it out, or use DynamicQuantity";
type Several = "this is one of several units that measure different things: narrow it first";
type NotStatic = "this unit is known at run time only: convert it with .to() or .tryTo() first";

type Clash<Action extends Verb, Left, Right> = Left extends Dynamic
  ? never
  : Right extends Dynamic
    ? Action extends "convert"
      ? never
      : NotStatic
    : SameDimension<Sample<Left>, Sample<Right>> extends true
      ? never
      : Cannot<Action, Left & string, Right & string>;

/** Why two units cannot meet. Of unions, every pair must. */
export type Mismatch<Action extends Verb, Left, Right> = string extends NameOf<Left> | NameOf<Right>
  ? Unchecked
  : Clash<Action, NameOf<Left>, NameOf<Right>>;

export type Unless<Wrong, Accepted> = [Wrong] extends [never] ? Accepted : Wrong;

/**
 * A check in the form that generic code can pass: `"ok"` or a sentence, to be read by `Operand`. For a type
 * parameter the compiler asks its constraint instead, and `string` answers `"ok"`.
 */
export type Uniform<Name, All = Name> = Name extends unknown
  ? IsAny<Name> extends true
    ? Unchecked
    : string extends NameOf<Name>
      ? "ok"
      : [All] extends [Name]
        ? "ok"
        : [Mismatch<"add", Name, All>] extends [never]
          ? "ok"
          : Several
  : never;

type Canonical<Text> = Text extends string
  ? [ScaleOf<Text>] extends [never]
    ? Print<ProductOf<Text>>
    : ScaleOf<Text>
  : never;

/** The text, in its usual spelling, of a unit that a caller passes. */
export type Named<Passed> = unknown extends Passed
  ? Dynamic
  : Passed extends string
    ? Wide<Passed> extends true
      ? Dynamic
      : Canonical<Passed> & string
    : Passed extends { readonly "~spelling": Spelled<infer Name extends UnitName> }
      ? Name
      : never;

/** What a unit is passed for. */
export type Use = "quantity" | "point" | "either";

type Misused<Text, For extends Use> = For extends "quantity"
  ? IsAScale<ScaleOf<Text> & string>
  : For extends "point"
    ? [ScaleOf<Text>] extends [never]
      ? ProductOf<Text> extends `,delta_${infer Scale}:1,`
        ? IsADifference<Scale>
        : never
      : never
    : never;

type Unreadable<Text, Domains, For extends Use> =
  ParseUnit<Text> extends Parsed<unknown, infer Loose>
    ? Unless<UnknownUnit<Strangers<Loose, Domains> & string>, Misused<Text, For>>
    : ParseUnit<Text> extends Refused<infer Sentence extends string>
      ? `${Sentence}, in ${Text & string}`
      : never;

/** What is wrong with a unit that a caller passes. The domain units of `Context` may be named in it. */
export type Wrong<Passed, For extends Use, Context = never> = unknown extends Passed
  ? never
  : Passed extends string
    ? Wide<Passed> extends true
      ? never
      : Unreadable<Passed, DomainsOf<Context>, For>
    : Passed extends { readonly "~kind": "scale"; readonly "~spelling": Spelled<infer Name> }
      ? For extends "quantity"
        ? IsAScale<Name & string>
        : never
      : never;

type DomainsOf<Context> = [Context] extends [never]
  ? never
  : NameOf<Context> extends infer Text
    ? Text extends Dynamic
      ? never
      : DomainsIn<Sample<Text>>
    : never;

type Mixed<Passed, All = Passed> = Passed extends string
  ? [All] extends [Passed]
    ? never
    : [Mismatch<"convert", Named<Passed>, Named<All>>] extends [never]
      ? never
      : Several
  : never;

/** The parameter for a unit: what was passed, or a sentence on what is wrong with it. */
export type CheckedUnit<Passed, For extends Use = "quantity", Context = never> = Unless<
  Wrong<Passed, For, Context>,
  Unless<unknown extends Passed ? never : Mixed<Passed>, Passed>
>;

/** The parameter for a unit that something in `From` is converted to. */
export type Target<From, Passed, For extends Use = "quantity"> = Unless<
  Wrong<Passed, For, From>,
  Same<From, Named<Passed>> extends true ? Passed : Unless<Mismatch<"convert", From, Named<Passed>>, Passed>
>;

/** The unit of a text such as `"100 MB/s"`, as it was written. */
export type UnitIn<Text> = unknown extends Text
  ? string
  : Wide<Text> extends true
    ? string
    : SplitLiteral<Text>;

type NoNumber<Text> = Text extends string
  ? [UnitIn<Text>] extends [never]
    ? `${Complaints["literal"]}, in ${Text}`
    : never
  : never;

/** The parameter for a text such as `"100 MB/s"`. With `Like`, it must convert to that unit. */
export type CheckedText<Text, Like = never, For extends Use = "quantity"> = Unless<
  NoNumber<Text>,
  Unless<
    Wrong<UnitIn<Text>, For, Like>,
    Unless<
      [Like] extends [never] ? Mixed<UnitIn<Text>> : Mismatch<"convert", Named<UnitIn<Text>>, Like>,
      Text
    >
  >
>;
