import { parseExponent } from "../../parser/grammar/unit.js";
import { fail } from "../../units/errors.js";
import { root } from "../../units/factor.js";
import { magnitude, minus, plus, type Ratio, raise, ratio, times } from "../../units/ratio.js";
import type { Rounding } from "../../units/rounding.js";
import {
  type AnyNumeric,
  bigint,
  finiteRatio,
  isFloat,
  number,
  printedRatio,
  promote,
} from "../numbers/numeric.js";
import { badPower } from "../types/messages.js";
import type { MeasuredData, UnitValue } from "./data.js";
import { describe } from "./kind.js";

/** `left ± right`, in the unit of the left and the type that holds both. `unit` is the left's own step. */
export function total(
  left: MeasuredData,
  unit: UnitValue,
  right: MeasuredData,
  operation: "add" | "sub",
  rounding?: Rounding,
): unknown {
  const conversion = right.unit.conversion(unit, operation === "add" ? "add" : "subtract");
  const type = promote(left.numeric, right.numeric);
  if (type !== bigint) {
    return type[operation](left.value, conversion.apply(right.value, type, rounding));
  }
  // A rounding mode holds for the sum, whose sign may differ from the operand's.
  const converted = times([right.value as bigint, 1n], conversion.factor.ratio);
  return bigint.fromRatio(
    ...(operation === "add" ? plus : minus)([left.value as bigint, 1n], converted),
    rounding,
  );
}

export function product(
  left: unknown,
  right: unknown,
  type: AnyNumeric,
  operation: "mul" | "div",
  rounding?: Rounding,
): unknown {
  if (type === bigint && operation === "div")
    return bigint.fromRatio(left as bigint, right as bigint, rounding);
  return type[operation](left, right);
}

/** A value times, or over, a scalar of its own type or a plain number. */
export function scaled(
  { value, numeric }: MeasuredData,
  scalar: unknown,
  operation: "mul" | "div",
  rounding?: Rounding,
): unknown {
  if (numeric.is(scalar)) return product(value, scalar, numeric, operation, rounding);
  if (typeof scalar !== "number") {
    fail(
      "invalid",
      `a ${numeric.name} quantity is scaled by a quantity or a number, but this is ${describe(scalar)}`,
    );
  }
  const factor = printedRatio(number, scalar);
  if (numeric !== bigint) return numeric[operation](value, numeric.fromRatio(...factor, rounding));
  const [top, bottom] = operation === "mul" ? factor : [factor[1], factor[0]];
  return bigint.fromRatio((value as bigint) * top, bottom, rounding);
}

export function exponentOf(exponent: unknown): Ratio {
  return parseExponent(`${exponent}`) ?? fail("syntax", badPower);
}

function floatPower(value: number, [top, bottom]: Ratio): number {
  const degree = Number(bottom);
  if (value < 0 && degree % 2 && degree > 1) return (top % 2n ? -1 : 1) * floatPower(-value, [top, bottom]);
  if (degree === 1) return value ** Number(top);
  if (degree === 2 && top === 1n) return Math.sqrt(value);
  // 1/3 is no double, so `**` would miss exact roots such as that of 1000.
  const exact = value > 0 && number.toRatio(value);
  return exact ? number.fromRatio(...raise(root(exact, bottom).ratio, top)) : value ** (Number(top) / degree);
}

export function power({ value, numeric }: MeasuredData, exponent: Ratio, rounding?: Rounding): unknown {
  if (isFloat(numeric)) return numeric.round(floatPower(value as number, exponent));
  const [top, bottom] = exponent;
  const [numerator, denominator] = ratio(...finiteRatio(numeric, value));
  if ((numerator < 0n && bottom % 2n === 0n) || (!numerator && top < 0n)) {
    fail("out-of-range", `${numeric.toText(value)} has no such power among ${numeric.name} values`);
  }
  const [size, scale] = root(raise([magnitude(numerator), denominator], top), bottom).ratio;
  return numeric.fromRatio(numerator < 0n && top % 2n ? -size : size, scale, rounding);
}
