import { dimensionOf, type ScaleData } from "../../units/algebra.js";
import { attempt, fail, quote } from "../../units/errors.js";
import * as limits from "../../units/limits.js";
import { findTerms } from "../../units/names.js";
import { identityOf } from "../../units/powers.js";
import { MINUS_ONE, ONE, over, type Ratio, times } from "../../units/ratio.js";
import { exactDecimal } from "../grammar/decimal.js";
import { print } from "../grammar/print.js";
import { parseScale } from "../grammar/unit.js";
import { dialectBare } from "./dialect-rules.js";
import { isoDuration } from "./duration.js";
import { type Expectation, expectedBase } from "./expectation.js";
import { checkDimension, checkKind, example } from "./mismatch.js";
import { numberPattern, plainDigits } from "./number.js";
import { plainCharacters } from "./plain-characters.js";
import { fits, readUnit } from "./written-unit.js";

/** One number with its unit. */
export interface Part {
  readonly amount: Ratio;
  readonly scale: ScaleData;
}

/** A quantity as it was written, with no digit lost. */
export interface TypedValue {
  /** They add up, and each carries the sign. */
  readonly parts: readonly [Part, ...Part[]];
  /** Kept apart for the sake of −0 and −Infinity. */
  readonly negative: boolean;
  readonly infinite: boolean;
  readonly point: boolean;
  /** The digits, if the number is a single one with no fraction and no exponent. */
  readonly integer: string | undefined;
}

/** Plain digits, and the unit after them as written. */
type Piece = readonly [digits: string, unit: string];

const number = /* @__PURE__ */ new RegExp(`^(?:${numberPattern}|Infinity|∞)`);
// In `1h30m` and `5 ft, 6 in` a name is followed by the next number.
const nameThenNumber = /^ ?([^\d ,.:_*·/^()+-]+)(?:,? and |, | )?(?=\.?\d)/;
const rateOverAmount = /* @__PURE__ */ new RegExp(
  `^(.*?)(?: ?/ ?|(?:^| )per )(${numberPattern}) ?(\\p{L}[^*·/]*)$`,
  "iu",
);

function isName(text: string): boolean {
  return findTerms(text.replace(/[ *·/^].*/s, "")) !== undefined;
}

function split(text: string): Piece[] {
  const pieces: Piece[] = [];
  for (let rest = text; ; ) {
    const written = number.exec(rest)?.[0] ?? fail("syntax", "a number must come first");
    const digits = /^[I∞]/.test(written) ? "Infinity" : plainDigits(written);
    rest = rest.slice(written.length);
    const [joint, name] = nameThenNumber.exec(rest) ?? [];
    const after = rest.slice(joint?.length);
    // Digits that end a name (`m2`, `cmH2O`) or start a rate (`per 5 min`) begin no new piece.
    const partOfName = /\S$/.test(joint ?? "") && (/^[23](?:$|[*·/^])/.test(after) || isName(rest.trim()));
    if (!joint || !name || partOfName || /^per$/i.test(name)) return [...pieces, [digits, rest.trim()]];
    pieces.push([digits, name]);
    rest = after;
    if (pieces.length >= limits.names) fail("limit", `a value may have up to ${limits.names} parts`);
  }
}

function bareUnit(digits: string, expectation: Expectation): ScaleData {
  const { bare, scale, dimension, point } = expectation;
  const fromDialect = dialectBare(expectation);
  if (bare || fromDialect) return bare ?? parseScale(fromDialect ?? "1");
  if (!scale || (!point && /^[0.]+(?:e|$)/i.test(digits))) return scale ?? { terms: [] };
  if (dimension?.length)
    fail("missing-unit", `has no unit: write one, such as ${example(digits, expectation)}`);
  if (scale.terms.length === 0) return scale;
  const readings = `${example(digits, expectation)} or ${quote(`${digits} 1`)}, the plain ratio`;
  return fail("ambiguous", `a bare number may mean ${readings}: write one of these`);
}

/** `1/2 h` is read as a rate, one in two hours. Refuses it where a fraction may have been meant. */
function refuseFraction(digits: string, written: string, expectation: Expectation): void {
  const [, mixed, denominator = "", unit = ""] = /^(1 ?)?\/ ?(\d+) ?(\p{L}.*)$/u.exec(written) ?? [];
  if (mixed) fail("syntax", "has a fraction in its number: write a decimal, such as 2.5");
  if (!/^\d+$/.test(digits) || !(Number(digits) < Number(denominator))) return;
  const decimal = quote(`${Number(digits) / Number(denominator)} ${unit}`);
  if (!expectation.dimension) {
    const rate = quote(`${digits} per ${denominator} ${unit}`);
    fail("ambiguous", `this may mean a fraction, ${decimal}, or a rate, ${rate}: write one of these`);
  }
  if (expectation.dimension.length > 0 && fits(readUnit(unit, expectation), expectation))
    fail("unit-mismatch", `is a rate, and no fraction: write a decimal, such as ${decimal}`);
}

function readPiece([digits, written]: Piece, marked: boolean, expectation: Expectation): Part {
  if (/^[:'’_]+\d|^[.,+-]|\p{L} ?[+-]\d|^(?!1(?:$|[ */·]))\d/u.test(written)) {
    const hint =
      written[0] === ":" ? "name the units, such as 1h30m" : "write it like 1234.5, 1,234.5 or 1_234.5";
    fail("syntax", `the number is malformed: ${hint}`);
  }
  refuseFraction(digits, written, expectation);
  const [, above, per, below] = rateOverAmount.exec(written) ?? [];
  const divisor = per ? exactDecimal(plainDigits(per)) : ONE;
  if (!divisor[0]) fail("out-of-range", "a rate cannot be over an amount of zero");
  const unit = per ? `${above}/${below}` : written;
  const scale = unit ? readUnit(unit, expectation) : bareUnit(digits, expectation);
  checkDimension(digits, unit, scale, expectation);
  checkKind(digits, scale, marked, expectation);
  return { amount: digits === "Infinity" ? ONE : over(exactDecimal(digits), divisor), scale };
}

/** The parts of `1h30m` settle one another's dimension, where nothing else does. */
function narrowed(pieces: readonly Piece[], expectation: Expectation): Expectation {
  if (expectation.dimension || pieces.length === 1) return expectation;
  const scale = readUnit(pieces.find(([, unit]) => /^[^m'"]|../.test(unit))?.[1] ?? "m", expectation);
  return { ...expectation, scale, dimension: dimensionOf(scale.terms) };
}

function checkCompound(pieces: readonly Piece[], parts: readonly Part[]): void {
  if (new Set(parts.map(({ scale }) => identityOf(scale.terms))).size < parts.length) {
    fail("syntax", "a unit is repeated: give each part its own");
  }
  if (parts.some(({ scale }) => scale.zero) || pieces.some(([each]) => each === "Infinity")) {
    fail("syntax", "this cannot be written in several parts: give one number and one unit");
  }
}

function refuseFractionOfByte([digits, unit]: Piece, [, denominator]: Ratio, expectation: Expectation): void {
  const scale = { m: 1e3, u: 1e6, n: 1e9 }[unit];
  if (expectation.suffixes !== "kubernetes" || expectedBase(expectation) !== "information") return;
  if (typeof scale === "number" && (denominator > 1n || Number(digits) % scale !== 0)) {
    const meant = `${quote(`${digits}Mi`)} or ${quote(`${digits}M`)}`;
    fail(
      "inexact",
      `is ${Number(digits) / scale} bytes, as ${unit} is 1/${scale} in Kubernetes: write ${meant}`,
    );
  }
}

function assemble(
  pieces: readonly Piece[],
  negative: boolean,
  marked: boolean,
  expectation: Expectation,
): TypedValue {
  const [first = ["", ""], ...others] = pieces;
  const settled = narrowed(pieces, expectation);
  const read = (piece: Piece): Part => {
    const { amount, scale } = readPiece(piece, marked, settled);
    refuseFractionOfByte(piece, amount, settled);
    return { amount: negative ? times(amount, MINUS_ONE) : amount, scale };
  };
  const [trailing] = others.find(([, unit]) => !unit) ?? [];
  if (trailing)
    fail(
      "missing-unit",
      `ends in ${trailing} with no unit: give each part its own, as in "1h30m" or "5 ft 6 in"`,
    );
  const parts = [read(first), ...others.map(read)] as const;
  if (others.length > 0) checkCompound(pieces, parts);
  return {
    parts,
    negative,
    infinite: first[0] === "Infinity",
    point: expectation.point ?? (marked || parts[0].scale.zero !== undefined),
    integer: others.length === 0 && /^\d+$/.test(first[0]) ? first[0] : undefined,
  };
}

function plain(written: string): string {
  if (written.length > limits.valueLength)
    fail("limit", `a value may have up to ${limits.valueLength} characters`);
  return plainCharacters(written);
}

function signed(written: string): { marked: boolean; negative: boolean; text: string } {
  const [, at, sign, text = ""] = /^(at )?(?:([+-]) ?)?(.*)$/s.exec(plain(written)) ?? [];
  return { marked: at !== undefined, negative: sign === "-", text };
}

/** Reads a quantity as people type it. */
export function parseValue(written: string, expectation: Expectation): TypedValue {
  const { marked, negative, text } = signed(written);
  const duration = isoDuration(text);
  if (!duration && !number.test(text)) {
    fail("syntax", `a number and a unit are needed, such as ${example("10", expectation)}`);
  }
  return assemble(duration ?? split(text), negative, marked, expectation);
}

/** Reads the stored form, whose number and unit stand apart. No dialect changes what its unit means. */
export function parsePair(value: string, unit: string, marked: boolean, expected: Expectation): TypedValue {
  const expectation = { ...expected, suffixes: undefined };
  const { negative, text } = signed(value);
  const [piece, other] = number.test(text) ? split(text) : [];
  if (!piece || piece[1] || other)
    fail("syntax", "the value must be a number alone, with its unit under unit");
  const written = plain(unit);
  if (!written)
    fail("missing-unit", `has an empty unit: write one, such as ${example(piece[0], expectation)}`);
  // A stored `m` is a metre: taking it for a minute would let a length that was written read back as a time.
  const exact = attempt(() => parseScale(written));
  if (exact.ok) checkDimension(piece[0], written, exact.value, expectation);
  const result = assemble([[piece[0], written]], negative, marked, expectation);
  if (expectation.point && !marked && !result.parts[0].scale.zero) {
    const fix = `{ unit: ${quote(print(result.parts[0].scale.terms))}, point: ${text} }`;
    fail("unit-mismatch", `is stored as a difference, but this needs a point, such as ${fix}`);
  }
  return result;
}
