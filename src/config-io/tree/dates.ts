import type { Verdict } from "./verdict.js";

const DATE =
  /^((?:\d{4}|[-+]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|[-+]\d\d(?::?\d\d)?)?)?$/;

export const A_DATE = 'a date such as "2024-03-31" or "2024-03-31T12:00:00Z"';

/** Reads ISO 8601. */
export function readDate(text: string): Verdict {
  const [, day, time, seconds = ":00", fraction = "", zone] = DATE.exec(text.toUpperCase()) ?? [];
  if (day === undefined) return { code: "invalid", reason: `is not ${A_DATE}` };
  if (time !== undefined && zone === undefined) {
    return { code: "ambiguous", reason: 'has no time zone: add "Z" for UTC, or an offset such as "+01:00"' };
  }
  if (/[1-9]/.test(fraction.slice(3))) {
    return { code: "inexact", reason: "is finer than the milliseconds that a Date holds" };
  }
  const offset =
    zone === undefined || zone === "Z" ? "Z" : `${zone.slice(0, 3)}:${zone.slice(3).slice(-2) || "00"}`;
  const value = new Date(
    `${day}T${time ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}${offset}`,
  );
  // Date rolls 30 February over into March.
  const exists = new Date(`${day}T00:00:00Z`).getUTCDate() === Number(day.slice(-2));
  if (exists && !Number.isNaN(value.getTime())) return { value };
  return { code: "out-of-range", reason: "is not a day and time of the calendar" };
}
