import { builtIns, ownUnits } from "../../units/definitions.js";
import { findAtom, findTerms, prefixSpellings, symbolOf } from "../../units/names.js";
import { deltas, prefixes } from "../../units/prefixes.js";

let lowerCase: ReadonlyMap<string, string> | undefined;

// Symbols keep their case, as `Mb` is not `MB`. These few are words, and have one reading in any case.
const wordlike = /^(?:secs?|mins?|hrs?|wks?|yrs?|lbs?|ft|oz|gal|psi|mph|kph|rpm|ppm|deg)$/;

function builtInWord(name: string): string | undefined {
  const lower = name.toLowerCase().replace(/^deka/, "deca");
  if (wordlike.test(lower)) return lower;
  if (lower.length < 3) return undefined;
  // A name of several words may be run together: `poundforce`.
  lowerCase ??= new Map(
    [...builtIns().names.keys()].flatMap((long) =>
      [long, long.replaceAll("_", "")].map((each) => [each.toLowerCase(), long] as const),
    ),
  );
  for (const [text] of [[""], ...Object.values(prefixes)]) {
    const long = lower.startsWith(text) && lowerCase.get(lower.slice(text.length));
    if (long && findAtom(text + long)) return text + long;
  }

  const [, prefix, word] = /^(.{1,2}?)(bit|byte|ohm)s?$/i.exec(name) ?? [];
  return word && findAtom(prefix + word.toLowerCase()) ? prefix + word.toLowerCase() : undefined;
}

/** A program's own unit in any letter case, singular or plural, if only one fits. */
export function ownWord(name: string): string | undefined {
  if (!ownUnits()) return undefined;
  const found = new Set<string>();
  for (const { text, long } of [{ text: "", long: false }, ...prefixSpellings()]) {
    if (!(long ? name.toLowerCase() : name).startsWith(text)) continue;
    const word = name.slice(text.length).toLowerCase();
    const forms = [word, word.replace(/s$/, ""), word.replace(/es$/, ""), word.replace(/ies$/, "y")];
    for (const [spelling, definition] of ownUnits() ?? []) {
      const atom = forms.includes(spelling.toLowerCase()) && findAtom(text + spelling);
      // `MCPU` and `mcpu` would differ by nothing but the case that is being ignored. `MTok` shows care.
      const caseless =
        /^[mpzyrq]$/i.test(text) &&
        word !== spelling &&
        !name.includes(spelling) &&
        !/^.[A-Z][a-z]/.test(name);
      if (atom && !caseless) found.add(definition.zero ? spelling : symbolOf(atom));
    }
    if (found.size > 0) return found.size === 1 ? [...found][0] : undefined;
  }
  return /^mo[ns]?$/.test(name) ? ownWord("month") : undefined;
}

/** The catalogue's spelling of a long name that is capitalised, run together, or pluralised in another way. */
export function wordSpelling(name: string): string | undefined {
  const delta = deltas.find((mark) => name.startsWith(mark));
  if (delta) return delta + (builtInWord(name.slice(delta.length)) ?? name.slice(delta.length));
  const [builtIn, own] = [builtInWord(name), ownWord(name)];
  // A spelling that the catalogue lacks yields: a program's own `footpound` is also its `FootPounds`.
  const yields = /^deka/i.test(name) || (builtIn?.includes("_") && !name.includes("_"));
  return (yields && own) || (builtIn ?? own);
}

/** Spellings that the catalogue does not list, with what takes their place. */
const everyday: readonly (readonly [RegExp, string])[] = [
  [/^unitless$/, "1"],
  [/^mcg$/, "µg"],
  [/^([KMGTPEZY]i)$/, "$1B"],
  [/^kiB?$/, "KiB"],
];

const runTogether: typeof everyday = [
  [/^([kcdmµun]?m|in|ft|yd|mi|s)([23])$/, "$1^$2"],
  [/^sq([kcm]?m|in|ft|yd|mi)$/, "$1^2"],
  [/^([kMcm]?N)([cm]?m)$/, "$1*$2"],
  [/^([km]?(?:W|Pa))s$/, "$1*s"],
  [/^miles?_scandinavian$/, "deca*km"],
];

function respelled(name: string, table: typeof everyday): string | undefined {
  const row = table.find(([pattern]) => pattern.test(name));
  return row && name.replace(...row);
}

/** Spellings that mean one thing whatever is expected. */
export function usualSpelling(name: string): string | undefined {
  if (findTerms(name)) return name;
  return respelled(name, everyday) ?? wordSpelling(name) ?? respelled(name, runTogether);
}
