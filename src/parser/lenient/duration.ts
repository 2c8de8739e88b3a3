import { fail } from "../../units/errors.js";
import { type Expectation, expectedBase } from "./expectation.js";
import { anyOf, refuseEither } from "./fixes.js";

const amount = "(?:([+-]?\\d+(?:[.,]\\d+)?)";
const iso = /* @__PURE__ */ new RegExp(
  `^P(?=.)${amount}Y)?${amount}M)?${amount}W)?${amount}D)?(?:T(?=.)${amount}H)?${amount}M)?${amount}S)?)?$`,
  "i",
);

const calendar = [
  "a year may mean 365 d, 366 d or 365.25 d",
  "a month may mean 30 d, 30.4375 d or a calendar month",
];
const fixed = ["wk", "d", "h", "min", "s"];

/** The parts of an ISO 8601 duration, as digits and unit; or nothing, if the text is not meant as one. */
export function isoDuration(text: string): [digits: string, unit: string][] | undefined {
  if (!/^P(?:T|[+-]?\d|$)/i.test(text)) return undefined;
  const match = iso.exec(text) ?? fail("syntax", "an ISO 8601 duration looks like P2DT3H or PT1H30M");
  const amounts = match.slice(1).map((digits: string | undefined) => digits?.replace(",", "."));
  for (const [index, readings] of calendar.entries()) {
    if (Number(amounts[index] ?? 0) !== 0) fail("ambiguous", `${readings}: write it in days, such as P30D`);
  }
  const parts = fixed.flatMap((unit, index): [string, string][] => {
    const digits = amounts[index + calendar.length];
    return digits ? [[digits, unit]] : [];
  });
  return parts.length > 0 ? parts : [["0", "s"]];
}

/** The parts of `01:30:00`; or nothing, if the text is not meant as a time on a clock. */
export function clockDuration(
  text: string,
  expectation: Expectation,
): [digits: string, unit: string][] | undefined {
  if (!/^\d+(?::[0-5]\d){1,2}(?:\.\d+)?$/.test(text)) return undefined;
  if (expectation.dimension && expectedBase(expectation) !== "time") return undefined;
  const parts = text.split(":");
  const whole = `${expectation.text}`;
  if (parts.length < 3)
    refuseEither("this", anyOf([`${whole.replace(":", "h")}m`, `${whole.replace(":", "m")}s`]));
  return parts.map((digits, index) => [digits, fixed[index + 2] as string]);
}
