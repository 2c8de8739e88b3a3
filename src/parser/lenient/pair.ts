import { attempt, fail, quote } from "../../units/errors.js";
import { findAtom } from "../../units/names.js";
import { print } from "../grammar/print.js";
import { plainCharacters } from "../locale/plain-characters.js";
import type { Expectation } from "./expectation.js";
import { checkDimension, example } from "./mismatch.js";
import { parseAmount, withoutNumbers } from "./numeric-terms.js";
import { number, split } from "./pieces.js";
import { assemble, checkLength, signed, type TypedValue } from "./value.js";

/** A quantity or a point in the stored form, as raw text. */
export type WrittenPair =
  { readonly unit: string; readonly value: string } | { readonly unit: string; readonly point: string };

/** Reads the stored form, whose number and unit stand apart. No dialect changes what its unit means. */
export function parsePair(pair: WrittenPair, expected: Expectation): TypedValue {
  const marked = "point" in pair;

  const sign = signed(plainCharacters(checkLength(marked ? pair.point : pair.value)));
  const { rest } = sign;
  const [piece, other] = /^\d+\/\d+$/.test(rest)
    ? [[rest, ""]]
    : number.test(rest)
      ? split(rest, sign.negative)
      : [];
  if (!piece || piece[1] || other)
    fail("syntax", "the value must be a number alone, with its unit under unit");
  const digits = piece[0] as string;
  const shown = sign.negative ? `-${rest}` : rest;
  let written = plainCharacters(checkLength(pair.unit));
  const expectation = { ...expected, rules: undefined, recall: undefined, text: `${shown} ${written}` };
  if (!written) fail("missing-unit", `has an empty unit: write one, such as ${example(shown, expectation)}`);
  // coulomb stores the large calorie as `Calorie`, and a difference of temperature under the name of its scale.
  if (!findAtom("Calorie")) written = written.replace(/\bCalorie\b/g, "kcal");
  if (expectation.point === false && !marked && /^(?:celsius|fahrenheit)$/.test(written))
    written = `delta_${written}`;
  // A stored `m` is a metre: taking it for a minute would let a length that was written read back as a time.
  const exact = attempt(() => parseAmount(written));
  if (exact.ok) checkDimension(written, { terms: withoutNumbers(exact.value.terms) }, expectation);
  const factored = /^\d+(?:$|[/^])/.test(written) ? `(${written})` : written;
  const result = assemble([[digits, factored]], { ...sign, marked }, expectation);
  if (expectation.point && !marked && !result.parts[0].scale.zero) {
    const fix = `{ unit: ${quote(print(result.parts[0].scale.terms))}, point: ${shown} }`;
    fail("unit-mismatch", `is stored as a difference, but this needs a point, such as ${fix}`);
  }
  return result;
}
