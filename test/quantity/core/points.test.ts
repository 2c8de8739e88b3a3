import {
  converter,
  fromDate,
  fromDuration,
  fromInstant,
  parseQuantity,
  point,
  quantity,
  toDate,
  toDuration,
  toInstant,
} from "measurand";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { codeOf } from "../../support/oracle.js";

test.each([
  [37, "degC", 98.6, "degF"],
  [-40, "degC", -40, "degF"],
  [273.15, "K", 0, "degC"],
  [293.15, "K", 68, "degF"],
  [0, "degR", -459.67, "degF"],
  [1, "s", 1000, "ms"],
])("%d %s is %d %s", (left, from, right, to) => {
  expect([point(left, from).in(to), point(right, to).in(from), converter(from, to)(left)]).toEqual([
    right,
    left,
    right,
  ]);
  expect([point(left, from).equals(point(right, to)), point(left, from).lt(point(right + 1, to))]).toEqual([
    true,
    true,
  ]);
});

test("points and differences", () => {
  expect(`${point(20, "degC").sub(point(10, "degC")).to("delta_degF")}`).toBe("18 delta_degF");
  expect(`${point(20, "degC").sub(point(50, "degF"))}`).toBe("10 delta_degC");
  expect(`${point(300, "K").sub(point(20, "degC"))}`).toBe("6.85 K");
  expect(`${point(20, "degC").add(quantity(9, "delta_degF")).sub(quantity(1, "K"))}`).toBe("24 degC");
  expect(`${point(20n, "degC").to("degF")} ${point(300, "K")}`).toBe("68 degF at 300 K");
  expect(codeOf(() => point(20n, "degC").to("K"))).toBe("inexact");
});

test("what makes no sense for points throws", () => {
  const warm = point(20, "degC");
  const mistakes = [
    () => warm.add(warm),
    () => quantity(1, "K").add(warm),
    () => warm.lt(quantity(1, "K")),
    () => warm.to("delta_degF"),
    () => warm.sub(point(1, "s")),
    () => quantity(1, "K").to("degC"),
    () => converter("degC", "delta_degF"),
  ];
  expect(mistakes.map(codeOf)).toEqual(mistakes.map(() => "unit-mismatch"));
});

test("points are read from text, and never taken for differences", () => {
  const read = (...args) => parseQuantity(...args).value?.toString() ?? parseQuantity(...args).errors[0].code;
  const warm = [
    "20 °C",
    "20℃",
    "20 º C",
    "20 C",
    "68 degrees Fahrenheit",
    "20 Celsius",
    "293.15 K",
    "at 293.15 K",
    "20 deg C",
  ];
  expect(warm.map((text) => read(text, "degC"))).toEqual(warm.map(() => "20 degC"));
  expect(read("20 °C", "K", { point: true })).toBe("at 293.15 K");
  expect([read("20 °C", "K"), read("at 5 K", "K"), read("5 Δ°C", "degC"), read("20 °C")]).toEqual(
    Array(4).fill("unit-mismatch"),
  );
  expect([read("0", "degC"), read("9 Δ°F", "K"), read("2 ℃/min", "K/h")]).toEqual([
    "missing-unit",
    "5 K",
    "120 K/h",
  ]);
});

test("Date", () => {
  const date = new Date("2026-01-01T00:00:00.100Z");
  expect(toDate(fromDate(date).add(quantity(1.5, "h")).to("s"))).toEqual(
    new Date("2026-01-01T01:30:00.100Z"),
  );
  for (let seconds = 1; seconds < 200; seconds++) {
    expect(toDate(fromDate(date).to("d").add(quantity(seconds, "s"))) - date).toBe(seconds * 1000);
  }
  expect(toDate(point(-1n, "ns")).getTime()).toBe(-1);
  const mistakes = [
    () => fromDate(new Date("no")),
    () => toDate(point(1e20, "s")),
    () => toDate(point(1, "K")),
  ];
  expect(mistakes.map(codeOf)).toEqual(["invalid", "out-of-range", "unit-mismatch"]);
});

test("Temporal", () => {
  const instant = Temporal.Instant.from("2026-01-01T00:00:00.123456789Z");
  const later = fromInstant(instant).add(fromDuration(Temporal.Duration.from("P1DT1.000000001S")));
  expect(`${toInstant(later, Temporal.Instant)}`).toBe("2026-01-02T00:00:01.12345679Z");
  expect(`${Temporal.Duration.from(toDuration(quantity(-1.1, "h")))}`).toBe("-PT1H6M");
  expect(codeOf(() => fromDuration(Temporal.Duration.from("P1M")))).toBe("ambiguous");
});
