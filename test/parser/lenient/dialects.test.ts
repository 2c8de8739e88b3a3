import { defineDialect, defineUnit, parseQuantity, quantity } from "measurand";
import { describe, expect, test } from "vitest";
import rows from "../../fixtures/dialects.json";
import { outcome } from "./support.js";

describe("what each tool makes of a text", () => {
  const plain = rows.filter(
    (row) => !row.refused && !row.mangled && !row.rounded && !/^0[x\d]/.test(row.text),
  );

  test.each(plain)("$dialect reads $text as $value $unit", ({ dialect, text, unit, value }) => {
    const result = parseQuantity(text, unit, { dialect });
    expect([result.value?.value, result.warnings]).toEqual([Number(value), undefined]);
  });

  test.each(rows.filter((row) => row.refused))("$dialect leaves $text as it is", ({ dialect, text, unit }) =>
    expect(outcome(text, unit, { dialect })).toBe(outcome(text, unit)),
  );

  test.each(rows.filter((row) => row.mangled))("$dialect drops no part of $text", ({ dialect, text, unit }) =>
    expect(outcome(text, unit, { dialect })).toBe(outcome(text, unit)),
  );

  // Each tool rounds to a step of its own. The largest are PostgreSQL's, of the next smaller unit.
  test.each(rows.filter((row) => row.rounded))(
    "$dialect keeps $text exact",
    ({ dialect, text, unit, value }) => {
      const [, digits, suffix] = /^([\d.]+)(.*)/.exec(text);
      if (/^\d{1,3}[mu]$/.test(text)) return expect(outcome(text, unit, { dialect })).toBe("inexact");
      const read = (each) => Number(outcome(each, unit, { dialect }));
      expect(read(text) / ((read(`1000000${suffix}`) / 1e6) * digits)).toBeCloseTo(1, 12);
      expect(Math.abs(read(text) - value)).toBeLessThanOrEqual(Math.max(1, value / 50));
    },
  );
});

test.each([
  ["postgres", "010MB", "B", "ambiguous"],
  ["postgres", "010s", "s", "ambiguous"],
  ["postgres", "0x10MB", "B", "unknown-unit"],
  ["postgres", "100", "B", "missing-unit"],
  ["systemd", "512M", "MiB", "512"],
  ["systemd", "infinity", "s", "Infinity"],
  ["systemd", "1m 2d", "min", "2881"],
  ["systemd", "5 100ms", "ms", "5100"],
  ["systemd", "1 000 m", "km", "1"],
  ["npm", "500Ms", "ms", "500"],
  ["npm", "5m", "m", "5"],
  ["spring", "100", "ms", "100"],
  ["go", "1m1m", "m", "syntax"],
  ["docker", "1.2.3g", "B", "syntax"],
])("%s reads %s as %s: %s", (dialect, text, to, expected) =>
  expect(outcome(text, to, { dialect })).toBe(expected),
);

test.each([
  ["1g", "B", "binary, docker, hocon, redis"],
  ["1y", "d", "npm, prometheus, systemd"],
])("%s as %s names the dialects that read it", (text, to, names) =>
  expect(parseQuantity(text, to).errors[0].message.split("name a dialect: ")[1]).toBe(names),
);

test.each([
  ["30mbps", "MB/s"],
  ["1,500 ms", "s"],
])("%s as %s names no dialect, as none reads it", (text, to) =>
  expect(parseQuantity(text, to).errors[0].message).toMatch(/write one of these$/),
);

test("a dialect's pattern takes time in step with the text", () => {
  for (const dialect of new Set(rows.map((row) => row.dialect))) {
    for (const text of [
      "1".repeat(7000),
      "1 ".repeat(3500),
      "1s".repeat(3500),
      "1B".repeat(3500),
      ".".repeat(7000),
    ])
      for (const to of ["s", "B"]) expect(parseQuantity(`${text}!`, to, { dialect }).ok).toBe(false);
  }
});

describe("defineDialect", () => {
  const acme = defineDialect("acme", {
    units: { m: "MiB", sec: "s" },
    caseSensitive: false,
    bare: ["B", "s"],
  });
  const nginx = defineDialect(
    "nginx",
    { units: { k: "KiB", m: "MiB" }, caseSensitive: false },
    { units: { M: "30 d", y: quantity(365, "d") } },
  );
  const blocks = defineDialect("blocks", { units: { k: "1000" }, bare: ["8 KiB", "1"] });
  defineUnit("Job");

  test.each([
    [acme, "2M", "KiB", "2048"],
    [acme, "2m/s", "MiB/s", "2"],
    [acme, "2m", "s", "120"],
    [acme, "2m", "m", "2"],
    [acme, "2 SEC", "s", "2"],
    [acme, "2", "ms", "2000"],
    [acme, "2", "B", "2"],
    [acme, "2", "m", "missing-unit"],
    [acme, "2g", "B", "ambiguous"],
    [nginx, "1M", "d", "30"],
    [nginx, "1M", "KiB", "1024"],
    [nginx, "1y 1M", "d", "395"],
    [nginx, "1m", "s", "60"],
    [blocks, "2", "KiB", "16"],
    [blocks, "2k", "Job", "2000"],
    [blocks, "2", "Job", "2"],
  ])("case %#", (dialect, text, to, expected) => expect(outcome(text, to, { dialect })).toBe(expected));

  test("two dialects of one name stay apart", () => {
    const other = defineDialect("acme", { units: { m: "MB" } });
    expect([acme, other].map((dialect) => outcome("1m", "B", { dialect }))).toEqual(["1048576", "1000000"]);
  });

  test.each([
    [["", {}], /needs a name/],
    [["acme"], /needs a name and rules/],
    [["docker", {}], /built-in dialect/],
    [["acme", null], /rules are an object/],
    [["acme", { unit: {} }], /"unit" is no rule/],
    [["acme", { units: { m: "MiBB" } }], /in the dialect acme: unknown unit "MiBB"/],
    [["acme", { units: { "m b": "MiB" } }], /cannot be a suffix/],
    [["acme", { units: { m: "min", M: "MiB" }, caseSensitive: false }], /two meanings/],
    [["acme", { bare: "B" }], /must be a list/],
    [["acme", { pattern: "^1" }], /regular expression/],
  ])("refuses %j", (given, message) => expect(() => defineDialect(...given)).toThrow(message));
});

test("two dialects of one name each keep their own meanings", () => {
  const [first, second] = ["KiB", "kB"].map((k) => defineDialect("twin", { units: { k } }));
  expect([first, second, first].map((dialect) => outcome("1k", "B", { dialect }))).toEqual([
    "1024",
    "1000",
    "1024",
  ]);
});
