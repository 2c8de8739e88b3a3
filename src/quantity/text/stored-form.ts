import { printStyled } from "../../parser/grammar/notation.js";
import type { MeasuredData } from "../core/data.js";
import { asPair, asText, digitsOf, type StoredForm } from "../core/printed.js";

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
