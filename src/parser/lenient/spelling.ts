import { builtIns, ownUnits } from "../../units/definitions.js";
import { findAtom, findTerms, isPrefixName, prefixSpellings, symbolOf } from "../../units/names.js";
import { deltas, prefixes } from "../../units/prefixes.js";

let lowerCase: ReadonlyMap<string, string> | undefined;

// Symbols keep their case, as `Mb` is not `MB`. These few are words, and have one reading in any case.
const wordlike = /^(?:secs?|mins?|hrs?|wks?|yrs?|lbs?|ft|oz|gal|psi|mph|kph|rpm|ppm|deg)$/;

function builtInWord(name: string): string | undefined {
  lowerCase ??= new Map([...builtIns().names.keys()].map((long) => [long.toLowerCase(), long]));
  const lower = name.toLowerCase();
  if (wordlike.test(lower)) return lower;
  for (const text of ["", ...Object.values(prefixes).map(([long]) => long)]) {
    const long = lower.startsWith(text) && lowerCase.get(lower.slice(text.length));
    if (long && findAtom(text + long)) return text + long;
  }
  const [, prefix, word] = /^(.{1,2}?)(bit|byte|ohm)s?$/i.exec(name) ?? [];
  return word && findAtom(prefix + word.toLowerCase()) ? prefix + word.toLowerCase() : undefined;
}

/** A program's own unit in any letter case, singular or plural, if only one fits. */
function ownWord(name: string): string | undefined {
  if (!ownUnits()) return undefined;
  const found = new Set<string>();
  for (const { text, long } of [{ text: "", long: false }, ...prefixSpellings()]) {
    if (!(long ? name.toLowerCase() : name).startsWith(text)) continue;
    const word = name.slice(text.length).toLowerCase();
    const forms = [word, word.replace(/s$/, ""), word.replace(/es$/, ""), word.replace(/ies$/, "y")];
    for (const [spelling, definition] of ownUnits() ?? []) {
      const atom = forms.includes(spelling.toLowerCase()) && findAtom(text + spelling);
      // `MCPU` and `mcpu` would differ by nothing but the case that is being ignored.
      const caseless = !long && /^[mpzyrq]$/i.test(text) && word !== spelling && !name.includes(spelling);
      if (atom && !caseless) found.add(definition.zero ? spelling : symbolOf(atom));
    }
    if (found.size > 0) break;
  }
  return found.size === 1 ? [...found][0] : undefined;
}

/** The catalogue's spelling of a long name that is capitalised, or pluralised in a way it does not list. */
export function wordSpelling(name: string): string | undefined {
  const delta = deltas.find((mark) => name.startsWith(mark));
  if (delta) return delta + (builtInWord(name.slice(delta.length)) ?? name.slice(delta.length));
  return builtInWord(name) ?? ownWord(name);
}

/** Spellings that mean one thing whatever is expected. */
export function usualSpelling(name: string): string | undefined {
  if (findTerms(name)) return name;
  if (name === "unitless") return "1";
  if (name === "mcg") return "µg";
  if (/^(?:[KMGTPEZY]i|kiB?)$/.test(name)) return `${name.charAt(0).toUpperCase()}iB`;
  return wordSpelling(name);
}

const powersInWords: Readonly<Record<string, string>> = { square: "2", sq: "2", cubic: "3", cu: "3" };

/** A prefix that is written apart still belongs to its name: `kilo meters squared` is km². */
function joins(word: string, next: string): boolean {
  return isPrefixName(word.toLowerCase()) && usualSpelling(word + next) !== undefined;
}

/** Turns the words of a unit into its grammar: `nautical miles per square second`, `kilowatt-hours`. */
export function wordsToGrammar(text: string): string {
  if (!/[ °-]|^\/|^deg/i.test(text)) return text;
  const words = text
    .replace(/(?<=\p{L})-(?=\p{L})/gu, " ")
    .replace(/^(Δ|delta) /, (_, mark) => (mark === "Δ" ? mark : deltas[0]))
    .replace(/(?:°|deg(?:rees?)?) ?(?=(?:[CFR]|celsius|fahrenheit|rankine)\b)/gi, "°")
    .replace(/°(?=celsius|fahrenheit|rankine)/gi, "")
    .replace(/(?:° ?|deg(?:rees?)? )(?=(?:K|[Kk]elvins?)\b)/g, "")
    .replace(/(?<!\p{L})(\p{L}+) (?=(\p{L}+))/gu, (apart, first, next) =>
      joins(first, next) ? first : apart,
    )
    .split(/( |[*·/^()])/);
  // The longest run of words that is one name is joined. A name with `per` in it reads the same either way.
  for (let start = 0; start < words.length; start += 2) {
    for (let end = Math.min(start + 7, words.length); end > start + 1; end -= 2) {
      const joined = words.slice(start, end).join("").replaceAll(" ", "_");
      if (/^\p{L}+(?:_\p{L}+)+$/u.test(joined) && !/_per_/i.test(joined) && usualSpelling(joined)) {
        words.splice(start, end - start, joined);
        break;
      }
    }
  }
  return words
    .join("")
    .replace(
      /\b(square|sq|cubic|cu)\.? (\p{L}+)/giu,
      (_, by, name) => `${name}^${powersInWords[by.toLowerCase()]}`,
    )
    .replace(/ (squared|cubed)\b/gi, (_, by) => (by.length === 7 ? "^2" : "^3"))
    .replace(/(?:^| )per /gi, "/")
    .replace(/^\//, "1/");
}
