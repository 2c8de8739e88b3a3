import { counted } from "./counted.js";
import { type Expectation, expectedBase } from "./expectation.js";

/** `inf`, `1h + 30m`, `01:30:00`, `1 3/4 in`, `1/3`, `½ cup`, `5 m2`. */
const ANYWHERE =
  /^(?:\.?inf\b|\d.*[a-df-z] ?\+ ?\d|\d+:\d\d:\d\d|\d+ \d\d?\/\d|\d+\/\d+$|[\d ]*[¼-¾⅐-⅞]|[\d.]+ ?[a-z]+[23]$)/i;
/** `1/2 h`. In a field of one base dimension, it is no rate. */
const FRACTION = /^\d+\/\d+ ?[a-z]+$/;
/** `24H`, `1H30M`. */
const TIME = /^[\d.]+ ?[HSDW](?:$|\d)/;
/** `100/s`, `100 rps`, `200K tokens`. */
const COUNT = /^[\d.]+ ?(?:[kKM]? ?(?:\/|per )|[a-z]p[smhd]$|r\/|(?:[kKM]|thousand|[mb]illion) )/;

/**
 * Whether a text that was read as a quantity may as well be meant as a word. A program that puts `literal("inf")`
 * or `string()` after a quantity among its alternatives means such a text for those.
 */
export function isUnusual(written: string, expectation: Expectation, takesBare: () => boolean): boolean {
  const text = written.trim().replace(/^[-+] ?/, "");
  const base = expectedBase(expectation);
  if (/^(?:Infinity|∞)$/.test(text)) return !takesBare();
  return (
    ANYWHERE.test(text) ||
    /^(?:infinity|INFINITY)\b/.test(text) ||
    (!!base && FRACTION.test(text)) ||
    (base === "time" && TIME.test(text)) ||
    (!!counted(expectation) && COUNT.test(text))
  );
}
