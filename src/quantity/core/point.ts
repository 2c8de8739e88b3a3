import { isADifference } from "../../parser/grammar/messages.js";
import { fail } from "../../units/errors.js";
import { deltas } from "../../units/prefixes.js";
import { minus } from "../../units/ratio.js";
import type { Rounding } from "../../units/rounding.js";
import {
  type AnyNumeric,
  numericOf,
  printedRatio,
  promote,
  retype,
  type ValueOf,
  type ValueType,
} from "../numbers/numeric.js";
import type { Dynamic, UnitLike } from "../types/brands.types.js";
import type { CheckedUnit } from "../types/checks.types.js";
import type { Named } from "../types/faults.types.js";
import type { Point } from "../types/point.types.js";
import type { Widened } from "../types/quantity.types.js";
import { total } from "./arithmetic.js";
import type { UnitValue } from "./data.js";
import { type Kind, kind, kindOf } from "./kind.js";
import { Measured, operand } from "./measured.js";
import { order, ratioIn, valueIn } from "./order.js";
import { checkedValue, make, type QuantityValue } from "./quantity.js";
import { intern, scaleOf } from "./unit.js";

/** What stands behind the type `Point`. */
export class PointValue extends Measured {
  declare readonly value: unknown;
  declare readonly unit: UnitValue;
  // What structural equality and `structuredClone` see of the value type and of the class.
  declare readonly type: string;
  declare readonly point: true;
  readonly #numeric: AnyNumeric;

  constructor(value: unknown, unit: UnitValue, numeric: AnyNumeric) {
    super();
    this.value = value;
    this.unit = unit;
    this.type = numeric.name;
    this.point = true;
    this.#numeric = numeric;
  }

  get numeric(): AnyNumeric {
    return this.#numeric;
  }

  get [kind](): Kind {
    return "point";
  }

  compare(other: unknown): number {
    return order(this, operand(this, other, "point"));
  }

  add(other: unknown, rounding?: Rounding): PointValue {
    return this.#move(other, "add", rounding);
  }

  sub(other: unknown, rounding?: Rounding): PointValue | QuantityValue {
    if (kindOf(other) !== "point") return this.#move(other, "sub", rounding);
    const right = operand(this, other, "point");
    right.unit.conversion(this.unit, "subtract");
    const type = promote(this.numeric, right.numeric);
    const step = intern({ terms: this.unit.terms });
    if (!(this.unit.zero || right.unit.zero) || !type.toRatio(this.value) || !type.toRatio(right.value)) {
      return make(total(this, step, right, "sub", rounding), step, type);
    }
    const start = ratioIn(printedRatio(right.numeric, right.value), right.unit, this.unit);
    return make(
      type.fromRatio(...minus(printedRatio(this.numeric, this.value), start), rounding),
      step,
      type,
    );
  }

  #move(other: unknown, operation: "add" | "sub", rounding?: Rounding): PointValue {
    const right = operand(this, other, "quantity", operation === "add" ? "add" : "subtract");
    const value = total(this, this.unit, right, operation, rounding);
    return new PointValue(value, this.unit, promote(this.numeric, right.numeric));
  }

  in(scale: unknown, rounding?: Rounding): unknown {
    return valueIn(this, pointScale(scale), this.numeric, rounding);
  }

  to(scale: unknown, rounding?: Rounding): PointValue {
    return new PointValue(this.in(scale, rounding), pointScale(scale), this.numeric);
  }

  as(type: ValueType, rounding?: Rounding): PointValue {
    const numeric = numericOf(type);
    return new PointValue(retype(this.value, this.numeric, numeric, rounding), this.unit, numeric);
  }
}

/** The unit that a caller names for a point. */
export function pointScale(name: unknown): UnitValue {
  const scale = scaleOf(name);
  const text = `${scale}`;
  const lone = text.startsWith(deltas[0]) && !/[*/^]/.test(text);
  return lone ? fail("unit-mismatch", isADifference(text.slice(deltas[0].length))) : scale;
}

export function makePoint(value: unknown, scale: unknown, type?: ValueType): PointValue {
  const [checked, numeric] = checkedValue(value, type);
  return new PointValue(checked, pointScale(scale), numeric);
}

/** A point on a scale: `point(20, "degC")`, or `point(1_700_000_000, "s")` for an instant. */
export function point<Value extends number | bigint, Passed extends UnitLike>(
  value: Value,
  scale: CheckedUnit<Passed, "point">,
): Point<Widened<Value>, Named<Passed>>;
/** A point of the value type that is named. */
export function point<Type extends ValueType, Passed extends UnitLike>(
  value: ValueOf<Type> | number | bigint,
  scale: CheckedUnit<Passed, "point">,
  type: Type,
): Point<ValueOf<Type>, Named<Passed>>;
export function point(value: unknown, scale: unknown, type?: ValueType): unknown {
  return makePoint(value, scale, type);
}

/** Whether a value is a point, made by this or any other installed copy of the package. */
export function isPoint(value: unknown): value is Point<unknown, Dynamic> {
  return kindOf(value) === "point";
}
