// biome-ignore-all lint/suspicious/noTemplateCurlyInString: substitutions are what is tested
import fc from "fast-check";
import { expect, test } from "vitest";
import { mistakes, parse, read } from "./support.js";

test.each([
  ["export A=1", "1"],
  ["  A = two words  # note", "two words"],
  ["A=pass#word", "pass#word"],
  ["A=#fff", "#fff"],
  ["A= # note", ""],
  ["A=", ""],
  ["A=b=c==", "b=c=="],
  ["A=${B} $(c)", "${B} $(c)"],
  ["A=it's", "it's"],
  ["A=C:\\new\\", "C:\\new\\"],
  ["A=' \\n # \\' # note", " \\n # \\"],
  ['A="a\\n\\"b\\" \\\\ \\$c \\d"#note', 'a\n"b" \\ $c \\d'],
  ['A="one\n# two\nB=3"', "one\n# two\nB=3"],
  ["A=`'\"`", "'\""],
])("%j", (text, value) => {
  expect(read(text, "dotenv")).toEqual({ A: value });
});

test("export is also a name", () => {
  expect(read("export = 1\nexported=2", "dotenv")).toEqual({ export: "1", exported: "2" });
});

test("every malformed line is named", () => {
  const text = 'words only\nA=1\nB: 2\n=3\nC$=4\nD="x"y\nexport E\nF="open';
  const found = mistakes(parse(text, "dotenv")).map((mistake) => mistake.split(": ")[0]);
  expect(found).toEqual(
    ["1:1", "3:1", "4:1", "5:1", "6:3", "7:1", "8:3"].map((place) => `syntax ${place} malformed .env line`),
  );
});

test("no line is skipped in silence", () => {
  const piece = fc.constantFrom("A", "B", "=", "=", " ", "export ", "#", '"', "'", "`", "\\", "$", "é", "\t");
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 10 }), (line) => {
      const result = parse(`FIRST=1\n${line}\nLAST=2`, "dotenv");
      if (result.ok) expect(result.value.entries.size).toBe(/^\s*(#|$)/.test(line) ? 2 : 3);
      else expect(result.errors.map(({ origin }) => origin.line)).toEqual([2]);
    }),
  );
});
