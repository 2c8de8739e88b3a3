import { fail } from "../../units/errors.js";
import { refuseEither } from "./fixes.js";

// Marks stand between digits. A space or an apostrophe only does so before a full group of three.
export const numberPattern: string =
  "(?:\\d+(?:[.,_]\\d+|[ '’]\\d{3}(?!\\d))*(?:\\.(?![\\d.]))?|[.,]\\d+(?:_\\d+)*)(?:[eE][+-]?\\d+)?";

const thousands = /^[1-9]\d{0,2}(?:([., '’])\d{3})(?:\1\d{3})*$/;
const lakhs = /^[1-9]\d?(?:,\d\d)+,\d{3}$/;

export function refuseMalformed(): never {
  fail("syntax", "the number is malformed: write it like 1234.5, 1,234.5 or 1_234.5");
}

/** Plain digits for a number that matches `numberPattern`: `1.234,5` gives `1234.5`. `sign` is for advice. */
export function plainDigits(written: string, sign: string = ""): string {
  if (/^\d+$/.test(written)) return written;
  const [mantissa = "", exponent] = written.replaceAll("_", "").split(/e/i);
  if (/^[1-9]\d{0,2},\d{3}$/.test(mantissa)) {
    const shown = sign + written;
    refuseEither(shown, `${shown.replace(",", "")} or ${shown.replace(",", ".")}`);
  }
  const last = Math.max(mantissa.lastIndexOf("."), mantissa.lastIndexOf(","));
  // The last dot or comma is the decimal mark, unless the same mark stands before it.
  const mark = last >= 0 && mantissa.indexOf(mantissa.charAt(last)) === last ? last : mantissa.length;
  const whole = mantissa.slice(0, mark);
  const fraction = mantissa.slice(mark + 1);
  const wholeIsSound = /^\d*$/.test(whole) || thousands.test(whole) || lakhs.test(whole);
  if (!wholeIsSound || !(whole + fraction) || !/^\d*$|^\d{3}(?: \d{3})+$/.test(fraction)) {
    refuseMalformed();
  }
  const digits = whole.replace(/\D/g, "") + (fraction && `.${fraction.replaceAll(" ", "")}`);
  return exponent ? `${digits}e${exponent}` : digits;
}
