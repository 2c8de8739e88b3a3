import { attempt, fail } from "../../units/errors.js";
import { findTerms } from "../../units/names.js";
import { languageOf } from "./language.js";
import { anyNumber, fold, type Locale } from "./numbers.js";
import { lowerWords, shapeOf } from "./phrases.js";

export { type Locale, languageOf };

/** The most words and marks in a phrase. */
const phraseLength = 12;
/** Names are looked for in so many, which is more than the parts of any value have. */
const mostWords = 200;

/**
 * Text in a locale, as text that needs none: in German, `1.234,5 Stunden` gives `1234.5 hour`.
 *
 * Some local names are in the catalogue too. Of those, a word is taken as the locale's (Dutch `dag` is a day) and a
 * symbol as the catalogue's (German `J` is a joule, not a year). `otherwise` turns both around.
 */
export function fromLocale(written: string, locale: Locale, otherwise: boolean = false): string {
  const { plain, amounts, rates } = languageOf(locale);
  // An ISO 8601 duration is the same everywhere.
  if (/^\W*P[\dT][\w.,]*[A-Z]\s*$/i.test(written)) return written;
  // The sign may stand before a currency or after a name. It goes first.
  const [, at = "", before = "", sign = "", after] =
    /^(at )?(?:(\D*?)([+-])(?=[.∞\d]|(?<=^.|^at .)))?(.*)/.exec(plain(fold(written))) ?? [];
  const whole = before + after;
  const lower = lowerWords(whole);
  const yields = (name: string): unknown => findTerms(name) && /^[a-z]{3}/.test(name) === otherwise;
  const meant = (meaning: string): string =>
    meaning || fail("ambiguous", "this name has several meanings: write the unit's symbol");
  let text = whole;
  let per = "";
  for (const [phrase, unit] of amounts.has(shapeOf(whole)) ? [] : rates) {
    const [start = "", end = ""] = phrase.split("#");
    const rest = whole.slice(start.length, whole.length - end.length);
    if (lower.startsWith(start) && lower.endsWith(end) && rest.length < text.length && !yields(end.slice(1)))
      [text, per] = [rest, `/${meant(unit)}`];
  }
  const words: string[] = text.match(/ ?(?:[\d.]*\d(?:e[+-]?\d+)?|[\p{L}\p{M}_]+|.)/gu) ?? [];
  for (let start = 0; start < Math.min(words.length, mostWords); start++) {
    // What follows a number is its unit, and starts no phrase.
    if (/\d$/.test(`${words[start - 1]}`)) continue;
    for (let end = Math.min(words.length, start + phraseLength); end > start; end--) {
      const phrase = words.slice(start, end).join("");
      const meaning = amounts.get(shapeOf(phrase));
      if (meaning === undefined || yields(phrase.replace(/.*[\d∞] ?/, ""))) continue;
      const amount = meant(meaning).replace("#", `${phrase.match(anyNumber)}`);
      words.splice(start, end - start, (phrase[0] === " " ? " " : "") + amount);
      break;
    }
  }
  return at + sign + words.join("").trim() + per;
}

/** A message about such text, with its numbers as the locale reads them, so that its advice can be followed. */
export function adviceIn(message: string, locale: Locale): string {
  return message.replace(/(?<=\d),(?=\d)/g, " ").replace(/(?<=\d)\.(?=\d)/g, languageOf(locale).decimal);
}

/** Has `parse` read text in a locale. Where a name has two meanings, the second is tried if the first does not fit. */
export function readIn<Value>(written: string, locale: Locale, parse: (text: string) => Value): Value {
  const text = fromLocale(written, locale);
  const first = attempt(() => parse(text));
  if (first.ok) return first.value;
  const [{ code, message }] = first.errors;
  const second = attempt(() => parse(fromLocale(written, locale, true)));
  return code === "unit-mismatch" && second.ok ? second.value : fail(code, adviceIn(message, locale));
}
