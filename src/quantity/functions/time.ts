import { fail } from "../../units/errors.js";
import { type Rounding, roundRatio } from "../../units/rounding.js";
import type { MeasuredData } from "../core/data.js";
import { describe } from "../core/kind.js";
import { argument } from "../core/operand.js";
import { makePoint } from "../core/point.js";
import { fromValue } from "../core/quantity.js";
import { unitOf } from "../core/unit.js";
import type { Point } from "../types/point.types.js";
import type { Quantity, QuantityOf } from "../types/quantity.types.js";
import { meantIn } from "./meant.js";
import { descending, shareOut } from "./split.js";

const fieldUnits = {
  weeks: "wk",
  days: "d",
  hours: "h",
  minutes: "min",
  seconds: "s",
  milliseconds: "ms",
  microseconds: "µs",
  nanoseconds: "ns",
} as const;

type DurationField = keyof typeof fieldUnits;

function wholeIn(reading: MeasuredData, unit: string, rounding: Rounding): bigint {
  return roundRatio(meantIn(reading, unitOf(unit)), rounding);
}

/** Timers keep their delay in 32 bits with a sign, and fire at once for a longer one. */
const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * The milliseconds for `setTimeout`, `setInterval` or `AbortSignal.timeout`: a whole number, rounded up so that no
 * timer fires early. Throws `out-of-range` for what a timer cannot hold: below zero, or above about 24.8 days.
 */
export function toDelay(time: QuantityOf<unknown, "time">): number;
export function toDelay(time: unknown): number {
  const reading = argument(time, "quantity");
  const { value, numeric, unit } = reading;
  unit.conversionTo("ms");
  const refuse = (reason: string): never => fail("out-of-range", `a timer cannot wait ${time}: ${reason}`);
  const exact = numeric.toRatio(value) ?? refuse("give a finite time, or set no timer");
  if (exact[0] < 0n) refuse("give zero for a time that has passed");
  const delay = Number(wholeIn(reading, "ms", "ceil"));
  return delay <= LONGEST_DELAY
    ? delay
    : refuse(`it holds up to ${LONGEST_DELAY} ms, about 24.8 d, so wait in several steps`);
}

/** The instant of a `Date`. */
export function fromDate(date: Date): Point<number, "ms">;
export function fromDate(date: Date): unknown {
  const time = date?.getTime?.();
  if (!Number.isFinite(time))
    fail("invalid", `fromDate needs a valid Date, but this is ${time === undefined ? describe(date) : date}`);
  return makePoint(time, "ms");
}

/** The `Date` of an instant. It holds whole milliseconds, so a finer one goes to the millisecond that it lies in. */
export function toDate(instant: Point<unknown, "any unit of time">): Date {
  const date = new Date(Number(wholeIn(argument(instant, "point"), "ms", "floor")));
  return Number.isNaN(date.getTime())
    ? fail("out-of-range", `${instant} is beyond the range of a Date: check its unit`)
    : date;
}

/** The instant of a `Temporal.Instant` or `Temporal.ZonedDateTime`. */
export function fromInstant(instant: { readonly epochNanoseconds: bigint }): Point<bigint, "ns">;
export function fromInstant(instant: { readonly epochNanoseconds: bigint }): unknown {
  return makePoint(instant?.epochNanoseconds, "ns", "bigint");
}

/** An instant for Temporal, to the nearest nanosecond: `toInstant(point, Temporal.Instant)`. */
export function toInstant<Made>(
  instant: Point<unknown, "any unit of time">,
  maker: { fromEpochNanoseconds(nanoseconds: bigint): Made },
): Made {
  return maker.fromEpochNanoseconds(wholeIn(argument(instant, "point"), "ns", "halfEven"));
}

/** The length of a `Temporal.Duration`, with days of 24 hours. Years and months have none, and throw. */
export function fromDuration(
  duration: { readonly [Name in DurationField | "years" | "months"]?: number },
): Quantity<bigint, "ns">;
export function fromDuration(duration: Readonly<Record<string, number | undefined>>): unknown {
  if (duration?.years || duration?.months) {
    fail("ambiguous", "years and months differ in length: round the duration to days, relative to a date");
  }
  const given = Object.entries(fieldUnits).filter(([field]) => duration?.[field] !== undefined);
  if (given.length === 0) fail("invalid", `fromDuration needs a duration, but this is ${describe(duration)}`);
  return given.reduce(
    (total, [field, unit]) => total.add(fromValue(1n, unitOf(unit)).to("ns").mul(duration[field])),
    fromValue(0n, unitOf("ns")),
  );
}

/** The fields of a time, from hours to nanoseconds, for `Temporal.Duration.from` and `Intl.DurationFormat`. */
export function toDuration(
  time: QuantityOf<unknown, "time">,
): Record<Exclude<DurationField, "weeks" | "days">, number>;
export function toDuration(time: unknown): unknown {
  const fields = Object.entries(fieldUnits).slice(2);
  const nanoseconds = wholeIn(argument(time, "quantity"), "ns", "halfEven");
  const shares = shareOut([nanoseconds, 1n], ...descending(fields.map(([, unit]) => unit)));
  return Object.fromEntries(fields.map(([field], index) => [field, Number(shares[index]?.[0])]));
}
