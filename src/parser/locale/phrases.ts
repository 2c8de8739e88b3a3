import { ownUnits } from "../../units/definitions.js";
import { anyNumber, fold } from "./numbers.js";

/** What a locale calls the units and the program's currencies. An empty meaning marks a phrase with two. */
export interface Phrases {
  /** `#stunden` is `# hour`. Some have no number: Hebrew has a word for `2 hour`, and `und` is `and`. */
  readonly amounts: Map<string, string>;
  /** What stands around an amount to divide it: `# pro stunde` is `hour`. */
  readonly rates: Map<string, string>;
}

/** Symbols keep their case, as `Мб` is not `МБ`. */
export function lowerWords(text: string): string {
  return text.replace(/\p{L}{3,}/gu, (word) => word.toLowerCase());
}

/** What is left of a folded phrase without its number, its spaces and the dots of its abbreviations. */
export function shapeOf(phrase: string): string {
  return lowerWords(phrase)
    .replace(anyNumber, "#")
    .replace(/ |(?<=[\p{L}\p{M}])\./gu, "");
}

// Between them, these fall in every plural category of every language.
const counts = [0, 1, 2, 3, 6, 7, 11, 20, 21, 100, 1e6, 0.1, 1.5];

// These rates have phrases of their own, such as Japanese 時速. All others are put together.
const fixedRates = "kilometer-per-hour mile-per-hour meter-per-second mile-per-gallon liter-per-kilometer";

export function localPhrases(locale: string): Phrases {
  const amounts = new Map<string, string>();
  const rates = new Map<string, string>();
  // A program's own names and signs win.
  const taken = new Set(
    [...(ownUnits() ?? [])].flatMap(([name, { sign = name }]) => [shapeOf(name), shapeOf(sign)]),
  );
  const enter = (table: Map<string, string>, key: string, meaning: string): unknown =>
    table.set(key, (table.get(key) ?? meaning) === meaning ? meaning : "");
  const phrasing = (options: Intl.NumberFormatOptions): ((count: number) => string) => {
    const { format } = new Intl.NumberFormat(locale, { ...options, useGrouping: false });
    return (count) => lowerWords(fold(format(count)));
  };
  const learn = (name: string, phrase: (count: number) => string): void => {
    for (const count of counts) {
      const text = phrase(count);
      const word = text.replace(anyNumber, "").trim();
      if (taken.has(shapeOf(word)) && word !== name.toLowerCase()) continue;
      enter(amounts, shapeOf(text), `${word === text ? count : "#"} ${name}`);
      if (count === 1) enter(rates, `#/${word}`, name);
    }
  };
  for (const unitDisplay of ["long", "short"] as const) {
    const named = (unit: string): ((count: number) => string) =>
      phrasing({ style: "unit", unit, unitDisplay });
    const bits = named("bit")(5);
    for (const unit of Intl.supportedValuesOf("unit")) {
      learn(unit, named(unit));
      enter(rates, named(`bit-per-${unit}`)(5).replace(bits, "#"), unit);
    }
    for (const unit of fixedRates.split(" ")) learn(unit, named(unit));
  }
  for (const currency of Intl.supportedValuesOf("currency")) {
    if (!ownUnits()?.has(currency)) continue;
    for (const currencyDisplay of ["symbol", "code", "name"] as const)
      learn(currency, phrasing({ style: "currency", currency, currencyDisplay, minimumFractionDigits: 0 }));
  }
  enter(amounts, shapeOf(fold(new Intl.ListFormat(locale).format(["", ""]))), " and ");
  return { amounts, rates };
}
