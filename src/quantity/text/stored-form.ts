import { printStyled } from "../../parser/grammar/notation.js";
import { attempt } from "../../units/errors.js";
import type { MeasuredData } from "../core/measured.js";
import { makePoint } from "../core/point.js";
import { asPair, asText, digitsOf, type StoredForm } from "../core/printed.js";
import { fromValue } from "../core/quantity.js";
import { unitOf } from "../core/unit.js";

export type NameStyle = "symbol" | "long";

function unitText({ unit }: MeasuredData, names: NameStyle | undefined): string {
  return names === "long" ? printStyled(unit, { long: true }) : `${unit}`;
}

export function storedForm(measured: object, names?: NameStyle): StoredForm {
  return asPair(measured as MeasuredData, unitText(measured as MeasuredData, names));
}

export function storedText(measured: object, names?: NameStyle): string {
  const reading = measured as MeasuredData;
  return asText(reading, digitsOf(reading), unitText(reading, names));
}

function storedValue(written: unknown): number | bigint | undefined {
  if (typeof written !== "string") return typeof written === "number" ? written : undefined;
  if (/^(?:-0|-?Infinity|NaN)$/.test(written)) return Number(written);
  return /^-?\d+$/.test(written) ? BigInt(written) : undefined;
}

/**
 * For `JSON.parse`: turns stored quantities and points back into live ones, whose unit is known at run time
 * only. JSON does not say the value type, so a number gives a `number` and a string of digits a `bigint`. An
 * object with other keys, an unknown unit or a long decimal is left as it is.
 */
export function reviver(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Object.keys(value).length !== 2) return value;
  const stored = value as Record<string, unknown>;
  const amount = storedValue(stored.value ?? stored.point);
  if (typeof stored.unit !== "string" || amount === undefined) return value;
  const revived = attempt(() =>
    "point" in stored ? makePoint(amount, stored.unit) : fromValue(amount, unitOf(stored.unit)),
  );
  return revived.ok ? revived.value : value;
}
