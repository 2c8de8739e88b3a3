import { Float16Array, f16round } from "@petamoriken/float16";
import fc from "fast-check";
import { converter, parseQuantity, quantity, quantityArray } from "measurand";
import { describe, expect, test } from "vitest";
import { exactHalf } from "../../../src/quantity/numbers/numeric.js";
import rows from "../../fixtures/conversions.json";
import { decimal, Money } from "../../support/decimal.js";
import { codeOf, exactly, nearestDouble, product } from "../../support/oracle.js";

test("text converts from its digits to the nearest double", () => {
  const wrong = rows.filter(
    ({ value, from, to, nearest }) => parseQuantity(`${value} ${from}`, to).value?.value !== nearest,
  );
  expect(wrong).toEqual([]);
});

/** The whole number that the printed value converts to, or else the double nearest to value × factor. */
function converted(value, factor) {
  const [numerator, denominator = "1"] = factor.split("/");
  const printed = exactly(0).plus(`${value}`).mul(numerator).div(denominator);
  const nearest = nearestDouble(value, factor);
  const isVast = Number.isInteger(value) && Math.abs(nearest) > 2 ** 53;
  return printed.isInteger() && !isVast ? Number(printed.toFixed()) : nearest;
}

const routes = (value, from, to) => [
  quantity(value, from).in(to),
  quantity(value, from).to(to).value,
  converter(from, to)(value),
  quantityArray([value], from).in(to)[0],
];

test("a number converts to the double nearest to value × factor, by every route", () => {
  for (const { value, from, to, factor } of rows)
    expect(routes(+value, from, to), `${value} ${from} to ${to}`).toEqual(
      Array(4).fill(converted(+value, factor)),
    );
});

test.each([
  [2.01, "s", "ms", 2010],
  [-2.01, "s", "ms", -2010],
  [4.1, "MB", "B", 4_100_000],
  [1.1, "h", "s", 3960],
  [1.005, "s", "ms", 1005],
  [4.1, "PB", "B", 4.1e15],
  [4.1, "YB", "B", 4.1e24],
  [2.1336, "m", "ft", 7],
  [1e23, "B", "ZB", 100],
  [2 ** 60, "B", "KiB", 2 ** 50],
  [0.1 + 0.2, "s", "ms", 300.00000000000006],
])("%d %s in %s is %d", (value, from, to, result) => {
  expect(routes(value, from, to)).toEqual(Array(4).fill(result));
});

test("a decimal that converts to a whole number gives it, and its neighbours do not", () => {
  const counts = fc.oneof(fc.integer({ min: -9999, max: 9999 }), fc.maxSafeInteger()).filter(Boolean);
  fc.assert(
    fc.property(counts, fc.nat(12), fc.constantFrom(...rows), (count, places, { from, to, factor }) => {
      const [numerator, denominator = "1"] = factor.split("/");
      const back = Number(exactly(count).mul(denominator).div(numerator).toExponential());
      const decimals = [
        Number(`${count}e-${places}`),
        Number(`${BigInt(count) * BigInt(denominator)}e-${places}`),
      ];
      for (const value of [back, ...decimals].flatMap((each) => [each, each * (1 + 2 ** -52)]))
        expect(routes(value, from, to)).toEqual(Array(4).fill(converted(value, factor)));
    }),
  );
});

test("so does any double, however large or small", () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).filter(Boolean);
  fc.assert(
    fc.property(doubles, fc.constantFrom(...rows), (value, { from, to, factor }) => {
      expect(quantity(value, from).in(to)).toBe(converted(value, factor));
    }),
  );
});

test("a product just halfway between two doubles goes to the even one", () => {
  for (let step = 0; step < 200; step++) {
    const value = 50 * (2 ** 47 + step);
    expect(quantity(value, "in").in("cm")).toBe(nearestDouble(value, "127/50"));
  }
});

test("infinities, NaN and −0 pass through", () => {
  const specials = [Infinity, -Infinity, Number.NaN, -0, 0];
  for (const to of ["in", "m", "mi"])
    expect(specials.map((value) => quantity(value, "ft").in(to))).toEqual(specials);
});

describe("bigint", () => {
  test("is exact, or throws, or rounds as told", () => {
    expect(quantity(100n, "EB").in("B")).toBe(10n ** 20n);
    expect(codeOf(() => quantity(1500n, "m").to("km"))).toBe("inexact");
    expect(codeOf(() => quantity(1n, "km").add(quantity(1n, "m")))).toBe("inexact");
    expect(codeOf(() => quantity(7n, "m").div(2n))).toBe("inexact");
    expect(codeOf(() => quantity(7n, "m").div(0n))).toBe("out-of-range");
    expect(codeOf(() => quantity(1.5, "m").as("bigint"))).toBe("inexact");
    expect(codeOf(() => quantity(Infinity, "m").as("bigint"))).toBe("out-of-range");
    expect(codeOf(() => quantity(1n, "rev").to("rad"))).toBe("inexact");
    expect(codeOf(() => quantity(2n, "m^2").sqrt())).toBe("inexact");
    expect(codeOf(() => quantity(1500n, "m").to("km", "nearest"))).toBe("invalid");
    expect(quantity(10n ** 40n, "m^2").sqrt().value).toBe(10n ** 20n);
    expect(quantity(10n ** 140n + 1n, "m^2").sqrt("ceil").value).toBe(10n ** 70n + 1n);
    expect(quantity(-8n, "m^3").pow("1/3").value).toBe(-2n);
    expect(quantity(30n, "m").mul(0.1).value).toBe(3n);
    expect(quantity(5n, "km").sub(quantity(1500n, "m"), "trunc").value).toBe(3n);
    expect(quantity(-7n, "m").div(quantity(-2n, "s"), "floor").value).toBe(3n);
  });

  test.each([
    ["ceil", [3n, 2n, -2n, -1n]],
    ["floor", [2n, 1n, -3n, -2n]],
    ["trunc", [2n, 1n, -2n, -1n]],
    ["expand", [3n, 2n, -3n, -2n]],
    ["halfEven", [2n, 2n, -2n, -1n]],
    ["halfExpand", [3n, 2n, -3n, -1n]],
  ])("rounds by %s", (mode, expected) => {
    expect([2500n, 1500n, -2500n, -1400n].map((value) => quantity(value, "m").in("km", mode))).toEqual(
      expected,
    );
  });

  test("compares exactly across units", () => {
    expect(quantity(1n, "km").compare(quantity(1001n, "m"))).toBe(-1);
    expect(quantity(2n ** 60n + 1n, "B").gt(quantity(1n, "EiB"))).toBe(true);
  });
});

describe("narrow floats", () => {
  test("a float32 conversion is no further off than either neighbour", () => {
    const floats = fc.float({ min: 2 ** -20, max: 2 ** 20, noNaN: true });
    const tame = rows.filter(({ nearest, value }) => Math.abs(Math.log10(nearest / value)) < 25);
    fc.assert(
      fc.property(floats, fc.constantFrom(...tame), (value, { from, to, factor }) => {
        const result = new Float32Array(3).fill(quantity(value, from, "float32").in(to));
        const bits = new Int32Array(result.buffer);
        bits.set([bits[0], bits[0] - 1, bits[0] + 1]);
        const [own, ...neighbours] = [...result].map((each) =>
          exactly(each).minus(product(value, factor)).abs(),
        );
        expect(neighbours.every((distance) => own.lte(distance))).toBe(true);
      }),
    );
  });

  test("text is rounded once, not through a double", () => {
    expect(parseQuantity("1.00000005960464477539062500000001 m", "m", { as: "float32" }).value.value).toBe(
      1 + 2 ** -23,
    );
  });

  test("every float16 prints digits that read back, and no more than it needs", () => {
    const all = new Float16Array(Uint16Array.from({ length: 0x7bff }, (_, index) => index + 1).buffer);
    const read = (digits) => quantity(+digits, "1", "float16").value;
    for (const value of all) {
      const text = `${quantity(value, "1", "float16")}`;
      const digits = (+text).toExponential().replace(/\.|e.*/g, "").length;
      if (read(text) !== value || (digits > 1 && read(value.toPrecision(digits - 1)) === value))
        expect.fail(text);
    }
    expect(`${quantity(0.1, "m", "float16").mul(3)}`).toBe("0.2998 m");
  });

  test("the fallback for bundles rounds to half precision as the package does", () => {
    const halfways = Array.from({ length: 4096 }, (_, index) => [
      index * 2 ** -25,
      2048 + index,
      65536 - index,
    ]).flat();
    const values = [
      ...halfways,
      ...fc.sample(fc.double({ min: -7e4, max: 7e4 }), 2000),
      -0,
      Number.NaN,
      -Infinity,
    ];
    expect(values.map(exactHalf)).toEqual(values.map(f16round));
  });

  test("they promote to the wider type", () => {
    const [half, single] = [quantity(0.1, "m", "float16"), quantity(0.1, "m", "float32")];
    expect(half.add(single).value).toBe(Math.fround(half.value + single.value));
    expect(quantity(1, "m").add(single).value).toBe(1 + Math.fround(0.1));
    expect(() => single.add(quantity(1n, "m"))).toThrow(
      "cannot mix float32 and bigint values: convert one with .as()",
    );
  });
});

test("decimal.js serves as a value type", () => {
  const tenth = quantity(new Money("0.1"), "km", decimal);
  expect(`${tenth.add(quantity(200, "m", decimal))}`).toBe("0.3 km");
  expect(`${tenth.to("mi")}`).toBe("0.06213711922373339696174341843633182215859 mi");
  expect(`${quantity(0.1, "m").as(decimal).mul(3).neg().abs()}`).toBe("0.3 m");
  expect(`${quantity(2, "m^2", decimal).sqrt()}`).toBe("1.41421356237309504880168872420969807857 m");
  expect(tenth.lt(quantity(101, "m", decimal))).toBe(true);
  expect(tenth.as("number").value).toBe(0.1);
  const long = parseQuantity("1.00000000000000000000000001 km", "m", { as: decimal }).value;
  expect(JSON.stringify(long)).toBe('{"unit":"m","value":"1000.00000000000000000000001"}');
  expect(codeOf(() => tenth.add(quantity(1, "m")))).toBe("invalid");
});
