import { fail } from "../../units/errors.js";

/** A language tag such as `de-CH`, or several in order of preference. */
export type Locale = string | readonly string[];

/** A number as any locale writes it, once folded. A space or an apostrophe only stands before a full group. */
export const anyNumber: RegExp =
  /(?:(?<![\p{L}.,])[.,٫])?\d+(?:[.,٫٬]\d+|[ ']\d{3}(?!\d))*(?:e[+-]?\d+)?|∞/giu;

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits in a row, from zero to nine. Some rows touch. */
const digitValue = (code: number): number => (isDigit(code - 1) ? (digitValue(code - 1) + 1) % 10 : 0);

/** Gives ASCII digits, signs and spaces, and drops the marks that only direct the writing. */
export function fold(text: string): string {
  return text
    .normalize()
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(/’/g, "'")
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize("NFKC"))
    .replace(/\p{Nd}/gu, (digit) => `${digitValue(digit.codePointAt(0) as number)}`)
    .trim();
}

/** How a locale writes numbers. */
export interface LocalNumbers {
  /** The decimal mark that goes with ASCII digits. */
  readonly decimal: string;
  /** Folded text with each of its numbers in plain digits: in German, `1.234,5 m` gives `1234.5 m`. */
  plain(text: string): string;
}

export function localNumbers(locale: string): LocalNumbers {
  const latin = new Intl.NumberFormat(locale, { numberingSystem: "latn" });
  const decimal = latin.format(1.5).charAt(1);
  const group = fold(latin.format(1e9)).match(/\D/);
  const exponent = fold(new Intl.NumberFormat(locale, { notation: "scientific" }).format(2)).slice(1, -1);
  const digits = (written: string): string => {
    const [mantissa = "", ...power] = written.split(/e/i);
    const [whole = "", ...fraction] = mantissa.replace("٫", decimal).split(decimal);
    const grouped = whole.replace(/[ ٬]/g, `${group}`);
    const bare = grouped.replaceAll(`${group}`, "");
    const sound =
      /^\d*(?:,[\d ]+)?$/.test([bare, ...fraction].join()) &&
      !bare.includes(",") &&
      (bare === whole ||
        /^[1-9]\d{0,2}(\D\d{3})+$/.test(whole) ||
        grouped === fold(latin.format(BigInt(bare))));
    if (!sound)
      fail("syntax", `${written} is no number in ${locale}: write it like ${latin.format(1234567.8)}`);
    return [[bare, ...fraction].join("."), ...power].join("e").replaceAll(" ", "");
  };
  return {
    decimal,
    plain: (text) =>
      text
        .split(exponent)
        .reduce((left, right) => left + (/\d$/.test(left) && /^[+-]?\d/.test(right) ? "e" : exponent) + right)
        .replace(anyNumber, (written) => (written === "∞" ? written : digits(written))),
  };
}
