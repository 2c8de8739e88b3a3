import { dialectSuffix, rulesFor } from "../../parser/lenient/dialect-rules.js";
import { type Dialect, dialects } from "../../parser/lenient/dialects.js";
import type { Expectation, UnitReading } from "../../parser/lenient/expectation.js";
import { parsePair, type WrittenPair } from "../../parser/lenient/pair.js";
import { checkLength, parseValue, type TypedValue } from "../../parser/lenient/value.js";
import { languageOf } from "../../parser/locale/language.js";
import type { Locale } from "../../parser/locale/numbers.js";
import { adviceIn, fromLocale, readIn } from "../../parser/locale/read.js";
import { dimensionOf } from "../../units/algebra.js";
import {
  type ErrorCode,
  fail,
  MeasurandError,
  type Problem,
  quote,
  type Result,
  unlessRefused,
} from "../../units/errors.js";
import { fromDecimal, plus, type Ratio, ZERO } from "../../units/ratio.js";
import { forgetIfRedefined, remember } from "../core/cache.js";
import type { UnitValue } from "../core/data.js";
import type { Measured } from "../core/measured.js";
import { ratioIn } from "../core/order.js";
import { PointValue, pointScale } from "../core/point.js";
import { make } from "../core/quantity.js";
import { intern, scaleOf } from "../core/unit.js";
import { type AnyNumeric, bigint, isFloat, number, numericOf, type ValueType } from "../numbers/numeric.js";
import { QuickReader } from "./suffix-memo.js";

/** A quantity as it stands in a file: one text, or the stored pair. All of it is raw text. */
export type Written = string | WrittenPair;

export interface ReaderOptions {
  readonly as?: ValueType | undefined;
  readonly dialect?: Dialect | undefined;
  readonly bare?: unknown;
  /** Reads points. A scale such as `degC` implies it. */
  readonly point?: boolean | undefined;
  readonly locale?: Locale | undefined;
}

/** What the source of a value says about it. The reader's own dialect and locale come first. */
export interface SourceRules {
  readonly dialect?: Dialect | undefined;
  readonly hocon?: boolean | undefined;
  readonly locale?: Locale | undefined;
}

/** How a reader reads the values of sources that have the same rules. */
interface Manner {
  readonly expectation: Expectation;
  /** The same, for trying a text: it looks for no fixes. */
  readonly trial: Expectation;
  readonly quick: QuickReader | undefined;
}

/** Reads written values into one unit and value type. Without a unit, each keeps the one it was written in. */
export class QuantityReader {
  readonly #unit: UnitValue | undefined;
  readonly #numeric: AnyNumeric;
  readonly #locale: Locale | undefined;
  readonly #usual: Manner;
  readonly #parsePair: typeof parsePair | undefined;
  /** By the source's dialect. HOCON with none named is under `undefined`. */
  readonly #manners: Map<Dialect | undefined, Manner> = new Map();

  /** Without `pairs` it takes only text, and a bundle does without them. */
  constructor(
    unit: unknown,
    { as = "number", dialect, bare, point, locale }: ReaderOptions,
    pairs?: typeof parsePair,
  ) {
    const scale = unit === undefined ? undefined : (point ? pointScale : scaleOf)(unit);
    const bareUnit = bare === undefined ? undefined : scaleOf(bare);
    if (scale) bareUnit?.conversion(scale);
    if (locale !== undefined) languageOf(locale);
    this.#unit = scale;
    this.#numeric = numericOf(as);
    this.#locale = locale;
    this.#parsePair = pairs;
    this.#usual = this.#manner(dialect, {
      scale,
      dimension: scale && dimensionOf(scale.terms),
      point: scale?.zero ? true : (point ?? (scale && false)),
      dialect,
      bare: bareUnit,
      // Copying an object is much quicker where no key is added to it.
      rules: undefined,
      text: undefined,
      loads: undefined,
      recall: undefined,
    });
  }

  /** Never throws for bad input. */
  read(written: Written, rules?: SourceRules): Result<Measured> {
    const value = !rules && !this.#locale && typeof written === "string" && this.#usual.quick?.read(written);
    return value ? { ok: true, value } : this.#readUnder(written, rules);
  }

  #readUnder(written: Written, rules: SourceRules | undefined): Result<Measured> {
    const locale = this.#locale ?? rules?.locale;
    try {
      const { expectation, quick } =
        rules?.dialect || rules?.hocon ? this.#under(rules.dialect) : this.#usual;
      const value = rules && !locale && typeof written === "string" && quick?.read(written);
      return value ? { ok: true, value } : this.#readFully(written, expectation, locale);
    } catch (error) {
      if (!(error instanceof MeasurandError)) throw error;
      const { code, message } = error;
      const mayHelp = code === "ambiguous" && !rules?.dialect && !message.includes("dialect");
      return {
        ok: false,
        errors: [problem(code, written, message + (mayHelp ? this.#otherDialects(written) : ""))],
      };
    }
  }

  #manner(suffixes: Dialect | undefined, field: Expectation): Manner {
    const rules = suffixes === undefined ? undefined : rulesFor(suffixes, field);
    // Under a pattern, `1.5GB` may not be what `1GB` is times 1.5, so nothing is learnt of a suffix.
    const learns = field.scale && !rules?.some(({ pattern }) => pattern);
    const readings = new Map<string, UnitReading>();
    const recall: Expectation["recall"] = (written, read) =>
      readings.get(written) ?? remember(readings, written, read());
    const trial = { ...field, rules, recall: learns ? recall : undefined };
    const expectation = { ...trial, loads: (text: string) => this.#loads(text, trial) };
    const unit = this.#unit;
    if (!unit || !learns || this.#numeric !== number || field.point)
      return { expectation, trial, quick: undefined };
    const quick = new QuickReader(unit, (suffix) => {
      forgetIfRedefined();
      return unlessRefused(() => {
        const one = parseValue(`1${suffix}`, trial);
        // A doubtful suffix is left to the full reader, which warns each time.
        return one.doubt || one.parts.length > 1 ? undefined : amountIn(one, unit);
      });
    });
    return { expectation, trial, quick };
  }

  #under(dialect: Dialect | undefined): Manner {
    const { trial } = this.#usual;
    if (trial.dialect) return this.#usual;
    return (
      this.#manners.get(dialect) ??
      remember(this.#manners, dialect, this.#manner(dialect ?? "hocon", { ...trial, dialect }))
    );
  }

  /** Whether a text is read beyond doubt. */
  #loads(text: string, expectation: Expectation): boolean {
    return !!unlessRefused(() => {
      const value = parseValue(text, expectation);
      return this.#build(value) && !value.doubt;
    });
  }

  #otherDialects(written: Written): string {
    if (typeof written !== "string" || this.#usual.expectation.dialect) return "";
    const names = dialects.filter((dialect) => {
      const { trial } = this.#under(dialect);
      return (
        written.match(/[a-z]+/gi)?.some((name) => dialectSuffix(name, trial)) && this.#loads(written, trial)
      );
    });
    return names.length > 0 ? `, or name a dialect: ${names.join(", ")}` : "";
  }

  #readFully(written: Written, field: Expectation, locale: Locale | undefined): Result<Measured> {
    forgetIfRedefined();
    if (typeof written !== "string") {
      return { ok: true, value: this.#build((this.#parsePair as typeof parsePair)(written, field)) };
    }
    const expectation = locale
      ? { ...field, recall: undefined, foreign: !/^en\b/i.test(`${locale}`) }
      : field;
    const parse = (text: string): TypedValue => parseValue(text, expectation);
    const typed = locale ? readIn(checkLength(written), locale, parse) : parse(written);
    const value = this.#build(typed);
    const reason = typed.doubt ?? (locale && this.#rival(typed, written, locale, expectation));
    const doubt = reason && locale ? adviceIn(reason, locale) : reason;
    return doubt ? { ok: true, value, warnings: [problem("doubtful", written, doubt)] } : { ok: true, value };
  }

  /** Doubts a local name whose other meaning fits the unit too: Indonesian `hr` is a day. */
  #rival(typed: TypedValue, written: string, locale: Locale, field: Expectation): string | undefined {
    const unit = this.#unit;
    // The field's own spelling is beyond doubt.
    if (!unit || (written.endsWith(`${unit}`) && intern(typed.parts[0].scale) === unit)) return undefined;
    return unlessRefused(() => {
      const text = fromLocale(written, locale, true);
      return `${amountIn(parseValue(text, field), unit)}` !== `${amountIn(typed, unit)}`
        ? `is read as ${this.#build(typed)}, but may mean ${text} in this language: write the unit's name in full`
        : undefined;
    });
  }

  #build(value: TypedValue): Measured {
    const unit = this.#unit ?? intern((value.parts.at(-1) ?? value.parts[0]).scale);
    const held = hold(value, unit, this.#numeric);
    return value.point ? new PointValue(held, unit, this.#numeric) : make(held, unit, this.#numeric);
  }
}

export function quantityReader(unit: unknown, options: ReaderOptions = {}): QuantityReader {
  return new QuantityReader(unit, options, parsePair);
}

function problem(code: ErrorCode, written: Written, message: string): Problem {
  // A message that starts with a verb goes on from the text.
  const joint = /^(?:is|has|ends) /.test(message) ? " " : ": ";
  return { code, message: quote(textOf(written)) + joint + message, path: [] };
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
