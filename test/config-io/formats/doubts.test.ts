// biome-ignore-all lint/suspicious/noTemplateCurlyInString: variables are what is tested
import fc from "fast-check";
import { expect, test } from "vitest";
import { factsOf } from "../../../src/config-io/formats/format.js";
import { parse, print, unwrap } from "./support.js";

const nodeOf = (text, format, options) => unwrap(parse(text, format, options)).entries.get("a");
const written = (format, value) =>
  nodeOf(format === "json" ? `{"a": ${value}}` : `a${format === "yaml" ? ": " : "="}${value}`, format);
const doubt = (format, value, expands = false) => factsOf(format).doubt(written(format, value), expands);

test.each([
  ["yaml", /expand: true.*!!str/, ["${DB}", "'x/${DB:-a}'", '"${DB:8080}"', "${db.url}", "$HOME/x"]],
  ["dotenv", /expand: true.*single quotes/, ["${db}x", '"a ${DB}"', "$HOME", '"\\\\ ${DB}"']],
  ["dotenv", /Windows path/, ['"C:\\tools"', '"C:\\Users\\tom"', '".\\new"', '"\\\\host\\share"']],
  ["properties", /Windows path/, ["C:\\dir", "C\\:\\temp", "..\\lib", "\\\\host\\share"]],
  ["yaml", /write it as \$\{NAME\} or \$\{NAME:-default\} and pass/, ["${DB:8080}", "${db.url}"]],
  ["yaml", /variable: pass/, ["${DB:-a}", "${DB}"]],
  ...["yaml", "toml", "hocon", "json"].map((format) => [
    format,
    /Windows path/,
    ['"C:\\tools"', '".\\new"', '"D:\\\\a\\bin"', '"\\\\host\\temp"'],
  ]),
  ["hocon", /single quotes.*"ini"/, ["'x'", "'two words'"]],
])("%s doubts with %s", (format, reason, values) => {
  for (const value of values) expect(doubt(format, value), value).toMatch(reason);
});

test.each([
  ["yaml", ["!!str ${DB}", "!!str &x '${DB}'", "a${1}", "${AWS::Region}", "$$${DB}", "|\n  ${A}\n  b", "$5"]],
  [
    "dotenv",
    [
      "'${DB}'",
      '"\\${DB}"',
      "$2a$10$x",
      "C:\\tools",
      "'C:\\tools'",
      '"C:\\\\tools"',
      '"a\\nb"',
      '"C:\\Users"',
    ],
  ],
  ["properties", ["C:\\\\dir", "C\\:\\\\caf\\u00e9", "a\\tb", "C:/dir"]],
  ...["yaml", "toml", "hocon", "json"].map((format) => [
    format,
    ['"C:\\\\tools"', '"C:\\u0009ools"', '"a\\tb"', '"C:\\\\a\\\\b\\u000a"'],
  ]),
  ["hocon", ["\"'x'\"", "it's", "x"]],
])("%s is beyond doubt", (format, values) => {
  for (const value of values) expect(doubt(format, value), value).toBeUndefined();
});

test("with expansion, a variable is meant and a path is still spoilt", () => {
  expect([doubt("yaml", "${DB}", true), doubt("dotenv", "${DB}", true)]).toEqual([undefined, undefined]);
  expect(doubt("dotenv", '"C:\\tools"', true)).toMatch(/Windows path/);
});

test.each(["json", "yaml", "toml", "dotenv", "properties", "hocon"])(
  "what is written as %s is never doubted",
  (format) => {
    const unit = fc.constantFrom("C:", ".", "\\", "\t", "\n", "\r", "'", '"', "${DB}", "$DB", "$", "n", " ");
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 5 }), (a) => {
        const node = nodeOf(print({ a }, format), format);
        expect([node.text, factsOf(format).doubt(node, false)]).toEqual([a, undefined]);
      }),
    );
  },
);

test("a template doubles each $ that is only text", () => {
  const { template } = factsOf("dotenv");
  expect(["$A", "'$A'", '"\\$A $B\\n"'].map((value) => template(written("dotenv", value)))).toEqual([
    "$A",
    undefined,
    "$$A $B\n",
  ]);
  const joined = nodeOf('b = ${V}, a = "$A "${b}', "hocon", { env: { V: "p$w" } });
  expect([joined.text, factsOf("hocon").template(joined)]).toEqual(["$A p$w", "$A p$$w"]);
});
