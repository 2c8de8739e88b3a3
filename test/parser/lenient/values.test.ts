import fc from "fast-check";
import { defineUnit, parseQuantity, rational, unit } from "measurand";
import { arbitraryQuantity, arbitraryUnit } from "measurand/testing";
import { describe, expect, test } from "vitest";
import { quantityReader } from "../../../src/quantity/text/reader.js";
import { storedText } from "../../../src/quantity/text/stored-form.js";
import rows from "../../fixtures/typed-values.json";
import { outcome } from "./support.js";

defineUnit("CPU");
defineUnit("Book");

test.each(rows)("$text as $unit", ({ text, unit: to, options, value, error }) => {
  // The second reading comes from the caches.
  expect([outcome(text, to, options), outcome(text, to, options)]).toEqual([value ?? error, value ?? error]);
});

const kinds = {
  durations: [
    ["1d2h3m4s", "s", "93784"],
    ["1 hour, 30 minutes", "min", "90"],
    ["1 hour and 30 minutes", "min", "90"],
    ["1.5h30m", "min", "120"],
    ["1h2m", "min", "62"],
    ["2m3s", "s", "123"],
    ["1s500ms", "ms", "1500"],
    ["2w", "d", "14"],
    ["250 millis", "ms", "250"],
    ["1h30", "s", "missing-unit"],
    ["1m30m", "s", "syntax"],
    ["1h-30m", "s", "syntax"],
    ["1:30", "s", "ambiguous"],
    ["P1W", "d", "7"],
    ["-PT1H30M", "min", "-90"],
    ["pt0.5s", "ms", "500"],
    ["P0Y0M1DT0H", "h", "24"],
    ["PT1H-30M", "min", "30"],
    ["P", "s", "syntax"],
    ["PT", "s", "syntax"],
    ["P1DT", "s", "syntax"],
    ["P1H", "s", "syntax"],
    ["PT1H", "m", "unit-mismatch"],
    ["P1Y", "d", "ambiguous"],
    ["1y", "d", "ambiguous"],
    ["3 Months", "d", "ambiguous"],
    ["6mo", "d", "ambiguous"],
    ["1M", "s", "ambiguous"],
    ["1 year", "d", "365.25"],
    ["5 MIN", "s", "300"],
    ["2 Hrs", "min", "120"],
    ["5 MS", "s", "unit-mismatch"],
    ["24H", "h", "24"],
    ["30S", "s", "30"],
    ["7D", "d", "7"],
    ["2W", "d", "14"],
    ["2 W", "d", "unit-mismatch"],
    ["1D12H", "h", "36"],
    ["1H30M", "min", "90"],
    ["2H 30M 15S", "s", "9015"],
    ["30M15S", "s", "1815"],
    ["30M", "s", "ambiguous"],
    ["1h30M", "s", "ambiguous"],
    ["1M2D", "s", "ambiguous"],
    ["01:30:00", "min", "90"],
    ["-100:00:01.5", "s", "-360001.5"],
    ["01:60:00", "s", "syntax"],
    ["01:30:00", "m", "syntax"],
    ["1h + 30m", "min", "90"],
    ["30m+30m", "min", "60"],
    ["-1h + 30m", "min", "ambiguous"],
    ["1h - 30m", "min", "syntax"],
    ["1h + 30", "min", "missing-unit"],
    ["1m 15d", "d", "ambiguous"],
    ["2m1w", "d", "ambiguous"],
    ["1yr 2m 3d", "d", "ambiguous"],
    ["1yr 2m", "d", "ambiguous"],
    ["1d 15m", "min", "1455"],
    ["15min 1d", "min", "1455"],
    ["Inf s", "ms", "Infinity"],
    ["-inf", "ms", "-Infinity"],
    ["Infinity", "ms", "Infinity"],
    ["infinity", "%", "Infinity"],
    ["info", "s", "syntax"],
    ["Inf h 5 min", "s", "syntax"],
    ["1h 1 1/2 min", "s", "3690"],
  ],
  numbers: [
    ["0,500 s", "ms", "500"],
    ["1234,567 s", "ms", "1234567"],
    ["1,50 s", "ms", "1500"],
    ["1.500 s", "ms", "1500"],
    ["12,000 B", "B", "ambiguous"],
    ["1.000.000 B", "MB", "1"],
    ["1'000 m", "km", "1"],
    ["1\u202f234,5 m", "m", "1234.5"],
    ["1,00,000 m", "km", "100"],
    ["5. s", "s", "5"],
    ["1,23,4 m", "m", "syntax"],
    ["1,2345.6 m", "m", "syntax"],
    ["1__0 m", "m", "syntax"],
    ["1 00 m", "m", "syntax"],
    ["10 20 s", "s", "syntax"],
    ["5 1 kg", "kg", "syntax"],
    ["5 1 / s", "Hz", "5"],
    ["--5 m", "m", "syntax"],
    ["5.. m", "m", "syntax"],
    ["10² m", "m", "syntax"],
    ["½ h", "s", "1800"],
    ["0x10 B", "B", "unknown-unit"],
    ["–5 m", "m", "-5"],
    ["５ ｍ", "m", "5"],
    [" 5\u00a0m\n", "m", "5"],
    ["1E3 m", "km", "1"],
    ["1EB", "PB", "1000"],
    ["1e3eV", "keV", "1"],
    ["-Infinity s", "ms", "-Infinity"],
    ["1e-400 m", "m", "out-of-range"],
    ["1e308 km", "m", "out-of-range"],
    ["0.0", "s", "0"],
    ["9007199254740993 B", "B", "inexact"],
    ["9007199254740992 B", "B", "9007199254740992"],
    [`${"1".repeat(3000)} m`, "m", "limit"],
    ["0.5", "1", "0.5"],
    ["50", "%", "ambiguous"],
    ["50 percent", "1", "0.5"],
  ],
  fractions: [
    ["1 3/4 in", "in", "1.75"],
    ["-1 3/4 in", "in", "-1.75"],
    ["5/4 in", "in", "1.25"],
    ["5/4 in", undefined, "ambiguous"],
    ["1 1/4 in", undefined, "1.25"],
    ["½ cup", "floz", "4"],
    ["1½ h", "min", "90"],
    ["1 ½ h", "min", "90"],
    ["½ h", "1/h", "unit-mismatch"],
    ["1/2 h", "min", "30"],
    ["3/4 m/s", "m/s", "0.75"],
    ["1/4 1/s", "Hz", "0.25"],
    ["1/4", "1", "0.25"],
    ["1/4", "s", "missing-unit"],
    ["1/2 percent", "1", "ambiguous"],
    ["1/0 s", "s", "out-of-range"],
    [`5'6½"`, "in", "66.5"],
    ["5 ft 1/2", "in", "missing-unit"],
    ["1 127/128 in", "in", "1.9921875"],
    ["2 129/256 in", "in", "2.50390625"],
    ["1 800/3600 s", "Hz", "0.5"],
    ["1.5½ h", "h", "syntax"],
    ["3/4/2024", "1", "syntax"],
  ],
  words: [
    ["5 cm3", "mL", "5"],
    ["9 sqft", "yd^2", "1"],
    ["2 joules per kilogram kelvin", "J/(kg*K)", "2"],
    ["2 joules per kilogram kelvin", undefined, "ambiguous"],
    ["2 J/kg K", "J/(kg*K)", "ambiguous"],
    ["2 kg/m3", "g/L", "2"],
    ["9.8 m/s2", "m/s^2", "9.8"],
    ["5 kNm", "N*m", "5000"],
    ["5 mPas", "cP", "5"],
    ["2 W/m-K", "W/(m*K)", "2"],
    ["2 m/second-per-second", "m/s^2", "2"],
    ["30 pounds per square inch", "psi", "30"],
    ["30 pounds per square inch", "lb/in^2", "30"],
    ["5 parts per million", "ppm", "5"],
    ["2 million km", "Gm", "2"],
    ["2 mile-scandinavian", "km", "20"],
    ["250 CALORIES", "cal", "ambiguous"],
    ["250 calories", "cal", "250"],
    ["2 newton s", "N*s", "2"],
    ["2 m in", "in*m", "2"],
    ["2 poundforce", "lbf", "2"],
    ["2 footpound", "ftlbf", "2"],
    ["2 fluidounces", "floz", "2"],
    ["2 dekameter", "m", "20"],
    ["3 1000*meter", "km", "3"],
    ["3 m/s 2", "m/s", "ambiguous"],
    ["3 kg*m 2", "kg*m", "unknown-unit"],
    ["3 nautical miles", "m", "5556"],
    ["2 kilowatt-hours", "MJ", "7.2"],
    ["2 Kilowatt Hours", "Wh", "2000"],
    ["1 square foot", "in^2", "144"],
    ["9.8 meters per second squared", "m/s^2", "9.8"],
    ["60 miles per hour", "mph", "60"],
    ["8 fl oz", "cup", "1"],
    ["1 KILOBYTE", "B", "1000"],
    ["1 MByte", "kB", "1000"],
    ["2 kOhm", "ohm", "2000"],
    ["1 k\u2126", "ohm", "1000"],
    ["1 k\u03a9", "ohm", "1000"],
    ["3 ㎡", "m^2", "3"],
    ["2 m**2", "m^2", "2"],
    [`5'6"`, "in", "66"],
    ["1°30′", "deg", "1.5"],
    ["1 lb 8 oz", "lb", "1.5"],
    ["1 cmH2O", "Pa", "98.0665"],
    ["2 m2", "m^2", "2"],
    ["5 mcg", "mg", "0.005"],
    ["5 books", "Book", "5"],
    ["2 kBooks", "Book", "2000"],
    ["2 cpus", "CPU", "2"],
    ["1 ton", "kg", "ambiguous"],
    ["1 constructor", "m", "unknown-unit"],
    ["1 __proto__", "m", "unknown-unit"],
  ],
  rates: [
    ["5 L/100km", "mL/km", "50"],
    ["10 per 5 minutes", "1/min", "2"],
    ["30/m", "Hz", "0.5"],
    ["120 MB/2m", "MB/s", "1"],
    ["100 per second", "Hz", "100"],
    ["1 MB/0s", "MB/s", "out-of-range"],
    ["5 1/s", "Hz", "5"],
    ["1 V/Hz^(1/2)", "mV/Hz^(1/2)", "1000"],
    ["5 m/s", "1", "unit-mismatch"],
    ["5 m^2/s", "s", "unit-mismatch"],
    ["8 Mb/s", "MB/s", "1"],
    ["1 MBps", "Mbps", "8"],
    ["100 mbps", "MB/s", "ambiguous"],
    ["30mbps", "Mbit/s", "30"],
    ["1gbps", "Mbps", "1000"],
    ["30MBPS", "Mbps", "ambiguous"],
    ["8mbit/s", "MB/s", "1"],
    ["100 mb/s", "MB/s", "ambiguous"],
    ["100M/s", "MB/s", "ambiguous"],
    ["30 m/s", "MB/s", "unit-mismatch"],
  ],
  sizes: [
    ["64k", "B", "ambiguous"],
    ["64K", "B", "ambiguous"],
    ["2G", "B", "ambiguous"],
    ["2g", "B", "ambiguous"],
    ["1T", "B", "ambiguous"],
    ["1gb", "B", "ambiguous"],
    ["10kb", "B", "ambiguous"],
    ["1mib", "B", "ambiguous"],
    ["8 kb", "bit", "8000"],
    ["8 Mb", "MB", "1"],
    ["8 b", "B", "1"],
    ["1 kiB", "B", "1024"],
    ["1Gi", "MiB", "1024"],
    ["5 kg", "B", "unit-mismatch"],
  ],
  dialects: [
    ["1K", "B", "1024", "hocon"],
    ["1kB", "B", "1000", "hocon"],
    ["1t", "GiB", "1024", "hocon"],
    ["10", "B", "10", "hocon"],
    ["10", "m", "missing-unit", "hocon"],
    ["5m", "m", "5", "hocon"],
    ["8 Gb/s", "GB/s", "1", "hocon"],
    ["1k", "B", "1000", "kubernetes"],
    ["1K", "B", "ambiguous", "kubernetes"],
    ["2000m", "B", "2", "kubernetes"],
    ["1181116006400m", "B", "1181116006.4", "kubernetes"],
    ["1500m", "B", "inexact", "kubernetes"],
    ["64s", "B", "unit-mismatch", "kubernetes"],
    ["5m", "s", "300", "kubernetes"],
    ["5", "s", "missing-unit", "kubernetes"],
    ["100m", "CPU", "0.1", "kubernetes"],
    ["2", "mCPU", "2000", "kubernetes"],
    ["0.5", "CPU", "0.5", "kubernetes"],
    ["250000n", "mCPU", "0.25", "kubernetes"],
    ["1Gb", "MiB", "1024", "binary"],
    ["1KiB", "B", "1024", "binary"],
    ["8b", "B", "8", "binary"],
    ["10", "B", "10", "binary"],
    ["8 Mbit", "MB", "1", "binary"],
    ["1mb/s", "KiB/s", "1024", "binary"],
    ["10", "s", "missing-unit", "binary"],
    ["1 m", "m", "invalid", "dokcer"],
  ],
};

describe.each(Object.keys(kinds))("%s", (kind) => {
  test.each(
    kinds[kind].map(([text, to, expected, dialect]) => [text.slice(0, 40), to, expected, dialect, text]),
  )("%s as %s is %s %s", (_, to, expected, dialect, text) =>
    expect(outcome(text, to, dialect && { dialect })).toBe(expected),
  );
});

test.each([
  [
    "100 MB",
    "MB/s",
    '"100 MB" is an amount of information, but this needs information/time, such as "100 MB/s"',
  ],
  ["100 MBs", "MB/s", 'did you mean "MB/s"?'],
  ["30 secnds", "s", 'did you mean "seconds"?'],
  ["5 MB/secnd", "MB/s", 'did you mean "MB/second"?'],
  ["5 MG", "g", 'did you mean "mg"?'],
  ["5 mw", "W", 'did you mean "mW" or "MW"?'],
  ["5 MS", "s", "is in megasiemens, a conductance"],
  ["5 MS", "s", 'such as "5 ms"'],
  ["5 pt", "L", 'write a unit such as "L"'],
  ["5 kg", "Pa", "is an amount of mass, but this needs a pressure, in a unit such as Pa"],
  ["5 N", "J", "is in newtons, a force, but this needs an energy"],
  ["1Mo", "B", 'unknown unit "Mo"'],
  ["5 KM", "m", 'did you mean "km"?'],
  ["2 kg2", "kg^2", 'did you mean "kg^2"?'],
  ["5 Bok", "Book", 'did you mean "Book"?'],
  ["1 pinch", "m", 'did you mean "inch"?'],
  ["1 pinch", "s", 'write a unit such as "s"'],
  ["512M", "B", "may mean MB (powers of 1000) or MiB (powers of 1024): write one of these"],
  ["1,500 ms", "s", "may mean 1500 or 1.500"],
  ["86400", "s", 'has no unit: write one, such as "86400 s"'],
  ["5 \u001b[31m", "s", "\\u001b"],
])("%s as %s says %s", (text, to, message) =>
  expect(parseQuantity(text, to).errors[0].message).toContain(message),
);

test("without a unit, a value keeps its own", () => {
  const texts = ["100 Mbps", "1h30m", "15m", "0.5", "250Mi", "PT1H30M"];
  expect(texts.map((text) => `${parseQuantity(text).value}`)).toEqual([
    "100 Mbps",
    "90 min",
    "15 m",
    "0.5",
    "250 MiB",
    "90 min",
  ]);
});

test("a bare number takes the unit that is named for it", () => {
  expect([
    outcome("168", "d", { bare: "h" }),
    outcome("2 d", "d", { bare: "h" }),
    outcome("1", "d", { bare: "m" }),
  ]).toEqual(["7", "2", "unit-mismatch"]);
});

describe("properties", () => {
  const dialect = fc.constantFrom(undefined, "hocon", "kubernetes", "binary");

  test("whatever is written reads back", () => {
    fc.assert(
      fc.property(arbitraryQuantity(), fc.constantFrom("symbol", "long"), (value, names) => {
        expect(parseQuantity(storedText(value, names), value.unit)).toEqual({ ok: true, value });
      }),
    );
  });

  test("the quick reader and the full one agree", () => {
    const digits = fc.stringMatching(/^\d{1,9}(\.\d{1,9})?$/);
    const units = fc
      .constantFrom("s", "MB/s", "m")
      .chain((to) => fc.tuple(fc.constant(to), arbitraryUnit(to)));
    fc.assert(
      fc.property(digits, units, dialect, (number, [to, from], chosen) => {
        // A plus sign keeps the quick reader away.
        const [quick, full] = ["", "+"].map((sign) =>
          outcome(`${sign}${number} ${from}`, to, { dialect: chosen }),
        );
        expect(quick).toBe(full);
      }),
    );
  });

  const pieces = [
    ..."0123456789.,_ +-eE*/^()·²⁻%°':PT",
    "m",
    "s",
    "h",
    "B",
    "Ki",
    "M",
    " per ",
    "degC",
    "delta_",
    "at ",
    "Infinity",
    "square ",
    "kilo",
    "__proto__",
    "1/2",
    "\ud800",
  ];
  const noise = fc.oneof(
    fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join("")),
    fc.string({ unit: "binary" }),
  );

  test("no input makes parseQuantity throw, or gives NaN", () => {
    const to = fc.oneof(fc.constantFrom(undefined, "s", "B", "MB/s", "1", "degC", "CPU"), noise);
    const text = fc.oneof(
      noise,
      noise.map((rest) => `1${rest}`),
      fc.anything(),
    );
    fc.assert(
      fc.property(
        text,
        to,
        dialect,
        fc.constantFrom("number", "bigint", "float16"),
        (written, target, chosen, as) => {
          const result = parseQuantity(written, target, { dialect: chosen, as });
          expect(result.ok ? `${result.value.value}` : result.errors[0].message).not.toMatch(/^NaN$|^$/);
        },
      ),
    );
  });

  test("nor does any stored pair", () => {
    const reader = quantityReader("MB/s");
    fc.assert(
      fc.property(
        noise,
        noise,
        (value, written) => typeof reader.read({ unit: written, value }).ok === "boolean",
      ),
    );
  });

  test("a unit's text is refused with our own error, or prints as text that reads the same", () => {
    fc.assert(
      fc.property(noise, (text) => {
        let read: unknown;
        try {
          read = unit(text);
        } catch (error) {
          return void expect(error.name).toBe("MeasurandError");
        }
        expect(unit(`${read}`)).toEqual(read);
      }),
    );
  });
});

test.each([
  ["5 centi meters cubed", "mL", {}, 5],
  ["5 kilo-meters squared", "m^2", {}, 5e6],
  ["5 square Kilo meters", "m^2", {}, 5e6],
  ["5 s per kilo byte", "s/B", {}, 0.005],
  ["300 degrees Kelvin", "degC", {}, 26.85],
  ["300 °K", "degC", {}, 26.85],
  ["1/2 h", "1/h", {}, 0.5],
  ["5 MBps", "MiB/s", { dialect: "binary" }, 5],
  ["8 Mbps", "MB/s", { dialect: "binary" }, 1],
  ["80", "1", { dialect: "kubernetes" }, 80],
])("%s in %s", (text, unit, options, value) => {
  expect(parseQuantity(text, unit, options).value.value).toBe(value);
});

test.each([
  ["80", "%", { dialect: "kubernetes" }, "ambiguous", '"80 %"'],
  ["1/2 cup", undefined, {}, "ambiguous", '"0.5 cup"'],
  ["2 5/4 in", "in", {}, "syntax", "malformed"],
  ["20 °C", undefined, {}, "unit-mismatch", "name the scale"],
  ["1kb", "B", { dialect: "hocon" }, "ambiguous", /write one of these$/],
])("%s in %s is refused with its fix", (text, unit, options, code, fix) => {
  const [error] = parseQuantity(text, unit, options).errors;
  expect(error.code).toBe(code);
  expect(error.message).toMatch(fix);
});

test.each([
  ["poundforce/(inch^2)", "psi", 2],
  ["deka*meter", "m", 20],
  ["Calorie", "kcal", 2],
  ["celsius", "K", 2],
  ["1000*meter", "km", 2],
  ["((1/100))*(meter)", "cm", 2],
  ["1000/second", "kHz", 2],
  ["(10^3)*gram", "kg", 2],
  ["1000", "1", 2000],
  ["degC", "K", "unit-mismatch"],
  ["radian/second", "Hz", "unit-mismatch"],
  ["meter*0", "m", "out-of-range"],
  ["1e9999*meter", "m", "syntax"],
  ["meter*1e9999", "m", "limit"],
  ["30 s", "s", "syntax"],
  ["1/s", "Book/s", "unit-mismatch"],
])("a stored 2 of %s is in %s %s", (written, to, expected) => {
  const result = quantityReader(to).read({ unit: written, value: "2" });
  expect(result.ok ? result.value.value : result.errors[0].code).toBe(expected);
});

test("a misspelt unit in a pair is mended too", () =>
  expect(quantityReader("s").read({ unit: "secnds", value: "2" }).errors[0].message).toContain(
    'did you mean "seconds"?',
  ));

test("a rational reads back from text and from a pair", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 1 }), arbitraryUnit(), (top, bottom, to) => {
      const value = to.of(top).as(rational).div(bottom);
      const reader = quantityReader(to, { as: rational });
      const pair = { unit: `${to}`, value: `${value.toJSON().value}` };
      expect([reader.read(storedText(value, "long")), reader.read(pair)]).toEqual([
        { ok: true, value },
        { ok: true, value },
      ]);
    }),
  );
});
