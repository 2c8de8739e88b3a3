import assert from "node:assert";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import {
  countBy,
  defineUnit,
  fromDate,
  point,
  quantity as q,
  quantityArray,
  rational,
  revive,
  unit,
} from "measurand";
import { arbitraryQuantity } from "measurand/testing";
import { expect, test } from "vitest";
import { storedFormOfClone } from "../../../src/quantity/core/cloned.js";

const Book = defineUnit("Book");
const singles = [
  q("100 MB/s"),
  q("2 kW*h"),
  q("1 J/(kg*K)"),
  q("3 1/s^(1/2)"),
  q("5 delta_degC"),
  q(-0, "1"),
  q(2n ** 70n, "B"),
  q(0.1, "m^2", "float32"),
  q(0.1, "m", "float16"),
  q(1, "s", rational).div(3),
  Book.of(3),
  point(20, "degC"),
  point(300n, "K"),
];
const arrays = [
  quantityArray([1, 2], "m"),
  quantityArray([0.1], "m").as("float32"),
  quantityArray([0.1, 7], "m").as("float16"),
  quantityArray([20], "degC"),
  quantityArray([20], "s", { point: true }),
];

test.each([...singles, ...arrays, unit("N*m"), point(1, "degF").unit])(
  "%s comes back from a clone",
  (value) => {
    const back = revive(structuredClone(value));
    assert.deepStrictEqual(back, value);
    expect(`${back}`).toBe(`${value}`);
  },
);

test("so does a quantity in any unit, and from JSON too", () => {
  fc.assert(
    fc.property(arbitraryQuantity(), (value) => {
      for (const data of [structuredClone(value), JSON.parse(JSON.stringify(value))])
        expect([revive(data), `${revive(data)}`]).toStrictEqual([value, `${value}`]);
    }),
  );
  expect(revive(JSON.parse(JSON.stringify({ singles }))).singles.join()).toBe(singles.join());
  expect(revive({ value: 2, unit: { identity: "MB^1 s^-1" } })).toStrictEqual(q("2 MB/s"));
  expect(revive({ value: 2, unit: { identity: "" } })).toStrictEqual(q(2, "1"));
});

test("it goes through plain data of any shape, and changes none of it", () => {
  const shared = { wait: q("5 s") };
  const data = { list: [shared, shared], map: new Map([[q("1 m"), new Set([q("2 m")])]]), date: new Date(0) };
  data.self = data;
  const clone = structuredClone(data);
  const back = revive(clone);
  assert.deepStrictEqual(back, data);
  expect([back.self === back, back.list[0] === back.list[1], back.date === clone.date]).toEqual([
    true,
    true,
    true,
  ]);
  assert.deepStrictEqual(clone, structuredClone(data));
  expect(revive(data).list[0].wait).toBe(shared.wait);

  const odd = revive(JSON.parse('{"__proto__": {"unit": "m", "value": 1}}'));
  expect([Object.getPrototypeOf(odd), `${Object.values(odd)}`]).toEqual([Object.prototype, "1 m"]);
  let deep = revive(JSON.parse(`${"[".repeat(1e5)}{"unit":"m","value":1}${"]".repeat(1e5)}`));
  while (Array.isArray(deep)) deep = deep[0];
  expect(`${deep}`).toBe("1 m");
});

test("what only looks like a quantity stays", () => {
  const others = [
    { unit: "3B", value: 1 },
    { unit: "m", value: "1/0" },
    { identity: "m^1" },
    { identity: "Clark", powers: { flight: "yes" } },
    { identity: "", powers: ["flight"] },
    { unit: { identity: "alpha" }, value: 1 },
    { unit: { identity: "m^1" } },
    { unit: { identity: "m^1" }, value: 1, note: "" },
  ];
  expect(revive(others)).toEqual(others);
  expect(others.map(storedFormOfClone)).toEqual(others.map(() => undefined));
});

test("a clone that cannot be revived says why", () => {
  expect(() => revive({ stock: { value: 1, unit: { identity: "Crate^1" } } })).toThrow(
    'cannot revive "stock": unknown unit "Crate"',
  );
  const named = { ...rational, name: "fraction" };
  const clone = structuredClone(q(1, "m", named));
  expect(() => revive(clone)).toThrow('unknown value type "fraction"');
  expect(`${revive(clone, [named]).div(3)}`).toBe("1/3 m");
});

test("the stored form of a clone needs no units", () => {
  const forms = [singles[0], singles[2], singles[9], singles[11], arrays[0]].map((each) =>
    storedFormOfClone(structuredClone(each)),
  );
  expect(forms).toEqual([
    { unit: "MB/s", value: 100 },
    { unit: "J/kg/K", value: 1 },
    { unit: "s", value: "1/3" },
    { unit: "degC", point: 20 },
    arrays[0].toJSON(),
  ]);
});

test("objects of another realm serve", () => {
  const { date, floats, map, set, data } = runInNewContext(`({
    date: new Date(5), floats: new Float32Array([1]), map: new Map([["a", 1], ["b", 1]]), set: new Set([1]),
    data: [new Map([[1, new Set([{ value: 1, unit: { identity: "m^1" } }])]])],
  })`);
  expect([fromDate(date), Book.count(map), Book.count(set), Book.count(floats)].join()).toBe(
    "at 5 ms,2 Book,1 Book,1 Book",
  );
  expect(quantityArray(floats, "m").values).toBe(floats);
  expect(countBy(Book, map, (item) => item)).toEqual(new Map([[1, Book.of(2)]]));
  expect(revive(data)).toStrictEqual([new Map([[1, new Set([q("1 m")])]])]);
});
