import type { DimensionOf, DomainsIn, SameDimension, Strangers } from "../parser/dimension.types.js";
import type { SplitLiteral } from "../parser/literal.types.js";
import type { Complaints, IsADifference, IsAScale, UnknownUnit } from "../parser/messages.js";
import type { Print } from "../parser/print.types.js";
import type { Shortcut } from "../parser/shortcut.types.js";
import type { Exponent, Parsed, ParseUnit, ProductOf, Refused, ScaleOf } from "../parser/unit.types.js";
import type { ExponentOutOfRange } from "../units/algebra.js";
import type { NameOfItem } from "../units/custom.types.js";
import type { Combine, Identity } from "../units/powers.types.js";
import type { badPower, Cannot, Verb } from "./messages.js";
import type { CannotMix, Float16, Float32 } from "./numeric.js";

// Most checks here give `never` for "nothing is wrong", and otherwise a sentence. A parameter's type then
// becomes that sentence, which puts it on the first line of the compiler's error.

/** A unit in a type: its text, the type of a unit value, or a data type listed in `CustomUnits`. */
export type UnitName = string | object;

/** Carries a unit's text for inference, and takes no part in assignability. */
// biome-ignore lint/suspicious/noEmptyInterface: an alias would be resolved away, and its argument with it.
export interface Spelled<_Unit> {}

/** What a caller may pass as a unit. */
export type UnitLike = string | { readonly "~unit": unknown; readonly "~kind": "unit" | "scale" };

export type Invariant<Type> = (value: Type) => Type;

/** Unlike a bare `extends`, this is decided at once where both sides are the same type parameter. */
export type Same<Left, Right> = Invariant<Left> extends Invariant<Right> ? true : false;

export type IsAny<Type> = unknown extends Type ? true : false;

/** The unit of a quantity that is known at run time only. */
export type Dynamic = "any unit";
export type AnyOf<Dimension extends string> = `any unit of ${Dimension}`;
type Vague = Dynamic | AnyOf<string>;
type Sample<Name> = Name extends AnyOf<infer Dimension> ? Dimension : Name;

/** Whether a type is no list of texts: `string`, a pattern, `any` or `never`. */
type Wide<Name> = Record<never, never> extends Record<Name & string, 1> ? true : false;

type TextOf<Name> = Name extends string
  ? Name
  : Name extends { readonly "~spelling": Spelled<infer Text> }
    ? Text
    : [NameOfItem<Name>] extends [never]
      ? string
      : NameOfItem<Name>;

/** A unit's text, or `string` where it has none that can be checked. */
export type NameOf<Name> = unknown extends Name
  ? string
  : Wide<TextOf<Name>> extends true
    ? string
    : Readable<TextOf<Name>>;

type Readable<Text> = Text extends Vague
  ? Text
  : ParseUnit<Text> extends Parsed<unknown, unknown>
    ? Text
    : string;

type KeyOf<Text> = Text extends string ? [Identity<ProductOf<Text>>] : never;

/** Equal for all spellings of one unit, and for nothing else. */
export type UnitBrand<Name, Text = NameOf<Name>> = string extends Text
  ? Invariant<{ unchecked: [Name] extends [never] ? never : string }>
  : [Text] extends [Vague]
    ? unknown
    : Invariant<KeyOf<Text>>;

type DimensionKey<Text> = Text extends string ? Invariant<Identity<DimensionOf<Sample<Text>>>> : never;

export type DimensionBrand<Name, Text = NameOf<Name>> = Dynamic extends Text ? unknown : DimensionKey<Text>;

/**
 * Makes the compiler compare brands. Without a mapped type with `-?`, it judges by the parameters alone.
 * This must be an interface's first member: the compiler stops at the first one that differs.
 */
export type Compared<Parameter> = { [Key in Parameter & PropertyKey as never]-?: never };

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

type Joined<Left, Right, By> = Combine<ProductOf<Sample<Left>>, ProductOf<Sample<Right>>, By>;

type Combined<Left, Right, By> = string extends Left | Right
  ? Dynamic
  : Left extends Dynamic
    ? Dynamic
    : Right extends Dynamic
      ? Dynamic
      : Left extends AnyOf<string>
        ? AnyOf<Print<Joined<Left, Right, By>>>
        : Right extends AnyOf<string>
          ? AnyOf<Print<Joined<Left, Right, By>>>
          : Print<Joined<Left, Right, By>>;

type Product<Left, Right, By> = Left extends unknown
  ? Shortcut<Left, Right, By> extends infer Text extends string
    ? Text
    : Combined<NameOf<Left>, NameOf<Right>, By>
  : never;

/** Stands in the place of a unit where a scalar is passed. */
export type NoUnit = { readonly "~scalar": true };

/** The unit of a product: `Times<"N", "m">` is `"N*m"`. */
export type Times<Left extends UnitName, Right extends UnitName> = unknown extends Right
  ? Dynamic
  : Right extends NoUnit
    ? Left
    : Product<Left, Right, "1">;

/** The unit of a quotient: `Per<"MB", "s">` is `"MB/s"`. */
export type Per<Left extends UnitName, Right extends UnitName> = unknown extends Right
  ? Dynamic
  : Right extends NoUnit
    ? Left
    : Product<Left, Right, "-1">;

/** The unit of a power: `Pow<"m", 2>` is `"m^2"`, and `Pow<"Hz", "1/2">` is `"Hz^(1/2)"`. */
export type Pow<Base extends UnitName, By extends number | string> = By extends unknown
  ? Exponent<`${By}`> extends infer Reduced extends string
    ? Combined<"1", NameOf<Base>, Reduced>
    : Dynamic
  : never;

/** Whether a product's exponents are in range, in the form of `Uniform`. */
export type InRange<Left, Right, By> = Left extends unknown
  ? Right extends unknown
    ? Shortcut<Left, Right, By> extends string
      ? "ok"
      : Product<Left, Right, By> extends `${string}^!${string}`
        ? ExponentOutOfRange
        : "ok"
    : never
  : never;

type BadExponent<By> = By extends number | string
  ? Exponent<`${By}`> extends Refused<infer Sentence>
    ? Sentence extends ExponentOutOfRange
      ? Sentence
      : typeof badPower
    : never
  : never;

/** The parameter for a power. Only a unit known at run time takes one that the compiler cannot see. */
export type CheckedPower<Base, By extends number | string> =
  Wide<`${By}`> extends true ? (Base extends Dynamic ? By : typeof badPower) : Unless<BadExponent<By>, By>;

export type PowerInRange<Base, By extends number | string> =
  Exponent<`${By}`> extends infer Reduced extends string ? InRange<"1", Base, Reduced> : "ok";

type Widest<Left, Right> = [Left | Right] extends [number]
  ? number extends Left | Right
    ? number
    : Float32
  : never;

/** The value type that holds both without loss, or `never`. Mirrors `promote`. */
export type Promote<Left, Right> = Same<Left, Right> extends true ? Left : Widest<Left, Right>;

type TypeName<Value> = Value extends Float16
  ? "float16"
  : Value extends Float32
    ? "float32"
    : Value extends number
      ? "number"
      : Value extends bigint
        ? "bigint"
        : "custom";

/** `Accepted`, if the two value types mix. */
export type Mixing<Left, Right, Accepted> =
  Same<Left, Right> extends true
    ? Accepted
    : [Widest<Left, Right>] extends [never]
      ? CannotMix<TypeName<Left>, TypeName<Right>>
      : Accepted;
