import type { None } from "../../units/lazy.types.js";
import type { CannotMix, Float16, Float32 } from "../numbers/numeric.js";
import type { Same } from "./brands.types.js";

type Widest<Left, Right> = Left | Right extends number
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
    : None<Widest<Left, Right>> extends true
      ? CannotMix<TypeName<Left>, TypeName<Right>>
      : Accepted;
