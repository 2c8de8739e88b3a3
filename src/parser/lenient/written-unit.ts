import { dimensionOf, multiply, type ScaleData, type Terms } from "../../units/algebra.js";
import { attempt, fail, quote } from "../../units/errors.js";
import * as limits from "../../units/limits.js";
import { findAtom } from "../../units/names.js";
import { combine, identityOf, single } from "../../units/powers.js";
import { MINUS_ONE, ONE, over } from "../../units/ratio.js";
import { unknownUnit } from "../grammar/messages.js";
import { printScale } from "../grammar/print.js";
import { parseUnit } from "../grammar/unit.js";
import { contextualSpelling, disputedSize, refuseDisputed } from "./context.js";
import { checkCounted, counted } from "./counted.js";
import { dialectSuffix } from "./dialect-rules.js";
import { refuseCaselessPrefix } from "./doubt.js";
import { type Expectation, fits, type UnitReading } from "./expectation.js";
import { offered } from "./fixes.js";
import { isNumeral, numericTerm, parseAmount, withoutNumbers } from "./numeric-terms.js";
import { usualSpelling, wordSpelling } from "./spelling.js";
import { suggestions } from "./suggest.js";
import { wordsToGrammar } from "./words.js";

type Speller = (name: string, leading: boolean) => string | undefined;

function read(text: string, spell: Speller): UnitReading {
  const names: [string, string | undefined][] = [];
  let zero: ScaleData["zero"];
  const terms = parseUnit(text, (name): Terms => {
    // A number that only a space joins to the rest is a slip, and no factor.
    const number = numericTerm(name);
    if (number && !/[^*·/^(] [\d.]/.test(text)) return number;
    const spelling = spell(name, names.length === 0 && !isNumeral(text));
    names.push([name, spelling]);
    if (spelling === undefined) return single(name);
    const scale = parseAmount(spelling);
    if (name === text) zero = scale.zero;
    return scale.terms;
  });
  return { terms, zero, names };
}

function unknownIn({ names }: UnitReading): string[] {
  return names.filter(([, spelling]) => spelling === undefined).map(([name]) => name);
}

/** `m` is only taken for minutes where no other time stands beside it, so `m^2/s` never becomes one. */
function timesIn(terms: Terms): number {
  return terms.filter(([symbol]) => identityOf(findAtom(symbol)?.definition.dimension ?? []) === "time^1")
    .length;
}

/**
 * Reads a unit as people type it. The usual reading of its names comes first; only where that is unknown or
 * of another dimension does the expected one settle them. The result may still be of another dimension.
 */
export function readWritten(written: string, expectation: Expectation): UnitReading {
  if (written.length > limits.unitLength) parseUnit(written);
  const suffix: Speller = (name, leading) => (leading ? dialectSuffix(name, expectation) : undefined);
  const usual: Speller = (name, leading) => {
    const size = leading ? disputedSize(name, expectation) : undefined;
    refuseDisputed(name, expectation);
    return size ?? usualSpelling(name);
  };
  const settled = (reading: UnitReading): UnitReading | undefined => {
    if (unknownIn(reading).length > 0) return undefined;
    if (fits(reading.terms, expectation)) {
      refuseCaselessPrefix(written, reading.names, expectation);
      return reading;
    }
    const named = withoutNumbers(reading.terms);
    const base =
      named.every(([, [top]]) => top < 0n) && dimensionOf(named).length > 0 && counted(expectation);
    const terms = base && multiply(single(base), reading.terms);
    if (!terms || !fits(terms, expectation)) return undefined;
    checkCounted(base, expectation);
    return { ...reading, terms };
  };
  const first = read(wordsToGrammar(written, expectation), (...each) => suffix(...each) ?? usual(...each));
  const fitting = settled(first);
  if (fitting) return fitting;
  const second = read(
    wordsToGrammar(written, expectation, true),
    (name, leading) =>
      suffix(name, leading) ??
      contextualSpelling(name, expectation) ??
      wordSpelling(name) ??
      usual(name, leading),
  );
  const [name] = unknownIn(second);
  if (name !== undefined)
    fail("unknown-unit", `${unknownUnit(quote(name))}: ${advice(written, name, second, expectation)}`);
  return (timesIn(second.terms) <= 1 && settled(second)) || (unknownIn(first).length > 0 ? second : first);
}

function advice(written: string, name: string, reading: UnitReading, expectation: Expectation): string {
  const { dimension, scale } = expectation;
  const unknown = unknownIn(reading);
  const exponent = reading.terms.find(([symbol]) => symbol === name)?.[1];
  const others = dimensionOf(withoutNumbers(reading.terms).filter(([symbol]) => !unknown.includes(symbol)));
  // The dimension that the name must have for the whole unit to be as expected.
  const needed =
    dimension && exponent && combine([], combine(dimension, others, MINUS_ONE), over(ONE, exponent));
  // Any name of one or two letters is one edit from many others.
  const found = suggestions(name, needed, Math.min(3, Math.floor(name.length / 3)), expectation);
  if (found.length > 0) return `did you mean ${offered({ text: written }, name, found)}?`;
  return scale ? `write a unit such as ${quote(printScale(scale))}` : "check its spelling";
}

/** Reads a unit that stands alone, with no number before it or in it. */
export function readUnit(text: string, expectation: Expectation): ScaleData {
  const loads = (other: string): boolean => attempt(() => readWritten(other, expectation)).ok;
  const { terms, zero } = readWritten(text, { ...expectation, text, loads });
  if (terms.some(([name]) => isNumeral(name)))
    fail("syntax", `a unit is needed, with no number in it: ${quote(text)}`);
  return { terms, zero };
}
