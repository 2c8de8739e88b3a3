import { exactDecimal } from "../../parser/grammar/decimal.js";
import { splitLiteral } from "../../parser/grammar/literal.js";
import { fail } from "../../units/errors.js";
import type { ValueOf, ValueType } from "../numbers/numeric.js";
import type { UnitLike } from "../types/brands.types.js";
import type { CheckedText, CheckedUnit, HalfWritten, Named, UnitIn } from "../types/checks.types.js";
import type { DynamicQuantity, Quantity, Unit, Widened } from "../types/quantity.types.js";
import { describe, kindOf } from "./kind.js";
import { fromValue } from "./quantity.js";
import { unitOf } from "./unit.js";

/**
 * A quantity of a `number` or a `bigint`: `quantity(100, "MB/s")`. A unit that is a plain `string` gives a
 * `DynamicQuantity`.
 */
export function quantity<Value extends number | bigint, Passed extends UnitLike, Text extends string = never>(
  value: Value | HalfWritten<Text>,
  unit: CheckedUnit<Passed>,
): Quantity<Widened<Value>, Named<Passed>>;
/** A quantity from a text that the compiler checks: `quantity("100 MB/s")`. For what people type, use `parseQuantity`. */
export function quantity<Text extends string>(text: CheckedText<Text>): Quantity<number, Named<UnitIn<Text>>>;
/** A quantity of the value type that is named: `quantity(1.5, "m", "float32")`. */
export function quantity<Type extends ValueType, Passed extends UnitLike>(
  value: ValueOf<Type> | number | bigint,
  unit: CheckedUnit<Passed>,
  type: Type,
): Quantity<ValueOf<Type>, Named<Passed>>;
export function quantity(value: unknown, unit?: unknown, type?: ValueType): unknown {
  return unit === undefined ? fromLiteral(value) : fromValue(value, unitOf(unit), type);
}

function fromLiteral(text: unknown): unknown {
  if (typeof text !== "string")
    fail("missing-unit", `${describe(text)} needs a unit: write quantity(5, "MB")`);
  const [digits, unit] = splitLiteral(text);
  const [numerator] = exactDecimal(digits);
  if (!Number.isFinite(+digits) || (numerator && !+digits)) {
    fail("out-of-range", `${digits} is beyond what a number can hold: use another unit`);
  }
  if (/^[+-]?\d+$/.test(digits) && BigInt(+digits) !== numerator && `${+digits}` !== digits) {
    fail("inexact", `a number cannot hold ${digits}: write quantity(${digits}n, "${unit}")`);
  }
  return fromValue(+digits, unitOf(unit));
}

/** A unit as a value, from its text: `unit("km/h").of(50)`. */
export function unit<Passed extends UnitLike>(text: CheckedUnit<Passed>): Unit<Named<Passed>>;
export function unit(text: unknown): unknown {
  return unitOf(text);
}

/** Whether a value is a quantity, made by this or any other installed copy of the package. */
export function isQuantity(value: unknown): value is DynamicQuantity<unknown> {
  return kindOf(value) === "quantity";
}
