import type { ScaleData, Terms } from "../../units/algebra.js";
import { fail } from "../../units/errors.js";
import { findAtom, findTerms } from "../../units/names.js";
import { single } from "../../units/powers.js";
import { exactDecimal } from "../grammar/decimal.js";
import { parseScale, parseUnit } from "../grammar/unit.js";

// A written unit may hold numbers: `L/100km`, `million tokens`, `1000*meter`. While it is read they are terms like
// its names, so that they share the grammar. In the end they move to the amount.

export function isNumeral(name: string): boolean {
  return /^[\d.]/.test(name);
}

/** The term for a name that is a number, if it is one. */
export function numericTerm(name: string): Terms | undefined {
  if (!/^\d*\.?\d+(?:e[+-]?\d+)?$/i.test(name)) return undefined;
  return exactDecimal(name)[0] ? single(name) : fail("out-of-range", "a unit cannot hold an amount of zero");
}

export function withoutNumbers(terms: Terms): Terms {
  return terms.filter(([name]) => !isNumeral(name));
}

/** Reads the strict grammar with numbers in it: `365 d`, `yr/12`. */
export function parseAmount(text: string): ScaleData {
  return findAtom(text)
    ? parseScale(text)
    : { terms: parseUnit(text, (name) => numericTerm(name) ?? findTerms(name)) };
}
