import { printStyled } from "../../parser/grammar/notation.js";
import { aboveAndBelow } from "../../parser/grammar/print.js";
import { parseUnit } from "../../parser/grammar/unit.js";
import { languageOf } from "../../parser/locale/language.js";
import { anyNumber } from "../../parser/locale/numbers.js";
import { fromLocale } from "../../parser/locale/read.js";
import { atomOf, type ScaleData, type Terms } from "../../units/algebra.js";
import { ownUnits } from "../../units/definitions.js";
import { attempt } from "../../units/errors.js";
import { findTerms } from "../../units/names.js";
import { identityOf, single } from "../../units/powers.js";
import {
  formatter,
  type NumberStyle,
  roundedDigits,
  setsDigits,
  show,
  throughIntl,
} from "./format-number.js";
import { inEnglish } from "./local-english.js";

/** One number to show, with its unit. */
export interface Shown<Style = NumberStyle> {
  readonly digits: string;
  readonly unit: ScaleData;
  readonly style: Style;
}

const marks: Readonly<Record<string, string>> = { deg: "°", arcmin: "′", arcsec: "″" };

/** The identifier of ECMA-402 for a symbol, if it has one. */
function identifierOf(symbol: string): string | undefined {
  const name = printStyled({ terms: single(symbol) }, { long: true })
    .replace("delta_", "")
    .replaceAll("_", "-");
  const known = Intl.supportedValuesOf("unit");
  return name.split("-per-").every((each) => known.includes(each)) ? name : undefined;
}

/** The symbols of a unit that is one name, or one name over another. */
function quotientOf({ terms }: ScaleData): string[] {
  const [above, below] = aboveAndBelow(terms);
  const isPlain = terms.every(([, exponent]) => /^-?1,1$/.test(`${exponent}`));
  return isPlain && above.length === 1 && below.length < 2
    ? [...above, ...below].map(([symbol]) => symbol)
    : [];
}

/** Whether text says, when it is read in its locale, what `bare` and the terms say. */
function says(text: string, bare: string, terms: Terms, locale: NumberStyle["locale"] = "en"): boolean {
  const result = attempt(() => {
    const [plain, wanted] = [text, bare].map((each) => fromLocale(each, locale).replace("Infinity", "∞"));
    const amountOf = (each: string = ""): string => `${each[0] === "-"}${Number(each.match(anyNumber))}`;
    const name = `${plain}`.replace(anyNumber, "").replace(/^[+-]| /g, "");
    const read = parseUnit(name.replace("-per-", "/").replaceAll("-", "_"), (each) => {
      const signed = terms.find(([symbol]) => atomOf(symbol).definition.sign === each);
      return findTerms(each) ?? single(signed?.[0] ?? each);
    });
    return amountOf(plain) === amountOf(wanted) && identityOf(read) === identityOf(terms);
  });
  return result.ok && result.value;
}

/**
 * The first of several forms that reads back. Not all do: a locale may have one name for two units, a program may
 * have taken a name, and the Arabic for "two hours" has no place for a sign.
 */
function firstReadable(
  { digits, style }: Shown,
  terms: Terms,
  forms: readonly Intl.NumberFormatOptions[],
): string | undefined {
  // Compact notation and brackets for a debt are asked for by name, and are for showing only.
  const notation = style.intl?.notation === "compact" ? ({ notation: "standard" } as const) : {};
  const bare = throughIntl(digits, style, notation);
  const minus = /[-−]/.test(bare) ? "-" : "";
  for (const form of forms) {
    const probe = throughIntl(digits, style, { ...form, ...notation, currencySign: "standard" });
    const sign = /\p{Nd}|∞|Infinity/u.test(probe) ? "" : minus;
    if (says(sign + probe, bare, terms, style.locale)) return sign + throughIntl(digits, style, form);
  }
  return undefined;
}

function asMeasure(shown: Shown): string | undefined {
  const symbols = quotientOf(shown.unit);
  const names = symbols.map(identifierOf);
  const unit = names.join("-per-");
  const isDifference = symbols.length === 1 && !shown.unit.zero && atomOf(`${symbols}`).delta;
  if (!unit || names.includes(undefined) || isDifference || /-per-.*-per-/.test(unit)) return undefined;
  // The local name for mph is that for mi/h.
  const terms = parseUnit(unit.replace("-per-", "/").replaceAll("-", "_"));
  const displays = [shown.style.intl?.unitDisplay ?? "long", "long", "short"] as const;
  const forms = displays.map((unitDisplay) => ({ style: "unit", unit, unitDisplay }) as const);
  return firstReadable(shown, terms, forms);
}

/** Money has the currency's usual decimals, and more where the amount has them: a price of $0.023 is not $0.02. */
function asMoney({ digits, unit, style }: Shown): string | undefined {
  const [[[currency, exponent] = [""], other], below] = aboveAndBelow(unit.terms);
  if (other || `${exponent}` !== "1,1" || !Intl.supportedValuesOf("currency").includes(currency))
    return undefined;
  const rounded = roundedDigits(digits, { ...style, intl: { ...style.intl } });
  const keepsAll = !setsDigits(style.intl) && /^-?\d+(?:\.\d{1,20})?$/.test(rounded);
  const amount: Shown = keepsAll
    ? {
        digits: rounded,
        unit,
        style: { locale: style.locale, intl: { ...style.intl, maximumFractionDigits: 20 } },
      }
    : { digits, unit, style };
  const displays = [style.intl?.currencyDisplay ?? "symbol", "symbol", "code"] as const;
  const forms = displays.map(
    (currencyDisplay) => ({ style: "currency", currency, currencyDisplay }) as const,
  );
  const money = firstReadable(amount, single(currency), forms);
  if (!money || below.length === 0) return money;
  const per = quotientOf(unit)[1];
  const local = per && perPhrase(per, style)?.replace("#", () => money);
  const isRead = local && says(local, show(amount.digits, amount.style), unit.terms, style.locale);
  return isRead ? local : `${money} ${inEnglish({ terms: below }, false)}`;
}

/** What a locale puts around an amount, `#`, to divide it by a unit. `Intl` only tells by an example. */
function perPhrase(symbol: string, { locale }: NumberStyle): string | undefined {
  const name = identifierOf(symbol);
  if (!name || name.includes("-per-")) return undefined;
  const [rate = "", amount = ""] = [`bit-per-${name}`, "bit"].map((unit) =>
    throughIntl("5", { locale }, { style: "unit", unit, unitDisplay: "long" }),
  );
  return rate.replace(amount, "#");
}

function asEnglish({ digits, unit, style }: Shown): string {
  const plural = !/^-?1$/.test(roundedDigits(digits, style));
  return `${show(digits, style)} ${inEnglish(unit, plural)}`.trimEnd();
}

/** Amounts with their units named as the locale names them, where `Intl` knows how, and else in English. */
export function inLocalNames(parts: readonly Shown[], isSplit: boolean): string {
  const locale = parts[0]?.style.locale ?? "en";
  languageOf(locale);
  const isEnglish = /^en\b/.test(formatter(locale).resolvedOptions().locale);
  const texts = parts.map((shown) => {
    const symbol = `${quotientOf(shown.unit)}`;
    const isMarked = Object.hasOwn(marks, symbol) && (isSplit || (isEnglish && symbol === "deg"));
    if (isMarked) return show(shown.digits, shown.style) + marks[symbol];
    return asMeasure(shown) ?? (ownUnits() && asMoney(shown)) ?? asEnglish(shown);
  });
  // Side by side, a name that stands before its number may seem to belong to the number before it.
  const plain = (text: string): string => fromLocale(text, locale).replaceAll(" ", "");
  const whole = texts.join(" ");
  const isRead = attempt(() => plain(whole) === texts.map(plain).join(""));
  return !isSplit || !isRead.ok || isRead.value ? whole : parts.map(asEnglish).join(" ");
}
