import { defineUnit, listUnits, parseQuantity, quantity, unit } from "measurand";
import { expect, test } from "vitest";
import { codeOf } from "../../support/oracle.js";

const symbols = (dimension) => listUnits(dimension).map(({ symbol }) => symbol);
const entry = (symbol) => listUnits().find((each) => each.symbol === symbol);

test("an entry has what a menu needs", () => {
  expect(entry("nmi")).toEqual({
    symbol: "nmi",
    name: "nautical_mile",
    plural: "nautical_miles",
    label: "nautical miles",
    dimension: "length",
    prefixes: [],
    scale: false,
    own: false,
  });
  expect(entry("degF")).toMatchObject({ label: "degrees Fahrenheit", scale: true });
  expect([entry("ly").prefixes, entry("km").prefixes]).toEqual([["k", "M", "G"], []]);
});

test("every entry is listed once, and each of its names means its unit", () => {
  const all = listUnits();
  expect(new Set(all.map(({ symbol }) => symbol)).size).toBe(all.length);
  expect(all.length).toBeGreaterThan(280);
  for (const { symbol, name, plural, label } of all) {
    const read = [name, plural, label].map((each) => parseQuantity(`2 ${each}`, symbol).value?.value);
    expect([symbol, ...read]).toEqual([symbol, 2, 2, 2]);
  }
  expect(symbols("1")).not.toContain("kilo");
});

test("a dimension is given by name, by an expression or by a unit", () => {
  expect(symbols("length").slice(0, 4)).toEqual(["m", "km", "cm", "mm"]);
  expect(symbols("speed")).toEqual(["m/s", "km/h", "ft/s", "kn", "mph", "kph"]);
  for (const same of ["length/time", "mi/h", unit("kn"), listUnits("speed")[0].dimension])
    expect(symbols(same)).toEqual(symbols("speed"));
  expect(symbols("degC")).toEqual(["K", "degR", "degC", "degF"]);
  expect(symbols("length^7")).toEqual([]);
  expect(codeOf(() => listUnits("lenght"))).toBe("unknown-unit");
});

test("a program's own units are listed, and its names win", () => {
  const Book = defineUnit("Book", { plural: "Books", aliases: ["volume_of"] });
  defineUnit("Shelf", Book.of(40));
  defineUnit("smoot", quantity(67, "in"));
  defineUnit("power");
  expect([symbols(Book), symbols("Shelf"), symbols("power")]).toEqual([
    ["Book", "Shelf"],
    ["Book", "Shelf"],
    ["power"],
  ]);
  expect(listUnits("length").at(-1)).toMatchObject({ symbol: "smoot", own: true });
  expect(entry("Book")).toMatchObject({ name: "Book", plural: "Books", dimension: "Book" });
});
