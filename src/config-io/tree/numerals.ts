import type { ScalarNode } from "./nodes.js";
import type { Refusal, Verdict } from "./verdict.js";

const MOST_DIGITS = 10_000;
const SMALL_INTEGER = /^-?\d{1,15}$/;
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;
const OTHER_BASE = /^([-+]?)(0(?:x[\da-f]+|o[0-7]+|b[01]+))$/i;

/** `digits` × 10^`exponent`, where the digits neither start nor end with 0 and are empty for zero. */
interface Numeral {
  readonly sign: string;
  readonly digits: string;
  readonly exponent: number;
  /** It was written out down to its units, so each digit is meant. */
  readonly inFull: boolean;
}

const TOO_LONG: Refusal = { code: "limit", reason: `has more than ${MOST_DIGITS} digits` };

function numeralOf(written: string, expected: string): Numeral | Refusal {
  if (written.length > MOST_DIGITS + 10) return TOO_LONG;
  const text = written
    .trim()
    .replace(/^\u2212/, "-")
    .replace(/(?<=\d)_(?=\d)/g, "");
  const based = OTHER_BASE.exec(text);
  const match = DECIMAL.exec(based ? `${based[1]}${BigInt(based[2] as string)}` : text);
  if (!match) {
    const isGrouped = /^[-+]?\d[\d.]*[,\s'][\d,.\s']+$/.test(text);
    const fix = isGrouped ? `: write it without grouping, and with "." for a decimal point` : "";
    return { code: "invalid", reason: `is not ${expected}${fix}` };
  }
  const [, sign = "", whole = "", fraction = "", power = "0"] = match;
  const all = (whole + fraction).replace(/^0+/, "");
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const scale = Number(power) - fraction.length;
  const exponent = end === 0 ? 0 : scale + all.length - end;
  if (Math.abs(exponent) > MOST_DIGITS) return TOO_LONG;
  return { sign: sign === "-" ? sign : "", digits: all.slice(0, end), exponent, inFull: scale <= 0 };
}

const wholeOf = ({ sign, digits, exponent }: Numeral): bigint =>
  BigInt(`${sign}0${digits}${"0".repeat(exponent)}`);

export function readNumber({ text, decimal = text }: ScalarNode): Verdict {
  if (SMALL_INTEGER.test(decimal)) return { value: Number(decimal) };
  const numeral = numeralOf(decimal, "a finite number");
  if ("code" in numeral) return numeral;
  const { sign, digits, exponent } = numeral;
  const value = Number(`${sign}0${digits}e${exponent}`);
  if (!Number.isFinite(value) || (value === 0 && digits !== "")) {
    return { code: "out-of-range", reason: `is too ${value === 0 ? "small" : "large"} for a number` };
  }
  if (numeral.inFull && exponent >= 0 && !Number.isSafeInteger(value)) {
    const printsTheSame = value.toExponential().replace(/e.*|\D/g, "") === digits;
    if (!printsTheSame && BigInt(value) !== wholeOf(numeral)) {
      return {
        code: "inexact",
        reason: "has more digits than a number holds: read it as a bigint or a string",
      };
    }
  }
  return { value };
}

export function readBigint({ text, decimal = text }: ScalarNode): Verdict {
  const numeral = numeralOf(decimal, "a whole number");
  if ("code" in numeral) return numeral;
  return numeral.exponent < 0
    ? { code: "inexact", reason: "is not a whole number" }
    : { value: wholeOf(numeral) };
}

export function readInteger(node: ScalarNode): Verdict {
  const { text, decimal = text } = node;
  if (SMALL_INTEGER.test(decimal)) return { value: Number(decimal) || 0 };
  const reading = readBigint(node);
  if (!("value" in reading)) return reading;
  const value = Number(reading.value);
  if (Number.isSafeInteger(value)) return { value };
  return {
    code: "inexact",
    reason: "is past the whole numbers that a number holds: read it as a bigint or a string",
  };
}

export const numberText = (value: number): string => (Object.is(value, -0) ? "-0.0" : String(value));
