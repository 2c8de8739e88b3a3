import type { Defined } from "../../units/custom.types.js";
import type { Result } from "../../units/errors.js";
import type { Inline, Once, Or } from "../../units/lazy.types.js";
import type { Rounding } from "../../units/rounding.js";
import type { ValueOf, ValueType } from "../numbers/numeric.js";
import type { Missing } from "./advice.types.js";
import type {
  AnyOf,
  Compared,
  ConversionBrand,
  DimensionBrand,
  Dynamic,
  Invariant,
  NameOf,
  Same,
  Spelled,
  UnitBrand,
  UnitLike,
  UnitName,
  Vague,
} from "./brands.types.js";
import type { Cancels, IsOpen, KnownPart, Settled, StillGeneric } from "./cancelling.types.js";
import type { CheckedUnit, Target } from "./checks.types.js";
import type { DimensionArgument, UnitArgument } from "./completion.types.js";
import type { Mismatch, Named, Uniform } from "./faults.types.js";
import type { Cannot, Verb } from "./messages.js";
import type { CheckedPower, InRange, NoUnit, Per, Pow, PowerInRange, Times } from "./products.types.js";
import type { Mixing, Promote } from "./promotion.types.js";

/** A quantity, point or array as a parameter. It is accepted only where `Verdict` is `"ok"`. */
export interface Operand<N, U, Verdict = "ok", Kind = "quantity"> {
  readonly "~number": N;
  readonly "~spelling": Spelled<U>;
  readonly "~kind": Kind;
  readonly "~check": (verdict: Verdict) => void;
  /** From a union of data types the compiler infers just the first. This holds the others to it. */
  "~item"(item: NoInfer<Exclude<U, UnitLike>>): void;
}

/** Members whose names start with `~` exist in types only. They are no symbols, so that copies of the package agree. */
export interface Branded<N, U, Kind> extends Operand<N, U, "ok", Kind> {
  readonly "~value": unknown extends N ? unknown : Invariant<N>;
  readonly "~dimension": DimensionBrand<U>;
  readonly "~convert it with .to()": ConversionBrand<U, Kind>;
}

/** The parameter for something of the same dimension. The same type parameter on both sides needs no check. */
export type Like<Action extends Verb, N, A, M, B, Kind = "quantity"> = Mixing<
  N,
  M,
  Same<A, B> extends true
    ? Operand<M, B, Uniform<A | B>, Kind>
    : Or<Mismatch<Action, A, B>, Operand<M, B, "ok", Kind>>
>;

/** How a unit is written in advice. */
type Quoted<A, Call> =
  IsOpen<A, Call> extends true
    ? "unit"
    : NameOf<A> extends infer Text extends string
      ? string extends Text
        ? "unit"
        : Text extends Vague
          ? "unit"
          : `'${Text}'`
      : never;

type Bare<Action extends Verb, A, Given, Kind extends string> = Given extends number | bigint
  ? Missing<`a bare number has no unit: write ${Kind}(${number extends Given ? "value" : bigint extends Given ? "value" : Given extends bigint ? `${Given}n` : Given}, ${Quoted<A, Given>})`>
  : Given extends "quantity" | "point"
    ? Cannot<Action, `a ${Kind}`, `a ${Given}`>
    : Missing<`this needs a ${Kind}, such as ${Kind}(5, ${Quoted<A, Given>})`>;

/** `Like` where either unit is generic. */
type GenericLike<Action extends Verb, N, A, M, B, Kind> =
  Settled<Same<A, B>, Kind> extends true
    ? Like<Action, N, A, M, B, Kind>
    : Cancels<A, B, Kind> extends true
      ? Mixing<N, M, Or<Mismatch<Action, KnownPart<A, Kind>, KnownPart<B, Kind>>, Operand<M, B, "ok", Kind>>>
      : StillGeneric;

/**
 * `Like`, with advice for an argument of another `Kind`, and with generic factors cancelled. The branch that is
 * never taken infers `Given` as the argument's kind, or as the argument itself if that has none.
 */
export type Other<
  Action extends Verb,
  N,
  A,
  M,
  B,
  Given,
  Kind extends string = "quantity",
  Example = A,
> = Given extends Kind
  ? IsOpen<A | B, Given> extends true
    ? Once<Given, { result: GenericLike<Action, N, A, M, B, Kind> }>
    : Like<Action, N, A, M, B, Kind>
  : Given extends never
    ? Given extends Kind
      ? { readonly "~kind": Given }
      : Given
    : Once<Given, { result: Bare<Action, Example, Given, "quantity" extends Kind ? "quantity" : Kind> }>;

/** All that is inferred from a factor. */
interface Inferred<M, B> {
  readonly "~number": M;
  readonly "~spelling": Spelled<B>;
}

type Accepting<N, M, B, Verdict, Untyped, Kind> =
  Mixing<N, M, Operand<M, B, Verdict, Kind>> | (B extends NoUnit ? N | number | Untyped : never);

/** Inferred through the branch that is never taken. It does not depend on the left unit, so most calls find it made. */
type FactorParameter<N, M, B, Verdict, Untyped, Kind> = Untyped | 0 extends infer _Held
  ? Once<Untyped, { result: Accepting<N, M, B, Verdict, Untyped, Kind> }>
  : Inferred<M, B> | Untyped;

/** The parameter for a quantity or a scalar to multiply (`*`) or divide (`/`) by. */
export type Multiplier<N, A, M, B, By extends string, Untyped, Kind = "quantity"> = FactorParameter<
  N,
  M,
  B,
  InRange<A, B, By>,
  Untyped,
  Kind
>;

/** `Untyped` can only be inferred as `any`. Such a factor may be a quantity, so its unit is not known. */
export type FactorUnit<B extends UnitName, Untyped> = unknown extends Untyped
  ? Dynamic
  : Once<Untyped, { result: B }, UnitName>;

/** Comparisons take any unit of the same dimension. With a NaN, all are false. */
export interface Ordered<Kind extends string> {
  /** −1, 0 or 1, as for sorting; NaN if a value is NaN. */
  compare<N, A, M = N, B = A, Given = Kind>(
    this: Operand<N, A, "ok", Kind>,
    other: Other<"compare", N, A, M, B, Given, Kind>,
  ): number;
  /** Whether both are the same amount: 1 ft equals 12 in. */
  equals<N, A, M = N, B = A, Given = Kind>(
    this: Operand<N, A, "ok", Kind>,
    other: Other<"compare", N, A, M, B, Given, Kind>,
  ): boolean;
  /** Less than. */
  lt<N, A, M = N, B = A, Given = Kind>(
    this: Operand<N, A, "ok", Kind>,
    other: Other<"compare", N, A, M, B, Given, Kind>,
  ): boolean;
  /** Less than or equal. */
  lte<N, A, M = N, B = A, Given = Kind>(
    this: Operand<N, A, "ok", Kind>,
    other: Other<"compare", N, A, M, B, Given, Kind>,
  ): boolean;
  /** Greater than. */
  gt<N, A, M = N, B = A, Given = Kind>(
    this: Operand<N, A, "ok", Kind>,
    other: Other<"compare", N, A, M, B, Given, Kind>,
  ): boolean;
  /** Greater than or equal. */
  gte<N, A, M = N, B = A, Given = Kind>(
    this: Operand<N, A, "ok", Kind>,
    other: Other<"compare", N, A, M, B, Given, Kind>,
  ): boolean;
  /** The value and the unit's symbols, such as `100 MB/s`. */
  toString(): string;
}

// The methods learn their types through `this`, so that comparing two quantities compares their brands only.
interface QuantityMethods extends Ordered<"quantity"> {
  /** The sum, in this quantity's unit. Here and below, `rounding` is for a `bigint` result that is not whole. */
  add<N, A extends UnitName, M = N, B = A, Kind = "quantity">(
    this: Operand<N, A>,
    other: Other<"add", N, A, M, B, Kind>,
    rounding?: Rounding,
  ): Quantity<Promote<N, M>, A>;
  /** The difference, in this quantity's unit. */
  sub<N, A extends UnitName, M = N, B = A, Kind = "quantity">(
    this: Operand<N, A>,
    other: Other<"subtract", N, A, M, B, Kind>,
    rounding?: Rounding,
  ): Quantity<Promote<N, M>, A>;
  /** The product with a quantity or a scalar. Equal names cancel; `simplify` cancels equal dimensions. */
  mul<N, A extends UnitName, M = N, B extends UnitName = NoUnit, Untyped extends NoUnit = NoUnit>(
    this: Operand<N, A>,
    other: Multiplier<N, A, M, B, "*", Untyped>,
    rounding?: Rounding,
  ): Quantity<Promote<N, NoInfer<M>>, Times<A, FactorUnit<B, Untyped>>>;
  /** The quotient by a quantity or a scalar. */
  div<N, A extends UnitName, M = N, B extends UnitName = NoUnit, Untyped extends NoUnit = NoUnit>(
    this: Operand<N, A>,
    other: Multiplier<N, A, M, B, "/", Untyped>,
    rounding?: Rounding,
  ): Quantity<Promote<N, NoInfer<M>>, Per<A, FactorUnit<B, Untyped>>>;
  /** A whole or rational power: `pow(2)`, `pow("1/2")`. */
  pow<N, A extends UnitName, By extends number | string>(
    this: Operand<N, A, PowerInRange<A, By>>,
    exponent: CheckedPower<A, By>,
    rounding?: Rounding,
  ): Quantity<N, Pow<A, By>>;
  /** The square root. */
  sqrt<N, A extends UnitName>(
    this: Operand<N, A, PowerInRange<A, "1/2">>,
    rounding?: Rounding,
  ): Quantity<N, Pow<A, "1/2">>;
  /** The same amount with the opposite sign. */
  neg<N, A extends UnitName>(this: Operand<N, A>): Quantity<N, A>;
  /** The amount without its sign. */
  abs<N, A extends UnitName>(this: Operand<N, A>): Quantity<N, A>;
  /** The same amount in another unit, rounded once: `wait.to("ms")`. On a `DynamicQuantity` it throws for another dimension. */
  to<N, A, Passed extends UnitLike>(
    this: Operand<N, A>,
    unit: Target<A, Passed>,
    rounding?: Rounding,
  ): Quantity<N, Named<Passed>>;
  /** As `to`, with a result in the place of an exception. */
  tryTo<N, A, Passed extends UnitLike>(
    this: Operand<N, A>,
    unit: Target<A, Passed>,
    rounding?: Rounding,
  ): Result<Quantity<N, Named<Passed>>>;
  /** The bare value in another unit, for code that takes a number: `Buffer.alloc(size.in("B"))`. */
  in<N, A, Passed extends UnitLike>(this: Operand<N, A>, unit: Target<A, Passed>, rounding?: Rounding): N;
  /** The same amount with another value type. */
  as<A extends UnitName, Type extends ValueType>(
    this: Operand<unknown, A>,
    type: Type,
    rounding?: Rounding,
  ): Quantity<ValueOf<Type>, A>;
  /** The stored form. The value is a string where a JSON number would damage it. */
  toJSON(): { unit: string; value: number | string };
}

/**
 * A value of type `N` in the unit `U`, such as `Quantity<number, "MB/s">`. All spellings of a unit are one type;
 * `MB` and `kB` are two. `.to("kB")` gives it in another unit, and `.in("kB")` as a bare number.
 */
export interface Quantity<N, U extends UnitArgument> extends QuantityMethods, Branded<N, U, "quantity"> {
  readonly "~compared": Compared<U> & Compared<N>;
  /** The bare value, in `unit`. */
  readonly value: N;
  // Stated again so that they are compared before `unit`, as their errors say more.
  readonly "~dimension": DimensionBrand<U>;
  readonly "~convert it with .to()": ConversionBrand<U, "quantity">;
  readonly unit: Unit<U>;
}

/** A quantity whose unit is known at run time only, and checked then. `to` and `tryTo` lead back to a typed one. */
export type DynamicQuantity<N = number> = Quantity<N, Dynamic>;

/** A quantity in any unit of one dimension, given by name or by a unit: `"time"`, `"speed"`, `"information/time"`, `"W"`. */
export type QuantityOf<N, Dimension extends DimensionArgument> = Quantity<N, AnyOf<Dimension>>;

/** The value type of a quantity that is made from a bare value. */
export type Widened<Value> = Inline<unknown extends Value ? number : Value extends bigint ? bigint : number>;

/** What `count` takes: a map counts its values. */
export type Collection<Item> = Iterable<Item> | ReadonlyMap<unknown, Item>;

export interface UnitBrands<U, Kind> {
  readonly "~spelling": Spelled<U>;
  readonly "~kind": Kind;
  readonly "~unit": UnitBrand<U>;
  readonly "~dimension": DimensionBrand<U>;
  /** The unit's symbols, such as `MB/s`. */
  toString(): string;
}

type Self<U, Verdict = "ok"> = {
  readonly "~spelling": Spelled<U>;
  readonly "~check": (verdict: Verdict) => void;
};

/** A unit as a value. It goes wherever a unit string goes. `Item` is the data type that it counts. */
export interface Unit<U extends UnitName, Item = unknown> extends UnitBrands<U, "unit"> {
  readonly "~compared": Compared<U>;
  readonly "~check": (verdict: "ok") => void;
  /** So many of this unit. */
  of<A extends UnitName, Value extends number | bigint>(
    this: Self<A>,
    value: Value,
  ): Quantity<Widened<Value>, A>;
  of<A extends UnitName, Type extends ValueType>(
    this: Self<A>,
    value: ValueOf<Type> | number | bigint,
    type: Type,
  ): Quantity<ValueOf<Type>, A>;
  /** How many items an array, set, map, typed array or other iterable has. It uses up a generator. */
  readonly count: <A extends UnitName, Type extends ValueType = "number">(
    this: Self<A>,
    collection: Collection<Item>,
    type?: Type,
  ) => Quantity<ValueOf<Type>, A>;
  /** The product with another unit. */
  times<A extends UnitName, Passed extends UnitLike>(
    this: Self<A, InRange<A, Named<Passed>, "*">>,
    other: CheckedUnit<Passed, "either", A>,
  ): Unit<Times<A, Named<Passed>>>;
  /** The quotient by another unit. */
  per<A extends UnitName, Passed extends UnitLike>(
    this: Self<A, InRange<A, Named<Passed>, "/">>,
    other: CheckedUnit<Passed, "either", A>,
  ): Unit<Per<A, Named<Passed>>>;
  /** A whole or rational power. */
  pow<A extends UnitName, By extends number | string>(
    this: Self<A, PowerInRange<A, By>>,
    exponent: CheckedPower<A, By>,
  ): Unit<Pow<A, By>>;
}

/** What `defineUnit` returns. */
export interface DefinedUnit<Name extends string, Item = unknown, Base = never, Kind = "unit">
  extends Unit<Name, Item>,
    Defined<Name, Base, Kind, Item> {
  /** The same unit, with `count` taking collections of `Counted` only. */
  counts<Counted>(): DefinedUnit<Name, Counted, Base, Kind>;
}

/** The unit of a point. */
export interface Scale<U extends UnitName> extends UnitBrands<U, "scale"> {
  readonly "~compared": Compared<U>;
}

/** What `defineUnit` returns for a unit that has a `zero`. */
export interface DefinedScale<Name extends string, Base>
  extends Scale<Name>,
    Defined<Name, Base, "scale", unknown> {}
