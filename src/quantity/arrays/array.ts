import { halfArray } from "#float16-array";
import { offsetBetween } from "../../units/algebra.js";
import { fail } from "../../units/errors.js";
import { type Ratio, ZERO } from "../../units/ratio.js";
import type { Cloned } from "../core/cloned.js";
import type { UnitValue } from "../core/data.js";
import { describe, inspect, type Kind, kind, kindOf, tagOf } from "../core/kind.js";
import type { Measured } from "../core/measured.js";
import { argument } from "../core/operand.js";
import { PointValue, pointScale } from "../core/point.js";
import type { StoredForm } from "../core/printed.js";
import { make } from "../core/quantity.js";
import { intern, scaleOf, unitOf } from "../core/unit.js";
import type { Conversion } from "../numbers/conversion.js";
import {
  type AnyNumeric,
  type Float,
  float16,
  float32,
  isFloat,
  number,
  numericOf,
  promote,
} from "../numbers/numeric.js";
import type { ElementOf, FloatType, QuantityArray } from "../types/array.types.js";
import type { UnitLike } from "../types/brands.types.js";
import type { CheckedUnit } from "../types/checks.types.js";
import type { Named } from "../types/faults.types.js";
import { extreme, type Floats, type Operation, pairwise, scaleAll, total, withConstant } from "./kernels.js";
import type { IfScale, PointArray } from "./point-array.js";

function allocate(type: Float, length: number): Floats {
  if (type !== float16) return type === float32 ? new Float32Array(length) : new Float64Array(length);
  const Native = (globalThis as { Float16Array?: new (length: number) => Floats }).Float16Array;
  return Native ? new Native(length) : halfArray(length);
}

function copy(values: Floats, type: Float): Floats {
  const out = allocate(type, values.length);
  (out as Float64Array).set(values);
  return out;
}

function bitsOf(halves: Floats): Uint16Array {
  const { buffer, byteOffset, length } = halves as Float32Array;
  return new Uint16Array(buffer, byteOffset, length);
}

function floatType(type: AnyNumeric): Float {
  return isFloat(type) ? type : fail("invalid", `an array cannot hold ${type.name} values: use a float type`);
}

/** What stands behind the types `QuantityArray` and `PointArray`. */
class ArrayValue {
  declare readonly values: Floats;
  declare readonly unit: UnitValue;
  declare readonly point: boolean;
  readonly #numeric: Float;

  /** Its own fields are what structural equality and `structuredClone` see. */
  constructor(values: Floats, unit: UnitValue, numeric: Float, point: boolean) {
    Object.assign(this, { values, unit, type: numeric.name, point });
    this.#numeric = numeric;
    // The half-float package's array cannot be cloned, but a view of its memory can.
    if (numeric === float16) {
      Object.defineProperties(this, {
        values: { enumerable: false },
        bits: { value: bitsOf(values), enumerable: true },
      });
    }
  }

  get numeric(): Float {
    return this.#numeric;
  }

  get [kind](): Kind {
    return this.point ? "array of points" : "array";
  }

  get length(): number {
    return this.values.length;
  }

  add(other: unknown): ArrayValue {
    return this.#combine("add", other);
  }

  sub(other: unknown): ArrayValue {
    return this.#combine("sub", other);
  }

  mul(other: unknown): ArrayValue {
    return this.#combine("mul", other);
  }

  div(other: unknown): ArrayValue {
    return this.#combine("div", other);
  }

  #combine(operation: Operation, other: unknown): ArrayValue {
    const adding = operation === "add" || operation === "sub";
    if (!adding) this.#refusePoints(operation === "mul" ? "multiply" : "divide");
    const between = this.point && operation === "sub" && /point/.test(`${kindOf(other)}`);
    const right =
      !adding && typeof other === "number"
        ? { value: other, unit: unitOf("1"), numeric: this.numeric }
        : between
          ? argument(other, "point", "array of points")
          : argument(other, "quantity", "array");
    const type = floatType(promote(this.numeric, right.numeric));
    const conversion = adding
      ? right.unit.conversion(this.unit, operation === "add" ? "add" : "subtract")
      : undefined;
    const unit = adding ? this.unit : this.unit[operation === "mul" ? "product" : "quotient"](right.unit);
    const offset = between ? shift(right.unit, unit) : ZERO;
    const out = allocate(type === float16 ? number : type, this.length);
    const left = readable(this.values, this.numeric);
    if (kindOf(other)?.startsWith("array")) {
      const { values } = other as ArrayValue;
      if (values.length !== this.length) {
        fail(
          "invalid",
          `cannot combine arrays of ${this.length} and ${values.length} elements: their lengths must agree`,
        );
      }
      const plain = readable(values, right.numeric);
      const differs = conversion && (conversion.multiplier !== 1 || offset[0]);
      pairwise[operation](left, differs ? convert(plain, conversion, offset, type, out) : plain, out);
    } else {
      const constant = conversion?.applyShifted(right.value, type, offset) ?? right.value;
      withConstant[operation](left, constant as number, out);
    }
    const values = type === float16 ? copy(out, type) : out;
    return new ArrayValue(
      values,
      between ? intern({ terms: unit.terms }) : unit,
      type,
      this.point && !between,
    );
  }

  #refusePoints(action: string): void {
    if (this.point)
      fail("unit-mismatch", `cannot ${action} points in ${this.unit}: subtract a point from them first`);
  }

  #named(name: unknown): UnitValue {
    return this.point ? pointScale(name) : unitOf(name);
  }

  in(name: unknown): Floats {
    const { values, numeric, unit } = this;
    const target = this.#named(name);
    const out = allocate(numeric === float16 ? number : numeric, values.length);
    convert(readable(values, numeric), unit.conversion(target), shift(unit, target), numeric, out);
    return numeric === float16 ? copy(out, numeric) : out;
  }

  to(name: unknown): ArrayValue {
    return new ArrayValue(this.in(name), this.#named(name), this.numeric, this.point);
  }

  as(type: FloatType): ArrayValue {
    const numeric = floatType(numericOf(type));
    return new ArrayValue(copy(this.values, numeric), this.unit, numeric, this.point);
  }

  at(index: number): Measured | undefined {
    const value = (this.values as Float64Array).at(index);
    return value === undefined ? undefined : this.#one(value);
  }

  #one(value: number): Measured {
    const { unit, numeric } = this;
    const rounded = numeric.round(value);
    return this.point ? new PointValue(rounded, unit, numeric) : make(rounded, unit, numeric);
  }

  #nonEmpty(name: string): Floats {
    if (this.length === 0)
      fail("invalid", `cannot take the ${name} of an empty array: check its length first`);
    return readable(this.values, this.numeric);
  }

  sum(): Measured {
    this.#refusePoints("add up");
    return this.#one(total(readable(this.values, this.numeric)));
  }

  mean(): Measured {
    return this.#one(total(this.#nonEmpty("mean")) / this.length);
  }

  min(): Measured {
    return this.#one(extreme(this.#nonEmpty("minimum"), Math.min));
  }

  max(): Measured {
    return this.#one(extreme(this.#nonEmpty("maximum"), Math.max));
  }

  *[Symbol.iterator](): Iterator<Measured> {
    for (const value of this.values) yield this.#one(value);
  }

  toJSON(): StoredForm[] {
    return [...this].map((each) => each.toJSON());
  }

  toString(): string {
    const shown = Array.from({ length: Math.min(this.length, 100) }, (_, index) =>
      this.numeric.toText(this.values[index] as number),
    );
    const mark = this.point && !this.unit.zero ? "at " : "";
    return `${mark}[${shown.join(", ")}${this.length > 100 ? `, ... ${this.length - 100} more` : ""}] ${this.unit}`;
  }

  [inspect](): string {
    return this.toString();
  }
}

/** Half floats are worked on as a wider copy, so that the loops never see their slow arrays. */
function readable(values: Floats, type: AnyNumeric): Floats {
  return type === float16 ? copy(values, float32) : values;
}

/** What to add to a reading, after scaling it, to move it between two scales. */
function shift(from: UnitValue, to: UnitValue): Ratio {
  return offsetBetween(from, to, from.conversion(to).factor.ratio);
}

function convert(values: Floats, conversion: Conversion, offset: Ratio, type: Float, out: Floats): Floats {
  if (type === number && !offset[0]) scaleAll(values, conversion, out);
  else
    for (let index = 0; index < out.length; index++)
      out[index] = conversion.applyShifted(values[index], type, offset) as number;
  return out;
}

/** The array that a clone was. It keeps the clone's storage. */
export function arrayOfClone({ values, bits, point = false }: Cloned, unit: string): unknown {
  if (tagOf(bits) !== "Uint16Array" || !bits) return wrap(values, unit, point);
  const halves = allocate(float16, bits.length);
  bitsOf(halves).set(bits);
  return wrap(halves, unit, point);
}

function wrap(values: Iterable<number> | undefined, name: unknown, point: boolean): ArrayValue {
  const unit = point ? pointScale(name) : scaleOf(name);
  const type = { Float64Array: number, Float32Array: float32, Float16Array: float16 }[`${tagOf(values)}`];
  const refuse = (found: unknown): never =>
    fail("invalid", `quantityArray needs a list of numbers, but found ${describe(found)}`);
  if (typeof values?.[Symbol.iterator] !== "function") return refuse(values);
  const storage = type
    ? (values as Floats)
    : Float64Array.from(values, (value) => (typeof value === "number" ? value : refuse(value)));
  return new ArrayValue(storage, unit, type ?? number, point || unit.zero !== undefined);
}

/**
 * Gives numbers one unit. A Float64Array, Float32Array or Float16Array is used as it is; others are copied.
 * A scale such as `degC` makes an array of points.
 */
export function quantityArray<Values extends Iterable<number>, Passed extends UnitLike>(
  values: Values,
  unit: CheckedUnit<Passed, "either">,
): IfScale<
  Passed,
  PointArray<ElementOf<Values>, Named<Passed>>,
  QuantityArray<ElementOf<Values>, Named<Passed>>
>;
/** An array of points in a unit that differences have too: `quantityArray(times, "ms", { point: true })`. */
export function quantityArray<Values extends Iterable<number>, Passed extends UnitLike>(
  values: Values,
  scale: CheckedUnit<Passed, "point">,
  options: { readonly point: true },
): PointArray<ElementOf<Values>, Named<Passed>>;
export function quantityArray(
  values: Iterable<number>,
  name: unknown,
  options?: { point?: boolean },
): unknown {
  return wrap(values, name, options?.point === true);
}
