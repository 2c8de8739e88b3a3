import type { ScaleOf } from "../../parser/grammar/unit.types.js";
import type { None } from "../../units/lazy.types.js";
import type { Rounding } from "../../units/rounding.js";
import type { ScaleSymbol } from "../../units/tables.types.js";
import type { ValueOf, ValueType } from "../numbers/numeric.js";
import type { Compared, ConversionBrand, DimensionBrand, UnitLike, UnitName } from "./brands.types.js";
import type { Named, Target } from "./checks.types.js";
import type { UnitArgument } from "./completion.types.js";
import type { Cannot } from "./messages.js";
import type { Promote } from "./promotion.types.js";
import type { Branded, Operand, Ordered, Other, Quantity, Scale } from "./quantity.types.js";

/** The unit of the difference between two points: `Step<"degC">` is `"delta_degC"`, and `Step<"s">` is `"s"`. */
export type Step<U> = U extends string
  ? None<ScaleOf<U>> extends true
    ? U
    : `delta_${ScaleOf<U> & string}`
  : U & UnitName;

type SelfPoint<N, A> = Operand<N, A, "ok", "point">;

interface PointMethods extends Ordered<"point"> {
  /** This point, moved up by a difference. */
  add<N, A extends UnitName, M = N, B = A, Kind = "quantity">(
    this: SelfPoint<N, A>,
    difference: Kind extends "point"
      ? Cannot<"add", "a point", "a point">
      : Other<"add", N, A, M, B, Kind, "quantity", Step<A>>,
    rounding?: Rounding,
  ): Point<Promote<N, M>, A>;
  /** The difference from another point, or this point moved down by a difference. */
  sub<N, A extends UnitName, M = N, B = A, Kind extends "point" | "quantity" = "quantity", Given = Kind>(
    this: SelfPoint<N, A>,
    other: Other<"subtract", N, A, M, B, Given, Kind, Step<A>>,
    rounding?: Rounding,
  ): Kind extends "point" ? Quantity<Promote<N, M>, Step<A>> : Point<Promote<N, M>, A>;
  /** The same point on another scale. */
  to<N, A, Passed extends UnitLike>(
    this: SelfPoint<N, A>,
    scale: Target<A, Passed, "point">,
    rounding?: Rounding,
  ): Point<N, Named<Passed>>;
  /** The bare reading on another scale. */
  in<N, A, Passed extends UnitLike>(
    this: SelfPoint<N, A>,
    scale: Target<A, Passed, "point">,
    rounding?: Rounding,
  ): N;
  /** The same point with another value type. */
  as<A extends UnitName, Type extends ValueType>(
    this: SelfPoint<unknown, A>,
    type: Type,
    rounding?: Rounding,
  ): Point<ValueOf<Type>, A>;
  /** The stored form, whose key `point` tells it from a difference's. */
  toJSON(): { unit: string; point: number | string };
}

/** A place on a scale, such as a temperature. In a unit of time it is an instant, counted from 1970 UTC. */
export interface Point<N, U extends UnitArgument<ScaleSymbol>> extends PointMethods, Branded<N, U, "point"> {
  readonly "~compared": Compared<U> & Compared<N>;
  /** The bare reading, in `unit`. */
  readonly value: N;
  readonly "~dimension": DimensionBrand<U>;
  readonly "~convert it with .to()": ConversionBrand<U, "point">;
  readonly unit: Scale<U>;
}
