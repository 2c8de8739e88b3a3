import fc from "fast-check";
import { expect, test } from "vitest";
import { Parsing } from "../../../src/config-io/formats/parsing.js";
import { readAnyYaml } from "../../../src/config-io/formats/yaml/any.js";
import { readSimpleYaml } from "../../../src/config-io/formats/yaml/simple.js";
import { limits, pastLimit } from "../../../src/config-io/tree/limits.js";
import { TextDocument } from "../../../src/config-io/tree/text-document.js";
import { awkwardDocument } from "./awkward.js";
import { print, read, unwrap } from "./support.js";

/** All of a tree, in order and with positions. */
function shape({ document: _, entries, items, ...rest }) {
  if (entries) return { ...rest, entries: [...entries].map(([key, node]) => [key, shape(node)]) };
  return items ? { ...rest, items: items.map(shape) } : rest;
}

const readBy = (reader, text) =>
  Parsing.run((parsing) => {
    const node = reader(new TextDocument("app", text), parsing, { source: "app" });
    return node && { tree: shape(node), tokens: parsing.spent("tokens") };
  });

/** Whether the quick reader took the text. If it did, the library must read the same, at the same cost. */
function agrees(text) {
  const simple = unwrap(readBy(readSimpleYaml, text));
  if (simple) expect(simple).toEqual(unwrap(readBy(readAnyYaml, text)));
  return simple !== undefined;
}

const usual = `---
# The service
name: api   # its name
"quoted key": 'a # b'
url: http://example.org:80/p#top
limits:
  rate: 100 MB/s

  retries: -1
  none:
ports: [80, "443", { tls: true }]
hosts:
- name: é
  tags:
    - - 0x1F
      - ~
    -
      a: 1.10
-
- last
`;

test("a usual file needs no library", () => {
  expect(agrees(usual)).toBe(true);
});

const aliased = `base: &base # shared
  rate: &rate 100 MB/s
  tags: &tags [a, *rate]
  none: &none
more: &more
- &item
  rate: 1
- &rate "5 s"
- *none
api:
  tags: {all: *tags}
  <<: *base
  rate: *rate
jobs:
- <<: [*item, *base]
  none: &x
    x: &x 1
  again: *x
`;

test("a file with anchors, aliases and merge keys needs no library", () => {
  expect(agrees(aliased)).toBe(true);
});

const mark = fc.constantFrom(
  ...String.raw`" ' \ # ! : , . - ? { } [ ] & * | > % @ ~ << --- ... a 0 é 😀`.split(" "),
  ...["", "", " ", " ", "  ", "\n", "\n", "\n  ", "\t", "\xa0", "\u2028", "\x85", ": ", " #", "- ", "`"],
  ...["&a ", "*rate", "*base", "<<: *base\n"],
);

const damaged = (texts) =>
  fc.tuple(texts, fc.array(fc.tuple(fc.nat(), fc.nat(2), mark), { maxLength: 3 })).map(([whole, changes]) =>
    changes.reduce((text, [place, cut, put]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + put + text.slice(at + cut);
    }, whole),
  );

const line = fc
  .tuple(
    fc.constantFrom("", "", "", " ", "  ", "  ", "    "),
    fc.constantFrom("", "", "- ", "-", "-   ", "- - "),
    fc.constantFrom("", "a:", "b: ", "c: ", "d e:  ", "'f': ", '"g":', "-1: ", "h:i: ", "<<: "),
    fc.constantFrom("", "", "", "", "", "&a ", "&a", "&b ", "*a", "[*a, *b]"),
    fc.constantFrom("", "", "x", "5 s", "''", "null", "+.5", "[]", "[a b, -1]", "{a: [b], c: d:e}", "a#b"),
    fc.constantFrom("", "", "", " ", " # c", "# c", "\n", "\n# c", "\n   # c"),
  )
  .map((parts) => parts.join(""));

test.each([
  ["a usual file", damaged(fc.constant(usual))],
  ["a file with aliases", damaged(fc.constant(aliased))],
  [
    "lines in any order",
    damaged(fc.array(line, { minLength: 1, maxLength: 4 }).map((all) => all.join("\n"))),
  ],
  ["what is written", damaged(awkwardDocument("yaml").map((value) => print(value, "yaml")))],
])("the quick reader agrees with the library on %s, damaged at random", (_, texts) => {
  let taken = 0;
  const numRuns = Math.max(1000, fc.readConfigureGlobal().numRuns ?? 0);
  fc.assert(
    fc.property(texts, (text) => {
      if (agrees(text)) taken++;
    }),
    { numRuns },
  );
  expect(taken).toBeGreaterThan(numRuns / 50);
});

test.each([
  ["lists", (levels) => `${"- ".repeat(levels)}x`],
  ["a map in lists", (levels) => `${"- ".repeat(levels - 1)}a: x`],
  ["brackets", (levels) => `a: ${"[".repeat(levels - 1)}x${"]".repeat(levels - 1)}`],
])("both readers draw the limit of nesting at one level, in %s", (_, nested) => {
  expect(agrees(nested(limits.nesting))).toBe(true);
  for (const reader of [readSimpleYaml, readAnyYaml])
    expect(readBy(reader, nested(limits.nesting + 1)).errors).toMatchObject([
      { message: pastLimit("nesting") },
    ]);
});

const chain = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("");
const doubled = chain(17, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]\n`);

test.each([
  ["nesting", 198, (count) => `- &a0 []\n${chain(count, (at) => `- &a${at + 1} [*a${at}]\n`)}`],
  ["values", 220, (count) => `a0: &a0 1\n${doubled}z:\n${"- *a9\n".repeat(count)}`],
  [
    "expandedText",
    333,
    (count) => `- &a\n  ${"k".repeat(200)}: ${"x".repeat(100_000)}\n${"- <<: *a\n".repeat(count)}`,
  ],
  ["numberLength", limits.numberLength - 2, (count) => `a: 0x${"f".repeat(count)}`],
])("both readers draw the limit on %s at one place", (limit, most, text) => {
  const outcome = (reader, count) =>
    Parsing.run((parsing) => reader(new TextDocument("app", text(count)), parsing, { source: "app" }).kind);
  expect(outcome(readSimpleYaml, most).ok).toBe(true);
  expect(outcome(readAnyYaml, most).ok).toBe(true);
  expect(outcome(readSimpleYaml, most + 1).errors).toMatchObject([{ message: pastLimit(limit) }]);
  expect(outcome(readSimpleYaml, most + 1)).toEqual(outcome(readAnyYaml, most + 1));
});

test("a long number that a later line goes on with is text", () => {
  const digits = `0x${"f".repeat(limits.numberLength)}`;
  expect(read(`a: ${digits}\n  more`, "yaml")).toEqual({ a: `${digits} more` });
});
