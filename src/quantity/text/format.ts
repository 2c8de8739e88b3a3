import { printStyled } from "../../parser/grammar/notation.js";
import { fail } from "../../units/errors.js";
import { minus, plus, type Ratio } from "../../units/ratio.js";
import type { MeasuredData } from "../core/data.js";
import { kindOf } from "../core/kind.js";
import { argument } from "../core/operand.js";
import { asText } from "../core/printed.js";
import { meantIn } from "../functions/meant.js";
import { descending, shareOut, type Targets } from "../functions/split.js";
import { printedRatio } from "../numbers/numeric.js";
import type { UnitLike } from "../types/brands.types.js";
import type { Operand } from "../types/quantity.types.js";
import { ascending, bestStep, hasFourDigits, ladder } from "./best-prefix.js";
import { digitsFor, type NumberStyle, roundedAmount, roundedDigits, show } from "./format-number.js";
import { inLocalNames, type Shown } from "./local-names.js";

/** How `format` shows a quantity. */
export interface FormatOptions<Units = readonly UnitLike[]> {
  /** `MB/s`, `megabyte/second`, or as the locale says it: `mégaoctets par seconde`, `$5.00`. */
  readonly names?: "symbol" | "long" | "local";
  /** With long names: `3 feet`, `5 megabytes/second`. */
  readonly plural?: boolean;
  /** `us` and `m/s^2`, or `µs`, `m/s²`, `°C` and `Ω`. Left out, the unit is shown as it is stored. */
  readonly charset?: "ascii" | "unicode";
  /** The most significant digits to show, from 1 to 21. */
  readonly digits?: number;
  /** Shows the number as this locale does. Names stay English, unless `names` is `"local"`. */
  readonly locale?: string | readonly string[];
  /** Further options for `Intl.NumberFormat`, such as `maximumFractionDigits`. */
  readonly intl?: Intl.NumberFormatOptions;
  /** Chooses the prefix that suits the value: `1.5 MB` or `1.43 MiB`. */
  readonly prefix?: "decimal" | "binary";
  /** Splits over these units, largest first: `1 h 30 min`. Parts that are zero are left out. */
  readonly split?: Units;
  /** Chooses the largest of these units in which the value is at least one, or else the smallest. */
  readonly best?: Units;
}

const choices = {
  names: ["symbol", "long", "local"],
  charset: ["ascii", "unicode"],
  prefix: ["decimal", "binary"],
};

function checkChoices(options: FormatOptions<unknown>): void {
  if ((options.intl?.style ?? "decimal") !== "decimal")
    fail("invalid", "intl cannot have a style: the unit is shown in its place");
  if (options.best && (options.split || options.prefix))
    fail("invalid", "best cannot go with split or prefix, as each chooses the unit: leave one out");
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

function inParts(reading: MeasuredData, names: unknown, style: NumberStyle): Shown[] {
  const { numeric } = reading;
  const [units, last] = descending(names as readonly unknown[]);
  const amount = meantIn(reading, last);
  // Rounding the last part may fill a larger unit, so the sharing is done again: 3 ft, never 2 ft 12 in.
  const exact = shareOut(amount, units, last);
  const rest = exact.at(-1) ?? amount;
  const shares = shareOut(plus(minus(amount, rest), roundedAmount(rest, numeric, style)), units, last);
  // What is left after such a carry is only the rounding's excess: 15 oz at one digit is 1 lb, not 1 lb 4 oz.
  if (exact.slice(0, -1).some(([whole], index) => whole !== shares[index]?.[0])) shares.pop();
  const shown = shares.flatMap((share, index) => (share[0] ? [{ share, unit: units[index] ?? last }] : []));
  const parts = shown.map(({ share, unit }, index) => {
    const { locale, intl } = style;
    // The first part carries the sign, and only the last unit is rounded.
    const signDisplay = index > 0 ? "never" : intl?.signDisplay;
    const { unitDisplay, numberingSystem } = intl ?? {};
    const settings =
      unit === last
        ? { ...style, intl: { ...intl, signDisplay } }
        : { locale, intl: { signDisplay, unitDisplay, numberingSystem } };
    return { digits: digitsFor(share, numeric), unit, style: settings };
  });
  return parts.length > 0 ? parts : [{ digits: "0", unit: last, style }];
}

function inBestUnit(reading: MeasuredData, options: FormatOptions<unknown>): Shown {
  const { value, numeric, unit } = reading;
  const rounded = (amount: Ratio): Ratio => roundedAmount(amount, numeric, options);
  if (options.best) {
    const steps = ascending(options.best, unit);
    const [amount, step] = bestStep(meantIn(reading, steps[0]), steps[0], steps, rounded);
    return { digits: digitsFor(amount, numeric), unit: step, style: options };
  }
  const isBinary = options.prefix === "binary";
  const [amount, step] = bestStep(printedRatio(numeric, value), unit, ladder(unit, isBinary), rounded);
  const digits = digitsFor(amount, numeric);
  const { digits: asked, intl } = options;
  if (!isBinary || !hasFourDigits(amount, step) || (intl?.maximumSignificantDigits ?? asked ?? 4) > 3)
    return { digits, unit: step, style: options };
  // A binary prefix leaves up to four whole digits, and 1023 B is not 1020 B.
  return { digits, unit: step, style: { ...options, intl: { ...intl, maximumSignificantDigits: 4 } } };
}

function partsOf(reading: MeasuredData, options: FormatOptions<unknown>): Shown[] {
  const { value, numeric, unit } = reading;
  const { split, best, prefix } = options;
  if (!numeric.toRatio(value) || !(split || best || prefix))
    return [{ digits: numeric.toText(value), unit, style: options }];
  return split ? inParts(reading, split, options) : [inBestUnit(reading, options)];
}

/** A quantity or a point as text for people. Without options it is the same as `String(quantity)`. */
export function format<A, const Units extends readonly UnitLike[] = []>(
  quantity: Operand<unknown, A, "ok", "quantity" | "point">,
  options?: FormatOptions<Targets<A, Units>>,
): string;
export function format(quantity: unknown, options: FormatOptions<unknown> = {}): string {
  const reading = argument(quantity, "quantity", "point");
  checkChoices(options);
  if (options.split && kindOf(quantity) === "point")
    fail("invalid", "a point cannot be split: subtract another first");
  if (options.best && kindOf(quantity) === "point")
    fail("invalid", "a point has no best unit: convert it with .to(), or subtract another first");
  const { names, plural, charset } = options;
  const parts = partsOf(reading, options);
  if (names === "local") return asText(quantity as MeasuredData, inLocalNames(parts, !!options.split), "1");
  const texts = parts.map(({ digits, unit, style }) => {
    const isPlural = plural && !/^-?1$/.test(roundedDigits(digits, style));
    const name = printStyled(unit, { long: names === "long", plural: isPlural, charset });
    return asText(quantity as MeasuredData, show(digits, style), name);
  });
  return texts.join(" ");
}
