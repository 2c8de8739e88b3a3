import type { Inline } from "../../units/lazy.types.js";
import type { Float16, Float32, ValueOf } from "../numbers/numeric.js";
import type { Compared, UnitLike, UnitName } from "./brands.types.js";
import type { Named, Target } from "./checks.types.js";
import type { NoUnit, Per, Times } from "./products.types.js";
import type { Promote } from "./promotion.types.js";
import type { Branded, FactorUnit, Multiplier, Operand, Other, Quantity, Unit } from "./quantity.types.js";

/** A `Float16Array`, the runtime's own or that of @petamoriken/float16. */
type HalfArray = Iterable<number> & {
  readonly [Symbol.toStringTag]: "Float16Array";
  readonly length: number;
  readonly buffer: ArrayBufferLike;
  [index: number]: number;
};

export type FloatType = "number" | "float32" | "float16";

/** The typed array that holds values of type `N`. */
export type Storage<N> = Inline<
  N extends Float16 ? HalfArray : N extends Float32 ? Float32Array : Float64Array
>;

export type ElementOf<Values> = Inline<
  Values extends HalfArray ? Float16 : Values extends Float32Array ? Float32 : number
>;

type SelfArray<N, A> = Operand<N, A, "ok", "array">;
type ArrayOrQuantity = "array" | "quantity";

interface ArrayMethods {
  /** Adds an array of the same length element by element, or one quantity to every element. */
  add<N, A extends UnitName, M = N, B = A, Given = "quantity">(
    this: SelfArray<N, A>,
    other: Other<"add", N, A, M, B, Given, ArrayOrQuantity>,
  ): QuantityArray<Promote<N, M>, A>;
  /** Subtracts an array or a quantity. */
  sub<N, A extends UnitName, M = N, B = A, Given = "quantity">(
    this: SelfArray<N, A>,
    other: Other<"subtract", N, A, M, B, Given, ArrayOrQuantity>,
  ): QuantityArray<Promote<N, M>, A>;
  /** Multiplies by an array, a quantity or a scalar. */
  mul<N, A extends UnitName, M = N, B extends UnitName = NoUnit, Untyped extends NoUnit = NoUnit>(
    this: SelfArray<N, A>,
    other: Multiplier<N, A, M, B, "*", Untyped, ArrayOrQuantity>,
  ): QuantityArray<Promote<N, NoInfer<M>>, Times<A, FactorUnit<B, Untyped>>>;
  /** Divides by an array, a quantity or a scalar. */
  div<N, A extends UnitName, M = N, B extends UnitName = NoUnit, Untyped extends NoUnit = NoUnit>(
    this: SelfArray<N, A>,
    other: Multiplier<N, A, M, B, "/", Untyped, ArrayOrQuantity>,
  ): QuantityArray<Promote<N, NoInfer<M>>, Per<A, FactorUnit<B, Untyped>>>;
  /** A new array in another unit, each element rounded once. */
  to<N, A, Passed extends UnitLike>(
    this: SelfArray<N, A>,
    unit: Target<A, Passed>,
  ): QuantityArray<N, Named<Passed>>;
  /** The bare values in another unit, in a new typed array. */
  in<N, A, Passed extends UnitLike>(this: SelfArray<N, A>, unit: Target<A, Passed>): Storage<N>;
  /** A new array of another precision. */
  as<A extends UnitName, Type extends FloatType>(
    this: SelfArray<unknown, A>,
    type: Type,
  ): QuantityArray<ValueOf<Type>, A>;
  /** One element. A negative index counts from the end. */
  at<N, A extends UnitName>(this: SelfArray<N, A>, index: number): Quantity<N, A> | undefined;
  /** The sum, added up in double precision. That of an empty array is zero, in its unit. */
  sum<N, A extends UnitName>(this: SelfArray<N, A>): Quantity<N, A>;
  /** The average. Throws for an empty array. */
  mean<N, A extends UnitName>(this: SelfArray<N, A>): Quantity<N, A>;
  /** The smallest element. Throws for an empty array. */
  min<N, A extends UnitName>(this: SelfArray<N, A>): Quantity<N, A>;
  /** The largest element. Throws for an empty array. */
  max<N, A extends UnitName>(this: SelfArray<N, A>): Quantity<N, A>;
  /** A list of the elements' stored forms. */
  toJSON(): { unit: string; value: number | string }[];
  readonly length: number;
}

/** Many quantities with one unit, in one typed array. Operations give new arrays. */
export interface QuantityArray<N, U extends UnitName> extends ArrayMethods, Branded<N, U, "array"> {
  readonly "~compared": Compared<U> & Compared<N>;
  /** The bare values, in `unit`. This is the storage itself, not a copy. */
  readonly values: Storage<N>;
  readonly unit: Unit<U>;
  [Symbol.iterator](): Iterator<Quantity<N, U>>;
}
