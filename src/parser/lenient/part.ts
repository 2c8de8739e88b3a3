import type { ScaleData } from "../../units/algebra.js";
import { fail, quote, unlessRefused } from "../../units/errors.js";
import { evaluate } from "../../units/factor.js";
import { identityOf } from "../../units/powers.js";
import { ONE, over, type Ratio, times } from "../../units/ratio.js";
import { exactDecimal } from "../grammar/decimal.js";
import { dialectBare } from "./dialect-rules.js";
import type { Expectation, Spellings, UnitReading } from "./expectation.js";
import { anyOf, refuseEither } from "./fixes.js";
import { checkDimension, checkKind, example } from "./mismatch.js";
import { refuseMalformed } from "./number.js";
import { isNumeral, parseAmount, withoutNumbers } from "./numeric-terms.js";
import type { Piece } from "./pieces.js";
import { readWritten } from "./written-unit.js";

/** One number with its unit. */
export interface Part {
  readonly amount: Ratio;
  readonly scale: ScaleData;
  readonly names: Spellings;
}

function bareUnit(digits: string, expectation: Expectation): ScaleData {
  const { bare, scale, dimension, point, text = digits } = expectation;
  const fromDialect = dialectBare(expectation);
  if (bare || fromDialect) return bare ?? parseAmount(fromDialect ?? "1");
  // Nothing and infinity are the same in every unit.
  if (!scale || digits === "Infinity" || (!point && /^[0.]+(?:e|$)/i.test(digits)))
    return scale ?? { terms: [] };
  if (dimension?.length)
    fail("missing-unit", `has no unit: write one, such as ${example(text, expectation)}`);
  if (scale.terms.length === 0) return scale;
  return refuseEither(
    "a bare number",
    `${example(text, expectation)} or ${quote(`${text} 1`)}, the plain ratio`,
  );
}

function amountOf(digits: string): Ratio {
  if (digits === "Infinity") return ONE;
  const [top = ONE, bottom] = digits.split("/").map(exactDecimal);
  if (bottom && !bottom[0]) fail("out-of-range", "a number cannot be over zero");
  return bottom ? over(top, bottom) : top;
}

function readAsWritten([digits, written]: Piece, marked: boolean, expectation: Expectation): Part {
  if (/^:\d/.test(written)) fail("syntax", "the number is malformed: name the units, such as 1h30m");
  // A unit starts with a digit in `1/s` and `1000*meter`. Anything else is the rest of a number.
  const unfinished =
    /^[:'’_]+\d|^[.,+-]|[a-z] ?[+-] ?\d|^1 ?\/ ?\d|^\/\d+\/\d|^(?!1(?:$| ?[*/·]| per )|[1-9]\d*\*)\d/i;
  if (unfinished.test(written)) refuseMalformed();
  const read = (): UnitReading => readWritten(written, expectation);
  const reading: ScaleData & { names?: Spellings } = written
    ? (expectation.recall?.(written, read) ?? read())
    : bareUnit(digits, expectation);
  const scale = { terms: withoutNumbers(reading.terms), zero: reading.zero };
  checkDimension(written, scale, expectation);
  checkKind(written, scale, marked, expectation);
  const numbers = reading.terms.filter(([name]) => isNumeral(name));
  const amount = numbers.length > 0 ? times(amountOf(digits), evaluate(numbers).ratio) : amountOf(digits);
  return { amount, scale, names: reading.names ?? [] };
}

/** Reads a piece. `1/2 h` is half an hour, or one in two hours: the expected dimension tells which. */
export function readPart(piece: Piece, marked: boolean, expectation: Expectation): Part {
  const [digits, written] = piece;
  const [, bottom, unit = ""] = /^\/ ?(\d+)(?![\d.,]| ?[*/]) ?(.*)/.exec(written) ?? [];
  const { scale, text = "" } = expectation;
  // The top of a fraction is plain digits, so `1 127/200 in` is never 1127/200 in.
  if (!bottom || /\D/.test(digits) || !text.includes(digits))
    return readAsWritten(piece, marked, expectation);
  const fraction: Piece = [`${digits}/${bottom}`, unit];
  const tried = (each: Piece): Part | undefined =>
    unlessRefused(() => readAsWritten(each, marked, { ...expectation, loads: undefined }));
  const [asFraction, asRate] = [tried(fraction), unit && tried(piece)];
  if (!asFraction || !asRate) return asFraction || asRate || readAsWritten(fraction, marked, expectation);
  // Both fit a plain number. The one in the field's own unit holds, as that is how a rational is written.
  const own = [asFraction, asRate].find(
    (each) => scale && identityOf(scale.terms) === identityOf(each.scale.terms),
  );
  if (own) return own;
  const readings = [`${Number(digits) / Number(bottom)}`, `${digits} per ${bottom}`];
  return refuseEither("this", anyOf(readings.map((by) => text.replace(/\d+ ?\/ ?\d+/, by))));
}
