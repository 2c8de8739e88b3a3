import fc from "fast-check";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { expect, test } from "vitest";
import { unquoteToml } from "../../../src/config-io/formats/toml/long-string.js";
import { parse, read, refusal, unwrap } from "./support.js";

test("tables, lists of tables and dotted keys", () => {
  const text = 'a.b = 1\n[[s]]\nx = {y.z = 2}\n[s.t]\nu = 3\n[[s]]\n[[s.v]]\n[p.q]\n[p]\n"r.r" = []';
  expect(read(text, "toml")).toEqual({
    a: { b: 1 },
    s: [{ x: { y: { z: 2 } }, t: { u: 3 } }, { v: [{}] }],
    p: { q: {}, "r.r": [] },
  });
});

test.each([
  ["0", "number", undefined],
  ["-0", "number", undefined],
  ["0.0", "number", undefined],
  ["0x0", "number", "0"],
  ["true", "boolean", undefined],
  ["07:32", "string", undefined],
  ["1_000", "number", "1000"],
  ["+1.10", "number", "1.10"],
  ["0xFFFF_FFFF_FFFF_FFFF", "number", "18446744073709551615"],
  ["0b11", "number", "3"],
  ["-inf", "number", "-Infinity"],
  ["-nan", "number", "NaN"],
  ["1979-05-27 07:32:00.999999Z", "string", undefined],
  ["1979-05-27", "string", undefined],
])("%s keeps its text", (text, kind, decimal) => {
  for (const rest of [" # note", "", "\nb = 1"]) {
    const node = unwrap(parse(`a = ${text}${rest}`, "toml")).entries.get("a");
    expect([node.text, node.kind, node.decimal]).toEqual([text, kind, decimal]);
  }
});

test.each([
  ["a = 10 MB", /^syntax 1:8 .*double quotes/],
  ["a = 10s", /^syntax 1:7 .*double quotes/],
  ["[a]\n[a]", /^duplicate-key 2:2 duplicate key "a"/],
  ["a = 1\n[a.b]", /^duplicate-key/],
  ["a = {b = 1}\n[a]\nc = 1", /^duplicate-key/],
  ["a = [1]\n[[a]]", /^duplicate-key/],
  ['a = "open\nb = "x"', /^syntax 1:5 .*not closed/],
  ["a = [1,", /^syntax/],
  ["a = {b =", /^syntax/],
])("refuses %j", (text, expected) => {
  expect(refusal(text, "toml")).toMatch(expected);
});

test("long strings follow the library's rules for short ones", () => {
  const unit = fc.constantFrom(
    "x",
    " ",
    "\n",
    "\t",
    "\x7f",
    "\\",
    "\\\\",
    "n",
    "e",
    '"',
    "'",
    "u00e9",
    "ud800",
    "U0001F600",
    "x41",
    "😀",
  );
  const padding = "y".repeat(10_001);
  fc.assert(
    fc.property(fc.constantFrom('"', "'", '"""', "'''"), fc.string({ unit, maxLength: 5 }), (mark, inner) => {
      const textOf = (start) => {
        const result = parse(`a = ${mark}${start}${inner}${mark}\nb = 1`, "toml");
        return result.ok ? result.value.entries.get("a").text.slice(start.length) : undefined;
      };
      expect(textOf(padding)).toBe(textOf("y"));
    }),
  );
  expect(unquoteToml('"""\nx"""')).toBe("x");
});

const linesOf = (text) => parse(text, "toml").errors.map(({ origin }) => origin.line);

test("each statement's mistake is reported, and no sound line is blamed", () => {
  const text =
    'a = 10 MB\nb = "open\n[[s]]\nc =\n[s.t]\nd = [\n 1,\n x,\n]\n[[s]]\ne = """\nx y\n"""\nf 1\ng = 1';
  expect(linesOf(text)).toEqual([1, 2, 4, 8, 14]);
  expect(linesOf("a = [1,\nb = 2\nc = 3")).toEqual([2]);
  expect(linesOf("x y\n".repeat(1000))).toHaveLength(100);
});

test.each([
  ["[a.b]\nx = 1\nx = 2", ["a", "b", "x"]],
  ["[[s]]\n[[s]]\n[s.t]\n[s.t]", ["s", 1, "t"]],
  ["[[s]]\nx = 1\n[[s]]\np.'q r' = 1\np.\"q r\".z = 1", ["s", 1, "p", "q r"]],
  ["[a]\nl = [1, { k = 1, k = 2 }]", ["a", "l", 1, "k"]],
  ["a = 1\n[a.b]", ["a"]],
])("the duplicate key of %j has its path", (text, path) => {
  expect(parse(text, "toml").errors).toMatchObject([{ code: "duplicate-key", path }]);
});

test("every duplicate key is reported, beside other mistakes", () => {
  expect(
    linesOf("a = 1\na = 2\n[t]\nb = x\nc = 1\n[t]\nc = 1\n[u\nc = 1\nd = {e = 1, e = 2, e = 3}"),
  ).toEqual([2, 4, 6, 8, 10]);
});

test("reading statement by statement agrees with the library on the whole document", () => {
  const key = fc
    .array(fc.constantFrom("a", "a", "b", "'b'"), { minLength: 1, maxLength: 3 })
    .map((keys) => keys.join("."));
  const value = fc.constantFrom(
    "1",
    "1.5",
    "{}",
    "{a.b = 1}",
    "[]",
    "[\n{a = 1}, # ]\n]",
    '"""\n[a]\n"""',
    "'#'",
  );
  const line = fc.oneof(
    { weight: 4, arbitrary: key.map((name) => `[${name}]`) },
    { weight: 3, arbitrary: key.map((name) => `[[${name}]]`) },
    { weight: 6, arbitrary: fc.tuple(key, value).map((pair) => pair.join(" = ")) },
    fc.constantFrom("", " # '", "# \x01", "\xa0", "a =", "]", "[", '"', "1"),
  );
  const whole = (text) => {
    try {
      return getStaticTOMLValue(parseTOML(text, { tomlVersion: "1.1" }));
    } catch {
      return undefined;
    }
  };
  fc.assert(
    fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
      const text = lines.join("\n");
      expect(parse(text, "toml").ok ? read(text, "toml") : undefined).toEqual(whole(text));
    }),
  );
});
