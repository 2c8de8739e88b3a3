import { nearestHalf } from "#float16";
import { fail, quote } from "../../units/errors.js";
import { fromDecimal, fromDouble, type Ratio, ratio, ratioText } from "../../units/ratio.js";
import { nearestFloat, type Rounding, roundRatio } from "../../units/rounding.js";

/** A number that is rounded to single precision after every operation. */
export type Float32 = number & { readonly "~precision": 32 };

/** A number that is rounded to half precision after every operation. */
export type Float16 = number & { readonly "~precision": 16 };

/**
 * Makes a type of your own, such as a decimal, serve as the value of quantities. Conversions, comparisons,
 * powers and parsing go through exact fractions, so only `fromRatio` rounds. Keep one object for each type.
 */
export interface Numeric<Value> {
  /** Shown in errors. Two value types with the same name are taken to be the same. */
  readonly name: string;
  is(value: unknown): value is Value;
  add(left: Value, right: Value): Value;
  sub(left: Value, right: Value): Value;
  mul(left: Value, right: Value): Value;
  div(left: Value, right: Value): Value;
  /** The exact value, with a positive denominator; nothing for an infinity or NaN. */
  toRatio(value: Value): readonly [numerator: bigint, denominator: bigint] | undefined;
  /** The nearest value. `rounding` is the mode that the caller named, if any. */
  fromRatio(numerator: bigint, denominator: bigint, rounding?: Rounding): Value;
  /** Decimal digits, or a fraction such as `1/3`, that read back as the same value. */
  toText(value: Value): string;
}

/** A binary floating-point type that a JavaScript number can hold. */
export interface Float extends Numeric<number> {
  readonly precision: number;
  round(value: number): number;
}

function float(name: string, precision: number, finest: number, round: (value: number) => number): Float {
  // A double has more than twice the bits of the narrow types, so rounding twice never differs from once.
  const self: Float = {
    name,
    precision,
    round,
    is: (value): value is number => typeof value === "number",
    add: (left, right) => round(left + right),
    sub: (left, right) => round(left - right),
    mul: (left, right) => round(left * right),
    div: (left, right) => round(left / right),
    toRatio: (value) => (Number.isFinite(value) ? fromDouble(value) : undefined),
    fromRatio: (numerator, denominator) => round(nearestFloat([numerator, denominator], precision, finest)),
    toText: (value) =>
      precision < 53 && value && Number.isFinite(value) ? shortest(value, self) : `${value}`,
  };
  return self;
}

/** The fewest digits that read back as the same narrow float. */
function shortest(value: number, type: Float): string {
  for (let digits = 0; ; digits++) {
    const nearest = value.toExponential(digits);
    // Above a power of two the steps are twice as wide, so the next decimal out may fit where the nearest does not.
    const [mantissa = "", exponent] = nearest.split("e");
    const outward = `${(+mantissa + Math.sign(value) * 10 ** -digits).toFixed(digits)}e${exponent}`;
    const found = [nearest, outward].find((text) => type.fromRatio(...fromDecimal(text)) === value);
    if (found) return `${+found}`;
  }
}

export const number: Float = /* @__PURE__ */ float("number", 53, -1074, (value) => value);
export const float32: Float = /* @__PURE__ */ float("float32", 24, -149, Math.fround);
export const float16: Float = /* @__PURE__ */ float("float16", 11, -24, (value) =>
  nearestHalf(value, exactHalf),
);

export function exactHalf(value: number): number {
  if (Math.abs(value) >= 65520) return value * Infinity;
  return value && nearestFloat(fromDouble(value), 11, -24);
}

function wholeOrRounded(numerator: bigint, denominator: bigint, rounding?: Rounding): bigint {
  if (!denominator) fail("out-of-range", "cannot divide a bigint by zero");
  const exact = ratio(numerator, denominator);
  if (rounding || exact[1] === 1n) return roundRatio(exact, rounding ?? "trunc");
  const shown = exact[1] < 1e3 ? ratioText(exact) : `about ${nearestFloat(exact)}`;
  return fail(
    "inexact",
    `${shown} is not whole, as a bigint must be: use a smaller unit, or name a rounding mode`,
  );
}

export const bigint: Numeric<bigint> = {
  name: "bigint",
  is: (value): value is bigint => typeof value === "bigint",
  add: (left, right) => left + right,
  sub: (left, right) => left - right,
  mul: (left, right) => left * right,
  div: wholeOrRounded,
  toRatio: (value) => [value, 1n],
  fromRatio: wholeOrRounded,
  toText: (value) => `${value}`,
};

interface BuiltInValues {
  number: number;
  bigint: bigint;
  float32: Float32;
  float16: Float16;
}

/** What a quantity's value can be: a built-in type by its name, or a `Numeric` of your own. */
export type ValueType = keyof BuiltInValues | Numeric<unknown>;

/** The type of the values of a `ValueType`. */
export type ValueOf<Type> = Type extends keyof BuiltInValues
  ? BuiltInValues[Type]
  : Type extends Numeric<infer Value>
    ? Value
    : never;

/** Makes the option `as` required where leaving it out would give another type than the one promised. */
export type Stated<Type> = "number" extends Type ? unknown : { readonly as: ValueType };

export type AnyNumeric = Numeric<unknown>;

export function numericOf(type: ValueType): AnyNumeric {
  const name = typeof type === "string" ? type : type?.name;
  const builtIn = [number, bigint, float32, float16].find((each) => each.name === name);
  if (builtIn) return builtIn;
  if (typeof (type as AnyNumeric)?.fromRatio === "function") return type as AnyNumeric;
  return fail(
    "invalid",
    `unknown value type ${quote(`${name}`)}: use number, bigint, float32, float16 or a Numeric`,
  );
}

export function isFloat(type: AnyNumeric): type is Float {
  return type === number || type === float32 || type === float16;
}

export type CannotMix<
  Left extends string,
  Right extends string,
> = `cannot mix ${Left} and ${Right} values: convert one with .as()`;

/** The type that holds the values of both without loss. */
export function promote(left: AnyNumeric, right: AnyNumeric): AnyNumeric {
  if (left.name === right.name) return left;
  if (isFloat(left) && isFloat(right)) return left.precision > right.precision ? left : right;
  const message: CannotMix<string, string> =
    `cannot mix ${left.name} and ${right.name} values: convert one with .as()`;
  return fail("invalid", message);
}

/** The exact value, where there is one. */
export function finiteRatio(type: AnyNumeric, value: unknown): Ratio {
  return type.toRatio(value) ?? fail("out-of-range", `${type.toText(value)} has no exact value`);
}

/** A value as it prints: for a float that is `0.1`, not the binary fraction next to it. */
export function printedRatio(type: AnyNumeric, value: unknown): Ratio {
  const exact = finiteRatio(type, value);
  return exact[1] > 1n && isFloat(type) ? fromDecimal(type.toText(value as number)) : exact;
}

/** The nearest double. */
export function toNumber(type: AnyNumeric, value: unknown): number {
  return retype(value, type, number) as number;
}

/** The same value in another type. */
export function retype(value: unknown, from: AnyNumeric, to: AnyNumeric, rounding?: Rounding): unknown {
  if (to.name === from.name) return value;
  if (isFloat(to) && typeof value === "number" && isFloat(from)) return to.round(value);
  if (isFloat(to) && !from.toRatio(value)) return Number(from.toText(value));
  return to.fromRatio(...printedRatio(from, value), rounding);
}
