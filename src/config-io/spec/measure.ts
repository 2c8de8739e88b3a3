import type { Dialect } from "../../parser/lenient/dialects.js";
import { isUnusual } from "../../parser/lenient/unusual.js";
import { languageOf } from "../../parser/locale/language.js";
import { adviceIn } from "../../parser/locale/read.js";
import { remember } from "../../quantity/core/cache.js";
import { kindOf } from "../../quantity/core/kind.js";
import type { Measured } from "../../quantity/core/measured.js";
import { scaleOf, unitOf } from "../../quantity/core/unit.js";
import { compareExactly } from "../../quantity/functions/compare-exactly.js";
import { isFloat, numericOf, toNumber, type ValueType } from "../../quantity/numbers/numeric.js";
import type { SourceRules } from "../../quantity/text/reader.js";
import { type QuantityReader, quantityReader, type Written } from "../../quantity/text/reader.js";
import type { NameStyle } from "../../quantity/text/stored-form.js";
import { storedForm, storedText } from "../../quantity/text/stored-form.js";
import { dimensionOf } from "../../units/algebra.js";
import type { ErrorCode } from "../../units/errors.js";
import { attempt, fail, quote, type Result } from "../../units/errors.js";
import { made, madeMap, madeText } from "../tree/made.js";
import type { Node } from "../tree/nodes.js";
import type { Refusal, Verdict } from "../tree/verdict.js";
import { rangeText } from "./bounds.js";
import type { JsonSchema } from "./codec.js";

export interface MeasureSettings {
  readonly unit: unknown;
  readonly point: boolean;
  readonly as?: ValueType | undefined;
  readonly dialect?: Dialect | undefined;
  readonly locale?: string | undefined;
  readonly bare?: unknown;
  /** The words that stand for infinity, of which the first is written. */
  readonly unlimited?: readonly string[];
  readonly min?: Measured;
  readonly max?: Measured;
  readonly positive?: true;
  readonly nonNegative?: true;
  readonly whole?: true;
}

/** How a quantity is written. With `exact`, one in another unit or value type than the field's is not. */
interface QuantityStyle {
  readonly quantities?: "object" | "text" | undefined;
  readonly names?: NameStyle | undefined;
  readonly exact?: unknown;
}

function writtenOf(measured: object): Written {
  const form = storedForm(measured);
  return "point" in form
    ? { unit: form.unit, point: String(form.point) }
    : { unit: form.unit, value: String(form.value) };
}

/** What can be said of a refused quantity without quoting it. */
const CAUSES: Readonly<Partial<Record<ErrorCode, string>>> = {
  "missing-unit": "has no unit",
  "unknown-unit": "has an unknown unit",
  "unit-mismatch": "has a unit that does not fit",
  ambiguous: "can be read in two ways",
  inexact: "cannot be held exactly",
};

/**
 * All that a quantity or point field knows of its unit. The rest of the config system reaches quantities only
 * through one of these, so a program without such a field bundles no units.
 */
export class Measure {
  readonly settings: MeasureSettings;
  readonly reader: QuantityReader;
  readonly #isRefined: boolean;
  #expected: string | undefined;

  constructor(settings: MeasureSettings) {
    const { unit, point, min, max, positive, nonNegative, whole } = settings;
    if (!point) unitOf(unit);
    const { as = "number", unlimited, locale } = settings;
    if (
      unlimited &&
      !(unlimited.length > 0 && unlimited.every((word) => typeof word === "string" && word.trim()))
    )
      fail("invalid", 'unlimited takes one or more words: .unlimited("-1", "off")');
    if (unlimited && !isFloat(numericOf(as)))
      fail("invalid", "unlimited needs a value type that has an infinity, such as number");
    if (locale !== undefined) languageOf(locale);
    this.settings = settings;
    this.reader = readerFor(settings);
    this.#isRefined = !!(min ?? max ?? positive ?? nonNegative ?? whole);
  }

  with(changes: Partial<MeasureSettings>): Measure {
    return new Measure({ ...this.settings, ...changes });
  }

  get expected(): string {
    const { point, unlimited } = this.settings;
    this.#expected ??= `a ${point ? "point" : "quantity"} such as "${this.example()}"${unlimited ? `, or "${unlimited[0]}" for no limit` : ""}`;
    return this.#expected;
  }

  /** A text that the field takes. */
  example(): string {
    const { unit, point, min, max } = this.settings;
    const name = String(scaleOf(unit));
    const usual = ["10", "1", "0"].map((digits) =>
      this.reader.read(point ? { unit: name, point: digits } : { unit: name, value: digits }),
    );
    const candidates = [
      ...usual.flatMap((each) => (each.ok ? [each.value] : [])),
      ...(min ? [min] : []),
      ...(max ? [max] : []),
    ];
    const chosen = candidates.find((each) => !this.refuse(each)) ?? candidates[0];
    return chosen ? this.#textOf(chosen, "symbol") : `10 ${name}`;
  }

  /** Infinity, for a word that stands for it. */
  #unlimited(written: Written): Result<Measured> | undefined {
    const { unlimited, unit, point } = this.settings;
    const word = unlimited && typeof written === "string" && written.trim().toLowerCase();
    if (!unlimited?.some((each) => each.trim().toLowerCase() === word)) return undefined;
    return this.reader.read({
      unit: String(scaleOf(unit)),
      [point ? "point" : "value"]: "Infinity",
    } as Written);
  }

  #rulesOf({ dialect, locale: sourceLocale }: SourceRules, node: Node): SourceRules | undefined {
    const hocon = "hocon" in node;
    // A format's own numbers are the same in every language.
    const locale = node.kind === "string" ? (this.settings.locale ?? sourceLocale) : undefined;
    return dialect || hocon || locale ? { dialect, hocon, locale } : undefined;
  }

  /** Whether a text that the field reads yields to a later alternative. */
  isUnusual(written: string, source: SourceRules, node: Node): boolean {
    const dimension = dimensionOf(scaleOf(this.settings.unit).terms);
    const takesBare = (): boolean => this.reader.read("1", this.#rulesOf(source, node)).ok;
    return !this.#unlimited(written) && isUnusual(written, { dimension }, takesBare);
  }

  /** A written value in the field's unit, held to its rules. `open` says why not, quoting it. */
  read(
    written: Written,
    source: SourceRules,
    node: Node,
  ): (Result<Measured> & { ok: true }) | (Refusal & { open: string }) {
    const rules = this.#rulesOf(source, node);
    const result = this.#unlimited(written) ?? this.reader.read(written, rules);
    if (!result.ok) {
      const [{ code, message }] = result.errors;
      const word = this.settings.unlimited?.[0];
      const reason = `${CAUSES[code] ? `${CAUSES[code]}: this needs` : "is not"} ${this.expected}`;
      const broken = this.#refuseFixes(message, rules);
      if (broken && typeof written === "string")
        return {
          code,
          reason,
          open: `${quote(written)} ${reason}${broken.reason.replace(/^[^:]*(:?)/, (_, colon) => colon && ", and")}`,
        };
      return {
        code,
        reason,
        open: word === undefined ? message : `${message} (or ${quote(word)} for no limit)`,
      };
    }
    const refusal = this.refuse(result.value);
    if (!refusal) return result;
    return {
      ...refusal,
      open: `${quote(typeof written === "string" ? written : String(result.value))} ${refusal.reason}`,
    };
  }

  /** The rule that one of the fixes in a message would break. The reader, which offers them, knows of no rules. */
  #refuseFixes(message: string, rules: SourceRules | undefined): Refusal | undefined {
    for (const [, fix = ""] of this.#isRefined ? message.matchAll(/ "([^"]+)"/g) : []) {
      const result = this.reader.read(fix, rules);
      const refusal = result.ok && this.refuse(result.value);
      if (refusal) return refusal;
    }
    return undefined;
  }

  /** The rule that a value in the field's unit breaks, if any. */
  refuse(measured: Measured): Refusal | undefined {
    if (!this.#isRefined || (this.settings.unlimited && measured.value === Infinity)) return undefined;
    const { min, max, positive, nonNegative, whole } = this.settings;
    const { numeric, value, unit } = measured;
    // An infinity has a sign and is not whole, just like a half.
    const [numerator, denominator] = numeric.toRatio(value) ?? [toNumber(numeric, value) > 0 ? 1n : -1n, 2n];
    const outside = (range: string): Refusal => ({
      code: "out-of-range",
      reason: `is out of range: it must be ${range}`,
    });
    if (positive && numerator <= 0n) return outside("above zero");
    if (nonNegative && numerator < 0n) return outside("zero or more");
    if ((min && compareExactly(measured, min) < 0) || (max && compareExactly(measured, max) > 0))
      return outside(rangeText(this.settings));
    return whole && numerator % denominator !== 0n
      ? { code: "inexact", reason: `is not a whole number of ${unit}` }
      : undefined;
  }

  #holds(given: unknown): given is Measured {
    const { unit, point, as = "number" } = this.settings;
    const own = kindOf(given) === (point ? "point" : "quantity") ? (given as Measured) : undefined;
    return own?.unit === scaleOf(unit) && own.numeric === numericOf(as);
  }

  #convert(given: unknown, reader = this.reader): Result<Measured> {
    const kind = kindOf(given);
    if (typeof given === "string") return this.#unlimited(given) ?? reader.read(given);
    if (reader === this.reader && this.#holds(given)) return { ok: true, value: given };
    if (kind === "quantity" || kind === "point") return reader.read(writtenOf(given as object));
    const message = `a number needs a unit, as in "${this.example()}"`;
    return { ok: false, errors: [{ code: "missing-unit", message, path: [] }] };
  }

  /** A text or a quantity that the program gave, in the field's unit and held to its rules. */
  adopt(given: unknown): Verdict {
    const result = this.#convert(given);
    if (result.ok) return this.refuse(result.value) ?? { value: result.value };
    const [{ code, message }] = result.errors;
    return { code, reason: `is not ${this.expected}`, hint: message };
  }

  /** A bound as it was given, unless the field would round that: `0.1 s` must admit a float32 of `0.1 s`. */
  bound(given: unknown): Measured {
    const own = this.#convert(given);
    const asGiven = this.#convert(given, quantityReader(undefined, { point: this.settings.point }));
    if (own.ok) return asGiven.ok && isSame(asGiven.value, own.value) ? asGiven.value : own.value;
    const [{ code, message }] = own.errors;
    return asGiven.ok && (code === "inexact" || code === "out-of-range")
      ? asGiven.value
      : fail(code, message);
  }

  /** Text that this field reads as the same amount. In a dialect, `MB` may not be what it is elsewhere. */
  #textOf(measured: Measured, names: NameStyle | undefined): string {
    const { locale, dialect, bare, unlimited } = this.settings;
    const local = (text: string): string => (locale ? adviceIn(text, locale) : text);
    const text = local(storedText(measured, names));
    if (!dialect && bare === undefined && !unlimited) return text;
    const readsBack = (each: string): boolean => {
      const back = this.#unlimited(each) ?? this.reader.read(each, { locale });
      return back.ok && isSame(back.value, measured);
    };
    return [text, local(storedText(measured, "long")), `${text} 1`].find(readsBack) ?? text;
  }

  /** Gives nothing for a value that the field does not hold. */
  write(given: unknown, { quantities, names, exact }: QuantityStyle): Node | undefined {
    const result =
      kindOf(given) === (this.settings.point ? "point" : "quantity") ? this.#convert(given) : undefined;
    if (!result?.ok) return undefined;
    // Among alternatives, a value in another unit or value type belongs to another of them.
    const typeOf = ({ unit, numeric }: Measured): string => `${numeric.name} ${unit}`;
    if (exact && typeOf(given as Measured) !== typeOf(result.value)) return undefined;
    const word = this.settings.unlimited?.[0];
    if (word !== undefined && result.value.value === Infinity)
      return made({ kind: /^-?(?:0|[1-9]\d{0,14})$/.test(word) ? "number" : "string", text: word });
    if (quantities === "text") return madeText(this.#textOf(result.value, names));
    return madeMap(
      Object.entries(storedForm(result.value, names)).map(([key, part]) => [
        key,
        made({ kind: typeof part === "number" ? "number" : "string", text: String(part) }),
      ]),
    );
  }

  schema(side: "input" | "output"): JsonSchema {
    const { point, bare, dialect, unlimited = [] } = this.settings;
    const pair = (key: string): JsonSchema => ({
      type: "object",
      properties: {
        unit: side === "input" ? { anyOf: [{ type: "string" }, { type: "object" }] } : { type: "string" },
        [key]: { anyOf: [{ type: "number" }, { type: "string" }] },
      },
      required: ["unit", key],
    });
    const stored = pair(point ? "point" : "value");
    if (side === "output") return stored;
    const takesBare = bare !== undefined || dialect !== undefined || this.reader.read("1").ok;
    const others: JsonSchema[] = [
      ...(point ? [pair("value")] : []),
      takesBare ? { type: "number" } : { const: 0 },
    ];
    // A format may take a word for a number or a boolean.
    const words = unlimited.flatMap((word) =>
      /^(?:-?\d+|true|false)$/.test(word) ? [word, /\d/.test(word) ? Number(word) : word === "true"] : word,
    );
    if (words.length > 0) others.push({ enum: [...new Set(words)] });
    // Another script's digits, a fraction such as ½ and a word for infinity may stand in place of a digit.
    return {
      anyOf: [
        { type: "string", pattern: "\\d|[Ii]nf|[^ -~]", examples: [this.example()] },
        stored,
        ...others,
      ],
    };
  }
}

function isSame(one: Measured, other: Measured): boolean {
  const order = attempt(() => compareExactly(one, other));
  return order.ok && order.value === 0;
}

const readers: Map<string, QuantityReader> = /* @__PURE__ */ new Map();

/** Fields of one unit share a reader, and so what it has learnt of the suffixes that people type. */
function readerFor({ unit, point, as, dialect, bare }: MeasureSettings): QuantityReader {
  const options = { point, as, dialect, bare };
  if (typeof as === "object" || typeof dialect === "object") return quantityReader(unit, options);
  const key = [scaleOf(unit), point, as, dialect, bare === undefined ? "" : scaleOf(bare)]
    .map(String)
    .join("\n");
  return readers.get(key) ?? remember(readers, key, quantityReader(unit, options));
}
