import fc from "fast-check";
import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { descriptors } from "../generated.js";
import { env, errorsOf, formats, properties, yaml } from "../support.js";

const codes = (descriptor, ...sources) => errorsOf(descriptor, ...sources).map(({ code }) => code);

describe("limits", () => {
  test("objects that contain themselves, or repeat without end", () => {
    const cyclic = {};
    cyclic.a = cyclic;
    let doubled = [];
    for (let level = 0; level < 50; level++) doubled = [doubled, doubled];
    for (const value of [cyclic, doubled, new Array(2 ** 31)])
      expect(codes(c.unknown(), c.fromObject(value))).toEqual(["limit"]);
  });

  test("deep flat keys and deep JSON in a variable", () => {
    expect(codes(c.unknown(), properties(`${"a.".repeat(100_000)}a=1`))).toEqual(["limit"]);
    expect(
      codes(c.object({ a: c.array(c.unknown()) }), env({ APP_A: "[".repeat(5000) + "]".repeat(5000) })),
    ).toEqual(["limit"]);
  });

  test("millions of items inside one flat value, and of parts in keys", () => {
    const List = c.object({ a: c.array(c.string()) });
    for (const APP_A of [`${"a,".repeat(3e6)}a`, `[${"1,".repeat(3e6)}1]`])
      expect(errorsOf(List, env({ APP_A }))).toMatchObject([
        { code: "limit", message: expect.stringContaining("350000 parts") },
      ]);
    const lines = Array.from({ length: 6000 }, (_, index) => `${index}${".a".repeat(100)}=1`);
    expect(codes(List, properties(lines.join("\n")))).toEqual(["limit"]);
  });

  test("a JSON file of ten megabytes loads", () => {
    const text = JSON.stringify(Array.from({ length: 100_000 }, (_, id) => ({ id, note: "x".repeat(90) })));
    const rows = c.loadOrThrow(c.array(c.object({ id: c.integer() })), c.fromText(text, "json"));
    expect(text.length).toBeGreaterThan(10 * 2 ** 20);
    expect(rows.at(-1)).toEqual({ id: 99_999 });
  });

  test("a load stops at fifty thousand errors, and says so", () => {
    const found = codes(c.array(c.port()), c.fromObject(Array(60_000).fill("x")), { strict: true });
    expect(found).toEqual([...Array(50_000).fill("invalid"), "limit"]);
    const keys = Object.fromEntries(Array.from({ length: 60_000 }, (_, index) => [`k${index}`, 1]));
    expect(codes(c.object({}), c.fromObject(keys), { strict: true })).toEqual([
      ...Array(50_000).fill("unused"),
      "limit",
    ]);
  });

  test.each(["yaml", "toml", "hocon"])("%s with too many tokens to read is not written", (format) => {
    const write = () => c.write(c.object({ a: c.array(c.port()) }), { a: Array(360_000).fill(1) }, format);
    expect(write).toThrow(
      expect.objectContaining({ code: "limit", message: expect.stringMatching(/tokens/) }),
    );
  });

  test("descriptors that never end", () => {
    const Endless = c.object({ a: c.lazy(() => Endless) });
    const Itself = c.lazy(() => Itself);
    for (const descriptor of [Endless, Itself]) expect(codes(descriptor, yaml("{}"))).toEqual(["limit"]);
  });

  test("alternatives that multiply with depth", () => {
    const Branch = c.lazy(() =>
      c.oneOf(c.object({ a: Branch, x: c.port() }), c.object({ a: Branch, y: c.port() })),
    );
    expect(codes(Branch, c.fromText(`${'{"a":'.repeat(60)}1${"}".repeat(60)}`, "json"))).toEqual(["limit"]);
  });

  test("recursive cases under one long flat key", () => {
    const Sum = c.lazy(() => c.tagged("op", { add: c.object({ left: Sum }), mul: c.object({ left: Sum }) }));
    expect(codes(c.object({ left: Sum }), properties(`${"left.".repeat(100)}op=add`))).toEqual(["missing"]);
  });

  test("ten thousand fields, errors and unused keys", () => {
    const names = Array.from({ length: 10_000 }, (_, index) => `field${index}`);
    const Wide = c.object(Object.fromEntries(names.map((name) => [name, c.quantity("s")])));
    const text = JSON.stringify(
      Object.fromEntries(
        names.flatMap((name) => [
          [name.toUpperCase(), "1 MB"],
          [`x${name}`, 1],
        ]),
      ),
      null,
      1,
    );
    const errors = errorsOf(Wide, c.fromText(text, "json"), { strict: true });
    expect(errors).toHaveLength(20_000);
    expect(errors[9999].origin.line).toBe(20_000);
  });
});

describe("load never throws", () => {
  test("for wrong arguments", () => {
    const hostile = {
      get a() {
        throw new Error("no");
      },
    };
    const sources = [
      undefined,
      "app.yaml",
      { port: 1 },
      [yaml("")],
      c.fromText(5, "json"),
      c.fromText("", "xml"),
      c.fromFile(),
      c.fromFile("a\0.json"),
      c.fromDirectory(),
      c.fromObject(hostile),
      c.fromObject({ a: () => 1 }),
      yaml("a: 1", { dialect: "klingon" }),
    ];
    for (const source of sources)
      expect(c.load(c.object({ a: c.quantity("s").optional() }), source).ok).toBe(false);
    expect(errorsOf(c.string, yaml(""))[0].message).toContain("call it");
  });

  test("for any value or text, and neither does its report", () => {
    const keys = fc.constantFrom(
      "a",
      "b",
      "A",
      "a.b",
      "a_b",
      "a_0",
      "a.0.b",
      "aB",
      "unit",
      "a_unit",
      "a_value",
      "kind",
      "a_kind",
      "",
      "__proto__",
    );
    const texts = fc.constantFrom("", "1", "1 s", "a,b", "[]", "{}", '{"a":[null]}', "one", "off");
    const source = fc.oneof(
      fc
        .anything({ key: keys, withBigInt: true, withDate: true, withSet: true })
        .map((value) => c.fromObject(value)),
      fc.dictionary(keys, texts).map((variables) => c.fromEnv({ env: variables })),
      fc.dictionary(keys, texts).map((lines) =>
        properties(
          Object.entries(lines)
            .map((line) => line.join("="))
            .join("\n"),
        ),
      ),
      fc.tuple(fc.string(), fc.constantFrom(...formats)).map(([text, format]) => c.fromText(text, format)),
    );
    fc.assert(
      fc.property(descriptors(false), fc.array(source, { maxLength: 3 }), (descriptor, sources) => {
        const { errors = [], report } = c.load(descriptor, ...sources);
        expect(c.formatErrors(errors) + c.formatReport(report)).not.toMatch(
          /Cannot read|is not a function|not iterable|undefined/,
        );
      }),
    );
  });
});
