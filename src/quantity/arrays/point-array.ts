import type { ScaleOf } from "../../parser/grammar/unit.types.js";
import type { ValueOf } from "../numbers/numeric.js";
import type { FloatType, QuantityArray, Storage } from "../types/array.types.js";
import type { Compared, UnitLike, UnitName } from "../types/brands.types.js";
import type { Target } from "../types/checks.types.js";
import type { Named } from "../types/faults.types.js";
import type { Point, Step } from "../types/point.types.js";
import type { Promote } from "../types/promotion.types.js";
import type { Branded, Operand, Other, Scale } from "../types/quantity.types.js";

/** `Then` where what a caller passes is a scale of points, such as `degC`, and `Else` for any other unit. */
export type IfScale<Passed, Then, Else> = unknown extends Passed
  ? Else
  : Passed extends string
    ? [ScaleOf<Named<Passed>>] extends [never]
      ? Else
      : Then
    : Passed extends { readonly "~kind": "scale" }
      ? Then
      : Else;

type SelfPoints<N, A> = Operand<N, A, "ok", "array of points">;
type Differences = "array" | "quantity";

interface PointArrayMethods {
  /** Moves each point up: by an array of differences of the same length, or all by one quantity. */
  add<N, A extends UnitName, M = N, B = A, Given = "quantity">(
    this: SelfPoints<N, A>,
    difference: Other<"add", N, A, M, B, Given, Differences, Step<A>>,
  ): PointArray<Promote<N, M>, A>;
  /** The differences from a point or from other points, or these points moved down. */
  sub<
    N,
    A extends UnitName,
    M = N,
    B = A,
    Kind extends Differences | "point" | "array of points" = "quantity",
    Given = Kind,
  >(
    this: SelfPoints<N, A>,
    other: Other<"subtract", N, A, M, B, Given, Kind, Step<A>>,
  ): Kind extends Differences ? PointArray<Promote<N, M>, A> : QuantityArray<Promote<N, M>, Step<A>>;
  /** The same points on another scale, in a new array. */
  to<N, A, Passed extends UnitLike>(
    this: SelfPoints<N, A>,
    scale: Target<A, Passed, "point">,
  ): PointArray<N, Named<Passed>>;
  /** The bare readings on another scale, in a new typed array. */
  in<N, A, Passed extends UnitLike>(this: SelfPoints<N, A>, scale: Target<A, Passed, "point">): Storage<N>;
  /** A new array of another precision. */
  as<A extends UnitName, Type extends FloatType>(
    this: SelfPoints<unknown, A>,
    type: Type,
  ): PointArray<ValueOf<Type>, A>;
  /** One point. A negative index counts from the end. */
  at<N, A extends UnitName>(this: SelfPoints<N, A>, index: number): Point<N, A> | undefined;
  /** The average. Throws for an empty array. */
  mean<N, A extends UnitName>(this: SelfPoints<N, A>): Point<N, A>;
  /** The lowest point. Throws for an empty array. */
  min<N, A extends UnitName>(this: SelfPoints<N, A>): Point<N, A>;
  /** The highest point. Throws for an empty array. */
  max<N, A extends UnitName>(this: SelfPoints<N, A>): Point<N, A>;
  /** A list of the points' stored forms. */
  toJSON(): { unit: string; point: number | string }[];
  readonly length: number;
}

/** Many points on one scale, in one typed array: `quantityArray([20, 21.5], "degC")`. They have no sum or product. */
export interface PointArray<N, U extends UnitName>
  extends PointArrayMethods,
    Branded<N, U, "array of points"> {
  readonly "~compared": Compared<U> & Compared<N>;
  /** The bare readings, in `unit`. This is the storage itself, not a copy. */
  readonly values: Storage<N>;
  readonly unit: Scale<U>;
  [Symbol.iterator](): Iterator<Point<N, U>>;
}
