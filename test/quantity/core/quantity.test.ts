import assert from "node:assert";
import { inspect } from "node:util";
import {
  acos,
  approxEqual,
  asin,
  atan,
  atan2,
  clamp,
  cos,
  dropAngle,
  isPoint,
  isQuantity,
  max,
  mean,
  min,
  nonNegative,
  point,
  positive,
  quantity,
  reviver,
  roundTo,
  sin,
  sum,
  tan,
  whole,
} from "measurand";
import { expect, test } from "vitest";
import { codeOf } from "../../support/oracle.js";

const q = quantity;

test("sums and comparisons answer in the left unit", () => {
  expect([q("1 km").add(q("500 m")), q("1 h").sub(q("15 min"))].map(String)).toEqual(["1.5 km", "0.75 h"]);
  const [foot, inches] = [q("1 ft"), q("13 in")];
  expect([
    foot.lt(inches),
    foot.lte(inches),
    foot.gt(inches),
    foot.gte(inches),
    foot.compare(inches),
  ]).toEqual([true, true, false, false, -1]);
  expect([
    q("1.1 h").equals(q("3960 s")),
    q("3960 s").equals(q("1.1 h")),
    q("1 ft").equals(q("12 in")),
  ]).toEqual([true, true, true]);
});

test("an underflow, an overflow or a NaN makes no equality", () => {
  expect([q(0, "km").compare(q(5e-324, "m")), q(5e-324, "m").compare(q(0, "km"))]).toEqual([-1, 1]);
  expect([q(Infinity, "m").compare(q(1e308, "km")), q(Infinity, "m").compare(q(Infinity, "km"))]).toEqual([
    1, 0,
  ]);
  const nan = q(Number.NaN, "m");
  expect([nan.equals(nan), nan.lte(q("1 km")), q("1 km").gte(nan)]).toEqual([false, false, false]);
});

test("powers", () => {
  const powers = [
    q("3 m").pow(2),
    q("9 m^2").sqrt(),
    q("1000 m^3").pow("1/3"),
    q("-8 m^3").pow("2/3"),
    q("2 s").pow(-1),
  ];
  expect(powers.map(String)).toEqual(["9 m^2", "3 m", "10 m", "4 m^2", "0.5 1/s"]);
  expect([0.5, "x", 25].map((by) => codeOf(() => q("1 m").pow(by)))).toEqual(["syntax", "syntax", "limit"]);
});

test("JavaScript callers get the compiler's checks", () => {
  expect(() => q("1 m").add(q("1 s"))).toThrow("cannot add s to m: m measures length, and s measures time");
  expect(() => q("1 m").sub(q("1 s"))).toThrow("cannot subtract s from m");
  expect(() => q("1 m").lt(q("1 s"))).toThrow("cannot compare m with s");
  expect(() => q(20, "degC")).toThrow("use point(value, 'degC'), or delta_degC");
  expect(q("1 m").tryTo("s").errors[0].code).toBe("unit-mismatch");
  const mistakes = [
    () => q("1 m").add(1),
    () => q("1 m").add({ value: 1, unit: "m" }),
    () => q("1 m").lt(null),
    () => q("1 m").mul("2"),
    () => q("1 m").mul(2n),
    () => q("1 K").mul(point(1, "K")),
    () => q("1 m").to(),
    () => q("1 m").as("int"),
    () => q("5", "m"),
    () => q(5),
    () => q("1e999 m"),
    () => q("9007199254740993 B"),
    () => q("1.2.3 m"),
    () => max(q("1 m"), q("2 m")),
    () => clamp(q("1 m"), 0, 2),
    () => approxEqual(point(1, "s"), point(2, "s")),
  ];
  for (const mistake of mistakes)
    expect(mistake).toThrow(expect.objectContaining({ name: "MeasurandError" }));
});

test("operators throw with a hint, and joining to a string works", () => {
  for (const misuse of [(a) => a < a.mul(2), (a) => a * 2, (a) => -a, Number])
    expect(() => misuse(q("5 m"))).toThrow(".lt() or .mul()");
  expect(["took ".concat(q("5 s")), inspect({ wait: q("5 s") })]).toEqual(["took 5 s", "{ wait: 5 s }"]);
  // biome-ignore lint/style/useTemplate: + is what is being tested.
  expect("took " + q("5 s")).toBe("took 5 s");
});

test("structural equality sees value, unit and value type, and no cache", () => {
  const used = q(1, "kg*m");
  used.mul(q("1 s")).to("g*m*s");
  assert.deepStrictEqual(used, q(1, "m*kg"));
  expect(used).toStrictEqual(q(1, "m*kg"));
  for (const other of [q(2, "kg*m"), q(1, "g*m"), q(1n, "kg*m"), q(1, "kg*m", "float32"), point(1, "kg*m")]) {
    assert.notDeepStrictEqual(used, other);
    expect(used).not.toEqual(other);
  }
  expect(q(1, "m", "float16")).not.toEqual(q(1, "m", "float32"));
});

test("quantities and points survive JSON", () => {
  const values = [
    q("100 MB/s"),
    q(2n ** 64n, "B"),
    q(-Infinity, "s"),
    q(-0, "m"),
    q(1e21, "m"),
    point(20, "degC"),
    point(300, "K"),
  ];
  expect(JSON.parse(JSON.stringify(values), reviver)).toStrictEqual(values);
  expect(JSON.stringify([point(300, "K"), q(0.1, "K", "float32"), q(5n, "B")])).toBe(
    '[{"unit":"K","point":300},{"unit":"K","value":0.1},{"unit":"B","value":5}]',
  );
  const others = [
    { unit: "3B", value: 1 },
    { unit: "m", value: 1, note: "" },
    { unit: "m", value: "tall" },
    null,
  ];
  expect(JSON.parse(JSON.stringify(others), reviver)).toEqual(others);
  expect([
    values.map(isQuantity).at(0),
    isQuantity(values.at(-1)),
    isPoint(values.at(-1)),
    isQuantity(null),
  ]).toEqual([true, false, true, false]);
});

test("statistics", () => {
  const lengths = [q("1 km"), q("500 m"), q("1500 m")];
  expect(
    [sum(lengths), sum(lengths, "m"), mean(lengths), min(lengths), max(new Set(lengths))].map(String),
  ).toEqual(["3 km", "3000 m", "1 km", "500 m", "1500 m"]);
  expect([sum([], "MB"), sum([], "B", "bigint")]).toStrictEqual([q(0, "MB"), q(0n, "B")]);
  expect(sum([q(1n, "km"), q(500n, "m"), q(500n, "m")], "m", "bigint").value).toBe(2000n);
  expect(sum([q(500n, "m"), q(500n, "m")], "km", "bigint").value).toBe(1n);
  expect(`${mean([q(60000, "m", "float16"), q(60000, "m", "float16")])}`).toBe("60000 m");
  expect(min([q("1 m"), q(Number.NaN, "m"), q("0 m")]).value).toBeNaN();
  expect([sum, mean, min, max].map((of) => codeOf(() => of([])))).toEqual(Array(4).fill("invalid"));
  expect(codeOf(() => sum([q("1 m"), q("1 s")]))).toBe("unit-mismatch");
});

test("clamping, rounding and approximate equality", () => {
  const clamped = ["0 s", "30 s", "90 s"].map((text) => `${clamp(q(text), q("500 ms"), q("1 min"))}`);
  expect(clamped).toEqual(["0.5 s", "30 s", "60 s"]);
  expect(codeOf(() => clamp(q("1 s"), q("1 min"), q("1 s")))).toBe("out-of-range");
  const rounded = [
    roundTo(q("1500 ms"), "s"),
    roundTo(q("1.1 h"), "s", "ceil"),
    roundTo(q(1 / 3, "h"), "min", "floor"),
    roundTo(q(1025n, "B"), "KiB", "ceil"),
  ];
  expect(rounded.map(String)).toEqual(["2 s", "3960 s", "20 min", "2 KiB"]);
  expect([
    approxEqual(q(0.1 + 0.2, "m"), q("30 cm")),
    approxEqual(q("1 m"), q("101 cm")),
    approxEqual(q("1 m"), q("101 cm"), 0.02),
  ]).toEqual([true, false, true]);
  expect([q("2 cm"), q("5 mm")].map((margin) => approxEqual(q("1 m"), q("101 cm"), margin))).toEqual([
    true,
    false,
  ]);
  expect(approxEqual(q(2n ** 70n, "B"), q(2n ** 70n + 9n, "B"), q(5n, "B"))).toBe(false);
  expect(approxEqual(q(2n ** 70n, "B"), q(2n ** 70n + 2n ** 17n + 1n, "B"), q(2n ** 17n + 1n, "B"))).toBe(
    true,
  );
  expect(approxEqual(q(Infinity, "m"), q("1 m"))).toBe(false);
  expect(approxEqual(point(20, "degC"), point(68.1, "degF"), q("0.1 K"))).toBe(true);
});

test("trigonometry", () => {
  expect([0, 30, 90, 180, 210, 270, -90, 36000].map((degrees) => sin(q(degrees, "deg")))).toEqual([
    0, 0.5, 1, 0, -0.5, -1, -1, 0,
  ]);
  expect([
    cos(q("0.25 rev")),
    cos(q("60 deg")),
    tan(q("45 deg")),
    sin(q("1 rad")),
    cos(q(180n, "deg")),
  ]).toEqual([0, 0.5, 1, Math.sin(1), -1]);
  expect(sin(q("10 deg"))).toBeCloseTo(0.17364817766693, 14);
  expect(
    [asin(1), acos(-1), atan(1), atan2(q("1 km"), q("-1000 m"))].map((angle) => angle.in("deg")),
  ).toEqual([90, 180, 45, 135]);
  expect(codeOf(() => sin(q("1 m")))).toBe("unit-mismatch");
  expect(dropAngle(q("60 rpm"), "rev").in("Hz")).toBe(1);
  expect(
    [() => q("60 rpm").to("Hz"), () => dropAngle(q("1 m"), "rad"), () => dropAngle(q("1 m"), "m")].map(
      codeOf,
    ),
  ).toEqual(Array(3).fill("unit-mismatch"));
});

test("refinements", () => {
  const passes = (refine) =>
    [-1, 0, 0.5, 2, Infinity, Number.NaN].filter(
      (value) => codeOf(() => refine(q(value, "s"))) === "no error",
    );
  expect([positive, nonNegative, whole].map(passes)).toEqual([
    [0.5, 2, Infinity],
    [0, 0.5, 2, Infinity],
    [-1, 0, 2],
  ]);
});
