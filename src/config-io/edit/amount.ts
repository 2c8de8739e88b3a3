import type { Dialect } from "../../parser/lenient/dialects.js";
import { dialectSuffixes } from "../../parser/lenient/dialects.js";
import type { Measured } from "../../quantity/core/measured.js";
import { storedForm } from "../../quantity/text/stored-form.js";
import { isJsonNumber } from "../formats/numbers.js";
import { quantitySpec } from "../read/quantity.js";
import { FAILED } from "../read/run.js";
import type { Measure } from "../spec/measure.js";
import type { Spec } from "../spec/spec.js";
import { made, madeMap, madeText } from "../tree/made.js";
import type { Node, ScalarNode } from "../tree/nodes.js";
import { areAlike, type Reader } from "./reader.js";

/** What decides how a quantity is written. */
export interface AmountSetting {
  readonly measure: Measure;
  readonly reader: Reader;
  /** That of the field or of the source. The file's own tool probably knows no other suffixes. */
  readonly dialect: Dialect | undefined;
  /** The text that it replaces, or that a neighbour in its list has. */
  readonly old: string | undefined;
  /** What stands between number and unit, where there is no old text to show it. */
  readonly gap: string | undefined;
}

/** Suffixes that tools know and that no dialect lists, as they mean what they usually do. Kubernetes counts bytes bare. */
function usualSuffixes(dialect: Dialect): string[] {
  if (dialect === "kubernetes") return ["", "ms", "s", "h"];
  const more = "kB MB GB TB KiB MiB GiB TiB ns us m d milliseconds seconds minutes hours days";
  return ["B", "ms", "s", "h", ...(dialect === "hocon" ? more.split(" ") : [])];
}

/** Whether a text is a number with a suffix that the dialect's own tool probably does not know. */
export function isForeignTo(dialect: Dialect, text: string): boolean {
  const suffix = /^[-+]?[\d.]+\s*(\p{L}+)$/u.exec(text)?.[1]?.toLowerCase();
  const known = [...dialectSuffixes(dialect), ...usualSuffixes(dialect)];
  return suffix !== undefined && !known.some((each) => each.toLowerCase() === suffix);
}

const lax = new WeakMap<Measure, Spec>();

/** The field without its rules, so that one of any unit can be measured with it. */
function laxly(measure: Measure): Spec {
  const none = {
    min: undefined,
    max: undefined,
    positive: undefined,
    nonNegative: undefined,
    whole: undefined,
    unlimited: undefined,
  };
  if (!lax.has(measure)) lax.set(measure, quantitySpec(measure.with({ ...(none as object), as: "number" })));
  return lax.get(measure) as Spec;
}

function digitsAndUnit(measured: object, names?: "long"): [string, string] {
  const form = storedForm(measured, names);
  return [String("point" in form ? form.point : form.value), form.unit];
}

export const numeral = (text: string): ScalarNode =>
  made({ kind: isJsonNumber(text) ? "number" : "string", text });

export function pairOf(measured: object): Node {
  return madeMap(
    Object.entries(storedForm(measured)).map(([key, part]) => [
      key,
      typeof part === "number" ? numeral(String(part)) : madeText(String(part)),
    ]),
  );
}

/** Texts for an amount, the nearest to the file's manner first. Not all of them mean it. */
function* spellings(
  given: object,
  value: Measured,
  { measure, reader, dialect, old, gap: usualGap }: AmountSetting,
): Generator<string> {
  const [digits, unit] = digitsAndUnit(given);
  const [, oldGap, suffix] = /^\s*[-+]?[\d.,_]+(?:e[-+]?\d+)?(\s*)(\D.*?|)\s*$/i.exec(old ?? "") ?? [];
  const gap = (suffix ? oldGap : undefined) ?? (dialect && dialect !== "hocon" ? "" : (usualGap ?? " "));
  const size = (text: string): number =>
    Number((reader.node(laxly(measure), madeText(text)) as Partial<Measured>).value);
  const exact = Number(digitsAndUnit(value)[0]);
  const inSuffix = (each: string): string[] => {
    const tail = each && gap + each;
    const zero = measure.settings.point ? size(`0${tail}`) : 0;
    const amount = (exact - zero) / (size(`1${tail}`) - zero);
    return Number.isFinite(amount)
      ? [12, 17].map((precision) => Number(amount.toPrecision(precision)) + tail)
      : [];
  };
  const isWhole = (text: string): boolean => /^-?\d+(?![\d.e])/.test(text);

  if (exact === Number.POSITIVE_INFINITY) yield* measure.settings.unlimited ?? [];
  if (/^P[T\d]/.test(old ?? "")) {
    const seconds = Number((exact / size("PT1S")).toPrecision(15));
    for (const [length, mark] of [
      [3600, "H"],
      [60, "M"],
    ] as const)
      if (seconds % length === 0 && seconds) yield `PT${seconds / length}${mark}`;
    yield `PT${seconds}S`;
  }
  const hasBare = measure.settings.bare !== undefined;
  if (suffix === "" || (suffix === undefined && hasBare))
    yield* [digits, ...inSuffix("")].filter((text) => hasBare || !dialect || isWhole(text));
  if (suffix && !/\d/.test(suffix.replace(/\^-?\d+/g, ""))) yield digits + gap + suffix;
  if (dialect) {
    // A dialect lists what it reads in its own way, and in capitals where it takes any letter case.
    const listed = dialectSuffixes(dialect);
    const capitals = suffix?.toUpperCase() ?? "";
    const isFolded =
      suffix === capitals.toLowerCase() &&
      listed.includes(capitals) &&
      size(`1${suffix}`) === size(`1${capitals}`);
    const own = isFolded ? listed.map((each) => each.toLowerCase()) : listed;
    const known = [...(suffix && !/[\d/]/.test(suffix) ? [suffix] : []), ...own, ...usualSuffixes(dialect)];
    const whole = known.flatMap((each) => inSuffix(each).slice(0, 1)).filter(isWhole);
    const length = (text: string): number => /^-?\d+/.exec(text)?.[0].length ?? 0;
    // People take "5 m" for metres, so a longer name for minutes goes first.
    const likeOld = (text: string): number =>
      Number(/[A-Z]/.test(text) !== /[A-Z]/.test(suffix ?? text) || (text.endsWith(" m") && suffix !== "m")) *
        100 +
      Math.abs(text.length - length(text) - gap.length - (suffix?.length ?? 2));
    const asGiven = whole.filter((text) => Number.parseInt(text, 10) === Number(digits));
    yield* (asGiven.length > 0 ? asGiven : whole).sort(
      (one, other) => length(one) - length(other) || likeOld(one) - likeOld(other),
    );
    yield* whole;
    if (dialect === "kubernetes") yield digitsAndUnit(value)[0];
  }
  for (const [number, name] of [[digits, unit], digitsAndUnit(given, "long"), digitsAndUnit(value)]) {
    if (name !== "1") yield `${number}${gap}${name}`;
    yield name === "1" ? `${number}` : `${number} ${name}`;
  }
  yield (measure.write(value, { quantities: "text", exact: false }) as ScalarNode).text;
}

/** A text that the field reads as exactly this value, with no warning, in the file that it is for. */
export function amountText(given: object, value: Measured, setting: AmountSetting): string | undefined {
  const spec = quantitySpec(setting.measure);
  for (const spelling of spellings(given, value, setting)) {
    // Where the file has a locale, its decimal mark may be the comma.
    for (const text of new Set([spelling, spelling.replace(/(?<=\d)\.(?=\d)/, ",")])) {
      const back = setting.reader.node(spec, madeText(text), true);
      if (back !== FAILED && areAlike(spec, back, value)) return text;
    }
  }
  return undefined;
}
