import { dimensionOf } from "../../units/algebra.js";
import { fail, quote } from "../../units/errors.js";
import * as limits from "../../units/limits.js";
import { identityOf } from "../../units/powers.js";
import { MINUS_ONE, times } from "../../units/ratio.js";
import { plainCharacters } from "../locale/plain-characters.js";
import { withoutSigns } from "./counted.js";
import { dialectSuffix } from "./dialect-rules.js";
import { doubtOf, doubtOfSuffix } from "./doubt.js";
import { clockDuration, isoDuration } from "./duration.js";
import { type Expectation, expectedBase } from "./expectation.js";
import { anyOf, mended } from "./fixes.js";
import { example } from "./mismatch.js";
import { withoutNumbers } from "./numeric-terms.js";
import { type Part, readPart } from "./part.js";
import { number, type Piece, split, splitPlainly } from "./pieces.js";
import { readWritten } from "./written-unit.js";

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
  /** Why it was probably meant otherwise. The sentence goes on from the quoted text. */
  readonly doubt: string | undefined;
}

/** What stands before the first number, and the rest. */
interface Signed {
  readonly marked: boolean;
  readonly negative: boolean;
  readonly rest: string;
}

/** The parts of `1h30m` settle one another's dimension, where nothing else does. */
function narrowed(pieces: readonly Piece[], expectation: Expectation): Expectation {
  if (expectation.dimension || pieces.length === 1) return expectation;
  const { terms } = readWritten(pieces.find(([, unit]) => /^[^m'"]|../.test(unit))?.[1] ?? "m", expectation);
  const scale = { terms: withoutNumbers(terms) };
  return { ...expectation, scale, dimension: dimensionOf(scale.terms) };
}

/** Refuses what people do not mean as a plain sum. */
function checkSum(pieces: readonly Piece[], parts: readonly Part[], expectation: Expectation): void {
  const { text = "" } = expectation;
  const units = parts.map(({ scale }) => identityOf(scale.terms));
  const added = /[^\de] ?\+|e \+/i.test(text);
  // A dialect's `1y 1M` may be days twice.
  if (new Set(units).size < parts.length && !added && typeof expectation.dialect !== "object")
    fail("syntax", "a unit is repeated: give each part its own");
  if (added && text[0] === "-")
    fail("ambiguous", "the sign may hold for the first part or for all: write one part");
  const at = pieces.findIndex(([, unit]) => unit === "m");
  const calendar = units[at - 1] === "yr^1" || units.slice(at).some((unit) => /^(?:d|wk)\^/.test(unit));
  if (units[at] === "min^1" && calendar && !dialectSuffix("m", expectation))
    fail("ambiguous", "m may mean minutes or months: write min, or days");
}

/** Kubernetes writes 1.1Gi as `1181116006400m`. Under a kilobyte, a fraction of a byte is a slip for `Mi`. */
function refuseFractionOfByte([, unit]: Piece, { amount }: Part, expectation: Expectation): void {
  if (expectation.dialect !== "kubernetes" || expectedBase(expectation) !== "information") return;
  const [top, bottom] = amount;
  if (!/^[mun]$/.test(unit) || bottom === 1n || top >= 1000n * bottom) return;
  const meant = unit === "m" ? ["Mi", "M"].map((by) => `${expectation.text}`.slice(0, -1) + by) : [];
  const fix = anyOf(meant.filter((text) => expectation.loads?.(text))) || "whole bytes";
  fail(
    "inexact",
    `is ${Number(top) / Number(bottom)} bytes, as ${unit} is a fraction in Kubernetes: write ${fix}`,
  );
}

/** `summed` tells that a dialect's tool takes the text, and so adds its parts whatever they are. */
export function assemble(
  pieces: readonly Piece[],
  { negative, marked }: Signed,
  expectation: Expectation,
  summed?: boolean,
): TypedValue {
  const [first = ["", ""], ...others] = pieces;
  const settled = narrowed(pieces, expectation);
  const read = (piece: Piece): Part => {
    const part = readPart(piece, marked, settled);
    refuseFractionOfByte(piece, part, settled);
    return negative ? { ...part, amount: times(part.amount, MINUS_ONE) } : part;
  };
  const [trailing] = others.find(([, unit]) => !unit || /^\/\d+$/.test(unit)) ?? [];
  if (trailing && !summed)
    fail("missing-unit", `ends in ${trailing} with no unit: give each part its own, as in 1h30m`);
  const parts = [read(first), ...others.map(read)] as const;
  if (others.length > 0) {
    if (parts.some(({ scale }) => scale.zero) || first[0] === "Infinity")
      fail("syntax", "this cannot be written in several parts: give one number and one unit");
    if (!summed) checkSum(pieces, parts, settled);
  }
  return {
    parts,
    negative,
    infinite: first[0] === "Infinity",
    point: expectation.point ?? (marked || parts[0].scale.zero !== undefined),
    integer: others.length === 0 && /^\d+$/.test(first[0]) ? first[0] : undefined,
    doubt: undefined,
  };
}

export function checkLength(written: string): string {
  if (written.length > limits.valueLength)
    fail("limit", `a value may have up to ${limits.valueLength} characters`);
  return written;
}

export function signed(text: string): Signed {
  const [, at, sign, rest = ""] = /^(at )?(?:([+-]) ?)?(.*)$/s.exec(text) ?? [];
  return { marked: at !== undefined, negative: sign === "-", rest };
}

/** `2W` is two weeks, but `2 W` is the usual way to write watts. In `1H30M` and `30M15S`, no month is meant. */
function withTimeLetters(text: string, expectation: Expectation): string {
  const weeks = text.replace(/(?<=\d)W(?![a-z])/, "w");
  return dialectSuffix("M", expectation)
    ? weeks
    : weeks.replace(/(?<=\dH ?\d+ ?)M\b|(?<=\d)M(?= ?[\d.]+S$)/, "min");
}

function doubtIn(
  { parts }: TypedValue,
  expectation: Expectation,
  unmatched: Expectation["rules"],
): string | undefined {
  for (const { names, scale } of parts) {
    for (const [index, [name, spelling = ""]] of names.entries()) {
      const readings =
        index === 0 && dialectSuffix(name, expectation)
          ? doubtOfSuffix(name, spelling, expectation)
          : doubtOf(name, spelling, scale.terms, expectation, unmatched);
      const [taken, meant] = readings ? readings.map((by) => quote(mended(expectation, name, by))) : [];
      if (taken) return `is read as ${taken}, but may mean ${meant}: write one of these`;
    }
  }
  return undefined;
}

/** Reads a quantity as people type it. */
export function parseValue(written: string, expected: Expectation): TypedValue {
  const text = withoutSigns(plainCharacters(checkLength(written)));
  const rules = expected.rules?.filter(({ pattern }) => !pattern || text.search(pattern) >= 0);
  const expectation = { ...expected, rules, text };
  const sign = signed(text);
  const { rest } = sign;
  const duration = isoDuration(rest) ?? clockDuration(rest, expectation);
  if (!duration && !number.test(rest))
    fail("syntax", `a number and a unit are needed, such as ${example("10", expectation)}`);
  if (/^0\d+(?![\d.])/.test(rest) && rules?.some(({ octal }) => octal))
    fail("ambiguous", "a leading 0 means octal in this dialect: write the number in decimal");
  const summed = /^[\d.]/.test(rest) && rules?.some(({ pattern }) => pattern);
  const parted = expectedBase(expectation) === "time" ? withTimeLetters(rest, expectation) : rest;
  const pieces = duration ?? (summed ? splitPlainly(parted) : split(parted, sign.negative));
  const value = assemble(pieces, sign, expectation, summed);
  return {
    ...value,
    doubt: doubtIn(
      value,
      expectation,
      expected.rules?.filter(({ pattern }) => pattern),
    ),
  };
}
