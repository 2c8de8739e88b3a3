import fc from "fast-check";
import { expect, test } from "vitest";
import { printDocument } from "../../../src/config-io/formats/print.js";
import { awkwardDocument, awkwardText } from "./awkward.js";
import { flatFormats, formats, parse, print, read, tree, typedFormats, unwrap } from "./support.js";

test.each(formats)("what is printed as %s reads back, whatever the comments", (format) => {
  fc.assert(
    fc.property(
      awkwardDocument(format),
      fc.func(fc.option(awkwardText, { nil: undefined, freq: 2 })),
      (value, comments) => {
        expect(read(print(value, format), format)).toEqual(value);
        expect(read(print(value, format, { comments }), format)).toEqual(value);
      },
    ),
  );
});

test.each(formats)("long keys and values read back from %s", (format) => {
  const value = { ["k".repeat(20_000)]: 'a "b"\\\n'.repeat(50_000) };
  expect(read(print(value, format), format)).toEqual(value);
});

const nested = {
  rate: "100 MB/s",
  pool: { idle: { unit: "s", value: 1 }, tags: ["no"] },
  hosts: [{ port: 1 }],
};
const comments = (path) => (path.join() === "pool,idle" || path.join() === "a.b" ? "One\nTwo" : undefined);

test.each([
  [
    "yaml",
    nested,
    'rate: 100 MB/s\npool:\n  # One\n  # Two\n  idle:\n    unit: s\n    value: 1\n  tags:\n    - "no"\nhosts:\n  - port: 1\n',
  ],
  [
    "toml",
    nested,
    'rate = "100 MB/s"\n\n[pool]\n# One\n# Two\nidle = { unit = "s", value = 1 }\ntags = ["no"]\n\n[[hosts]]\nport = 1\n',
  ],
  [
    "hocon",
    nested,
    'rate = 100 MB/s\npool {\n  # One\n  # Two\n  idle = { unit = "s", value = 1 }\n  tags = ["no"]\n}\nhosts = [\n  {\n    port = 1\n  }\n]\n',
  ],
  ["json", { "a.b": 1 }, '{\n  // One\n  // Two\n  "a.b": 1\n}\n'],
  ["properties", { "a.b": "5 µs" }, "# One\n# Two\na.b=5 \\u00b5s\n"],
  ["dotenv", { A: "1", B: "100 MB/s", C: "$x", D: "a\nb" }, 'A=1\nB="100 MB/s"\nC=\'$x\'\nD="a\\nb"\n'],
])("the layout of %s", (format, value, expected) => {
  expect(print(value, format, { comments })).toBe(expected);
});

test("YAML is safe for 1.1 readers", () => {
  const words = ["Off", "y", "12:30", "1_000", "0b11", "2001-01-01", "=", "1.2.3"];
  expect(print([...words, 1e21], "yaml")).toBe(`${words.map((word) => `- "${word}"\n`).join("")}- 1.0e+21\n`);
});

test.each(typedFormats)("%s keeps the digits of large integers", (format) => {
  const { items } = unwrap(parse(print({ a: [2n ** 63n - 1n, 2n ** 63n] }, format), format)).entries.get("a");
  expect(items.map(({ kind, text }) => [kind, text])).toEqual([
    ["number", "9223372036854775807"],
    [format === "toml" ? "string" : "number", "9223372036854775808"],
  ]);
});

test.each([
  ["toml", { a: [1, null], b: null }, [["a", 1], ["b"]]],
  ["toml", [1], [[]]],
  ["hocon", "text", [[]]],
  ["json", { a: Number.NaN }, [["a"]]],
  ["dotenv", { "a b": "1", c: "\0" }, [["a b"], ["c"]]],
  ...["yaml", "toml", "dotenv"].map((format) => [format, { a: "\ud800" }, [["a"]]]),
  ...flatFormats.map((format) => [format, { a: {}, b: null }, [["a"], ["b"]]]),
])("%s cannot hold %j", (format, value, paths) => {
  expect(printDocument(tree(value), format).errors.map(({ path }) => path)).toEqual(paths);
});

test.each(["json", "hocon", "properties"])("%s escapes a lone surrogate", (format) => {
  const text = print({ a: "\ud800" }, format);
  expect(text).toContain("\\ud800");
  expect(read(text, format)).toEqual({ a: "\ud800" });
});
