import { format, point, quantity as q, rational, roundTo, split } from "measurand";
import { expect, test } from "vitest";
import { codeOf } from "../../support/oracle.js";

test.each([
  [q("9.8 m/s^2"), {}, "9.8 m/s^2"],
  [q("9.8 m/s^2"), { names: "long" }, "9.8 meter/second^2"],
  [q("3 ft"), { names: "long", plural: true }, "3 feet"],
  [q("1.0004 ft"), { names: "long", plural: true, digits: 2 }, "1 foot"],
  [q("2 kW*h/d"), { names: "long", plural: true }, "2 kilowatt*hours/day"],
  [q("5 kohm*us/m^2"), { charset: "unicode" }, "5 kΩ·µs/m²"],
  [q("5 µs"), { charset: "ascii" }, "5 us"],
  [q("18 delta_degF"), { charset: "unicode" }, "18 Δ°F"],
  [point(37, "degC"), { charset: "unicode" }, "37 °C"],
  [q("1234567.891 m"), { digits: 4 }, "1235000 m"],
  [q("1234567.891 m"), { locale: "de" }, "1.234.567,891 m"],
  [q("1.23456e-30 m"), { digits: 3 }, "1.23e-30 m"],
  [q("1.5 m"), { intl: { minimumFractionDigits: 2 } }, "1.50 m"],
  [q(10n ** 24n + 1n, "B"), { locale: "en" }, "1,000,000,000,000,000,000,000,001 B"],
  [q(0.1, "m", "float32"), { locale: "fr" }, "0,1 m"],
  [q(Infinity, "B"), { prefix: "decimal", digits: 3 }, "Infinity B"],
  [q("999999 B"), { prefix: "decimal", digits: 3 }, "1 MB"],
  [q("999499 B"), { prefix: "decimal", digits: 3 }, "999 kB"],
  [q("999999 B"), { prefix: "decimal" }, "999.999 kB"],
  [q("600 kB"), { prefix: "decimal", intl: { maximumFractionDigits: 0 } }, "600 kB"],
  [q("-1.1 kB/s"), { prefix: "decimal" }, "-1.1 kB/s"],
  [q("0.0011 MB"), { prefix: "decimal" }, "1.1 kB"],
  [q("0.5 B"), { prefix: "decimal" }, "0.5 B"],
  [q("0 MB"), { prefix: "decimal" }, "0 MB"],
  [q(1536n, "B"), { prefix: "binary" }, "1.5 KiB"],
  [q("1048575 B"), { prefix: "binary", digits: 3 }, "1 MiB"],
  [q("1000 KiB"), { prefix: "binary", digits: 3 }, "1000 KiB"],
  [q("0.00025 s"), { prefix: "decimal" }, "250 µs"],
  [q("5000 s"), { prefix: "decimal" }, "5000 s"],
  [q("2e6 m^2"), { prefix: "decimal" }, "2 km^2"],
  [q("5000 ft"), { prefix: "decimal" }, "5000 ft"],
  [q("5000 km/m"), { prefix: "decimal" }, "5 Mm/m"],
  [q("5400 s"), { split: ["h", "min", "s"] }, "1 h 30 min"],
  [q("-1.1 h"), { split: ["h", "min", "s"] }, "-1 h 6 min"],
  [q("36 in"), { split: ["ft", "in"] }, "3 ft"],
  [q("0.9144 m"), { split: ["ft", "in"] }, "3 ft"],
  [q("35.9999 in"), { split: ["ft", "in"], digits: 3 }, "3 ft"],
  [q("12345.5 h"), { split: ["h", "min"], digits: 2 }, "12345 h 30 min"],
  [
    q("-119.7 s"),
    { split: ["min", "s"], intl: { roundingMode: "floor", maximumFractionDigits: 0 } },
    "-2 min",
  ],
  [q("90 s"), { split: ["min", "s"], intl: { signDisplay: "exceptZero" } }, "+1 min 30 s"],
  [q("-90.25 s"), { split: ["min", "s"], locale: "de" }, "-1 min 30,25 s"],
  [q("0 s"), { split: ["h", "min"] }, "0 min"],
  [q("61 min"), { split: ["h", "min"], names: "long", plural: true }, "1 hour 1 minute"],
])("%s with %j is %s", (value, options, text) => expect(format(value, options)).toBe(text));

test("splitting gives a quantity for each unit", () => {
  expect(split(q("36 in"), ["ft", "in"])).toEqual([q("3 ft"), q("0 in")]);
  expect(split(q(-3725n, "s"), ["h", "min", "s"])).toEqual([q(-1n, "h"), q(-2n, "min"), q(-5n, "s")]);
  const mistakes = [["min", "h"], [], ["h", "m"]].map((units) => codeOf(() => split(q("1 s"), units)));
  expect(mistakes).toEqual(["invalid", "invalid", "unit-mismatch"]);
});

test("a sum of whole amounts splits and rounds as that amount, despite the rounding in it", () => {
  for (let minutes = 61; minutes < 1440; minutes++) {
    const time = q(Math.floor(minutes / 60), "h").add(q(minutes % 60, "min"));
    expect(["floor", "ceil"].map((mode) => roundTo(time, "min", mode).value)).toEqual([minutes, minutes]);
    expect(split(time, ["h", "min", "s"]).map(({ value }) => value)).toEqual([
      Math.floor(minutes / 60),
      minutes % 60,
      0,
    ]);
  }
  expect(
    [roundTo(q(2 ** 52 + 503, "ms"), "s", "floor"), roundTo(q("1.000000000001 min"), "s", "ceil")].map(
      String,
    ),
  ).toEqual(["4503599627370 s", "61 s"]);
  expect(split(q(119_700n, "ms"), ["min", "s"], "ceil")).toEqual([q(2n, "min"), q(0n, "s")]);
});

test("a mistaken option throws", () => {
  const mistakes = [
    { digits: 0 },
    { names: "short" },
    { prefix: "si" },
    { charset: "utf8" },
    { locale: "en_US" },
    { intl: { style: "percent" } },
  ];
  expect(mistakes.map((options) => codeOf(() => format(q("1 s"), options)))).toEqual([
    "out-of-range",
    ...Array(5).fill("invalid"),
  ]);
});

test.each([
  [15, "oz", "lb", 1, "1 lb"],
  [-15, "oz", "lb", 1, "-1 lb"],
  [5260, "ft", "mi", 2, "1 mi"],
  [365, "d", "yr", 2, "1 yr"],
  [1048575, "B", "MiB", 3, "1 MiB"],
  [20, "oz", "lb", 1, "1 lb 4 oz"],
])("rounding %d %s up to a %s invents no remainder", (value, small, large, digits, text) => {
  expect(format(q(value, small), { split: [large, small], digits })).toBe(text);
});

test("a half float is shown in a prefix that it could not be held in", () => {
  expect(format(q(100, "ks", "float16"), { prefix: "decimal" })).toBe("100000 s");
});

test.each([
  [q("1023 B"), { digits: 3 }, "1023 B"],
  [q("-1005 B"), { digits: 2 }, "-1005 B"],
  [q("1015.4 MiB/s"), { digits: 3 }, "1015 MiB/s"],
  [q(1023n * 1024n, "B"), { intl: { maximumSignificantDigits: 3 }, locale: "de" }, "1.023 KiB"],
  [q("1023.6 B"), { digits: 3 }, "1 KiB"],
  [q("1023.25 B"), { digits: 5 }, "1023.3 B"],
  [q("1024 B"), { digits: 3 }, "1 KiB"],
  [q("123 B"), { digits: 2 }, "120 B"],
])("a binary prefix keeps its four whole digits: %s with %j is %s", (value, options, text) => {
  expect(format(value, { prefix: "binary", ...options })).toBe(text);
});

const oneDecimal = { maximumFractionDigits: 1 };
test.each([
  [q("-0.001 m"), { intl: oneDecimal }, "0 m"],
  [q("-0.001 m"), { intl: { ...oneDecimal, minimumFractionDigits: 1 }, locale: "sv" }, "0,0 m"],
  [q("-0.001 m"), { intl: { ...oneDecimal, signDisplay: "always" } }, "+0 m"],
  [q("-0.001 m"), { intl: oneDecimal, names: "local", locale: "de" }, "0 Meter"],
  [q("-0.001 B"), { intl: oneDecimal, prefix: "decimal" }, "0 B"],
  [q("-0.001 s"), { intl: oneDecimal, split: ["min", "s"] }, "0 s"],
  [q("-0.001 s"), { intl: oneDecimal, best: ["min", "s"] }, "0 s"],
  [point(-0.04, "degC"), { intl: oneDecimal }, "0 degC"],
  [q("-0.001 m"), { intl: { ...oneDecimal, roundingMode: "floor" } }, "-0.1 m"],
  [q("-0.001 m"), { intl: { ...oneDecimal, notation: "scientific" } }, "-1e-3 m"],
])("only what is shown as zero loses its sign: %s with %j is %s", (value, options, text) => {
  expect(format(value, options)).toBe(text);
});

test.each([
  [q("0.3 mi"), { best: ["ft", "mi"] }, "1584 ft"],
  [q("5280 ft"), { best: ["mi", "in", "ft"] }, "1 mi"],
  [q("-90 min"), { best: ["s", "min", "h"] }, "-1.5 h"],
  [q("0.5 in"), { best: ["mi", "in", "ft"] }, "0.5 in"],
  [q("0 mi"), { best: ["mi", "ft"] }, "0 ft"],
  [q(1 / 3, "h"), { best: ["min", "h"] }, "20 min"],
  [q("59.96 min"), { best: ["min", "h"], digits: 3 }, "1 h"],
  [q("59.94 min"), { best: ["min", "h"], digits: 3 }, "59.9 min"],
  [q(5400n, "s"), { best: ["min", "h"], names: "local", locale: "de" }, "1,5 Stunden"],
  [q(Infinity, "s"), { best: ["min", "h"] }, "Infinity s"],
])("the best listed unit for %s with %j gives %s", (value, options, text) => {
  expect(format(value, options)).toBe(text);
});

test("best takes a list of units of the same dimension, and no other way to choose one", () => {
  const mistakes = [{ best: [] }, { best: "h" }, { best: ["h"], prefix: "decimal" }, { best: ["h", "m"] }];
  expect(mistakes.map((options) => codeOf(() => format(q("1 s"), options)))).toEqual([
    ...Array(3).fill("invalid"),
    "unit-mismatch",
  ]);
  expect(codeOf(() => format(point(1, "K"), { best: ["mK", "K"] }))).toBe("invalid");
});

test.each([
  [{}, "1/3 h"],
  [{ digits: 3 }, "0.333 h"],
  [{ best: ["min", "h"] }, "20 min"],
  [{ best: ["d"] }, "1/72 d"],
  [{ split: ["h"], locale: "de", digits: 2 }, "0,33 h"],
  [{ split: ["h", "min"] }, "20 min"],
  [{ names: "local", locale: "de", digits: 2 }, "0,33 Stunden"],
])("a third of an hour with %j is %s", (options, text) => {
  expect(format(q(1, "h").as(rational).div(3), options)).toBe(text);
});
