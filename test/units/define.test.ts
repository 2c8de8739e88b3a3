import { byteSize, countBy, defineUnit, format, parseQuantity, point, quantity } from "measurand";
import { expect, test } from "vitest";
import { signedUnits } from "../../src/units/definitions.js";
import { codeOf } from "../support/oracle.js";

const Book = defineUnit("Book");

test("a domain unit takes prefixes and compounds, and is a dimension of its own", () => {
  expect(Book.of(2500).in("kiloBook")).toBe(2.5);
  expect(quantity(1, "MBook/h").in("kBook/min")).toBe(1000 / 60);
  expect(codeOf(() => Book.of(1).to("1"))).toBe("unit-mismatch");
});

test("any collection is counted", () => {
  const collections = [
    [1, 2],
    new Set([1, 2]),
    new Map([
      [1, 1],
      [2, 2],
    ]),
    new Float32Array(2),
    [1, 2].values(),
  ];
  expect(collections.map((each) => `${Book.count(each)}`)).toEqual(Array(5).fill("2 Book"));
  expect(Book.count([1], "bigint").value).toBe(1n);
  expect(codeOf(() => Book.count({ length: 2 }))).toBe("invalid");
  expect([...countBy(Book, ["a", "bb", "c"], (title) => title.length)]).toEqual([
    [1, Book.of(2)],
    [2, Book.of(1)],
  ]);
  expect(`${byteSize("aé€😀")}`).toBe("10 B");
});

test("a derived unit has an exact size", () => {
  const Shelf = defineUnit("Shelf", Book.of(40));
  expect(Shelf.of(2n).in("Book")).toBe(80n);
  expect(defineUnit("tick", quantity(0.1, "s")).of(3).in("ms")).toBe(300);
  expect(defineUnit("quadrant", quantity(90, "deg")).of(4).in("rev")).toBe(1);
  expect(codeOf(() => defineUnit("nothing", Book.of(0)))).toBe("out-of-range");
  expect(codeOf(() => defineUnit("forty", 40))).toBe("invalid");
});

test("aliases and plurals read as the unit", () => {
  const Request = defineUnit("Request", { aliases: ["req"], plural: "Requests" });
  const read = (text) => parseQuantity(text, Request.per("s")).value?.value;
  expect(["100 req/s", "0.1 kreq/s", "6000 requests per minute", "100 REQUESTS/s"].map(read)).toEqual([
    100, 100, 100, 100,
  ]);
  expect(format(Request.of(2), { names: "long", plural: true })).toBe("2 Requests");
});

test("a scale has points and differences", () => {
  const degRe = defineUnit("degRe", quantity(1.25, "K"), { zero: point(0, "degC") });
  expect(point(80, degRe).in("degF")).toBe(212);
  expect(`${point(100, "degC").to(degRe).sub(point(0, "degC"))}`).toBe("80 delta_degRe");
  expect(codeOf(() => quantity(1, degRe))).toBe("unit-mismatch");
  expect(codeOf(() => defineUnit("odd", quantity(1, "K"), { zero: point(0, "s") }))).toBe("unit-mismatch");
});

test("a prefix of one's own stands before any name", () => {
  defineUnit("dozen", quantity(12, "1"), { prefix: true });
  expect([quantity(2, "dozenBook").in("Book"), quantity(1, "dozenin").in("ft")]).toEqual([24, 1]);
  expect(codeOf(() => defineUnit("heavy", quantity(1, "kg"), { prefix: true }))).toBe("invalid");
});

test("saying the same again is harmless, and anything else is a conflict", () => {
  expect(defineUnit("Book")).toEqual(Book);
  defineUnit("Crate", Book.of(1000));
  defineUnit("Crate", quantity(1, "kBook"));
  defineUnit("GPU");
  defineUnit("TShirt");
  const conflicts = [
    () => defineUnit("Book", quantity(1, "m")),
    () => defineUnit("Crate"),
    () => defineUnit("Crate", Book.of(999)),
    () => defineUnit("Tome", { aliases: ["Book"] }),
    ...["m", "km", "meters", "kBook", "kilo", "time", "delta_x", "PU", "Shirt", "PShirt"].map(
      (name) => () => defineUnit(name),
    ),
  ];
  expect(conflicts.map(codeOf)).toEqual(conflicts.map(() => "conflict"));
  expect(codeOf(() => quantity(1, "Tome"))).toBe("unknown-unit");
  expect(["", "a b", "a/b", "2x", "m²"].map((name) => codeOf(() => defineUnit(name)))).toEqual(
    Array(5).fill("syntax"),
  );
});

test("a prefix never turns a unit of one's own into a built-in one", () => {
  defineUnit("ol");
  expect(codeOf(() => quantity(1, "milliol"))).toBe("unknown-unit");
  expect(quantity(1, "kol").in("ol")).toBe(1000);
});

test("__proto__ can name a unit", () => {
  expect(JSON.stringify(defineUnit("__proto__").of(1).to("k__proto__"))).toBe(
    '{"unit":"k__proto__","value":0.001}',
  );
});

test("a sign belongs to one unit, and is no name", () => {
  defineUnit("Dollar");
  defineUnit("Dollar", { sign: "$" });
  defineUnit("Dollar");
  defineUnit("Euro", { sign: "€", aliases: ["€"] });
  expect(signedUnits().map(({ sign }) => sign)).toEqual(["$", "€"]);
  const conflicts = [
    () => defineUnit("Peso", { sign: "$" }),
    () => defineUnit("Peso", { aliases: ["$"] }),
    () => defineUnit("Kina", { sign: "K" }),
    () => defineUnit("Dollar", { sign: "US$" }),
  ];
  expect(conflicts.map(codeOf)).toEqual(Array(4).fill("conflict"));
  expect(["", "1$", "$ ", "-", 5].map((sign) => codeOf(() => defineUnit("Peso", { sign })))).toEqual(
    Array(5).fill("syntax"),
  );
  expect(codeOf(() => quantity(1, "$"))).toBe("unknown-unit");
});
