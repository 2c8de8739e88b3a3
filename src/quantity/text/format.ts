import { printStyled, type UnitStyle } from "../../parser/grammar/notation.js";
import { fail } from "../../units/errors.js";
import { fromDecimal, minus, plus, type Ratio } from "../../units/ratio.js";
import { kindOf } from "../core/kind.js";
import type { MeasuredData } from "../core/measured.js";
import { argument } from "../core/operand.js";
import { asText } from "../core/printed.js";
import type { UnitValue } from "../core/unit.js";
import { descending, meantIn, shareOut, type Targets } from "../functions/split.js";
import { type AnyNumeric, bigint, isFloat, number, printedRatio } from "../numbers/numeric.js";
import type { UnitLike } from "../types/brands.types.js";
import type { Operand } from "../types/quantity.types.js";
import { bestPrefix } from "./best-prefix.js";

/** How `format` shows a quantity. */
export interface FormatOptions<Units = readonly UnitLike[]> {
  /** `MB/s` or `megabyte/second`. */
  readonly names?: "symbol" | "long";
  /** With long names: `3 feet`, `5 megabytes/second`. */
  readonly plural?: boolean;
  /** `us` and `m/s^2`, or `µs`, `m/s²`, `°C` and `Ω`. Left out, the unit is shown as it is stored. */
  readonly charset?: "ascii" | "unicode";
  /** The most significant digits to show, from 1 to 21. */
  readonly digits?: number;
  /** Shows the number as this locale does. Names stay English. */
  readonly locale?: string | readonly string[];
  /** Further options for `Intl.NumberFormat`, such as `maximumFractionDigits`. */
  readonly intl?: Intl.NumberFormatOptions;
  /** Chooses the prefix that suits the value: `1.5 MB` or `1.43 MiB`. */
  readonly prefix?: "decimal" | "binary";
  /** Splits over these units, largest first: `1 h 30 min`. Parts that are zero are left out. */
  readonly split?: Units;
}

const choices = { names: ["symbol", "long"], charset: ["ascii", "unicode"], prefix: ["decimal", "binary"] };

function checkChoices(options: FormatOptions<unknown>): void {
  if ((options.intl?.style ?? "decimal") !== "decimal")
    fail("invalid", "intl cannot have a style: the unit is shown in its place");
  try {
    if (options.locale || options.intl) new Intl.NumberFormat(options.locale, options.intl);
  } catch (error) {
    fail("invalid", `Intl refuses the locale (such as "en-US") or its options: ${(error as Error).message}`);
  }
  for (const [option, allowed] of Object.entries(choices)) {
    const chosen = options[option as keyof typeof choices];
    if (chosen && !allowed.includes(chosen))
      fail("invalid", `${option} cannot be ${chosen}: use ${allowed.join(" or ")}`);
  }
}

/** Shows digits. `Intl` takes them as text, so a long decimal loses none on the way. */
function show(
  digits: string,
  { digits: most, locale, intl }: FormatOptions<unknown>,
  plain: boolean = false,
): string {
  if (most === undefined && !locale && !intl) return digits;
  if (most !== undefined && !(Number.isInteger(most) && most >= 1 && most <= 21)) {
    fail("out-of-range", `cannot show ${most} digits: ask for a whole number from 1 to 21`);
  }
  const size = Math.abs(+digits);
  const limited = Object.keys(intl ?? {}).some((key) =>
    /(?:Fraction|Significant)Digits$|^notation$/.test(key),
  );
  // Intl shows at most 21 significant digits, but any number of whole ones.
  const complete = !most && /^-?\d+$/.test(digits);
  const scientific = !limited && !complete && size > 0 && (size < 1e-6 || size >= 1e21);
  const shown = new Intl.NumberFormat(plain ? "en" : (locale ?? "en"), {
    ...(most || !(limited || complete) ? { maximumSignificantDigits: most ?? 21 } : {}),
    ...(locale ? {} : { useGrouping: false }),
    notation: scientific ? "scientific" : "standard",
    ...intl,
    ...(plain
      ? {
          notation: "standard",
          useGrouping: false,
          signDisplay: "auto",
          numberingSystem: "latn",
        }
      : {}),
  }).format(digits as `${number}`);
  return locale ? shown : shown.replace("E", "e").replace("∞", "Infinity");
}

/** The digits of an exact amount, with the precision of the value that it came from. */
function digitsFor(amount: Ratio, numeric: AnyNumeric): string {
  const type = numeric !== bigint || amount[1] === 1n ? numeric : number;
  const value = type.fromRatio(...amount);
  // In another unit, an amount may be beyond a narrow float.
  const isLost = isFloat(type) && amount[0] !== 0n && (value === 0 || !Number.isFinite(value));
  return isLost ? number.toText(number.fromRatio(...amount)) : type.toText(value);
}

function part(
  reading: MeasuredData,
  digits: string,
  unit: UnitValue,
  options: FormatOptions<unknown>,
): string {
  const style: UnitStyle = {
    long: options.names === "long",
    plural: options.plural && !/^-?1$/.test(show(digits, options, true)),
    charset: options.charset,
  };
  return asText(reading, show(digits, options), printStyled(unit, style));
}

function inParts(reading: MeasuredData, names: readonly unknown[], options: FormatOptions<unknown>): string {
  const [units, last] = descending(names);
  const amount = meantIn(reading, last);
  // Rounding the last part may fill a larger unit, so the sharing is done again: 3 ft, never 2 ft 12 in.
  const exact = shareOut(amount, units, last);
  const rest = exact.at(-1) ?? amount;
  const rounded = fromDecimal(show(digitsFor(rest, reading.numeric), options, true));
  const shares = shareOut(plus(minus(amount, rest), rounded), units, last);
  // What is left after such a carry is only the rounding's excess: 15 oz at one digit is 1 lb, not 1 lb 4 oz.
  if (exact.slice(0, -1).some(([whole], index) => whole !== shares[index]?.[0])) shares.pop();
  const shown = shares.flatMap((share, index) => (share[0] ? [{ share, unit: units[index] ?? last }] : []));
  const parts = shown.map(({ share, unit }, index) => {
    // The first part carries the sign, and only the last unit is rounded.
    const signDisplay = index > 0 ? "never" : options.intl?.signDisplay;
    const { digits: _, intl, ...others } = options;
    const settings =
      unit === last ? { ...options, intl: { ...intl, signDisplay } } : { ...others, intl: { signDisplay } };
    return part(reading, digitsFor(share, reading.numeric), unit, settings);
  });
  return parts.join(" ") || part(reading, "0", last, options);
}

/** A quantity or a point as text for people. Without options it is the same as `String(quantity)`. */
export function format<A, const Units extends readonly UnitLike[] = []>(
  quantity: Operand<unknown, A, "ok", "quantity" | "point">,
  options?: FormatOptions<Units & Targets<A, Units>>,
): string;
export function format(quantity: unknown, options: FormatOptions = {}): string {
  const reading = argument(quantity, "quantity", "point");
  checkChoices(options);
  const { value, numeric, unit } = reading;
  const whole = (amount: Ratio, to: UnitValue): string =>
    part(quantity as MeasuredData, digitsFor(amount, numeric), to, options);
  if (options.split && kindOf(quantity) === "point")
    fail("invalid", "a point cannot be split: subtract another first");
  if (!numeric.toRatio(value) || !(options.split || options.prefix)) {
    return part(quantity as MeasuredData, numeric.toText(value), unit, options);
  }
  if (options.split) return inParts(reading, options.split, options);
  const rounded = (amount: Ratio): Ratio => fromDecimal(show(digitsFor(amount, numeric), options, true));
  return whole(...bestPrefix(printedRatio(numeric, value), unit, options.prefix === "binary", rounded));
}
