import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { originOf } from "../../src/config-io/tree.js";
import { formats, mistakes, parse, read, refusal, unwrap } from "./support.js";

const samples = {
  json: '{"one": "x",\n"two": "1\\n2"\n}\n',
  yaml: "one: x\ntwo: |-\n  1\n  2\n",
  toml: 'one = "x"\ntwo = """\n1\n2"""\n',
  hocon: 'one = x\ntwo = """1\n2"""\n',
  properties: "one = x\ntwo = 1\\n\\\n  2\n",
  dotenv: 'one=x\ntwo="1\n2"\n',
};
const columns = { json: 8, yaml: 6, toml: 7, hocon: 7, properties: 7, dotenv: 5 };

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

  test.skipIf(format === "hocon")("a duplicate key is named", () => {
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

test("an unknown format is an error", () => {
  expect(refusal("", "constructor")).toMatch(/not a format/);
});
