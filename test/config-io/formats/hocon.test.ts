// biome-ignore-all lint/suspicious/noTemplateCurlyInString: substitutions are what is tested
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { originOf } from "../../../src/config-io/tree/nodes.js";
import { acyclicDocument, tangledDocument, tokenSoup } from "./hocon-documents.js";
import { inMemory, parse, plain, print, read, refusal, unwrap } from "./support.js";

const env = { PORT: "8080", EMPTY: "" };

describe("as Typesafe Config reads it", () => {
  test.each([
    ["b = [${?b}]", { b: [] }],
    ["a.a = ${?a}", { a: {} }],
    ["a.a: x ${?a}", { a: { a: "x " } }],
    ["a = ${?x} ${?y}", { a: " " }],
    ["a = 1${?x}", { a: 1 }],
    ["n = null, a = ${n}x", { n: null, a: "nullx" }],
    ["a = [], a = {x = 1}, b.y = 2, b = ${a}", { a: { x: 1 }, b: { x: 1 } }],
    ["a = {x = 1}, b.y = 2, b = ${a}", { a: { x: 1 }, b: { x: 1, y: 2 } }],
    ["a.x = 1, a = ${a} {x = 2, y = ${a.x}}", { a: { x: 2, y: 1 } }],
    ["a = [1], a += ${a}", { a: [1, [1]] }],
    ["a { x = 1, y = ${a.x} }, a.x = 2", { a: { x: 2, y: 2 } }],
    ["a = 1, b = ${a}, a = ${b}", { a: 1, b: 1 }],
    ["a.1 = y, a.0 = x, a += z", { a: ["x", "y", "z"] }],
    [
      "a = 1e+3, b = 1e+3ms, c = -.5, d = 1., e = -, f = 1e",
      { a: 1000, b: "1e+3ms", c: -0.5, d: 1, e: "-", f: "1e" },
    ],
    ["a b . c = 1", { "a b ": { " c": 1 } }],
    ["a\n=\n1\n,\nb // c\n{}", { a: 1, b: {} }],
    ['includes = 1, include.x = 2, "a.b" = include', { includes: 1, include: { x: 2 }, "a.b": "include" }],
    ["PORT = ${?PORT}", {}],
    ["PORT = null, a = ${PORT}", { PORT: null, a: null }],
  ])("%j", (text, expected) => {
    expect(read(text, "hocon", { env })).toEqual(expected);
  });

  test.each([
    "a = [,]",
    "a = [1,,2]",
    "a = 1 }",
    "a",
    "a =",
    "a. = 1",
    "a = ${}",
    "a = ${a${b}}",
    "a = [1] {x = 1}",
    "a = 1+2",
    "{} x",
  ])("refuses %j", (text) => {
    expect(parse(text, "hocon").ok).toBe(false);
  });
});

describe("where Typesafe Config differs", () => {
  test.each([
    ["a = [{b += 1}]", { a: [{ b: [1] }] }],
    ["a = 1, a.b += x, a.b += y", { a: { b: ["x", "y"] } }],
    ["a.l = [1], b = ${a} {l += 2}", { a: { l: [1] }, b: { l: [1, 2] } }],
    ["a = [1], b = 1, b.c = ${a}, d = ${?b.c}", { a: [1], b: { c: [1] }, d: [1] }],
    ["a += ${unset}, a = {}", { a: {} }],
    ["a = ${?x} ${?y} [1]", { a: [1] }],
    ["a += {b = ${?x}, b.c = 1}", { a: [{ b: { c: 1 } }] }],
    ["a {x = 1} {y = 2}", { a: { x: 1, y: 2 } }],
    ["1+=2", { 1: [2] }],
    ["[1, 2]", [1, 2]],
    ["a = 1, a = ${?EMPTY}", { a: 1 }],
  ])("%j", (text, expected) => {
    expect(read(text, "hocon", { env })).toEqual(expected);
  });

  test.each([
    ["a = [1] x", /^syntax 1:5 .*cannot be joined/],
    ["l = [1]\na = ${l} x", /^invalid 2:5 .*cannot be joined/],
    ["a = true1e+2", /^syntax 1:11 .*double quotes/],
  ])("refuses %j", (text, expected) => {
    expect(refusal(text, "hocon")).toMatch(expected);
  });
});

test("every unresolved substitution is reported once, where it stands", () => {
  const { errors } = parse("a = ${x}\nb = ${a}\nc.d = ${constructor}\ne = ${e}", "hocon");
  expect(errors.map(({ code, path, origin }) => [code, path, origin.line])).toEqual([
    ["missing", ["a"], 1],
    ["missing", ["c", "d"], 3],
    ["invalid", ["e"], 4],
  ]);
});

test.each(["a = ${b}, b = ${a}", "a { b = ${a} }", "a = [${a}]", "a.x = ${b}, b.y = ${a}"])(
  "%s is a cycle",
  (text) => {
    expect(refusal(text, "hocon")).toMatch(/^invalid .*(depends on itself|inside the value)/);
  },
);

test("an empty variable is kept on request", () => {
  expect(read("a = 1, a = ${?EMPTY}", "hocon", { env, keepEmpty: true })).toEqual({ a: "" });
});

test("every scalar is marked as HOCON's", () => {
  const { entries } = unwrap(parse("a = 1, b = 5k, c = ${PORT}, d = ${a}k", "hocon", { env }));
  expect([...entries.values()].map(({ hocon }) => hocon)).toEqual([true, true, true, true]);
});

describe("includes", () => {
  const including = (files) => ({ includes: inMemory(files) });

  test("are relative to the including file, which origins name", () => {
    const files = { "sub/a.conf": 'include file( "b.conf" )', "sub/b.conf": "\nx = 1" };
    const root = unwrap(parse('include "sub/a"', "hocon", including(files)));
    expect(originOf(root.entries.get("x"))).toEqual({ source: "sub/b.conf", line: 2, column: 5 });
  });

  test("without an extension merge .properties, JSON and HOCON", () => {
    const files = {
      "a.properties": "p=lost\np.q=1\nx=1\ny=1\nr.s=1\nr=lost",
      "a.json": '{"x":2,"y":2}',
      "a.conf": "y=3",
    };
    expect(read('include "a"', "hocon", including(files))).toEqual({
      p: { q: "1" },
      r: { s: "1" },
      x: 2,
      y: 3,
    });
  });

  test("look a substitution up below the include, then at the root, then in the environment", () => {
    const files = { "a.conf": "x = 1, own = ${x}, outer = ${y}, port = ${PORT}, l += 2" };
    expect(
      read('x = 0, y = 5, n.l = [1], n { include "a" }', "hocon", { ...including(files), env }).n,
    ).toEqual({
      x: 1,
      own: 1,
      outer: 5,
      port: "8080",
      l: [1, 2],
    });
  });

  test.each([
    '"https://example.invalid/a.conf"',
    'url("a.conf")',
    'required(classpath("a.conf"))',
    '"file:a.conf"',
  ])("refuse %s without asking for it", (target) => {
    const asked = [];
    const includes = { resolve: (name) => asked.push(name), read: () => undefined };
    expect(refusal(`include ${target}`, "hocon", { includes })).toMatch(/^invalid 1:1 URLs/);
    expect(asked).toEqual([]);
  });

  test.each([
    ["a.js", "module.exports = (() => ({ a: 1 }))();", /^syntax/],
    ["a.yaml", "a: 1", /only HOCON, JSON and .properties/],
    ["a.conf", "[1]", /must hold an object/],
    ["a.conf", [0x0a, 0x61, 0x3d, 0xe9], /^encoding 2:3/],
    ["a.conf", 'include "a.conf"', /^limit .*includes itself/],
  ])("refuse %s holding %j", (name, content, expected) => {
    expect(refusal(`include "${name}"`, "hocon", including({ [name]: content }))).toMatch(expected);
  });

  test("need a way to read files, and report one that fails", () => {
    expect(refusal('include "a"', "hocon")).toMatch(/fromFile/);
    const includes = { resolve: (name) => name, read: () => JSON.parse("fails") };
    expect(refusal('include "a.conf"', "hocon", { includes })).toMatch(/"a.conf" cannot be read/);
  });
});

test("any generated document gives located errors, or a tree that prints and reads back", () => {
  fc.assert(
    fc.property(
      fc.oneof(acyclicDocument, tangledDocument, tokenSoup, fc.string({ unit: "binary" })),
      (text) => {
        const result = parse(text, "hocon", { env: { T_ENV: "8080" } });
        if (!result.ok) for (const { origin } of result.errors) expect(origin.column).toBeGreaterThan(0);
        else expect(read(print(plain(result.value), "hocon"), "hocon")).toEqual(plain(result.value));
      },
    ),
  );
});

test.each([
  [
    'a = x@y\nb { c = "open\n d = 1\n e = http://x }\nf\ng = ${h i\n}\nj = [\n 1\n *\n]\nk = 1',
    [1, 2, 4, 5, 6, 10],
  ],
  ['a = @ {\n x = "}"\n}\nb = """\n@\n"""\nc = !', [1, 7]],
  ["a = [1, 2\nb = 3\nc = 4", [2]],
  ["a { b = 1 }}\nc = 1\n}", [1]],
  ["a {\nb = 1", [1]],
])("each mistake of %j is reported, and no sound line is blamed", (text, lines) => {
  expect(parse(text, "hocon").errors.map(({ origin }) => origin.line)).toEqual(lines);
});

test.each(["a =", "a =\nb = 1", "a = # later\n\nb.c: 1", 'a =\n"b" { c = 1 }', "a =\nb += 1", "a =, b = 1"])(
  "the empty value of %j is blamed, and not what follows it",
  (text) => {
    expect(refusal(text, "hocon")).toMatch(/^syntax 1:4 this key has no value; write one, "" for[^\n]*$/);
  },
);

test("a value may stand on the line after its key", () => {
  expect(read('a =\n "x=1"\nb =\n {c = 1}\nd:\n """y"="""', "hocon")).toEqual({
    a: "x=1",
    b: { c: 1 },
    d: 'y"=',
  });
});
