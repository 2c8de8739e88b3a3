import { isPrefixName } from "../../units/names.js";
import { deltas } from "../../units/prefixes.js";
import { multiplier } from "./counted.js";
import type { Expectation } from "./expectation.js";
import { numberPattern, plainDigits } from "./number.js";
import { usualSpelling } from "./spelling.js";

/**
 * Turns the words of a unit into its grammar: `nautical miles per square second`, `kilowatt-hours`, `per million
 * tokens`. With `idioms`, words around a `per` may be one name, as `pounds per square inch` are.
 */
export function wordsToGrammar(text: string, expectation: Expectation, idioms?: boolean): string {
  if (!/[ °-]|^\/|\/ ?[\d.,]|^deg|illion|thousand/i.test(text) && !/^[kKM]\//.test(text)) return text;
  const overAmount = new RegExp(`(?: ?/ ?|(?:^| )per )(${numberPattern}) ?(?=[\\p{L}\\p{Sc}])`, "giu");
  const words = text
    // Nobody divides by 1.000, so `per 1,000` has one reading.
    .replace(overAmount, (_, number) => `/${plainDigits(number.replace(/^(\d+),(?=000$)/, "$1"))}/`)
    // A hyphen binds tighter than a division: `USD/GB-month`.
    .replace(/(?<=\/ ?|\bper )(?!\S*-per-)\p{L}+(?:-\p{L}+)+(?:\^?[23]|[²³])?/giu, "($&)")
    .replace(/(?<=\p{L})-(?=\p{L})/gu, " ")
    .replace(/^(Δ|delta) /, (_, mark) => (mark === "Δ" ? mark : deltas[0]))
    .replace(/(?:°|deg(?:rees?)?) ?(?=(?:[CFR]|celsius|fahrenheit|rankine)\b)/gi, "°")
    .replace(/°(?=celsius|fahrenheit|rankine)/gi, "")
    .replace(/(?:° ?|deg(?:rees?)? )(?=(?:K|[Kk]elvins?)\b)/g, "")
    // A prefix that is written apart still belongs to its name: `kilo meters squared` is km².
    .replace(/(?<!\p{L})(\p{L}+) (?=(\p{L}+))/gu, (apart, first, next) =>
      isPrefixName(first.toLowerCase()) && usualSpelling(first + next) ? first : apart,
    )
    .split(/( |[*·/^()])/);
  // The longest run of words that is one name is joined.
  for (let start = 0; start < words.length; start += 2) {
    for (let end = Math.min(start + 7, words.length); end > start + 1; end -= 2) {
      const joined = words.slice(start, end).join("").replaceAll(" ", "_");
      if (
        /^\p{L}+(?:_\p{L}+)+$/u.test(joined) &&
        (idioms || !/_per_/i.test(joined)) &&
        usualSpelling(joined)
      ) {
        words.splice(start, end - start, joined);
        break;
      }
    }
  }
  const grammar = words
    .join("")
    .replace(
      /\b(?:(sq(?:uare)?)|cu(?:bic)?)\.? (\p{L}+)/giu,
      (_, square, name) => `${name}^${square ? 2 : 3}`,
    )
    .replace(/ (?:(squared)|cubed)\b/gi, (_, square) => (square ? "^2" : "^3"))
    .replace(/(?:^| )per /gi, "/")
    .replace(/(^|\/ ?)([a-z]+)( (?![*/])|(?= ?\/|$))/gi, (all, slash, word, space, at, whole) => {
      const size = multiplier(
        word,
        slash && !space ? "" : whole.slice(at + all.length - space.length),
        expectation,
      );
      return size ? slash + size + (space && (slash ? "/" : "*")) : all;
    })
    .replace(/^\//, "1/");
  // Unlike a slash, `per` holds for both words of `per GB month`.
  return expectation.dimension && / per \S+ \S+$/i.test(text)
    ? grammar.replace(/(?<=\/\p{L}+) (?=\p{L}+$)/u, "/")
    : grammar;
}
