import { fail } from "../../units/errors.js";
import { plainCharacters } from "./plain-characters.js";

/** A language tag such as `de-CH`, or several in order of preference. */
export type Locale = string | readonly string[];

/** A number as any locale writes it, once folded. A space or an apostrophe only stands before a full group. */
export const anyNumber: RegExp =
  /(?:(?<![\p{L}.,])[.,٫])?\d+(?:[.,٫٬⹁]\d+|[ ']\d{3}(?!\d))*(?:e[+-]?\d+)?|∞/iu;

/** Unicode keeps each script's digits in a row, from zero to nine. Some rows touch. */
const digitValue = (code: number): number =>
  /\p{Nd}/u.test(String.fromCodePoint(code - 1)) ? (digitValue(code - 1) + 1) % 10 : 0;

/** Gives ASCII digits, signs and spaces, and drops the marks that only direct the writing. */
export function fold(text: string): string {
  return plainCharacters(
    text
      .normalize()
      .replace(/\p{Cf}/gu, "")
      .replace(/’/g, "'")
      .replace(/\p{Nd}/gu, (digit) => `${digitValue(digit.codePointAt(0) as number)}`),
  );
}

/** How a locale writes numbers. */
export interface LocalNumbers {
  /** The decimal mark that goes with ASCII digits. */
  readonly decimal: string;
  /** Folded text with each of its numbers in plain digits: in German, `1.234,5 m` gives `1234.5 m`. */
  plain(text: string): string;
}

export function localNumbers(locale: string): LocalNumbers {
  const shown = (options?: Intl.NumberFormatOptions): string =>
    fold(new Intl.NumberFormat(locale, options).format(1234567.8));
  const sample = shown({ numberingSystem: "latn" });
  const decimal = sample.at(-2) as string;
  // Money may have marks of its own: Austria groups it with dots, and other numbers with spaces. They count
  // unless they clash with those of other numbers.
  const money = shown({ numberingSystem: "latn", style: "currency", currency: "USD" });
  const [, group = ",", point = decimal] =
    /(\D)567(\D)/.exec(money.includes(`${decimal}567`) ? sample : money) ?? [];
  const lakhs = sample.startsWith("12,") ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
  const sound = new RegExp(
    `^(\\d*|[1-9]\\d{0,2}([${group} ٬⹁])\\d{3}(?:\\2\\d{3})*${lakhs})(?:[${decimal}${point}٫](\\d+))?([eE∞].*)?$`,
  );
  const exponent = shown({ notation: "scientific" }).slice(5, -1).replace(/[*^]/g, "\\$&");
  return {
    decimal,
    plain: (text) =>
      text
        .replace(new RegExp(`(?<=\\d)${exponent}(?=-?\\d)`, "g"), "e")
        .replace(new RegExp(anyNumber, "giu"), (written) => {
          const [, whole = "", , fraction, power = ""] =
            sound.exec(written) ??
            fail("syntax", `the number is malformed for ${locale}: write it like ${sample}`);
          return whole.replace(/\D/g, "") + (fraction ? `.${fraction}` : "") + power;
        }),
  };
}
