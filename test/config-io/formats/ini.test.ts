import { readFileSync } from "node:fs";
import fc from "fast-check";
import * as c from "measurand/config";
import { expect, test } from "vitest";
import { iniLines } from "../../../src/config-io/formats/ini/lines.js";
import { isIniKey } from "../../../src/config-io/formats/ini/print.js";
import { Parsing } from "../../../src/config-io/formats/parsing.js";
import { printDocument } from "../../../src/config-io/formats/print.js";
import { originOf } from "../../../src/config-io/tree/nodes.js";
import { parse, print, read, refusal, tree, unwrap } from "./support.js";

const rows = JSON.parse(readFileSync(new URL("../../fixtures/ini.json", import.meta.url), "utf8"));

/** Where the readers differ, the one that loses no text. */
const followed = {
  npm: [
    "hash comment holding a setting",
    "trailing semicolon comment",
    "trailing hash comment",
    "double quotes",
    "single quotes",
    "comment marks inside quotes",
    "valueless key",
    "repeated section",
  ],
  python: [
    "dotted section",
    "quoted section",
    "colon as separator",
    "hash inside a URL",
    "hash that starts a colour",
    "semicolon inside a password",
    "words that look like booleans",
    "indented continuation line",
    "Windows share",
  ],
  php: ["BOM", "Windows path in double quotes"],
};
const own = {
  "backslash continuation line": { a: { x: "one two" } },
  "repeated key": { a: { x: ["1", "2"] } },
};

test.each(rows)("$name", ({ name, text, readers, agreed }) => {
  const reader = agreed ? "npm" : Object.keys(followed).find((each) => followed[each].includes(name));
  expect(read(text, "ini")).toEqual(own[name] ?? readers[reader]);
  expect(parse(text, "ini").warnings).toBeUndefined();
});

test.each([
  ["x = 'it''s' # note", "it's"],
  ['x = "say \\"hi\\""; note', 'say "hi"'],
  ['x = "C:\\dir\\" ; the "dir"', "C:\\dir\\"],
  ["x = `#ff5343`", "#ff5343"],
  ['x = ""', ""],
  ['x = "a\n[b]\n; c"', "a\n[b]\n; c"],
  ['x = "/opt/my app" --fast ; note', '"/opt/my app" --fast'],
  ['x = "a";"b"', '"a";"b"'],
  ["x = sh -c 'a ; b' ; note", "sh -c 'a ; b'"],
  ["x = it's ; Bob's", "it's"],
  ["x = #fff #000 ; note", "#fff #000"],
  ["x = ; note", ""],
  ["x = ;", ";"],
  ["x: http://h/?a=b", "http://h/?a=b"],
  ["x:y", "y"],
  ["x 64MB # note", "64MB"],
  ["x 'a = b'", "a = b"],
  ["x ; y = 1", true],
  ["x = C:\\dir\\\ny = 1", "C:\\dir\\"],
  ["x = a \\\n# note\n  b=1 \\\nc\ny = 1", "a b=1 c"],
  ["x = a,\\\n  b", "a, b"],
  ["x =\n  a>=1 # note\n\n  b = 2\ny = 1", "a>=1\nb = 2"],
  ["x = 1\n  y = 2\n  [z]", "1"],
  ["  x = 1\n  y", "1"],
  ["x = 1\n\n  y", "1"],
  ["x[] = 1", ["1"]],
])("%j", (text, value) => {
  expect(read(text, "ini").x).toEqual(value);
  expect(parse(text, "ini").warnings).toBeUndefined();
});

test("a repeated key is marked as one, and a list in brackets is not", () => {
  const { entries } = unwrap(parse("a = 1\nb[] = 1\na = 2\nb[] = 2\na = 3", "ini"));
  expect([entries.get("a").repeated, entries.get("b").repeated]).toEqual([true, undefined]);
  expect(entries.get("a").items.map((item) => originOf(item).line)).toEqual([1, 3, 5]);
});

test.each([
  ["[Service]\nEnvironment=A=1\nEnvironment=B=2", { Service: { Environment: ["A=1", "B=2"] } }, undefined],
  ["extension = gd\nextension = intl", { extension: ["gd", "intl"] }, undefined],
  ["[a]\nx = 1\nx = 2", { a: { x: "2" } }, [{ code: "doubtful" }]],
])(
  "with no field to say otherwise, only keys that are repeated on purpose are lists: %j",
  (text, value, warnings) => {
    const result = c.load(c.unknown(), c.fromText(text, "ini"));
    expect([result.value, result.warnings]).toMatchObject([value, warnings]);
  },
);

test("in a unit, a command is whole and an empty value starts its key anew", () => {
  const text = "ExecStart=/bin/a\nExecStart=\nExecStart=/bin/b ; /bin/c #1\\\n-v\nMemoryMax=2G # note";
  expect(read(`[Service]\n${text}`, "ini").Service).toEqual({
    ExecStart: "/bin/b ; /bin/c #1 -v",
    MemoryMax: "2G",
  });
});

const warned = (text) =>
  parse(text, "ini").warnings?.map(({ origin, message }) => `${origin.line}:${origin.column} ${message}`);

test.each([
  "!includedir /etc/conf.d",
  "!include a.cnf",
  ".include /a",
  "%include a",
  "include 'a'",
  "include_dir = 'conf.d'",
  "include=/pool.d/*.conf",
])("%s is not followed, and says so", (line) => {
  expect(warned(`a = 1\n${line}`)).toEqual([expect.stringMatching(/^2:1 this include is not followed/)]);
});

test("a setting may be named include", () => {
  expect(warned("[find]\ninclude = src*\ninclude_dir = /usr/include\ninclude_path = .")).toBeUndefined();
});

test("a mark that may be text is doubted, and both fixes end the doubt", () => {
  expect(warned("title = Issue #5")).toEqual([expect.stringMatching(/^1:15 this "#" starts a comment/)]);
  expect(warned('a = "Issue #5"\nb = Issue # 5\nport = 80 #http')).toBeUndefined();
});

test.each([
  ["[a\nx = 1\n[]\n[b] c", /^syntax 1:1 a section.*\nsyntax 3:1.*\nsyntax 4:1/],
  ["[a]\nwork_mem 64MB", /^syntax 2:1 write key = value/],
  ["A title of words\n[a]", /^syntax 1:1 write key = value/],
  ["= 1", /^syntax 1:1 this value has no key/],
  ['a = "open\nb = "x"', /^syntax 1:5 this quote is not closed/],
  ["a = 1\n[a]", /^duplicate-key 2:1 duplicate key "a", first on line 1/],
  ['{\n"a": 1\n}', /^syntax 1:1/],
])("refuses %j", (text, expected) => {
  expect(refusal(text, "ini")).toMatch(expected);
});

test("the layout", () => {
  const value = {
    db: { pool: { size: 2 }, tags: ["a", "b;c"], hosts: [{ n: "#1" }] },
    name: " x",
    ui: { a: {} },
  };
  const comments = (path) => (path.at(-1) === "pool" ? "One\nTwo" : undefined);
  expect(print(value, "ini", { comments })).toBe(
    'name = " x"\n\n[db]\ntags[] = a\ntags[] = "b;c"\nhosts = [{"n":"\\u00231"}]\n\n; One\n; Two\n[db.pool]\nsize = 2\n\n[ui.a]\n',
  );
  expect(printDocument(tree({ a: "\r", "b=": "", c: null }), "ini").errors.map(({ path }) => path)).toEqual([
    ["a"],
    ["b="],
    ["c"],
  ]);
});

const unit = fc.constantFrom(..."ab=:;#\"'`\\[]!. \t\n\n", "include", "Service", " = ");

test("each key that may be written reads back, as a key and as a section", () => {
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 5 }).filter(isIniKey), (key) => {
      for (const value of [{ [key]: "x" }, { [key]: { [key]: ["x"] } }])
        expect(read(print(value, "ini"), "ini")).toEqual(value);
    }),
  );
});

test("any text gives located errors, or spans that are in order and hold their values", () => {
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 25, size: "max" }), (text) => {
      const result = Parsing.run((parsing) => [...iniLines(parsing.open("app", text), parsing)]);
      if (!result.ok) return void expect(result.errors[0].origin.column).toBeGreaterThan(0);
      const bounds = result.value.flatMap(({ start, value, valueEnd, end }) =>
        value ? [start, value.position, valueEnd, end] : [start, end],
      );
      expect(bounds).toEqual(bounds.toSorted((one, other) => one - other));
      for (const { value, valueEnd } of result.value.filter((line) => line.value?.kind === "string")) {
        const span = text.slice(value.position, valueEnd);
        if (!/[\n"'`]/.test(span)) expect(span).toBe(value.text);
      }
    }),
  );
});
