import { readFileSync } from "node:fs";
import { defineUnit, point, quantity } from "measurand";
import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { env, errorsOf, faults, formats, properties, yaml } from "../support.js";

const rows = JSON.parse(readFileSync(new URL("../../fixtures/typed-values.json", import.meta.url), "utf8"));
const one = (descriptor, value, options = {}) =>
  c.load(c.object({ a: descriptor }), c.fromObject({ a: value }, options));
const text = (descriptor, value) => String(one(descriptor, value).value?.a);

describe("values as people type them", () => {
  test.each(rows)("$text as $unit", ({ text, unit, options = {}, value, error }) => {
    const expected = error ?? (options.as === "bigint" ? BigInt(value) : Number(value));
    const outcome = (result) => (result.ok ? result.value.a.value : result.errors[0].code);
    const field = c.quantity(unit, options);
    expect(outcome(one(field, text))).toBe(expected);
    expect(outcome(one(c.quantity(unit, { as: options.as }), text, { dialect: options.dialect }))).toBe(
      expected,
    );
    expect(outcome(c.load(c.object({ a: field }), env({ APP_A: text }, { keepEmpty: true })))).toBe(expected);
  });
});

describe("quantity fields", () => {
  const Book = defineUnit("Book");
  const Author = defineUnit("Author");

  test("books and authors are stored as pairs, and cannot be read swapped", () => {
    const Pair = c.tuple([c.quantity(Book), c.quantity(Author)]);
    const stored = c.write(Pair, [Book.of(5), Author.of(3)], "json");
    expect(stored).toBe('[{"unit":"Book","value":5},{"unit":"Author","value":3}]');
    const swapped = c.tuple(c.quantity(Author), c.quantity(Book));
    expect(errorsOf(swapped, c.fromText(stored, "json")).map(({ path, code }) => [path, code])).toEqual([
      [[0], "unit-mismatch"],
      [[1], "unit-mismatch"],
    ]);
  });

  test.each(formats)("%s holds both forms, by symbol and by long name", (format) => {
    const Config = c.object({
      g: c.quantity("m/s^2"),
      big: c.quantity("B", { as: "bigint" }),
      t: c.point("K"),
      bits: c.quantity("bit"),
    });
    const value = {
      g: quantity(9.8, "m/s^2"),
      big: quantity(2n ** 70n + 1n, "B"),
      t: point(300, "K"),
      bits: quantity(8, "bit"),
    };
    for (const quantities of ["object", "text"]) {
      for (const names of ["symbol", "long"]) {
        const written = c.write(Config, value, format, { quantities, names });
        expect(written).toContain(names === "long" ? "meter" : "m/s^2");
        expect(c.loadOrThrow(Config, c.fromText(written, format))).toEqual(value);
      }
    }
  });

  test("reads what coulomb writes", () => {
    const tree = {
      lhs: { lhs: "kilo", op: "*", rhs: "meter" },
      op: "/",
      rhs: { lhs: "second", op: "^", rhs: 2 },
    };
    expect(text(c.quantity("m/s^2"), { value: 3, unit: tree })).toBe("3000 m/s^2");
    expect(text(c.quantity("m^(1/2)"), { value: 3, unit: { lhs: "meter", op: "^", rhs: "1/2" } })).toBe(
      "3 m^(1/2)",
    );
    expect(text(c.quantity("MB/s"), { value: 1, unit: "gigabyte / second" })).toBe("1000 MB/s");
  });

  test.each([
    { value: 1 },
    { unit: "s" },
    { unit: "s", value: 1, scale: 3 },
    { unit: { lhs: "s", op: "+", rhs: "s" }, value: 1 },
    ["1 s"],
  ])("refuses the malformed %j", (value) =>
    expect(one(c.quantity("s"), value).errors[0].code).toBe("invalid"),
  );

  test("a stored length is no time, though a typed m may be a minute", () => {
    expect(text(c.quantity("s"), "1 m")).toBe("60 s");
    for (const length of [{ unit: "m", value: 1 }, quantity(1, "m")]) {
      expect(one(c.quantity("s"), length).errors[0].code).toBe("unit-mismatch");
    }
  });

  test("a pair comes whole from one source", () => {
    const Config = c.object({ a: c.quantity("s") });
    expect(faults(Config, env({ APP_A_VALUE: "5" }), yaml("a: {unit: h, value: 1}"))).toEqual(["a invalid"]);
  });

  test("a neighbour's variable is not taken for half of a pair", () => {
    const Config = c.object({ wait: c.quantity("s").default("1 s"), waitUnit: c.string() });
    expect(String(c.loadOrThrow(Config, env({ APP_WAIT_UNIT: "x" })).wait)).toBe("1 s");
  });

  test("defaults and bounds are converted from any like unit", () => {
    const timeout = c.quantity("ms").min("1 s").max(quantity(1, "min")).default("30 s");
    expect(text(timeout, undefined)).toBe("30000 ms");
    expect(text(timeout, "1 min")).toBe("60000 ms");
    expect(one(timeout, "61 s").errors[0].message).toBe(
      '"61 s" is out of range: it must be from 1 s to 1 min',
    );
    expect(text(c.quantity("B", { as: "bigint" }).max("1.1 KiB").default(quantity(1, "kB")), undefined)).toBe(
      "1000 B",
    );
    expect(text(c.quantity("s", { as: "float32" }).max("0.1 s"), "100 ms")).toBe("0.1 s");
    expect(() => c.quantity("s").min("1 MB")).toThrow(/information/);
    expect(() => c.quantity("s").min(5)).toThrow(/needs a unit/);
  });

  test("refinements hold", () => {
    expect(one(c.quantity("s").positive(), "0").errors[0].code).toBe("out-of-range");
    expect(one(c.quantity("s").nonNegative(), "-1 ms").errors[0].code).toBe("out-of-range");
    expect(one(c.quantity("s").integer(), "1500 ms").errors[0].code).toBe("inexact");
    expect(text(c.quantity("s").positive().integer(), "2000 ms")).toBe("2 s");
  });

  test("points convert between scales, and are no differences", () => {
    expect(text(c.point("degF").max("40 degC"), "37 °C")).toBe("98.6 degF");
    expect(one(c.point("degF").max("40 degC"), "41 degC").errors[0].code).toBe("out-of-range");
    expect(one(c.quantity("K"), point(3, "K")).errors[0].code).toBe("unit-mismatch");
    expect(() => c.quantity("degC")).toThrow(/point/);
  });

  test("a field's dialect wins over its source's, and HOCON has its suffixes only", () => {
    expect(String(one(c.quantity("B", { dialect: "binary" }), "1M", { dialect: "kubernetes" }).value.a)).toBe(
      "1048576 B",
    );
    const Config = c.object({ a: c.quantity("B") });
    expect(c.loadOrThrow(Config, c.fromText("a = 128k", "hocon")).a.value).toBe(131072);
    expect(faults(Config, c.fromText("a = 128", "hocon"))).toEqual(["a missing-unit"]);
  });

  test("a field with a dialect writes what it reads back", () => {
    const Config = c.object({ a: c.quantity("MB", { dialect: "binary" }) });
    const written = c.write(Config, { a: quantity(5, "MB") }, "properties");
    expect(c.loadOrThrow(Config, properties(written)).a.value).toBe(5);
  });
});
