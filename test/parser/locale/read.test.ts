import fc from "fast-check";
import { defineUnit, format, listUnits, parseQuantity, point, quantity as q } from "measurand";
import { expect, test } from "vitest";

defineUnit("USD", { sign: "$" });
const currencies = ["USD", "EUR", "JPY", "CAD", "CHF", "INR", "PLN", "SEK"];
for (const code of currencies.slice(1)) defineUnit(code);
defineUnit("token", { plural: "tokens" });
defineUnit("Myl");

/** The value, or the error's code. */
function read(text, unit, locale) {
  const result = parseQuantity(text, unit, { locale });
  return result.ok ? result.value.value : result.errors[0].code;
}

test.each([
  ["250.000 m", "de", 250000],
  ["250.000 m", "en", 250],
  ["250,000 m", "de", 250],
  ["250,000 m", "en", 250000],
  ["1 234,5 m", "de", 1234.5],
  ["1\u202f234,5\u00a0m", "fr", 1234.5],
  ["1.234,5 m", "de-AT", 1234.5],
  ["1’234.5 m", "de-CH", 1234.5],
  ["12,34,567.5 m", "en-IN", 1234567.5],
  ["1,234,567.5 m", "en-IN", 1234567.5],
  ["१२,३४,५६७ m", "hi", 1234567],
  ["\u061c-١٬٢٣٤٫٥ m", "ar", -1234.5],
  ["\u200e−۱٫۵×۱۰^\u200e−۳ m", "fa", -0.0015],
  ["１，２３４．５ m", "ja", 1234.5],
  ["𝟡𝟘 m", "en", 90],
  [",5 m", "de", 0.5],
  ["+1,5e3 m", "de", 1500],
  ["-∞ Meter", "de", -Infinity],
  ["1,5 m", ["dk", "da"], 1.5],
  ["1.5 m", "de", "syntax"],
  ["0.250 m", "de", "syntax"],
  ["1.2345 m", "de", "syntax"],
  ["1,234.5 m", "de", "syntax"],
  ["1.234 567 m", "de", "syntax"],
  ["1.234 m", "fr", "syntax"],
  ["1,234 m", "en-NL", 1.234],
  ["1,5 m", "en", "syntax"],
  [". 5 meters", "en", "syntax"],
  ["12,34,567 m", "en", "syntax"],
  ["1,23,45 m", "en-IN", "syntax"],
  ["1 m", "dk", "invalid"],
  ["1 m", "en_US", "invalid"],
])("%s in %s gives %s", (text, locale, value) => expect(read(text, "m", locale)).toBe(value));

test.each([
  ["2 Stunden", "de", "min", 120],
  ["2 stunde", "de", "min", 120],
  ["2 Std", "de", "min", 120],
  ["1 Stunde, 30 min", "de", "min", 90],
  ["1 heure et 30 minutes", "fr", "min", 90],
  ["1½ Stunden", "de", "min", 90],
  ["-½ Stunde", "de", "min", -30],
  ["5 kb", "en", "B", "ambiguous"],
  ["7 n-acra", "ga", "acre", 7],
  ["2 14 पौंड का बट्टा", "hi", "stone", 2],
  ["5 часов", "ru", "h", 5],
  ["1時間30分", "ja", "min", 90],
  ["saa -1 dakika 30", "sw", "min", -90],
  ["שעתיים", "he", "min", 120],
  ["ساعة 30 دقيقة", "ar", "min", 90],
  ["PT1.500S", "de", "s", 1.5],
  ["5 МБ/с", "ru", "MB/s", 5],
  ["5 Meter/Sekunde", "de", "m/s", 5],
  ["5 kW pro Stunde", "de", "kW/h", 5],
  ["每英里5升", "zh", "L/mi", 5],
  ["時速 36 キロメートル", "ja", "m/s", 10],
  ["摂氏 -40 度", "ja", "degF", -40],
  ["yüzde 5", "tr", "1", 0.05],
  ["3 mil", "sv", "km", 30],
  ["1 grad", "sv", "deg", 1],
  ["1.200,50 €", "de", "EUR", 1200.5],
  ["€ -1.200,50", "nl", "EUR", -1200.5],
  ["5 dollars des États-Unis", "fr", "USD", 5],
  ["2 Monate", "de", "d", "ambiguous"],
  ["2 Stunden", "fr", "h", "unknown-unit"],
  ["5 saa 300", "sw", "h", "missing-unit"],
])("%s in %s, as %s, gives %s", (text, locale, unit, value) => expect(read(text, unit, locale)).toBe(value));

test.each([
  ["1 dag", "nl", "h", 24, "g", 10],
  ["1 t", "nb", "min", 60, "kg", 1000],
  ["1 J", "de", "d", 365.25, "mJ", 1000],
])("%s in %s is the reading that fits", (text, locale, local, value, listed, other) => {
  expect([read(text, local, locale), read(text, listed, locale)]).toEqual([value, other]);
});

test("a program's own names and signs win, also when they are defined later", () => {
  expect([read("1 myl", "Myl", "af"), read("1 Myl", "m", "af")]).toEqual([1, "unit-mismatch"]);
  expect([read("$5", "USD", "en-CA"), read("$5", "CAD", "en-CA")]).toEqual([5, "unit-mismatch"]);
  expect(read("1 duim", "mm", "af")).toBe(25.4);
  defineUnit("duim", q(26, "mm"));
  expect(read("1 duim", "mm", "af")).toBe(26);
});

test("advice is in the locale's numbers", () => {
  const [{ message }] = parseQuantity("1,234", "m", { locale: "de" }).errors;
  expect(read(/such as "(.*)"/.exec(message)[1], "m", "de")).toBe(1.234);
});

const sanctioned = Intl.supportedValuesOf("unit").filter((name) => name !== "month");
const spelled = (name) => (name === "mile-scandinavian" ? "(deca*km)" : name.replace("-", "_"));

test("every identifier of ECMA-402 is read, alone and in rates", () => {
  for (const above of sanctioned) {
    expect([above, parseQuantity(`2 ${above}`, spelled(above)).value?.value]).toEqual([above, 2]);
    for (const below of sanctioned) {
      const text = `2 ${above}-per-${below}`;
      expect([text, read(text, `${spelled(above)}/${spelled(below)}`)]).toEqual([text, 2]);
    }
  }
  expect(`${parseQuantity("68 fahrenheit", "degC").value}`).toBe("20 degC");
  expect(read("2 month", "d")).toBe("ambiguous");
});

const locales =
  `en en-GB en-IN en-NL en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX pt pt-PT it nl sv nb da fi et lt lv pl cs sl
  hr ro hu el bg ru uk tr cy ga he ar ar-EG ar-MA fa ur hi mr bn ne ta si th my vi id zh zh-TW ja ko sw am`.split(
    /\s+/,
  );
const locale = fc.constantFrom(...locales);
const amount = fc.oneof(
  fc.integer({ min: -3, max: 25 }),
  fc.integer().map((whole) => whole / 1000),
  fc.double({ noNaN: true }).map((value) => value + 0),
);
const named = fc.constantFrom(...sanctioned.filter((name) => name !== "mile-scandinavian").map(spelled));
const anyUnit = fc.oneof(
  named,
  fc.tuple(named, named).map(([above, below]) => `${above}/${below}`),
  fc.constantFrom(...listUnits().map(({ symbol }) => symbol)),
  fc
    .tuple(fc.constantFrom(...currencies), fc.constantFrom("", "/h", "/Mtoken", "/(GB*d)"))
    .map((each) => each.join("")),
  fc.constantFrom("N*m^2/kg^2", "1/s", "m^(1/2)", "delta_degF", "W/(m^2*K)", "ktoken/min"),
);
const style = fc.constantFrom(
  {},
  { charset: "unicode" },
  { names: "long", plural: true },
  { names: "local" },
  { names: "local", intl: { signDisplay: "always" } },
  { names: "local", intl: { unitDisplay: "short", currencyDisplay: "name" } },
);
const runs = { numRuns: fc.readConfigureGlobal().numRuns * 3 };

test("what format writes for a locale is read for that locale", () => {
  fc.assert(
    fc.property(locale, amount, anyUnit, style, (locale, value, unit, options) => {
      const make = /^(?:celsius|fahrenheit|deg[CF])$/.test(unit) ? point : q;
      const text = format(make(value, unit), { locale, ...options });
      expect([text, read(text, unit, locale)]).toEqual([text, value]);
    }),
    runs,
  );
});

test("so is what it splits", () => {
  const units = fc.constantFrom(
    ["wk", "d", "h", "min", "s"],
    ["fortnight", "h", "ms"],
    ["mi", "ft", "in"],
    ["t", "kg", "g"],
    ["GiB", "MB", "B"],
    ["deg", "arcmin", "arcsec"],
  );
  fc.assert(
    fc.property(locale, fc.integer(), units, style, (locale, whole, split, options) => {
      const text = format(q(whole / 4, split.at(-1)), { locale, split, ...options });
      expect([text, read(text, split.at(-1), locale)]).toEqual([text, whole / 4]);
    }),
    runs,
  );
});

test("what Intl writes is read rightly", () => {
  const display = fc.constantFrom("long", "short");
  fc.assert(
    fc.property(locale, fc.nat(200), named, display, (locale, value, unit, unitDisplay) => {
      const text = value.toLocaleString(locale, { style: "unit", unit: unit.replace("_", "-"), unitDisplay });
      const found = read(text, unit, locale);
      // An abbreviation may have two meanings, or be a symbol of the catalogue. That is never passed over in silence.
      const isSilent = typeof found === "number" && !parseQuantity(text, unit, { locale }).warnings;
      if (unitDisplay === "long" || isSilent) expect([text, found]).toEqual([text, value]);
    }),
    runs,
  );
});

test.each([
  ["48 hr", "id", "d", 2, "48 day"],
  ["1,5 d", "ku", "h", 36, "1,5 minute"],
])("%s in %s has two meanings that fit, and warns", (text, locale, unit, value, other) => {
  const result = parseQuantity(text, unit, { locale });
  expect(result.value.value).toBe(value);
  expect(result.warnings).toMatchObject([
    {
      code: "doubtful",
      message: expect.stringContaining(`is read as ${value} ${unit}, but may mean ${other}`),
    },
  ]);
});

test.each([
  ["2 hari", "id", "d"],
  ["2 hr", "en", "h"],
  ["2 km/h", "ms", "km/h"],
  ["2 J", "de", "J"],
  ["2 J", "de", "d"],
  ["2 dag", "nl", "d"],
])("%s in %s has one meaning as %s", (text, locale, unit) => {
  expect(Object.keys(parseQuantity(text, unit, { locale }))).toEqual(["ok", "value"]);
});

test("digits and marks in any order are refused, or keep their digits and their decimal mark", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0123450000.,, '"), minLength: 1, maxLength: 10 });
  fc.assert(
    fc.property(fc.constantFrom("en", "en-IN", "de", "de-CH", "fr"), text, (locale, number) => {
      // A 1 that stands apart belongs to the unit, as in `5 1/s`.
      fc.pre(!/[\d.] +1(?: |$)/.test(number));
      const value = read(`${number} kg`, "kg", locale);
      const decimal = (1.5).toLocaleString(locale)[1];
      const digits = number.replace(/\D+$/, "").replace(/\D/g, (mark) => (mark === decimal ? "." : ""));
      if (typeof value === "number") expect(value).toBe(Number(digits));
    }),
    runs,
  );
});
