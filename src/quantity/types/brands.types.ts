import type { DimensionOf, Undeclared, WithNamed } from "../../parser/grammar/dimension.types.js";
import type { PerhapsUnknown } from "../../parser/grammar/messages.js";
import type { Print } from "../../parser/grammar/print.types.js";
import type { TallyOf } from "../../parser/grammar/tally.types.js";
import type { Parsed, ParseUnit, ProductOf } from "../../parser/grammar/unit.types.js";
import type { NameOfItem } from "../../units/custom.types.js";
import type { None, Or } from "../../units/lazy.types.js";
import type { Identity } from "../../units/powers.types.js";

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
export type Vague = Dynamic | AnyOf<string>;
export type Sample<Name> = Name extends AnyOf<infer Dimension> ? Dimension : Name;

/** Whether a type is no list of texts: `string`, a pattern, `any` or `never`. */
export type Wide<Name> = Record<never, never> extends Record<Name & string, 1> ? true : false;

type TextOf<Name> = Name extends string
  ? Name
  : Name extends { readonly "~spelling": Spelled<infer Text> }
    ? Text
    : Or<NameOfItem<Name>, string>;

/** A unit's text, or `string` where it has none that can be checked. */
export type NameOf<Name> = unknown extends Name
  ? string
  : 0 extends TallyOf<Name>
    ? Wide<TextOf<Name>> extends true
      ? string
      : Readable<TextOf<Name>>
    : Name;

type Readable<Text> = Text extends Vague ? Text : ParseUnit<Text> extends Parsed ? Text : string;

interface Factors<in out Key> {
  of: Invariant<Key>;
}

type KeyOf<Text> = Text extends string ? Factors<Identity<ProductOf<Text>>> : never;

/** Equal for all spellings of one unit, and for nothing else. */
export type UnitBrand<Name, Text = NameOf<Name>> = string extends Text
  ? Invariant<{ unchecked: None<Name> extends true ? never : string }>
  : Text | Vague extends Vague
    ? unknown
    : Invariant<KeyOf<Text>>;

/** Equal for all spellings of one unit, which is why it does not show an order of factors. */
type HowToConvert<Text, Kind> = Text extends `${string}*${string}`
  ? "convert it with .to()"
  : `convert it with .to('${Kind extends "point" ? (Text extends `delta_${infer Scale}` ? Scale : Text & string) : Text & string}')`;

/** `UnitBrand` under a key that says what to do, as the compiler names a key that is missing. */
export type ConversionBrand<Name, Kind, Text = NameOf<Name>> = string extends Text
  ? UnitBrand<Name>
  : Text | Vague extends Vague
    ? unknown
    : { [Fix in HowToConvert<Print<ProductOf<Text>>, Kind>]: UnitBrand<Name> };

/** The brand of a dimension that is asked for by a name such as `speed`. */
interface NamedDimension<in out Key> {
  of: Invariant<Key>;
}

/** The brand of most units. */
interface PlainDimension<in out Key> extends NamedDimension<Key> {
  own?: never;
}

/** The brand of an undeclared unit that is itself called `speed`. It passes for that name, and not for `length/time`. */
interface OwnDimension<in out Key> extends NamedDimension<Key> {
  own: true;
}

/** Puts a name that may be misspelt in a sentence, which the compiler shows where two dimensions differ. */
type Noted<Power> = Power extends string
  ? None<Undeclared<Power extends `${infer Name}:${string}` ? Name : Power>> extends true
    ? Power
    : PerhapsUnknown<Power>
  : never;

type DimensionKey<Text, Written, Key = Noted<Identity<WithNamed<Written>>>> =
  Written extends WithNamed<Written>
    ? PlainDimension<Key>
    : Text extends Vague
      ? NamedDimension<Key>
      : OwnDimension<Key>;

/** Equal for all units of one dimension. */
export type DimensionBrand<Name, Text = NameOf<Name>> = Dynamic extends Text
  ? unknown
  : Text extends string
    ? DimensionKey<Text, DimensionOf<Sample<Text>>>
    : never;

/**
 * Makes the compiler compare brands. Without a mapped type with `-?`, it judges by the parameters alone.
 * This must be an interface's first member: the compiler stops at the first one that differs.
 */
export type Compared<Parameter> = { [Key in Parameter & PropertyKey as never]-?: never };
