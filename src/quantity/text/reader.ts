import { checkDialect, type Dialect } from "../../parser/lenient/dialects.js";
import type { Expectation } from "../../parser/lenient/expectation.js";
import { parsePair, parseValue, type TypedValue } from "../../parser/lenient/value.js";
import { dimensionOf } from "../../units/algebra.js";
import { attempt, fail, MeasurandError, quote, type Result } from "../../units/errors.js";
import { fromDecimal, plus, type Ratio, ZERO } from "../../units/ratio.js";
import { remember } from "../core/cache.js";
import type { Measured } from "../core/measured.js";
import { ratioIn } from "../core/order.js";
import { PointValue, pointScale } from "../core/point.js";
import { make } from "../core/quantity.js";
import { intern, scaleOf, type UnitValue } from "../core/unit.js";
import { type AnyNumeric, bigint, isFloat, number, numericOf, type ValueType } from "../numbers/numeric.js";
import { QuickReader } from "./suffix-memo.js";

/** A quantity as it stands in a file: one text, or the stored pair. All of it is raw text. */
export type Written =
  | string
  | { readonly unit: string; readonly value: string }
  | { readonly unit: string; readonly point: string };

export interface ReaderOptions {
  readonly as?: ValueType | undefined;
  readonly dialect?: Dialect | undefined;
  readonly bare?: unknown;
  /** Reads points. A scale such as `degC` implies it. */
  readonly point?: boolean | undefined;
  readonly locale?: string | undefined;
}

/** What the source of a value says about it. The reader's own dialect and locale come first. */
export interface SourceRules {
  readonly dialect?: Dialect | undefined;
  readonly hocon?: boolean | undefined;
  readonly locale?: string | undefined;
}

/** Reads written values into one unit and value type. Without a unit, each keeps the one it was written in. */
export class QuantityReader {
  readonly #unit: UnitValue | undefined;
  readonly #numeric: AnyNumeric;
  readonly #expectation: Expectation;
  readonly #quick: Map<Dialect | undefined, QuickReader> = new Map();
  readonly #usual: QuickReader | undefined;

  constructor(unit: unknown, { as = "number", dialect, bare, point }: ReaderOptions) {
    checkDialect(dialect);
    const scale = unit === undefined ? undefined : (point ? pointScale : scaleOf)(unit);
    const bareUnit = bare === undefined ? undefined : scaleOf(bare);
    if (scale) bareUnit?.conversion(scale);
    this.#unit = scale;
    this.#numeric = numericOf(as);
    this.#expectation = {
      scale,
      dimension: scale && dimensionOf(scale.terms),
      point: scale?.zero ? true : (point ?? (scale && false)),
      dialect,
      suffixes: dialect,
      bare: bareUnit,
    };
    this.#usual = this.#quickReader(undefined);
  }

  /** Never throws for bad input. */
  read(written: Written, rules?: SourceRules): Result<Measured> {
    const quick = rules?.dialect || rules?.hocon ? this.#quickUnder(rules) : this.#usual;
    const value = typeof written === "string" ? quick?.read(written) : undefined;
    return value ? { ok: true, value } : this.#readFully(written, rules);
  }

  #quickUnder(rules: SourceRules): QuickReader | undefined {
    if (!this.#usual) return undefined;
    return (
      this.#quick.get(rules.dialect) ??
      remember(this.#quick, rules.dialect, this.#quickReader(rules) as QuickReader)
    );
  }

  #quickReader(rules: SourceRules | undefined): QuickReader | undefined {
    const unit = this.#unit;
    if (!unit || this.#numeric !== number || this.#expectation.point) return undefined;
    return new QuickReader(unit, (suffix) => {
      const one = attempt(() => amountIn(parseValue(`1${suffix}`, this.#under(rules)), unit));
      return one.ok ? one.value : undefined;
    });
  }

  #under(rules: SourceRules | undefined): Expectation {
    if (!rules?.dialect && !rules?.hocon) return this.#expectation;
    const dialect = this.#expectation.dialect ?? rules.dialect;
    checkDialect(dialect);
    return { ...this.#expectation, dialect, suffixes: dialect ?? "hocon" };
  }

  #readFully(written: Written, rules: SourceRules | undefined): Result<Measured> {
    try {
      return { ok: true, value: this.#build(parse(written, this.#under(rules))) };
    } catch (error) {
      if (!(error instanceof MeasurandError)) throw error;
      // A message that starts with a verb goes on from the text.
      const joint = /^(?:is|has|ends) /.test(error.message) ? " " : ": ";
      const message = quote(textOf(written)) + joint + error.message;
      return { ok: false, errors: [{ code: error.code, message, path: [] }] };
    }
  }

  #build(value: TypedValue): Measured {
    const unit = this.#unit ?? intern((value.parts.at(-1) ?? value.parts[0]).scale);
    const held = hold(value, unit, this.#numeric);
    return value.point ? new PointValue(held, unit, this.#numeric) : make(held, unit, this.#numeric);
  }
}

export function quantityReader(unit: unknown, options: ReaderOptions = {}): QuantityReader {
  return new QuantityReader(unit, options);
}

function parse(written: Written, expectation: Expectation): TypedValue {
  if (typeof written === "string") return parseValue(written, expectation);
  if ("point" in written) return parsePair(written.point, written.unit, true, expectation);
  return parsePair(written.value, written.unit, false, expectation);
}

function textOf(written: Written): string {
  return typeof written === "string"
    ? written
    : `${"point" in written ? written.point : written.value} ${written.unit}`;
}

function amountIn({ parts }: TypedValue, unit: UnitValue): Ratio {
  return parts.reduce((sum, { amount, scale }) => plus(sum, ratioIn(amount, intern(scale), unit)), ZERO);
}

/** The written amount as a value of its type, rounded once; or an error, where more than rounding would be lost. */
function hold(value: TypedValue, unit: UnitValue, numeric: AnyNumeric): unknown {
  if (value.infinite) {
    if (!isFloat(numeric))
      fail("out-of-range", `is infinite, which a ${numeric.name} cannot be: write a finite value`);
    return value.negative ? -Infinity : Infinity;
  }
  const amount = amountIn(value, unit);
  if (numeric === bigint && amount[1] !== 1n) {
    const size = number.fromRatio(...amount);
    const shown = Number.isInteger(size) ? "no whole number of" : `${size}`;
    fail("inexact", `is ${shown} ${unit}, but this needs a whole number of ${unit}: write one`);
  }
  const held = numeric.fromRatio(...amount);
  if (!isFloat(numeric)) return held;
  if (!Number.isFinite(held) || (held === 0 && amount[0])) {
    const size = held === 0 ? "small" : "large";
    fail("out-of-range", `is too ${size} for a ${numeric.name} in ${unit}: check its exponent and its unit`);
  }
  if (numeric === number && value.integer && amount[1] === 1n && !holdsInteger(value.integer)) {
    fail("inexact", "has more digits than a number can hold: round it, or read it as a bigint");
  }
  return held === 0 && value.negative && !value.parts[0].amount[0] ? -0 : held;
}

/** Whether digits survive as a double: they are its exact value, or just the way that it prints. */
function holdsInteger(digits: string): boolean {
  const nearest = Number(digits);
  return (
    Number.isFinite(nearest) &&
    (BigInt(nearest) === BigInt(digits) || fromDecimal(`${nearest}`)[0] === BigInt(digits))
  );
}
