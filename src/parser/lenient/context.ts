import { ownUnits } from "../../units/definitions.js";
import { fail } from "../../units/errors.js";
import { findTerms } from "../../units/names.js";
import { abbreviatedRate } from "./counted.js";
import {
  countsBits,
  type Expectation,
  expectedBase,
  expectedPower,
  expectsInformation,
} from "./expectation.js";
import { refuseEither } from "./fixes.js";
import { ownWord } from "./spelling.js";

const marks: readonly (readonly [dimension: string, mark: RegExp, unit: string])[] = [
  ["length", /^['’′]$/, "ft"],
  ["length", /^(?:["”″]|'')$/, "in"],
  ["angle", /^['’]$/, "arcmin"],
  ["angle", /^(?:["”]|'')$/, "arcsec"],
  ["temperature", /^C$/, "degC"],
  ["temperature", /^F$/, "degF"],
];

/** Names that have no one meaning, with their readings and what to write. */
const disputed: readonly (readonly [RegExp, string])[] = [
  [/^(?:mos?|mons?|months?)$/i, "30 d, 30.4375 d or a calendar month: write it in days"],
  [/^y$/i, "365 d or 365.25 d: write it in days, or write yr for 365.25 d"],
  [/^tons?$/i, "1000 kg, 2000 lb or 2240 lb: write t, shortton or longton"],
  [/^Cal(?:ories?)?$/, "cal or, on food, kcal: write one of these"],
  [/^mils?$/, "a thousandth of an inch or a millilitre: write thou or mL"],
];

export function refuseDisputed(name: string, expectation: Expectation): void {
  // `Mo` is a French megabyte, and no month where no time is expected.
  if (findTerms(name) || (/^mo$/i.test(name) && expectation.dimension && !expectedPower(expectation, "time")))
    return;
  const folded = name[0] + name.slice(1).toLowerCase();
  const dispute = disputed.find(([pattern]) => pattern.test(folded));
  if (dispute && !ownWord(name)) fail("ambiguous", `${name} may mean ${dispute[1]}`);
}

/** Settles a size in careless letters where the field leaves one reading (`30mbps`), or refuses it (`512M`, `10mb`). */
export function disputedSize(name: string, expectation: Expectation): string | undefined {
  const [, letter, binary, tail = "", rate] = /^([kmgtpezy])(i?)(b|bits?|)(ps)?$/i.exec(name) ?? [];
  if (!letter || name === "kiB" || !expectsInformation(expectation)) return undefined;
  const capital = letter.toUpperCase();
  const decimal = capital === "K" ? "k" : capital;
  if (tail.length > 1) return rate || findTerms(name) ? undefined : `${capital}${binary && "i"}bit`;
  if (!binary && name.endsWith("bps") && countsBits(expectation) && !findTerms(name)) return `${decimal}bps`;
  // `kb` is a kilobit by the standard, and is taken for one unless a size in bytes is asked for.
  const wantsBytes = expectation.scale?.terms.length === 1 && expectation.scale.terms[0]?.[0].endsWith("B");
  const misleading = name === "kb" ? wantsBytes : !tail && !rate && !binary && expectedBase(expectation);
  if (!misleading && (findTerms(name) || (!tail && (binary || rate)))) return undefined;
  // Nobody means so many megabytes: this is how Kubernetes writes 1.1Gi.
  if (/\d{9}m$/.test(`${expectation.text}`))
    fail("ambiguous", "m may mean a thousandth of a byte: write it in B, or name the dialect kubernetes");
  const per = rate ? "/s" : "";
  return refuseEither(
    name,
    binary
      ? `${capital}iB${per} (bytes) or ${capital}ibit${per} (bits)`
      : `${decimal}B${per} (powers of 1000)${tail && `, ${decimal}bit${per} (bits)`} or ${capital}iB${per} (powers of 1024)`,
  );
}

/** What a name means given the expected dimension, where its usual reading does not fit. */
export function contextualSpelling(name: string, expectation: Expectation): string | undefined {
  const base = expectedBase(expectation);
  if (name === "M" && base === "time") fail("ambiguous", "M may mean minutes or months: write min, or days");
  if (expectedPower(expectation, "time")) {
    if (name === "w") return "wk";
    if (/^[HSD]$/.test(name) && !ownUnits()?.has(name)) return name.toLowerCase();
    if (!expectedPower(expectation, "length") && /^(?:m|(?:milli|micro|nano)s?)$/.test(name))
      return name === "m" ? "min" : name.replace(/s?$/, "second");
  }
  return (
    marks.find(([dimension, pattern]) => dimension === base && pattern.test(name))?.[2] ??
    abbreviatedRate(name, expectation)
  );
}
