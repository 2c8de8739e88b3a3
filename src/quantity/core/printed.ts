import type { MeasuredData } from "./data.js";
import { kindOf } from "./kind.js";

/** A quantity or a point as it is stored. The value is a string where a JSON number would damage it. */
export type StoredForm =
  | { readonly unit: string; readonly value: number | string }
  | { readonly unit: string; readonly point: number | string };

/** Digits that read back as the same value, down to the sign of zero. */
export function digitsOf({ value, numeric }: MeasuredData): string {
  return Object.is(value, -0) ? "-0" : numeric.toText(value);
}

export function asPair(reading: MeasuredData, unit: string): StoredForm {
  const digits = digitsOf(reading);
  const safe = Math.abs(+digits) < (typeof reading.value === "number" ? Infinity : 2 ** 53);
  const value = safe && `${+digits}` === digits ? +digits : digits;
  return kindOf(reading) === "point" ? { unit, point: value } : { unit, value };
}

/** Joins a number and its unit. A point is marked with `at`, unless its scale says that it is one. */
export function asText(reading: MeasuredData, digits: string, unit: string): string {
  const mark = kindOf(reading) === "point" && !reading.unit.zero ? "at " : "";
  return mark + (unit === "1" ? digits : `${digits} ${unit}`);
}
