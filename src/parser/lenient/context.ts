import { fail } from "../../units/errors.js";
import { findTerms } from "../../units/names.js";
import { type Expectation, expectedBase, expectedPower } from "./expectation.js";

const timeWords: ReadonlyMap<string, string> = new Map([
  ["m", "min"],
  ["w", "wk"],
  ["milli", "ms"],
  ["millis", "ms"],
  ["micro", "µs"],
  ["micros", "µs"],
  ["nano", "ns"],
  ["nanos", "ns"],
]);

const marks: readonly (readonly [dimension: string, mark: RegExp, unit: string])[] = [
  ["length", /^['’′]$/, "ft"],
  ["length", /^(?:["”″]|'')$/, "in"],
  ["angle", /^['’]$/, "arcmin"],
  ["angle", /^(?:["”]|'')$/, "arcsec"],
];

/** Names that have no one meaning, with their readings and what to write. */
const disputed: readonly (readonly [RegExp, string])[] = [
  [/^(?:mos?|mons?|months?)$/i, "may mean 30 d, 30.4375 d or a calendar month: write it in days"],
  [/^y$/i, "may mean 365 d or 365.25 d: write it in days, or write yr for 365.25 d"],
  [/^tons?$/i, "may mean 1000 kg, 2000 lb or 2240 lb: write t, shortton or longton"],
  [/^(?:Cal|Calories?)$/, "may mean cal or, on food, kcal: write one of these"],
  [/^mils?$/, "may mean a thousandth of an inch or a millilitre: write thou or mL"],
];

export function refuseDisputed(name: string, expectation: Expectation): void {
  // `Mo` is a French megabyte, and no month where no time is expected.
  if (/^mo$/i.test(name) && expectation.dimension && !expectedPower(expectation, "time")) return;
  const dispute = disputed.find(([pattern]) => pattern.test(name));
  if (dispute && !findTerms(name)) fail("ambiguous", `${name} ${dispute[1]}`);
}

/** Refuses a size on which tools disagree: `512M`, `10mb`. */
export function refuseDisputedSize(name: string, expectation: Expectation): void {
  if (expectedPower(expectation, "information") !== "1") return;
  const [, letter, binary, tail, rate] = /^([kmgtpezy])(i?)(b?)(ps)?$/i.exec(name) ?? [];
  if (!letter || name === "kiB") return;
  // `kb` is a kilobit by the standard, and is taken for one unless a size in bytes is asked for.
  const wantsBytes = expectation.scale?.terms.length === 1 && expectation.scale.terms[0]?.[0].endsWith("B");
  const misleading = name === "kb" ? wantsBytes : !tail && !rate && !binary && expectedBase(expectation);
  if (!misleading && (findTerms(name) || (!tail && (binary || rate)))) return;
  const capital = letter.toUpperCase();
  const decimal = capital === "K" ? "k" : capital;
  const per = rate ? "/s" : "";
  const readings = binary
    ? `${capital}iB${per} (bytes) or ${capital}ibit${per} (bits)`
    : `${decimal}B${per} (powers of 1000)${tail ? `, ${decimal}bit${per} (bits)` : ""} or ${capital}iB${per} (powers of 1024)`;
  const other = expectation.dialect ? "" : ", or name a dialect";
  fail("ambiguous", `${name} may mean ${readings}: write one of these${other}`);
}

/** What a name means given the expected dimension, where its usual reading does not fit. */
export function contextualSpelling(name: string, expectation: Expectation): string | undefined {
  const base = expectedBase(expectation);
  if (name === "M" && base === "time") fail("ambiguous", "M may mean minutes or months: write min, or days");
  if (expectedPower(expectation, "time") && !expectedPower(expectation, "length") && timeWords.has(name)) {
    return timeWords.get(name);
  }
  if (base === "temperature" && /^[CF]$/.test(name)) return `deg${name}`;
  return marks.find(([dimension, pattern]) => dimension === base && pattern.test(name))?.[2];
}
