import { dimensionOf, type ScaleData } from "../../units/algebra.js";
import { fail, quote } from "../../units/errors.js";
import type { Powers } from "../../units/powers.js";
import { deltas } from "../../units/prefixes.js";
import { printStyled } from "../grammar/notation.js";
import { print, printScale } from "../grammar/print.js";
import { type Expectation, expectedBase } from "./expectation.js";
import { nearestSpellings } from "./suggest.js";
import { fits } from "./written-unit.js";

function describe(dimension: Powers, article: string = ""): string {
  return dimension.length > 0 ? article + print(dimension) : "a plain number";
}

/** A value that would be accepted, with the digits that were written. */
export function example(digits: string, expectation: Expectation): string {
  if (expectation.dialect === "kubernetes" && expectedBase(expectation) === "information")
    return quote(`${digits}Mi`);
  const unit = expectation.scale ? printScale(expectation.scale) : "s";
  return quote(unit === "1" ? digits : `${digits} ${unit}`);
}

/** Refuses another dimension. The message goes on from the quoted text. */
export function checkDimension(
  digits: string,
  written: string,
  scale: ScaleData,
  expectation: Expectation,
): void {
  if (fits(scale, expectation)) return;
  const dimension = dimensionOf(scale.terms);
  // Few know a siemens by its dimension, least of all someone who meant seconds.
  const named =
    scale.terms.length === 1 && dimension.length > 1
      ? `in ${printStyled(scale, { long: true, plural: true })}, `
      : "";
  const found = named + describe(dimension, "an amount of ");
  const needed = describe(expectation.dimension ?? []);
  const recased = nearestSpellings(written, expectation.dimension, 0);
  const fix = recased.map((unit) => quote(`${digits} ${unit}`)).join(" or ") || example(digits, expectation);
  fail("unit-mismatch", `is ${found}, but this needs ${needed}, such as ${fix}`);
}

/** Refuses a point where a difference is needed, and the reverse. */
export function checkKind(digits: string, scale: ScaleData, marked: boolean, expectation: Expectation): void {
  const unit = print(scale.terms);
  if (expectation.point === false && (marked || scale.zero)) {
    const other = expectation.scale ? "" : "; to read a point, name the scale to read it on";
    fail(
      "unit-mismatch",
      `is a point on a scale, but this needs a difference, such as ${quote(`${digits} ${unit}`)}${other}`,
    );
  }
  if ((expectation.point || marked) && !scale.zero && unit.includes(deltas[0])) {
    fail(
      "unit-mismatch",
      `is a difference, but this needs a point on a scale, such as ${example(digits, expectation)}`,
    );
  }
}
