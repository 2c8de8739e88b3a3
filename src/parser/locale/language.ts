import { ownUnits } from "../../units/definitions.js";
import { fail, quote } from "../../units/errors.js";
import { type Locale, type LocalNumbers, localNumbers } from "./numbers.js";
import { localPhrases, type Phrases } from "./phrases.js";

const known: Map<string, LocalNumbers & Phrases> = /* @__PURE__ */ new Map();
let knownFor: unknown;

/** All that is known of a locale, worked out on first use. It throws for one that `Intl` has no data for. */
export function languageOf(locale: Locale): LocalNumbers & Phrases {
  // A unit that is defined later may be a currency, or take a name. Tags may come from requests, without end.
  if (knownFor !== ownUnits() || known.size > 99) known.clear();
  knownFor = ownUnits();
  let language = known.get(`${locale}`);
  if (language) return language;
  let tag: string | undefined;
  try {
    [tag] = Intl.NumberFormat.supportedLocalesOf(locale);
  } catch {
    // A malformed tag is refused as an unknown one is.
  }
  // Intl would fall back on the machine's locale, and a text would have a different value on each.
  if (!tag) fail("invalid", `unknown locale ${quote(`${locale}`)}: write one such as "en-US"`);
  language = { ...localNumbers(tag), ...localPhrases(tag) };
  known.set(`${locale}`, language);
  return language;
}
