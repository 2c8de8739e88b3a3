import { Float16Array } from "@petamoriken/float16";
import fc from "fast-check";
import { quantity, quantityArray } from "measurand";
import { expect, test } from "vitest";
import { codeOf } from "../../support/oracle.js";

const storage = fc.constantFrom(Float64Array, Float32Array, Float16Array);
const values = fc.array(fc.double({ min: -1e4, max: 1e4, noNaN: true }), { minLength: 5, maxLength: 5 });
const arrays = (...units) =>
  fc
    .tuple(storage, values, fc.constantFrom(...units))
    .map(([Type, list, unit]) => quantityArray(new Type(list), unit));

test("each element is what the same operation on quantities gives", () => {
  fc.assert(
    fc.property(
      arrays("m"),
      arrays("m", "km", "ft"),
      fc.constantFrom("add", "sub", "mul", "div"),
      (left, right, by) => {
        expect([...left[by](right)]).toEqual([...left].map((each, index) => each[by](right.at(index))));
        expect([...left[by](right.at(-1))]).toEqual([...left].map((each) => each[by](right.at(-1))));
        expect([...right.to("yd").mul(0.1)]).toEqual([...right].map((each) => each.to("yd").mul(0.1)));
      },
    ),
  );
});

test("a float array is used as it is, and operations leave it alone", () => {
  const raw = new Float32Array([1, 2]);
  const array = quantityArray(raw, "km");
  expect(array.values).toBe(raw);
  expect([array.add(array).in("m"), raw]).toEqual([new Float32Array([2000, 4000]), new Float32Array([1, 2])]);
  expect(array.as("float16").values[Symbol.toStringTag]).toBe("Float16Array");
});

test("reductions", () => {
  const array = quantityArray([3, 1, 4, 1, 5, 10], "s");
  expect([array.sum(), array.mean(), array.min(), array.max(), array].map(String)).toEqual([
    "24 s",
    "4 s",
    "1 s",
    "10 s",
    "[3, 1, 4, 1, 5, 10] s",
  ]);
  expect(quantityArray([], "MB").sum()).toEqual(quantity(0, "MB"));
  expect(quantityArray(new Float16Array(4096).fill(1), "m").sum().value).toBe(4096);
  expect(JSON.stringify(quantityArray([1], "m"))).toBe('[{"unit":"m","value":1}]');
});

test("mistakes throw", () => {
  const array = quantityArray([1, 2], "m");
  const invalid = [
    () => array.add(quantityArray([1], "m")),
    () => array.add(1),
    () => array.as("bigint"),
    () => quantityArray(["1"], "m"),
    () => quantityArray([], "m").mean(),
  ];
  expect(invalid.map(codeOf)).toEqual(invalid.map(() => "invalid"));
  expect(codeOf(() => array.add(quantityArray([1, 2], "s")))).toBe("unit-mismatch");
});
