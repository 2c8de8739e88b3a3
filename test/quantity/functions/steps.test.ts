import fc from "fast-check";
import { byteSize, mean, mod, point, quantity as q, roundTo, simplify, toDelay } from "measurand";
import { expect, test } from "vitest";
import { codeOf } from "../../support/oracle.js";

test.each([
  [q("100 min"), q("1 h"), "40 min"],
  [q("-10 deg"), q("1 rev"), "350 deg"],
  [q("10 m"), q("-3 m"), "-2 m"],
  [q("0.3 m"), q("0.1 m"), "0 m"],
  [q("5.3 s"), q("250 ms"), "0.05 s"],
  [q(0.1 + 0.7, "m"), q("0.1 m"), "0 m"],
  [q("60 min"), q(1 / 3, "h"), "0 min"],
  [q("-1e-30 s"), q("1 s"), "0 s"],
  [q(1e15 + 0.25, "s"), q("1 s"), "0.2 s"],
  [q(2n ** 70n + 5n, "B"), q(1n, "KiB"), "5 B"],
  [q(7.5, "m", "float32"), q(2, "m", "float16"), "1.5 m"],
])("%s mod %s is %s", (dividend, divisor, rest) => {
  expect(`${mod(dividend, divisor)}`).toBe(rest);
});

test("the steps below a value and the rest make the value", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 1, max: 1e6 }), (count, size) => {
      const [value, step] = [q(count / 1000, "s"), q(size, "ms")];
      expect(roundTo(value, step, "floor").value + mod(value, step).in("ms")).toBe(count);
    }),
  );
});

test.each([
  [q("37 min"), q("15 min"), "ceil", "45 min"],
  [q("1 h"), q("25 min"), undefined, "50 min"],
  [q("-0.25 m"), q("0.1 m"), undefined, "-0.3 m"],
  [q(0.1 + 0.2, "m"), q("0.1 m"), "ceil", "0.3 m"],
  [q("0.300000001 m"), q("0.1 m"), "ceil", "0.4 m"],
  [q(5000n, "B"), q(4n, "KiB"), "ceil", "8 KiB"],
  [point(20.4, "degC"), "degF", undefined, "69 degF"],
  [point(20.3, "degC"), q("0.5 K"), undefined, "20.5 degC"],
  [point(1_000_000, "ms"), q("15 min"), "floor", "at 900000 ms"],
  [point(0, "degC"), "K", "ceil", "at 274 K"],
])("%s to %s by %s is %s", (value, step, mode, rounded) => {
  expect(`${roundTo(value, step, mode)}`).toBe(rounded);
});

test("a step or a divisor that cannot serve is refused", () => {
  const codes = [
    () => mod(q("1 m"), q("0 m")),
    () => mod(q(Infinity, "m"), q("1 m")),
    () => roundTo(q("1 m"), q("0 m")),
    () => roundTo(q("1 m"), q("-1 m")),
    () => mod(q("1 m"), q("1 s")),
    () => roundTo(q("1 m"), q("1 s")),
    () => roundTo(q("1 K"), "degC"),
    () => roundTo(point(1, "K"), "delta_degC"),
    () => mod(q("1 m"), 2),
    () => mod(q(1n, "km"), q(300n, "m")),
  ].map(codeOf);
  expect(codes).toEqual([
    ...Array(4).fill("out-of-range"),
    ...Array(4).fill("unit-mismatch"),
    "invalid",
    "inexact",
  ]);
});

test("the mean of points is a point", () => {
  const means = [
    mean([point(20, "degC"), point(25, "degC")]),
    mean([point(20, "degC"), point(50, "degF"), point(86, "degF"), point(293.15, "K")]),
    mean([point(1n, "s"), point(3000n, "ms")]),
    mean([point(1, "K"), point(Infinity, "degC")]),
  ];
  expect(means.join("; ")).toBe("22.5 degC; 20 degC; at 2 s; at Infinity K");
  expect([() => mean([point(1, "K"), q("1 K")]), () => mean([q("1 K"), point(1, "K")])].map(codeOf)).toEqual([
    "invalid",
    "invalid",
  ]);
});

test("simplify folds plain numbers on request", () => {
  const share = q("200 MB").mul(q("10 %"));
  const folded = [share, q("50 %"), q("3 ppm*h/(s*%)")].map((each) => simplify(each, { numbers: true }));
  expect([simplify(share), ...folded].join("; ")).toBe("2000 MB*%; 20 MB; 0.5; 1.08");
  expect(`${simplify(q(15n, "B*%"), { numbers: true, rounding: "ceil" })}`).toBe("1 B");
});

test("toDelay gives what a timer holds, or throws", () => {
  const times = [
    q("2.01 s"),
    q("1 ns"),
    q(5e-324, "s"),
    q(-0, "s"),
    q(0.1 + 0.2, "s"),
    q(1_500_000n, "ns"),
    q(2 ** 31 - 1, "ms"),
  ];
  expect(times.map(toDelay)).toEqual([2010, 1, 1, 0, 300, 2, 2 ** 31 - 1]);
  for (const value of [2 ** 31 - 0.5, Infinity, -1e-9, Number.NaN])
    expect(codeOf(() => toDelay(q(value, "ms")))).toBe("out-of-range");
  expect(() => toDelay(q("30 d"))).toThrow("a timer cannot wait 30 d: it holds up to 2147483647 ms");
  expect([q("1 m"), 5, point(1, "s")].map((each) => codeOf(() => toDelay(each)))).toEqual([
    "unit-mismatch",
    "invalid",
    "invalid",
  ]);
});

test("byteSize counts as an encoder does", () => {
  const units = fc.oneof(fc.nat(0xffff), fc.integer({ min: 0xd700, max: 0xe000 }), fc.nat(0x900));
  fc.assert(
    fc.property(fc.array(units), (codes) => {
      const text = String.fromCharCode(...codes);
      expect(byteSize(text).value).toBe(new TextEncoder().encode(text).length);
    }),
  );
});
