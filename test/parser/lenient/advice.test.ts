import fc from "fast-check";
import { parseQuantity } from "measurand";
import { describe, expect, test } from "vitest";
import { dialects } from "../../../src/parser/lenient/dialects.js";
import { quantityReader } from "../../../src/quantity/text/reader.js";
import { attempt } from "../../../src/units/errors.js";
import rows from "../../fixtures/typed-values.json";
import released from "../../fixtures/typed-values-0.1.json";
import { defineCounted, outcome, quotedIn } from "./support.js";

defineCounted();

describe("warnings", () => {
  test.each([
    ["500Ms", "ms", "500 megaseconds", "500 ms"],
    ["-500Ms", "s", "-500 megaseconds", "-500 ms"],
    ["1h 5Ms", "s", "1h 5 megaseconds", "1h 5 ms"],
    ["500Ms", undefined, "500 megaseconds", "500 ms"],
    ["250 ML", "mL", "250 megaliters", "250 mL"],
    ["2500 MAh", "mA*h", "2500 megaampere_hours", "2500 mAh"],
    ["50 mHz", "MHz", "50 millihertz", "50 MHz"],
    ["5 MW", "mW", "5 megawatts", "5 mW"],
    ["5 mW", "GW", "5 milliwatts", "5 MW"],
    ["10 PF", "nF", "10 petafarads", "10 pF"],
    ["5 Mg/L", "g/L", "5 megagrams/L", "5 mg/L"],
    ["5 MOHM", "ohm", "5 megaohms", "5 milliohms"],
    ["2 MTOK", "token", "2 megatoken", "2 millitoken"],
    ["5 MREQ/s", "Request/s", "5 megaRequest/s", "5 milliRequest/s"],
    ["3 USD/mtok", "USD/Mtoken", "3 USD/millitoken", "3 USD/Mtok"],
    ["200K tokens", undefined, "200 kelvin tokens", "200 thousand tokens"],
    ["$5/m", "USD/month", "5 USD/min", "5 USD/month"],
    ["6m", "month", "6 min", "6 month"],
    ["200 gr", "g", "200 grains", "200 g"],
    ["24hs", "h", "24 hectoseconds", "24 h"],
    ["2Gb", "B", "2 Gbit", "2 GB"],
    ["100b", "B", "100 bit", "100 B"],
    ["2 Gib", "MiB", "2 Gibit", "2 GiB"],
    ["100 Mb/s", "Mbit/s", "100 MiB/s", "100 Mbit/s", { dialect: "binary" }],
    ["1.5GB", "B", "1.5 gigabytes", "1.5 GiB", { dialect: "spring" }],
    ["1,5Ms", "s", "1,5 megaseconds", "1,5 ms", { locale: "de" }],
  ])("%s as %s is %s, and may be %s", (text, to, taken, meant, options = {}) => {
    const [first, again, kept, other] = [text, text, taken, meant].map((each) =>
      parseQuantity(each, to, options),
    );
    expect(first.warnings).toEqual([{ code: "doubtful", message: expect.any(String), path: [] }]);
    expect(quotedIn(first.warnings[0].message)).toEqual([taken, meant]);
    expect(again).toEqual(first);
    expect(kept).toEqual({ ok: true, value: first.value });
    expect(Object.keys(other)).toEqual(["ok", "value"]);
  });

  test.each([
    ["5 MW", "W"],
    ["300 mW", "W"],
    ["300 mW", "kW"],
    ["5 PWh", "kWh"],
    ["5 MHz", "Hz"],
    ["5 mPa*s", "Pa*s"],
    ["5 ms", "yr"],
    ["5 mg", "t"],
    ["500Ms", "Ms"],
    ["200 gr", "gr"],
    ["800 Mbps", "MB/s"],
    ["8 Mb/s", "MB/s"],
    ["2 Gbit", "B"],
    ["2Gb", "Mbit"],
    ["100 mvCPU", "vCPU"],
    ["3 USD/MTOK", "USD/Mtoken"],
    ["2 MEGATOKEN", "token"],
    ["500 mTOK", "token"],
    ["2Gb", "B", "binary"],
    ["100b", "B", "hocon"],
    ["1mb/s", "KiB/s", "binary"],
    ["1.5GB", "GB", "spring"],
  ])("%s as %s is beyond doubt", (text, to, dialect) =>
    expect(Object.keys(parseQuantity(text, to, { dialect }))).toEqual(["ok", "value"]),
  );

  test("no usual value warns, and no stored pair", () => {
    expect(rows.filter(({ text, unit, options }) => parseQuantity(text, unit, options).warnings)).toEqual([]);
    expect(Object.keys(quantityReader("s").read({ unit: "Ms", value: "5" }))).toEqual(["ok", "value"]);
  });
});

test.each([
  ["-1", "s", ["-1 s"]],
  ["500MS", "s", ["500 ms"]],
  ["5 MT", "kg", ["5 t"]],
  ["12 NM", "km", ["NM", "nmi"]],
  ["12 NM", "µm", ["NM", "nm"]],
  ["1000 rpm", "Hz", ["1000 1/min"]],
  ["1000 rpm", "token/min", []],
  ["-100 GB", "MB/s", ["-100 GB/s"]],
  ["200K", "token", ["200 K token"]],
  ["5 kg", "s", []],
  ["60 bpm", "Hz", ["bpm", "Hz"]],
  ["5 mns", "s", ["mns", "ms", "mins"]],
  ["-20 °C", "K", ["-20 delta_degC"]],
  ["-1:30", "s", ["-1h30m", "-1m30s"]],
  ["3 usd/mtok", "USD/Mtoken", ["3 usd/millitoken", "3 usd/megatoken"]],
])("%s as %s is offered %j", (text, to, fixes) =>
  expect(quotedIn(parseQuantity(text, to).errors[0].message)).toEqual(fixes),
);

test.each([
  ["-1,500 ms", "s", "-1,500 may mean -1500 or -1.500"],
  ["1181116006400m", "B", "m may mean a thousandth of a byte: write it in B, or name the dialect kubernetes"],
])("%s as %s is told that %s", (text, to, advice) =>
  expect(parseQuantity(text, to).errors[0].message).toContain(advice),
);

const fields = "s ms h B MiB MB/s Mbit/s m km kg mL Hz W Pa K % token Request/s USD USD/Mtoken".split(" ");
const names = [
  ..."s ms min h d m w M B kB MB MiB Mb Mbps bit km nm mi in kg mg t gr mL Hz MHz rpm mW MPa K °C %".split(
    " ",
  ),
  ..."seconds hours bytes meters tokens req USD Mtok million k".split(" "),
];
const slips = [
  (name) => name,
  (name) => name,
  (name) => name.toUpperCase(),
  (name) => name.toLowerCase(),
  (name) => name[0].toUpperCase() + name.slice(1),
  (name) => `${name}s`,
  (name) => name[0] + name.slice(2),
];
const name = fc.tuple(fc.constantFrom(...names), fc.constantFrom(...slips)).map(([each, slip]) => slip(each));
const typed = fc.record({
  sign: fc.constantFrom("", "-"),
  digits: fc.constantFrom("1", "5", "200", "1.5", "3/4", "1 1/2", "1:30"),
  space: fc.constantFrom("", " "),
  unit: fc.oneof(
    { weight: 4, arbitrary: name },
    fc.constant(""),
    fc.tuple(name, fc.constantFrom("/", " per ", " ", " 30"), name).map((parts) => parts.join("")),
  ),
  dialect: fc.oneof(fc.constant(undefined), fc.constantFrom(...dialects)),
});
const textOf = ({ sign, digits, space, unit }) => `${sign}${digits}${space}${unit}`.trim();

/** The whole texts that a message offers. */
function offered(message, parts) {
  const quoted = quotedIn(message);
  if (message.includes("did you mean"))
    return quoted
      .slice(1)
      .map((unit) => parts.text.replace(new RegExp(`${quoted[0]}(?![A-Za-z])`), ` ${unit}`));
  return /unknown unit|, in "/.test(message) ? [] : quoted;
}

test("every fix that is offered loads beyond doubt, keeps the sign and the number, and stays near the text", () => {
  let seen = 0;
  fc.assert(
    fc.property(typed, fc.subarray(fields, { minLength: 8, maxLength: 8 }), (parts, some) => {
      const [text, { dialect, sign, digits, unit }] = [textOf(parts), parts];
      for (const to of some) {
        const result = parseQuantity(text, to, { dialect });
        const [{ message } = { message: "" }] = result.errors ?? result.warnings ?? [];
        // With two names, each may need mending in its turn.
        const lone = !/[ /]/.test(unit);
        for (const fix of lone ? offered(message, { text }) : []) {
          const mended = parseQuantity(fix, to, { dialect });
          const about = `${message} (${to}, ${dialect})`;
          expect(Object.keys(mended), about).toEqual(["ok", "value"]);
          expect(mended.value.value < 0, about).toBe(sign === "-");
          if (/^[\d.]+$/.test(digits)) expect(fix.startsWith(sign + digits), about).toBe(true);
          // A unit is mended or completed, never swapped for another. Kubernetes has one form for sizes.
          const first = /[a-z]/i.exec(fix.slice(sign.length + digits.length))?.[0].toLowerCase();
          if (
            /^[a-z]/i.test(unit) &&
            !/^(?:mt|rpm)$/i.test(unit) &&
            dialect !== "kubernetes" &&
            !/[:/]/.test(digits)
          )
            expect(unit.toLowerCase(), about).toContain(first);
          seen++;
        }
        for (const other of message.split("name a dialect: ")[1]?.split(", ") ?? [])
          expect(parseQuantity(text, to, { dialect: other }).ok).toBe(true);
      }
    }),
  );
  expect(seen).toBeGreaterThan(100);
});

test("a text never reads in two ways for one dimension", () => {
  const kinds = [
    ["s", "h", "ms"],
    ["B", "bit", "GiB"],
    ["MB/s", "Mbps"],
    ["m", "in"],
    ["Hz", "1/min"],
    ["token", "Mtoken"],
    ["Request/s", "kRequest/d"],
    ["1", "%"],
  ];
  let seen = 0;
  fc.assert(
    fc.property(typed, (parts) => {
      const text = textOf(parts);
      const free = parts.dialect ? undefined : parseQuantity(text).value;
      for (const units of kinds) {
        const values = units.flatMap((to) => parseQuantity(text, to, { dialect: parts.dialect }).value ?? []);
        if (free && attempt(() => free.in(units[0])).ok) values.push(free);
        for (const value of values)
          expect(value.in(units[0]) / values[0].in(units[0]), text).toBeCloseTo(1, 9);
        if (values.length > 1) seen++;
      }
    }),
  );
  expect(seen).toBeGreaterThan(20);
});

// The fixture has generated texts, with what release 0.1 made of each.
test("what the first release read keeps its value", () => {
  const changed = released.filter(
    ([text, to, dialect, value]) => outcome(text, to, { dialect: dialect || undefined }) !== value,
  );
  expect([released.length, changed]).toEqual([597, []]);
});
