import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, print, read, refusal, unwrap } from "./support.js";

test("comments and trailing commas", () => {
  expect(read('// a\n{ /* b */ "a" /**/ : [1, 2,], } // c', "json")).toEqual({ a: [1, 2] });
});

test("numbers keep their digits", () => {
  const { items } = unwrap(parse("[1.10, 918756876419824312, -0, 1E400]", "json"));
  expect(items.map(({ text }) => text)).toEqual(["1.10", "918756876419824312", "-0", "1E400"]);
});

test("errors on several lines are reported together", () => {
  expect(refusal('{\n"a": 1\n"b": 10 MB,\n"c": "\\q"\n}', "json")).toMatch(
    /^syntax 3:1 a comma.*\nsyntax 4:6 .*escape/,
  );
});

test("it reads and prints as JSON.parse and JSON.stringify do", () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: "binary" }), (text) => {
      const value = JSON.parse(text);
      expect(read(text, "json")).toEqual(value);
      expect(print(value, "json", { compact: true })).toBe(JSON.stringify(value));
      expect(print(value, "json")).toBe(`${JSON.stringify(value, null, 2)}\n`);
    }),
  );
});

test("without comments, trailing commas and duplicates, it accepts just what JSON.parse does", () => {
  const unit = fc.constantFrom(...'{ } [ ] : , " "a" \\ \\u 0 1 - . e true nul'.split(" "), " ", "\n", "\t");
  const accepts = (text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 7 }), (text) => {
      fc.pre(!/,\s*[\]}]|^\s*$/.test(text));
      expect(parse(text, "json").ok).toBe(accepts(text));
    }),
  );
});
