import { scalarSpec } from "../spec/spec.js";
import { dateOf } from "../tree/dates.js";
import { isA } from "../tree/plain-data.js";
import type { Verdict } from "../tree/verdict.js";
import { Descriptor } from "./descriptor.js";

const EXPECTED = 'a date such as "2024-03-31" or "2024-03-31T12:00:00Z"';

function readDate(text: string): Verdict {
  const date = dateOf(text);
  if (typeof date !== "string") return { value: date };
  const reasons = {
    invalid: `is not ${EXPECTED}`,
    ambiguous: 'has no time zone: add "Z" for UTC, or an offset such as "+01:00"',
    inexact: "is finer than the milliseconds that a Date holds",
    "out-of-range": "is not a day and time of the calendar",
  };
  return { code: date, reason: reasons[date] };
}

const MONTHS = "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";

/** A weekday, three parts of a day, and a time. */
const WRITTEN =
  /^(?:([a-z]{3,9})\.?,? +)??(\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?([-/.]|\.?,? +)(\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?(?:[-/.]|\.?,? +)(\d{1,4})(?:(?:t|,? +)(\d\d:\d\d.*))?$/;

/** Counts from 1, and gives 0 for a word that starts none of the names. */
const numberIn = (names: string, word: string): number =>
  names.split(" ").findIndex((name) => name.startsWith(word)) + 1;

const iso = (year: string, month: number | string, day: string): string =>
  `${year}-${`${month}`.padStart(2, "0")}-${day.padStart(2, "0")}`;

/** Every day of the form that three parts could be. A year has four digits. */
function daysOf(first: string, second: string, third: string): string[] {
  const isName = (part: string): boolean => /^\D/.test(part);
  const month = (part: string): number => (isName(part) ? numberIn(MONTHS, part) : Number(part));
  if (/^\d{4}$/.test(first)) return third.length > 2 ? [] : [iso(first, month(second), third)];
  if (third.length !== 4) return [];
  const orders = [
    [first, second],
    [second, first],
  ] as const;
  const days = orders.flatMap(([day, of]) =>
    isName(day) || day.length > 2 || month(of) > 12 ? [] : iso(third, month(of), day),
  );
  return [...new Set(days)];
}

function readAnyDate(text: string): Verdict {
  const standard = readDate(text);
  const [, weekday, first = "", , second = "", third = "", time] = WRITTEN.exec(text.toLowerCase()) ?? [];
  if (!("code" in standard) || standard.code !== "invalid" || !first) return standard;
  const [day, other] = daysOf(first, second, third);
  if (!day) return standard;
  if (other) {
    const reason = "can be read with the day or the month first";
    return {
      code: "ambiguous",
      reason: `${reason}: write it as year-month-day`,
      hint: `that is "${day}" or "${other}"`,
    };
  }
  const verdict = readDate(
    time ? `${day}T${time.replace(/ (?:utc|gmt)$/, "Z").replace(/ gmt(?=[-+])/, "")}` : day,
  );
  if (!("value" in verdict)) return verdict;
  if (weekday && numberIn(WEEKDAYS, weekday) !== new Date(day).getUTCDay() + 1)
    return { code: "invalid", reason: "names another weekday than that of its date: correct one of them" };
  return { ...verdict, loose: true };
}

/**
 * A day, taken as midnight UTC, or a day and time with its zone. It is ISO 8601, or has a four-digit year and
 * can be read one way only: `15 Mar 2024`, `15.03.2024`.
 */
export function date(): Descriptor<Date> {
  return new Descriptor(
    scalarSpec({
      type: "date",
      expected: EXPECTED,
      example: new Date("2024-03-31T12:00:00Z"),
      schema: { type: "string", pattern: "\\d{4}" },
      read: ({ text }) => readAnyDate(text.trim()),
      write(value) {
        if (!isA(Date, value) || Number.isNaN(value.getTime())) return undefined;
        return { kind: "string", text: value.toISOString() };
      },
    }),
  );
}
