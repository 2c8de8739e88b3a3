// biome-ignore-all lint/suspicious/noTemplateCurlyInString: substitutions are what is tested
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decode } from "../../../src/config-io/formats/decode.js";
import { printDocument } from "../../../src/config-io/formats/print.js";
import { limits, pastLimit } from "../../../src/config-io/tree/limits.js";
import { formats, inMemory, mistakes, parse, print, read, tree, typedFormats } from "./support.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const nest = (levels) => (levels === 0 ? 1 : { a: nest(levels - 1) });

function expectLimit(result, limit) {
  expect(result.errors?.at(-1)).toMatchObject({ code: "limit", message: pastLimit(limit) });
}

test.each(formats)("the size of %s", (format) => {
  expectLimit(parse(" ".repeat(limits.fileSize + 1), format), "fileSize");
  expectLimit(decode(new Uint8Array(limits.fileSize + 1), { source: "app" }), "fileSize");
});

test.each(typedFormats)("%s nests up to the limit, and no further", (format) => {
  expect(read(print(nest(limits.nesting), format), format)).toEqual(nest(limits.nesting));
  expectLimit(printDocument(tree(nest(limits.nesting + 1)), format), "nesting");
  const key = { json: '{"a":', yaml: "a: " }[format] ?? "a = ";
  for (const levels of [limits.nesting, 100_000]) {
    expectLimit(parse(key + "[".repeat(levels) + "]".repeat(levels), format), "nesting");
  }
});

const doubling = (first, double) =>
  `a0 = ${first}\n${lines(60, (index) => `a${index + 1} = ${double(`\${a${index}}`)}`)}`;

const excesses = [
  ["json", "nesting after an error", "nesting", () => `[x,\n${"[".repeat(100_000)}`],
  ["json", "values", "values", () => `[${"1,".repeat(limits.values)}]`],
  ["dotenv", "keys", "flatKeys", () => lines(limits.flatKeys + 1, (index) => `K${index}=`)],
  ["ini", "keys", "flatKeys", () => "k = 1\n".repeat(limits.flatKeys + 1)],
  ["ini", "continued lines", "flatKeys", () => `k =${"\n x".repeat(limits.flatKeys)}`],
  ["yaml", "block nesting", "nesting", () => "- ".repeat(50_000)],
  [
    "yaml",
    "nesting by aliases",
    "nesting",
    () => `- &a0 1\n${lines(300, (index) => `- &a${index + 1} [*a${index}]`)}`,
  ],
  [
    "yaml",
    "aliases",
    "values",
    () => `- &a0 1\n${lines(60, (index) => `- &a${index + 1} [*a${index}, *a${index}]`)}`,
  ],
  ["yaml", "aliased text", "expandedText", () => `- &a ${"x".repeat(100_000)}\n${"- *a\n".repeat(400)}`],
  ["yaml", "tokens", "tokens", () => "- 1\n".repeat(limits.tokens)],
  ["yaml", "lines", "tokens", () => "\n".repeat(limits.tokens + 1)],
  ["yaml", "text in double quotes", "tokens", () => `"${"x".repeat(9_000_000)}"`],
  ["yaml", "documents", "tokens", () => "---\n".repeat(100_000)],
  ["yaml", "a long number", "numberLength", () => `0x${"f".repeat(1_000_000)}`],
  ["toml", "a dotted key", "nesting", () => `${"a.".repeat(100_000)}a = 1`],
  ["toml", "tokens", "tokens", () => `a = [${"1,".repeat(limits.tokens)}]`],
  ["toml", "a long number", "numberLength", () => `a = 1.${"1".repeat(1_000_000)}`],
  ["hocon", "a dotted key", "nesting", () => `${"a.".repeat(100_000)}a = 1`],
  ["hocon", "tokens", "tokens", () => `a = ${"x ".repeat(limits.tokens)}`],
  ["hocon", "doubled text", "expandedText", () => doubling("x", (last) => last + last)],
  ["hocon", "doubled lists", "substitutionSteps", () => doubling("[]", (last) => last + last)],
  [
    "hocon",
    "doubled lists, the longest first",
    "values",
    () => `z = \${a60}\n${doubling("[]", (last) => last + last)}`,
  ],
  ["hocon", "shared objects", "values", () => doubling("{}", (last) => `{x = ${last}, y = ${last}}`)],
  [
    "hocon",
    "nesting by substitutions",
    "nesting",
    () => `a0 = 1\n${lines(300, (index) => `a${index + 1} = [\${a${index}}]`)}`,
  ],
  ["hocon", "a chain", "substitutionChain", () => "a += 1\n".repeat(limits.substitutionChain + 1)],
  [
    "hocon",
    "repeated merging",
    "substitutionSteps",
    () => lines(5000, (index) => `a = \${?a} {k${index} = 1}`),
  ],
];

test.each(excesses)("%s: %s", (format, _, limit, text) => {
  expectLimit(parse(text(), format), limit);
});

test("JSON holds as many values as its limit, whatever its strings and comments hold", () => {
  const document = (values) => `[/* ,] */ "a,\\",]", {}, [1,], // ,]\n${"1,".repeat(values - 5)}]`;
  expect(read(document(limits.values), "json")).toHaveLength(limits.values - 2);
  expectLimit(parse(document(limits.values + 1), "json"), "values");
});

test("HOCON holds a hundred thousand quantities", () => {
  expect(
    read(
      lines(100_000, (index) => `key${index} = ${index} MB`),
      "hocon",
    ).key99999,
  ).toBe("99999 MB");
});

test("words in HOCON's comments and strings are no tokens", () => {
  const words = "x ".repeat(limits.tokens + 1);
  const text = `# ${words}\na = m/s // ${words}\nb = "\\" ${words}"\nc = """" ${words}""""`;
  expect(read(text, "hocon")).toEqual({ a: "m/s", b: `" ${words}`, c: `" ${words}"` });
});

test("HOCON includes: depth, fan-out and total size", () => {
  const chain = (count, content) =>
    inMemory(
      Object.fromEntries(
        Array.from({ length: count }, (_, index) => [
          `${index}.conf`,
          content(`include "${index + 1}.conf"\n`),
        ]),
      ),
    );
  const load = (includes) => parse('include "0.conf"', "hocon", { includes });
  expectLimit(load(chain(100, (next) => next)), "includeDepth");
  expectLimit(load(chain(40, (next) => next + next)), "includes");
  expectLimit(load(chain(9, (next) => " ".repeat(2 ** 21) + next)), "fileSize");
});

test("long runs of += and long chains need no stack", () => {
  expect(read("a += 1\n".repeat(20_000), "hocon").a).toHaveLength(20_000);
  expect(read(`${lines(20_000, (index) => `a${index} = \${a${index + 1}}`)}\na20000 = end`, "hocon").a0).toBe(
    "end",
  );
});

test("errors stop at their limit", () => {
  expect(mistakes(parse("oops\n".repeat(100_000), "dotenv"))).toHaveLength(limits.errors);
  expect(mistakes(parse("a: 1\n".repeat(1000), "yaml"))).toHaveLength(limits.errors);
});

test("the manual states every limit", () => {
  const manual = ["formats", "sources"]
    .map((page) => readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), "utf8"))
    .join("");
  for (const value of Object.values(limits)) expect(manual).toContain(`| ${value.toLocaleString("en-US")} |`);
});
