import { expect, test, vi } from "vitest";
import { parse, read, refusal, unwrap } from "./support.js";

test.each([
  ["no", "string", "no", undefined],
  ["TRUE", "boolean", "TRUE", undefined],
  ["~", "null", "~", undefined],
  ["", "null", "", undefined],
  ["1.10", "number", "1.10", undefined],
  ["918756876419824312", "number", "918756876419824312", undefined],
  ["007", "number", "007", "7"],
  ["+.5e3", "number", "+.5e3", "0.5e3"],
  ["0x1F", "number", "0x1F", "31"],
  ["-.inf", "number", "-.inf", "-Infinity"],
  ["'1'", "string", "1", undefined],
  ["!!str 1", "string", "1", undefined],
  ['!!int "1"', "number", "1", undefined],
  ["2001-01-01", "string", "2001-01-01", undefined],
])("%j is a %s", (written, ...expected) => {
  for (const directive of ["", "%YAML 1.1\n---\n"]) {
    const { kind, text, decimal } = unwrap(parse(`${directive}a: ${written}`, "yaml")).entries.get("a");
    expect([kind, text, decimal]).toEqual(expected);
  }
});

test("keys keep their text", () => {
  expect(read("1.10: a\nnull: b\n007: c\n'<<': d", "yaml")).toEqual({
    "1.10": "a",
    null: "b",
    "007": "c",
    "<<": "d",
  });
});

test("own keys win over merged ones, and earlier merged maps over later ones", () => {
  const text = "a: &a {x: 1, y: 1, z: 1}\nb: &b {y: 2, w: 2}\nc:\n  x: 0\n  <<: [*a, *b]\n  z: 3";
  expect(read(text, "yaml").c).toEqual({ x: 0, y: 1, z: 3, w: 2 });
});

test("an alias means the latest anchor of its name", () => {
  expect(read("[&a 1, *a, &a [&a 2], *a]", "yaml")).toEqual([1, 1, [2], 2]);
});

test("a stream needs the option, and empty documents do not count", () => {
  expect(refusal("a: 1\n---\nb: 2", "yaml")).toMatch(/^syntax 3:1 .*documents: "all"/);
  expect(read("---\na: 1\n---\n# none\n---\nb: 2\n---\n", "yaml", { documents: "all" })).toEqual([
    { a: 1 },
    { b: 2 },
  ]);
  expect(read("---\na: 1\n---\n", "yaml")).toEqual({ a: 1 });
  expect(read("", "yaml", { documents: "all" })).toEqual([]);
});

test.each([
  ["a: !env HOME", /tag/],
  ["a: !Ref [1]", /tag/],
  ["a: !!int x", /not the number/],
  ["a: *b", /no anchor/],
  ["a: &a [*a]", /^limit .*its own anchor/],
  ["<<: 1", /merge key/],
  ["a: {{ b }}", /cannot be a key/],
  ["a:\n\tb: 1", /^syntax 2:1 a tab/],
  ["a: 'open", /closing quote/],
  ["a: [1\nb: 2", /bracket/],
  ["a: 1\n]", /^syntax 2:1/],
])("refuses %j", (text, expected) => {
  expect(refusal(text, "yaml")).toMatch(expected);
});

test("the variables that make the yaml package log the document have no effect", () => {
  vi.stubEnv("LOG_STREAM", "stdout");
  vi.stubEnv("LOG_TOKENS", "1");
  const spies = [vi.spyOn(console, "log"), vi.spyOn(console, "dir")];
  read("password: x", "yaml");
  vi.unstubAllEnvs();
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test("a kept tag is the one key of a map, and standard tags still hold", () => {
  const text =
    "a: &a !Ref Vpc\nb: !If [x, !Sub '1', 2]\nc: !reset\nd: *a\ne: !!str 1\nf: !!python/none {x: 1}";
  expect(read(text, "yaml", { tags: "keep" })).toEqual({
    a: { "!Ref": "Vpc" },
    b: { "!If": ["x", { "!Sub": "1" }, 2] },
    c: { "!reset": null },
    d: { "!Ref": "Vpc" },
    e: "1",
    f: { "!!python/none": { x: 1 } },
  });
  expect(unwrap(parse(text, "yaml", { tags: "keep" })).entries.get("d").tag).toBe("!Ref");
  expect(refusal(text, "yaml")).toMatch(/^syntax 1:12 .*tags: "keep"/);
  expect(refusal("!Ref a: 1", "yaml", { tags: "keep" })).toMatch(/key cannot have a tag/);
  expect(refusal("<<: !Ref {a: 1}", "yaml", { tags: "keep" })).toMatch(/merge key/);
});
