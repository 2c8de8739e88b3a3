import { dimensionOf, type ScaleData, type Terms } from "../../units/algebra.js";
import { attempt, fail, quote } from "../../units/errors.js";
import * as limits from "../../units/limits.js";
import { findAtom } from "../../units/names.js";
import { combine, identityOf, type Powers, single } from "../../units/powers.js";
import { MINUS_ONE, ONE, over } from "../../units/ratio.js";
import { unknownUnit } from "../grammar/messages.js";
import { printScale } from "../grammar/print.js";
import { parseScale, parseUnit } from "../grammar/unit.js";
import { contextualSpelling, refuseDisputed, refuseDisputedSize } from "./context.js";
import { dialectSuffix } from "./dialect-rules.js";
import type { Expectation } from "./expectation.js";
import { usualSpelling, wordSpelling, wordsToGrammar } from "./spelling.js";
import { nearestSpellings, withOperators } from "./suggest.js";

/** A unit as a person wrote it. Each name in it that is not understood stands in `unknown`, and in `terms`. */
interface UnitReading {
  readonly scale: ScaleData;
  readonly unknown: readonly string[];
}

type Speller = (name: string, leading: boolean) => string | undefined;

function read(text: string, spell: Speller): UnitReading {
  const unknown: string[] = [];
  let lone: ScaleData | undefined;
  let leading = !text.startsWith("1");
  const terms = parseUnit(text, (name): Terms => {
    const spelling = spell(name, leading);
    leading = false;
    if (spelling === undefined) unknown.push(name);
    const scale = spelling === undefined ? { terms: single(name) } : parseScale(spelling);
    if (name === text) lone = scale;
    return scale.terms;
  });
  return { scale: lone ?? { terms }, unknown };
}

export function fits({ terms }: ScaleData, { dimension }: Expectation): boolean {
  return !dimension || identityOf(dimensionOf(terms)) === identityOf(dimension);
}

/** `m` is only taken for minutes where no other time stands beside it, so `m^2/s` never becomes one. */
function timesIn({ terms }: ScaleData): number {
  return terms.filter(([symbol]) => identityOf(findAtom(symbol)?.definition.dimension ?? []) === "time^1")
    .length;
}

/**
 * Reads a unit as people type it. The usual reading of its names comes first; only where that is unknown or
 * of another dimension does the expected one settle them. The result may still be of another dimension.
 */
export function readUnit(written: string, expectation: Expectation): ScaleData {
  if (written.length > limits.unitLength) parseUnit(written);
  const text = wordsToGrammar(written);
  const usual: Speller = (name, leading) => {
    const suffix = leading ? dialectSuffix(name, expectation) : undefined;
    if (suffix) return suffix;
    if (leading) refuseDisputedSize(name, expectation);
    refuseDisputed(name, expectation);
    return usualSpelling(name);
  };
  const first = read(text, usual);
  if (first.unknown.length === 0 && fits(first.scale, expectation)) return first.scale;
  const second = read(text, (name, leading) =>
    leading && dialectSuffix(name, expectation)
      ? usual(name, leading)
      : (contextualSpelling(name, expectation) ?? wordSpelling(name) ?? usual(name, leading)),
  );
  const [name] = second.unknown;
  if (name !== undefined)
    fail("unknown-unit", `${unknownUnit(quote(name))}: ${advice(text, name, second, expectation)}`);
  const settled = fits(second.scale, expectation) && timesIn(second.scale) <= 1;
  return settled || first.unknown.length > 0 ? second.scale : first.scale;
}

/** The dimension that a name must have for the whole unit to be as expected. */
function neededFor(
  name: string,
  { scale, unknown }: UnitReading,
  { dimension }: Expectation,
): Powers | undefined {
  const exponent = scale.terms.find(([symbol]) => symbol === name)?.[1];
  if (!dimension || !exponent) return undefined;
  const others = dimensionOf(scale.terms.filter(([symbol]) => !unknown.includes(symbol)));
  return combine([], combine(dimension, others, MINUS_ONE), over(ONE, exponent));
}

function advice(text: string, name: string, reading: UnitReading, expectation: Expectation): string {
  // Any name of one or two letters is one edit from many others.
  const tolerance = name.length < 3 ? 0 : Math.min(3, Math.ceil(name.length / 3));
  const dimension = neededFor(name, reading, expectation);
  const mend = (candidate: string): string =>
    text.replace(/[^ *·/^()⁻⁰¹²³⁴-⁹]+/g, (each) => (each === name ? candidate : each));
  const works = (mended: string): boolean => {
    const result = attempt(() => read(mended, usualSpelling));
    return result.ok && result.value.unknown.length === 0 && fits(result.value.scale, expectation);
  };
  const guesses = [
    () => nearestSpellings(name, dimension, 0),
    () => (expectation.dimension ? withOperators(name) : []),
    () => nearestSpellings(name, dimension, tolerance),
  ];
  for (const guess of guesses) {
    const found = guess().map(mend).filter(works);
    if (found.length > 0) return `did you mean ${found.slice(0, 3).map(quote).join(" or ")}?`;
  }
  return expectation.scale
    ? `write a unit such as ${quote(printScale(expectation.scale))}`
    : "check its spelling";
}
