import { attempt, fail, type Result } from "../../units/errors.js";
import type { Rounding } from "../../units/rounding.js";
import {
  type AnyNumeric,
  bigint,
  isFloat,
  number,
  numericOf,
  promote,
  retype,
  type ValueType,
} from "../numbers/numeric.js";
import { exponentOf, power, product, scaled, total } from "./arithmetic.js";
import type { UnitValue } from "./data.js";
import { describe, type Kind, kind, kindOf } from "./kind.js";
import { Measured, operand } from "./measured.js";
import { order } from "./order.js";

/** What stands behind the type `Quantity`, for every value type. */
export abstract class QuantityValue extends Measured {
  get [kind](): Kind {
    return "quantity";
  }

  compare(other: unknown): number {
    return order(this, operand(this, other, "quantity"));
  }

  add(other: unknown, rounding?: Rounding): QuantityValue {
    return sumOf(this, other, "add", rounding);
  }

  sub(other: unknown, rounding?: Rounding): QuantityValue {
    return sumOf(this, other, "sub", rounding);
  }

  mul(other: unknown, rounding?: Rounding): QuantityValue {
    return productOf(this, other, "mul", rounding);
  }

  div(other: unknown, rounding?: Rounding): QuantityValue {
    return productOf(this, other, "div", rounding);
  }

  pow(exponent: unknown, rounding?: Rounding): QuantityValue {
    const unit = this.unit.pow(exponent);
    return make(power(this, exponentOf(exponent), rounding), unit, this.numeric);
  }

  sqrt(rounding?: Rounding): QuantityValue {
    return this.pow("1/2", rounding);
  }

  neg(): QuantityValue {
    return this.mul(-1);
  }

  abs(): QuantityValue {
    return Object.is(this.value, -0) || this.numeric.toText(this.value)[0] === "-" ? this.neg() : this;
  }

  in(unit: unknown, rounding?: Rounding): unknown {
    return this.unit.conversionTo(unit).apply(this.value, this.numeric, rounding);
  }

  to(unit: unknown, rounding?: Rounding): QuantityValue {
    return make(this.in(unit, rounding), this.unit.named(unit), this.numeric);
  }

  tryTo(unit: unknown, rounding?: Rounding): Result<QuantityValue> {
    return attempt(() => this.to(unit, rounding));
  }

  as(type: ValueType, rounding?: Rounding): QuantityValue {
    const numeric = numericOf(type);
    return make(retype(this.value, this.numeric, numeric, rounding), this.unit, numeric);
  }
}

function sumOf(
  self: QuantityValue,
  other: unknown,
  operation: "add" | "sub",
  rounding?: Rounding,
): QuantityValue {
  const right = operand(self, other, "quantity", operation === "add" ? "add" : "subtract");
  const value = total(self, self.unit, right, operation, rounding);
  return make(value, self.unit, promote(self.numeric, right.numeric));
}

function productOf(
  self: QuantityValue,
  other: unknown,
  operation: "mul" | "div",
  rounding?: Rounding,
): QuantityValue {
  if (kindOf(other) !== "quantity")
    return make(scaled(self, other, operation, rounding), self.unit, self.numeric);
  const right = operand(self, other, "quantity");
  const type = promote(self.numeric, right.numeric);
  const unit = operation === "mul" ? self.unit.product(right.unit) : self.unit.quotient(right.unit);
  return make(product(self.value, right.value, type, operation, rounding), unit, type);
}

/**
 * Plain numbers have a class of their own. Its fields and call sites then see nothing but doubles, whatever
 * else the process uses, and the engine can keep a chain of operations in registers.
 */
export class NumberQuantity extends QuantityValue {
  declare readonly value: number;
  declare readonly unit: UnitValue;

  constructor(value: number, unit: UnitValue) {
    super();
    this.value = value;
    this.unit = unit;
  }

  get numeric(): AnyNumeric {
    return number;
  }

  /**
   * The engine decides this by the object's shape. `instanceof` would walk its prototypes and make it allocate,
   * and a test for null would cost a fifth of a chain of operations.
   */
  private isLike(other: unknown): other is NumberQuantity {
    try {
      return (other as object).constructor === this.constructor;
    } catch {
      return false;
    }
  }

  /** The engine takes the class from the object's shape too, where it would look up and check its name. */
  private with(value: number, unit: UnitValue): NumberQuantity {
    return new (this.constructor as typeof NumberQuantity)(value, unit);
  }

  override add(other: unknown): QuantityValue {
    if (!this.isLike(other)) return super.add(other);
    const { value, unit } = other;
    return this.with(
      this.value + (unit === this.unit ? value : unit.conversion(this.unit, "add").scale(value)),
      this.unit,
    );
  }

  override sub(other: unknown): QuantityValue {
    if (!this.isLike(other)) return super.sub(other);
    const { value, unit } = other;
    return this.with(
      this.value - (unit === this.unit ? value : unit.conversion(this.unit, "subtract").scale(value)),
      this.unit,
    );
  }

  // These make their result in one place. With a second for scalars, the engine would have to allocate it.
  override mul(other: unknown): QuantityValue {
    let { value, unit } = this;
    if (typeof other === "number") value *= other;
    else if (this.isLike(other)) {
      value *= other.value;
      unit = unit.product(other.unit);
    } else return super.mul(other);
    return this.with(value, unit);
  }

  override div(other: unknown): QuantityValue {
    let { value, unit } = this;
    if (typeof other === "number") value /= other;
    else if (this.isLike(other)) {
      value /= other.value;
      unit = unit.quotient(other.unit);
    } else return super.div(other);
    return this.with(value, unit);
  }

  override in(unit: unknown): number {
    return this.unit.conversionTo(unit).scale(this.value);
  }
}

class OtherQuantity extends QuantityValue {
  declare readonly value: unknown;
  declare readonly unit: UnitValue;
  /** What structural equality and `structuredClone` see of the value type, whose functions cannot be cloned. */
  declare readonly type: string;
  readonly #numeric: AnyNumeric;

  constructor(value: unknown, unit: UnitValue, numeric: AnyNumeric) {
    super();
    this.value = value;
    this.unit = unit;
    this.type = numeric.name;
    this.#numeric = numeric;
  }

  get numeric(): AnyNumeric {
    return this.#numeric;
  }
}

/** A quantity from a value that is known to be of its type. */
export function make(value: unknown, unit: UnitValue, numeric: AnyNumeric): QuantityValue {
  return numeric === number
    ? new NumberQuantity(value as number, unit)
    : new OtherQuantity(value, unit, numeric);
}

/** A caller's value in the type that it asks for, or else in its own. */
export function checkedValue(
  value: unknown,
  type: ValueType | undefined,
): [value: unknown, numeric: AnyNumeric] {
  const own = typeof value === "bigint" ? bigint : number;
  const numeric = type === undefined ? own : numericOf(type);
  if (!isFloat(numeric) && numeric.is(value)) return [value, numeric];
  if (!own.is(value)) fail("invalid", `a ${numeric.name} value is needed, but this is ${describe(value)}`);
  return [retype(value, own, numeric), numeric];
}

export function fromValue(value: unknown, unit: UnitValue, type?: ValueType): QuantityValue {
  if (typeof value === "number" && type === undefined) return new NumberQuantity(value, unit);
  const [checked, numeric] = checkedValue(value, type);
  return make(checked, unit, numeric);
}
