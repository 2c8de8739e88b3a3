import fc from "fast-check";
import { expect, test } from "vitest";
import { Parsing } from "../../../src/config-io/formats/parsing.js";
import { readAnyYaml } from "../../../src/config-io/formats/yaml/any.js";
import { readSimpleYaml } from "../../../src/config-io/formats/yaml/simple.js";
import { limits, pastLimit } from "../../../src/config-io/tree/limits.js";
import { TextDocument } from "../../../src/config-io/tree/text-document.js";
import { awkwardDocument } from "./awkward.js";
import { print, unwrap } from "./support.js";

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

const mark = fc.constantFrom(
  ...String.raw`" ' \ # ! : , . - ? { } [ ] & * | > % @ ~ << --- ... a 0 é 😀`.split(" "),
  ...["", "", " ", " ", "  ", "\n", "\n", "\n  ", "\t", "\xa0", "\u2028", "\x85", ": ", " #", "- ", "`"],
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
    fc.constantFrom("", "a:", "b: ", "c: ", "d e:  ", "'f': ", '"g":', "-1: ", "h:i: "),
    fc.constantFrom("", "", "x", "5 s", "''", "null", "+.5", "[]", "[a b, -1]", "{a: [b], c: d:e}", "a#b"),
    fc.constantFrom("", "", "", " ", " # c", "# c", "\n", "\n# c", "\n   # c"),
  )
  .map((parts) => parts.join(""));

test.each([
  ["a usual file", damaged(fc.constant(usual))],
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
