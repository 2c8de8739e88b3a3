import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { originOf } from "../../../src/config-io/tree/nodes.js";
import { formats, mistakes, parse, read, refusal, unwrap } from "./support.js";

const samples = {
  json: '{"one": "x",\n"two": "1\\n2"\n}\n',
  yaml: "one: x\ntwo: |-\n  1\n  2\n",
  toml: 'one = "x"\ntwo = """\n1\n2"""\n',
  hocon: 'one = x\ntwo = """1\n2"""\n',
  properties: "one = x\ntwo = 1\\n\\\n  2\n",
  dotenv: 'one=x\ntwo="1\n2"\n',
  ini: 'one = x\ntwo = "1\n2"\n',
};
const columns = { json: 8, yaml: 6, toml: 7, hocon: 7, properties: 7, dotenv: 5, ini: 7 };

describe.each(formats)("%s", (format) => {
  const sample = samples[format];
  const expected = { one: "x", two: "1\n2" };

  test.each([["\n"], ["\r\n"], ["\r"], ["\r\n", "\n", "\r"]].map((ends) => [ends]))(
    "line ends %j, after a byte-order mark",
    (ends) => {
      let line = 0;
      const text = `\uFEFF${sample.replaceAll("\n", () => ends[line++ % ends.length])}`;
      expect(read(text, format)).toEqual(expected);
      const origin = originOf(unwrap(parse(text, format)).entries.get("two"));
      expect(origin).toEqual({ source: "app", line: 2, column: columns[format] });
    },
  );

  test("blank lines and trailing spaces", () => {
    expect(read(`\n \n${sample.replace("\n", "  \t\n\n")}\n\n`, format)).toEqual(expected);
  });

  test("an empty document is an empty map", () => {
    for (const text of ["", " \n", format === "json" ? "// note" : "# note"])
      expect(read(text, format)).toEqual({});
  });

  test("a code fence is named", () => {
    expect(refusal(`\n\`\`\`${format}\n${sample}\`\`\`\n`, format)).toMatch(/^syntax 2:1 .*code fence/);
    expect(refusal(`~~~\n${sample}~~~\n`, format)).toMatch(/^syntax 1:1 .*code fence/);
    expect(refusal(`${sample}\`\`\`\n`, format)).toMatch(/code fence/);
  });

  test.skipIf(format === "hocon" || format === "ini")("a duplicate key is named", () => {
    expect(refusal(sample.replace("two", "one"), format)).toMatch(/^duplicate-key 2:1 duplicate key "one"/);
  });

  test("__proto__ and constructor are keys", () => {
    const { entries } = unwrap(
      parse(sample.replace("one", "__proto__").replace("two", "constructor"), format),
    );
    expect([...entries.keys()]).toEqual(["__proto__", "constructor"]);
  });

  test("a node does not show its document", () => {
    expect(inspect(unwrap(parse(sample, format)).entries.get("one"), { depth: 9 })).not.toContain("two");
  });

  test("damaged text never throws, and no error quotes a value", () => {
    const noise = fc.string({
      unit: fc.constantFrom(..."\"'\\{}[]:=,#!&*|>%@`-?u \t\n\0\x1f\x02é"),
      maxLength: 3,
    });
    fc.assert(
      fc.property(noise, noise, noise, fc.boolean(), (before, inside, after, quoted) => {
        const secret = `${before}hunter${inside}hunter${after}`;
        const result = parse(
          sample.replace(quoted ? "x" : /"?x"?/, () => secret),
          format,
        );
        // A line break or a separator can turn part of the secret into a key, which errors may name.
        const errors = mistakes(result).filter((mistake) => !mistake.startsWith("duplicate-key"));
        expect(errors.join()).not.toMatch(/hunter|undefined/);
      }),
    );
  });
});

test("a fence inside a string is text", () => {
  expect(read("a: |\n  ```\n", "yaml")).toEqual({ a: "```\n" });
  expect(read('a = """\n```\n"""', "hocon")).toEqual({ a: "\n```\n" });
});

test.each([
  ["yaml", "a:\u00a0one\nb: 2\n", "column 3 has a no-break space"],
  [
    "yaml",
    "a:\n\u00a0\u00a0b: 2\n",
    "2:1 YAML indents with plain spaces only (column 1 has a no-break space",
  ],
  ["yaml", "a:\n \u3000b: 2\n", "2:2 YAML indents with plain spaces only (column 2 has"],
  ["toml", 'a =\u00a0"one"\n', "column 4 has a no-break space"],
  ["json", '{\n"a":\u200b1}', "column 5 has a no-break space or another invisible character"],
  ["json", "{\u201ca\u201d: 1}", "column 2 has a curly quote"],
  ["toml", "b = 1\na = \u2018one\u2019", "column 5 has a curly quote"],
])("a look-alike that breaks %s is named", (format, text, hint) => {
  expect(refusal(text, format)).toContain(hint);
});

test("a look-alike on another line is not blamed", () => {
  expect(refusal('a = "\u00a0"\nb = x\nc = "\u201c"', "toml")).not.toContain("column");
});

test("a quoted YAML key may start with a no-break space", () => {
  expect(read('"\u00a0a": b', "yaml")).toEqual({ "\u00a0a": "b" });
});

test("a TOML key without a value is blamed, and not the line after it", () => {
  expect(refusal("a =\n\nb = 1\n", "toml")).toBe('syntax 1:4 a value is expected after "="');
  expect(refusal("a = # later\nb = 1\n", "toml")).toMatch(/^syntax 1:\d+ a value is expected/);
  expect(refusal('a = "x=" # y =\nb = x\n', "toml")).toMatch(/^syntax 2:5 /);
});

test("an unknown format is an error", () => {
  expect(refusal("", "constructor")).toMatch(/not a format/);
});
