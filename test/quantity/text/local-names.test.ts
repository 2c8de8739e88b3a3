import { defineUnit, format, point, quantity as q } from "measurand";
import { expect, test } from "vitest";
import { codeOf } from "../../support/oracle.js";

defineUnit("USD", { sign: "$" });
for (const name of ["EUR", "JPY", "CAD", "CPU"]) defineUnit(name);
defineUnit("api_call", { plural: "api_calls" });
defineUnit("month", q(30, "d"));
defineUnit("Woche");

// Which kind of space, and which marks of direction, differs between releases of Intl's data.
const local = (value, locale, options = {}) =>
  format(value, { names: "local", locale, ...options })
    .replace(/\s/g, " ")
    .replace(/\p{Cf}/gu, "");

test.each([
  ["1 h", "fr", "1 heure"],
  ["2 h", "fr", "2 heures"],
  ["2 h", "ru", "2 часа"],
  ["5 h", "ru", "5 часов"],
  ["21 h", "ru", "21 час"],
  ["2 h", "ar", "ساعتان"],
  ["1 d", "nl", "1 dag"],
  ["1 deg", "sv", "1 grad"],
  ["1234.5 MB/s", "de", "1.234,5 Megabyte pro Sekunde"],
  ["5 Mbps", "de", "5 Megabit pro Sekunde"],
  ["50 km/h", "ja", "時速 50 キロメートル"],
  ["5 delta_degC/h", "de", "5 Grad Celsius pro Stunde"],
  ["3 month", "de", "3 Monate"],
  ["5 m", "en-GB", "5 metres"],
  ["1.5 kW", "de", "1,5 kilowatts"],
])("%s in %s is %s", (text, locale, shown) => expect(local(q(text), locale)).toBe(shown));

test.each([
  ["2 kW*h", "2 kilowatt-hours"],
  ["1 kWh", "1 kilowatt-hour"],
  ["45 deg", "45°"],
  ["45 deg/s", "45 degrees per second"],
  ["2 nmi", "2 nautical miles"],
  ["2 lbf", "2 pounds-force"],
  ["2 BTU", "2 British thermal units"],
  ["2 ft^2", "2 square feet"],
  ["9.8 m/s^2", "9.8 meters per second squared"],
  ["2 kg/m^3", "2 kilograms per cubic meter"],
  ["2 J/(kg*K)", "2 joules per kilogram per kelvin"],
  ["2 1/min", "2 per minute"],
  ["2 api_call/s", "2 api calls per second"],
  ["2 CPU", "2 CPU"],
  ["5 delta_degC", "5 Δ°C"],
  ["2 1", "2"],
])("%s in English is %s", (text, shown) => {
  expect([local(q(text), "en-US"), local(q(text))]).toEqual([shown, shown]);
});

test("a point is named by its scale, or marked", () => {
  expect(local(point(-5, "degC"), "de")).toBe("-5 Grad Celsius");
  expect(local(point(300, "K"), "en")).toBe("at 300 kelvins");
});

test.each([
  ["1200.5 USD", "en", {}, "$1,200.50"],
  ["-1200.5 EUR", "de", {}, "-1.200,50 €"],
  ["500 JPY", "en", {}, "¥500"],
  ["0.023 USD", "en", {}, "$0.023"],
  ["1.499 USD", "en", { digits: 2 }, "$1.50"],
  ["0.026 USD", "en", { intl: { maximumFractionDigits: 2 } }, "$0.03"],
  ["-0.001 USD", "en", { intl: { maximumFractionDigits: 2 } }, "$0.00"],
  ["1500000 USD", "en", { intl: { notation: "compact" } }, "$1.5M"],
  ["2 EUR", "en", { intl: { currencyDisplay: "name" } }, "2.00 euros"],
  ["9 EUR/month", "de", {}, "9,00 € pro Monat"],
  ["0.023 USD/(GB*month)", "en", {}, "$0.023 per gigabyte per month"],
])("money: %s in %s with %j is %s", (text, locale, options, shown) => {
  expect(local(q(text), locale, options)).toBe(shown);
});

test.each([
  ["5400 s", "fr", { split: ["h", "min", "s"] }, "1 heure 30 minutes"],
  ["-5400 s", "sw", { split: ["h", "min"] }, "saa -1 dakika 30"],
  ["5400 s", "de", { split: ["h", "min"], intl: { unitDisplay: "short" } }, "1 Std. 30 Min."],
  ["45.51 deg", "de", { split: ["deg", "arcmin", "arcsec"] }, "45° 30′ 36″"],
  ["1500000 B", "fr", { prefix: "decimal" }, "1,5 mégaoctet"],
  ["1.0004 h", "de", { digits: 2 }, "1 Stunde"],
])("%s in %s with %j is %s", (text, locale, options, shown) => {
  expect(local(q(text), locale, options)).toBe(shown);
});

test("a form that would read back as something else gives way", () => {
  expect(local(q("-2 h"), "ar")).toBe("-ساعتان");
  expect(local(q("5 CAD"), "en-CA")).toBe("CAD 5.00");
  expect(local(q("1 wk"), "de")).toBe("1 Wo.");
});

test("a locale that Intl has no names for is refused", () => {
  expect(codeOf(() => local(q("1 h"), "dk"))).toBe("invalid");
});
