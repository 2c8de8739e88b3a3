import { ownUnits } from "../../units/definitions.js";
import { fail, quote } from "../../units/errors.js";
import { findTerms } from "../../units/names.js";
import { anyNumber, fold, type Locale, type LocalNumbers, localNumbers } from "./numbers.js";
import { localPhrases, lowerWords, type Phrases, shapeOf } from "./phrases.js";

export type { Locale };

const known: Map<string, LocalNumbers & Phrases> = /* @__PURE__ */ new Map();

/** All that is known of a locale, worked out on first use. It throws for one that `Intl` has no data for. */
export function languageOf(locale: Locale): LocalNumbers & Phrases {
  // A currency may be defined at any time.
  const key = `${ownUnits()?.size} ${locale}`;
  let language = known.get(key);
  if (language) return language;
  let tag: string | undefined;
  try {
    [tag] = Intl.NumberFormat.supportedLocalesOf(locale);
  } catch {
    // A malformed tag is refused as an unknown one is.
  }
  // Intl would fall back on the machine's locale, and a text would have a different value on each.
  if (!tag) fail("invalid", `unknown locale ${quote(`${locale}`)}: write one such as "en-US"`);
  if (known.size > 99) known.clear();
  language = { ...localNumbers(tag), ...localPhrases(tag) };
  known.set(key, language);
  return language;
}

/** Text in a locale, as text that needs none: in German, `1.234,5 Stunden` gives `1234.5 hour`. */
export function fromLocale(written: string, locale: Locale): string {
  const { plain, amounts, rates } = languageOf(locale);
  // An ISO 8601 duration is the same everywhere.
  if (/^\W*P[\dT][\w.,]*[A-Z]\s*$/i.test(written)) return written;
  // The sign may stand before a currency or after a name. It goes first.
  const [, at = "", before = "", sign = "", after] =
    /^(at )?(?:(\D*?)([+-])(?=[.∞\d]|(?<=^.|^at .)))?(.*)/.exec(plain(fold(written))) ?? [];
  let text = before + after;
  let per = "";
  const isTaken = (phrase: string): unknown =>
    findTerms(phrase.replace(anyNumber, "").replace(/^[ /]+| $/g, ""));
  const meant = (meaning: string, phrase: string): string =>
    meaning || fail("ambiguous", `${quote(phrase.trim())} may mean several units: write a symbol`);
  if (!amounts.has(shapeOf(text))) {
    const lower = lowerWords(text);
    const whole = text;
    for (const [phrase, unit] of rates) {
      const [start = "", end = ""] = phrase.split("#");
      const rest = whole.slice(start.length, whole.length - end.length);
      if (lower.startsWith(start) && lower.endsWith(end) && rest.length < text.length && !isTaken(end))
        [text, per] = [rest, `/${meant(unit, start + end)}`];
    }
  }
  const words = text.match(/ ?(?:[\d.]*\d(?:e[+-]?\d+)?|[\p{L}\p{M}_]+|.)/gu) ?? ([] as string[]);
  for (let start = 0; start < words.length; start++) {
    for (let length = 16; length > 0; length--) {
      const phrase = words.slice(start, start + length).join("");
      const meaning = amounts.get(shapeOf(phrase));
      if (meaning === undefined || isTaken(phrase)) continue;
      const space = phrase[0] === " " ? " " : "";
      words.splice(start, length, space + meant(meaning, phrase).replace("#", `${phrase.match(anyNumber)}`));
      break;
    }
    // What follows a number is its unit, and starts no phrase.
    if (/\d$/.test(words[start] as string)) start++;
  }
  return at + sign + words.join("").trim() + per;
}

/** A message about such text, with its numbers as the locale reads them, so that its advice can be followed. */
export function adviceIn(message: string, locale: Locale): string {
  return message.replace(/(?<=\d)\.(?=\d)/g, languageOf(locale).decimal);
}
