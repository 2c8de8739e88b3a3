import { halfArray } from "#float16-array";
import { fail } from "../../units/errors.js";
import { describe, inspect, type Kind, kind, kindOf } from "../core/kind.js";
import { argument } from "../core/operand.js";
import type { StoredForm } from "../core/printed.js";
import { make, type QuantityValue } from "../core/quantity.js";
import { type UnitValue, unitOf } from "../core/unit.js";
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
import type { CheckedUnit, Named } from "../types/checks.types.js";
import { extreme, type Floats, type Operation, pairwise, total, withConstant } from "./kernels.js";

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

function floatType(type: AnyNumeric): Float {
  return isFloat(type) ? type : fail("invalid", `an array cannot hold ${type.name} values: use a float type`);
}

/** What stands behind the type `QuantityArray`. */
class ArrayValue {
  readonly values: Floats;
  readonly unit: UnitValue;
  readonly numeric: Float;

  constructor(values: Floats, unit: UnitValue, numeric: Float) {
    this.values = values;
    this.unit = unit;
    this.numeric = numeric;
  }

  get [kind](): Kind {
    return "array";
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
    const scalar = !adding && typeof other === "number";
    const right = scalar
      ? { value: other, unit: unitOf("1"), numeric: this.numeric }
      : argument(other, "quantity", "array");
    const type = floatType(promote(this.numeric, right.numeric));
    const conversion = adding
      ? right.unit.conversion(this.unit, operation === "add" ? "add" : "subtract")
      : undefined;
    const unit = adding
      ? this.unit
      : operation === "mul"
        ? this.unit.product(right.unit)
        : this.unit.quotient(right.unit);
    const out = allocate(type === float16 ? number : type, this.length);
    const left = readable(this.values, this.numeric);
    if (kindOf(other) === "array") {
      const { values } = other as ArrayValue;
      if (values.length !== this.length) {
        fail(
          "invalid",
          `cannot combine arrays of ${this.length} and ${values.length} elements: their lengths must agree`,
        );
      }
      const plain = readable(values, right.numeric);
      pairwise[operation](
        left,
        conversion && conversion.multiplier !== 1 ? convert(plain, conversion, type, out) : plain,
        out,
      );
    } else {
      withConstant[operation](left, (conversion?.apply(right.value, type) ?? right.value) as number, out);
    }
    return new ArrayValue(type === float16 ? copy(out, type) : out, unit, type);
  }

  in(unit: unknown): Floats {
    const { values, numeric } = this;
    const conversion = this.unit.conversionTo(unit);
    const out = convert(
      readable(values, numeric),
      conversion,
      numeric,
      allocate(numeric === float16 ? number : numeric, values.length),
    );
    return numeric === float16 ? copy(out, numeric) : out;
  }

  to(unit: unknown): ArrayValue {
    return new ArrayValue(this.in(unit), unitOf(unit), this.numeric);
  }

  as(type: FloatType): ArrayValue {
    const numeric = floatType(numericOf(type));
    return new ArrayValue(copy(this.values, numeric), this.unit, numeric);
  }

  at(index: number): QuantityValue | undefined {
    const value = (this.values as Float64Array).at(index);
    return value === undefined ? undefined : this.#one(value);
  }

  #one(value: number): QuantityValue {
    return make(this.numeric.round(value), this.unit, this.numeric);
  }

  #nonEmpty(name: string): Floats {
    if (this.length === 0)
      fail("invalid", `cannot take the ${name} of an empty array: check its length first`);
    return readable(this.values, this.numeric);
  }

  sum(): QuantityValue {
    return this.#one(total(readable(this.values, this.numeric)));
  }

  mean(): QuantityValue {
    return this.#one(total(this.#nonEmpty("mean")) / this.length);
  }

  min(): QuantityValue {
    return this.#one(extreme(this.#nonEmpty("minimum"), Math.min));
  }

  max(): QuantityValue {
    return this.#one(extreme(this.#nonEmpty("maximum"), Math.max));
  }

  *[Symbol.iterator](): Iterator<QuantityValue> {
    for (const value of this.values) yield this.#one(value);
  }

  toJSON(): StoredForm[] {
    return [...this].map((each) => each.toJSON());
  }

  toString(): string {
    const shown = Array.from({ length: Math.min(this.length, 100) }, (_, index) =>
      this.numeric.toText(this.values[index] as number),
    );
    return `[${shown.join(", ")}${this.length > 100 ? `, ... ${this.length - 100} more` : ""}] ${this.unit}`;
  }

  [inspect](): string {
    return this.toString();
  }
}

/** Half floats are worked on as a wider copy, so that the loops never see their slow arrays. */
function readable(values: Floats, type: AnyNumeric): Floats {
  return type === float16 ? copy(values, float32) : values;
}

function convert(values: Floats, conversion: Conversion, type: Float, out: Floats): Floats {
  if (type === number && conversion.multiplier) withConstant.mul(values, conversion.multiplier, out);
  else if (type === number)
    for (let index = 0; index < out.length; index++) out[index] = conversion.scale(values[index] as number);
  else
    for (let index = 0; index < out.length; index++)
      out[index] = conversion.apply(values[index], type) as number;
  return out;
}

/** Gives numbers one unit. A Float64Array, Float32Array or Float16Array is used as it is; others are copied. */
export function quantityArray<Values extends Iterable<number>, Passed extends UnitLike>(
  values: Values,
  unit: CheckedUnit<Passed>,
): QuantityArray<ElementOf<Values>, Named<Passed>>;
export function quantityArray(values: Iterable<number>, name: unknown): unknown {
  const tag = (values as Partial<Float64Array> | undefined)?.[Symbol.toStringTag] as string | undefined;
  const type =
    tag === "Float64Array"
      ? number
      : tag === "Float32Array"
        ? float32
        : tag === "Float16Array"
          ? float16
          : undefined;
  if (type) return new ArrayValue(values as Floats, unitOf(name), type);
  const refuse = (found: unknown): never =>
    fail("invalid", `quantityArray needs a list of numbers, but found ${describe(found)}`);
  if (typeof values?.[Symbol.iterator] !== "function") refuse(values);
  const copied = Float64Array.from(values, (value) => (typeof value === "number" ? value : refuse(value)));
  return new ArrayValue(copied, unitOf(name), number);
}
