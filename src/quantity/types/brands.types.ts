import type { DimensionOf } from "../../parser/grammar/dimension.types.js";
import type { Parsed, ParseUnit, ProductOf } from "../../parser/grammar/unit.types.js";
import type { NameOfItem } from "../../units/custom.types.js";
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
type Vague = Dynamic | AnyOf<string>;
export type Sample<Name> = Name extends AnyOf<infer Dimension> ? Dimension : Name;

/** Whether a type is no list of texts: `string`, a pattern, `any` or `never`. */
export type Wide<Name> = Record<never, never> extends Record<Name & string, 1> ? true : false;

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
