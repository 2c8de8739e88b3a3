import { expect, test } from "vitest";
import { read, refusal } from "./support.js";

test.each([
  ["a.b=1\nc : 2\nd 3\ne", { "a.b": "1", c: "2", d: "3", e: "" }],
  ["# one \\\n! two\na=# kept", { a: "# kept" }],
  ["a=1,\\\n    2,\\\n  #3\\\n\nb=\\\\\nc=4", { a: "1,2,#3", b: "\\", c: "4" }],
  ["a\\ b\\==\\u00b5\\t\\q", { "a b=": "µ\tq" }],
  ["a=\\u00\\\n  41", { a: "A" }],
  ["a=x \t\nb=x\\  \nc=x\\", { a: "x", b: "x ", c: "x" }],
  ["\\\n# note \\\na=1", { a: "1" }],
  ['a="quoted"', { a: '"quoted"' }],
])("%j", (text, expected) => {
  expect(read(text, "properties")).toEqual(expected);
});

test("each bad escape is reported with its line", () => {
  expect(refusal("a=1\nb=C:\\users\nc=\\u12", "properties")).toMatch(/^syntax 2:1 \\u must.*\nsyntax 3:1/);
});

test("a blank after a continuation's backslash is not taken for a value", () => {
  expect(refusal("a=1,\\  \n   2", "properties")).toMatch(/^syntax 1:\d+ a blank follows the backslash/);
});
