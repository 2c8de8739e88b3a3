import { fail, quote } from "../../units/errors.js";
import { complaints } from "./messages.js";

/**
 * Splits a quantity written in code, `"100 MB/s"`, into its digits and its unit. This is the plain form that
 * the compiler can check too; `value.ts` reads what people type. Mirrors the type `SplitLiteral`.
 */
export function splitLiteral(text: string): [digits: string, unit: string] {
  const [, digits, unit = ""] =
    /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?![\d.]) *(.*)$/is.exec(text) ?? [];
  if (!digits) fail("syntax", `${complaints.literal}, in ${quote(text)}`);
  return [digits, unit[0] === "/" || !unit ? `1${unit}` : unit];
}
