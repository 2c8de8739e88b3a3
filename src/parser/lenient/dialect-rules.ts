import { dimensionOf } from "../../units/algebra.js";
import { ownUnits } from "../../units/definitions.js";
import { ratioText } from "../../units/ratio.js";
import { type Dialect, type DialectRules, rulesOf } from "./dialects.js";
import { type Expectation, expectedBase, expectedPower, expectsInformation, fits } from "./expectation.js";
import { parseAmount, withoutNumbers } from "./numeric-terms.js";

/** A dialect's meaning as a unit of this field, unless it is of another kind. */
function applied(meaning: string, expectation: Expectation): string | undefined {
  const { dimension } = expectation;
  const [first] = dimensionOf(withoutNumbers(parseAmount(meaning).terms));
  if (first)
    return !dimension || expectedPower(expectation, first[0]) === ratioText(first[1]) ? meaning : undefined;
  if (expectsInformation(expectation)) return `${meaning}*B`;
  const base = expectedBase(expectation);
  if (base && ownUnits()?.has(base)) return `${meaning}*${base}`;
  return dimension?.length === 0 ? meaning : undefined;
}

/** A dialect's rules, less those whose pattern is for another kind of value than the field's. */
export function rulesFor(dialect: Dialect, expectation: Expectation): DialectRules[] {
  return rulesOf(dialect).filter(
    ({ pattern, units = {}, bare = [] }) =>
      !pattern || [...bare, ...Object.values(units)].some((meaning) => applied(meaning, expectation)),
  );
}

/** The unit that the rules mean by the name right after the number, if they define that name. */
export function dialectSuffix(name: string, expectation: Expectation): string | undefined {
  // With nothing expected, a lone letter may as well be metres or minutes.
  if (!expectation.dimension && name.length < 2) return undefined;
  for (const { units = {}, caseSensitive } of expectation.rules ?? []) {
    for (const [suffix, meaning] of Object.entries(units)) {
      const same = caseSensitive === false ? suffix.toLowerCase() === name.toLowerCase() : suffix === name;
      const unit = same && applied(meaning, expectation);
      if (unit) return unit;
    }
  }
  return undefined;
}

/** The unit that a named dialect gives a bare number, if it gives one. */
export function dialectBare(expectation: Expectation): string | undefined {
  // Whether 80 is 80 % or 8000 % is as open in a manifest as elsewhere.
  if (!expectation.dialect || !expectation.dimension?.length) return undefined;
  return expectation.rules
    ?.flatMap(({ bare = [] }) => bare.map((meaning) => applied(meaning, expectation)))
    .find((unit) => unit && fits(parseAmount(unit).terms, expectation));
}
