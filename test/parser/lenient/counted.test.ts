import { fileURLToPath } from "node:url";
import { defineUnit, parseQuantity } from "measurand";
import { expect, test } from "vitest";
import { bill } from "../../../examples/pricing.js";
import { defineCounted, outcome } from "./support.js";

defineCounted();

const fields = {
  "Request/s": {
    "100/s": "100",
    "120 per minute": "2",
    "10k req/s": "10000",
    "10k/s": "10000",
    "100 rps": "100",
    "120 RPM": "2",
    "120 rpm": "2",
    "10r/s": "10",
    "120r/m": "2",
    "100 per 5 seconds": "20",
    "100/5s": "20",
    "2 million/s": "2000000",
    "5 B/s": "unit-mismatch",
    "100 Hz": "unit-mismatch",
    "100 tps": "unknown-unit",
    100: "missing-unit",
  },
  "ktoken/min": { "100/min": "0.1", "30k TPM": "30", "60 rpm": "unit-mismatch" },
  "Shelf/d": { "3/d": "ambiguous", "80 books/d": "2" },
  token: {
    "200K tokens": "200000",
    "1.5M tokens": "1500000",
    "2B tokens": "2000000000",
    "15T tokens": "15000000000000",
    "2 million tokens": "2000000",
    "2 Billion Tokens": "2000000000",
    "1.5m tokens": "ambiguous",
    "200K": "unit-mismatch",
    "5 tokens K": "unit-mismatch",
    "2000/percent": "unit-mismatch",
  },
  "B*token": { "2 B tokens": "2" },
  USD: {
    $5: "5",
    "-$5": "-5",
    "$-5": "-5",
    "$1,200.50": "1200.5",
    "5 $": "5",
    "5$": "5",
    "USD 5": "5",
    "$5 USD": "5",
    $5k: "5000",
    "5k$": "5000",
    "2 M$": "2000000",
    "$1.5 million": "1500000",
    $5m: "ambiguous",
    "$1,200": "ambiguous",
    CA$5: "unit-mismatch",
    A$5: "syntax",
    "-$-5": "syntax",
    "5 USD/K": "unit-mismatch",
  },
  "CAD/USD": { "1.4 CA$/$": "1.4", "CA$1.4 per USD": "1.4" },
  PLN: { "12,50 zł": "12.5", "zł 12": "12" },
  "USD/Mtoken": {
    "$3/Mtoken": "3",
    "$3/MTok": "3",
    "3 USD per million tokens": "3",
    "$3 / 1M tokens": "3",
    "$0.003/1K tokens": "3",
    "$3 per 1,000,000 tokens": "3",
    "$0.003 per 1,000 tokens": "3",
    "$3/1m tokens": "ambiguous",
    "3 usd/Mtok": "3",
    "3 usd/mtok": "ambiguous",
    "3 USD/MTOK": "3",
    "3/Mtoken": "unit-mismatch",
  },
  "USD/(GB*month)": {
    "0.023 USD/GB-month": "0.023",
    "$0.023/GB/mo": "0.023",
    "$23 per TB per month": "0.023",
    "$0.023 per GB month": "0.023",
    "$0.023/GB month": "ambiguous",
  },
  "USD/(vCPU*h)": { "$0.04 per vCPU-hour": "0.04", "$0.04/vcpu-hr": "0.04" },
  h: { "2 months": "1460", "1 Month": "730", P1M: "ambiguous" },
};

test.each(
  Object.entries(fields).flatMap(([to, texts]) =>
    Object.entries(texts).map(([text, expected]) => [text, to, expected]),
  ),
)("%s as %s is %s", (text, to, expected) =>
  expect([outcome(text, to), outcome(text, to)]).toEqual([expected, expected]),
);

test("with no unit to convert to, a sign and a multiplier still read", () => {
  expect(["$5", "10k req/s"].map((text) => `${parseQuantity(text).value}`)).toEqual([
    "5 USD",
    "10000 Request/s",
  ]);
});

test("a billion is refused in a language where it may be 10^12", () => {
  const read = (text, locale) => outcome(text, "token", { locale });
  expect([
    read("2 billion tokens", "en-GB"),
    read("2 Billion tokens", "de"),
    read("2B tokens", "tr"),
  ]).toEqual(["2000000000", "unknown-unit", "unit-mismatch"]);
});

test("a unit that is defined later takes its name from a spelling", () => {
  expect([outcome("5 rph", "Request/h"), outcome("5 Pas", "Pa*s")]).toEqual(["5", "5"]);
  defineUnit("rph");
  defineUnit("Pas");
  expect([outcome("5 rph", "Request/h"), outcome("5 Pas", "Pa*s")]).toEqual([
    "unit-mismatch",
    "unit-mismatch",
  ]);
});

test("a name of the program's own wins in any case and in the plural", () => {
  defineUnit("dekaliter");
  defineUnit("footpound");
  expect(["5 Dekaliters", "5 FootPounds"].map((text) => `${parseQuantity(text).value}`)).toEqual([
    "5 dekaliter",
    "5 footpound",
  ]);
});

test("the example prices a month exactly", () => {
  expect(bill(fileURLToPath(new URL("../../../examples/config/prices.yaml", import.meta.url)))).toEqual([
    "compute 175.2 USD",
    "storage 27.6 USD",
    "model 3942 USD",
    "total 4144.8 USD",
    "euros 3813.216 EUR",
  ]);
});
