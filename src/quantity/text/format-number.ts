import type { Locale } from "../../parser/locale/numbers.js";
import { fail } from "../../units/errors.js";
import { fromDecimal, type Ratio } from "../../units/ratio.js";
import { remember } from "../core/cache.js";
import { type AnyNumeric, bigint, isFloat, number } from "../numbers/numeric.js";

/** The options of `format` that decide how the number looks. */
export interface NumberStyle {
  readonly digits?: number | undefined;
  readonly locale?: Locale | undefined;
  readonly intl?: Intl.NumberFormatOptions | undefined;
}

/** The digits of an exact amount, with the precision of the value that it came from. */
export function digitsFor(amount: Ratio, numeric: AnyNumeric): string {
  const type = numeric !== bigint || amount[1] === 1n ? numeric : number;
  const value = type.fromRatio(...amount);
  // In another unit, an amount may be beyond a narrow float.
  const isLost = isFloat(type) && amount[0] !== 0n && (value === 0 || !Number.isFinite(value));
  return isLost ? number.toText(number.fromRatio(...amount)) : type.toText(value);
}

/** `Intl` knows no fractions such as `1/3`. */
function asDecimal(digits: string): string {
  const [above = "", below] = digits.split("/");
  return below ? number.toText(number.fromRatio(BigInt(above), BigInt(below))) : digits;
}

function isAsStored({ digits, locale, intl }: NumberStyle): boolean {
  return digits === undefined && !locale && !intl;
}

const formatters: Map<string, Intl.NumberFormat> = /* @__PURE__ */ new Map();

/** Making one takes far longer than using it. */
export function formatter(locale: Locale, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = `${locale} ${JSON.stringify(options)}`;
  return formatters.get(key) ?? remember(formatters, key, new Intl.NumberFormat(locale, options));
}

/** Whether `intl` says itself how many digits to show. */
export function setsDigits(intl: NumberStyle["intl"]): boolean {
  return Object.keys(intl ?? {}).some((key) => /(?:Fraction|Significant)Digits$|^notation$/.test(key));
}

/** Has `Intl` show digits, with `more` above the style's options. It takes them as text, so a long decimal loses none. */
export function throughIntl(written: string, style: NumberStyle, more?: Intl.NumberFormatOptions): string {
  const { digits: most, locale, intl } = style;
  if (most !== undefined && !(Number.isInteger(most) && most >= 1 && most <= 21)) {
    fail("out-of-range", `cannot show ${most} digits: ask for a whole number from 1 to 21`);
  }
  const digits = asDecimal(written);
  const size = Math.abs(+digits);
  const limited = setsDigits(intl);
  // Intl shows at most 21 significant digits, but any number of whole ones.
  const complete = !most && /^-?\d+$/.test(digits);
  const scientific = !limited && !complete && size > 0 && (size < 1e-6 || size >= 1e21);
  const { format } = formatter(locale ?? "en", {
    ...(most || !(limited || complete) ? { maximumSignificantDigits: most ?? 21 } : {}),
    ...(locale ? {} : { useGrouping: false }),
    notation: scientific ? "scientific" : "standard",
    ...intl,
    ...more,
  });
  const shown = format(digits as `${number}`);
  // What rounds to zero is no longer negative.
  const unsigned = digits[0] === "-" && shown === format(-0) ? format(0) : shown;
  return locale ? unsigned : unsigned.replace(/(?<=\d)E(?=-?\d)/, "e").replace("∞", "Infinity");
}

/** Digits as the style shows them. */
export function show(digits: string, style: NumberStyle): string {
  return isAsStored(style) ? digits : throughIntl(digits, style);
}

/** Digits as the style rounds them, in no locale. */
export function roundedDigits(digits: string, style: NumberStyle): string {
  if (isAsStored(style)) return digits;
  return throughIntl(
    digits,
    { ...style, locale: undefined },
    { notation: "standard", useGrouping: false, signDisplay: "auto", numberingSystem: "latn" },
  );
}

/** An amount as the style rounds it. */
export function roundedAmount(amount: Ratio, numeric: AnyNumeric, style: NumberStyle): Ratio {
  const digits = roundedDigits(digitsFor(amount, numeric), style);
  return digits.includes("/") ? amount : fromDecimal(digits);
}
