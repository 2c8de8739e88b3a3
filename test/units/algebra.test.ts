import fc from "fast-check";
import { coefficient, quantity, simplify, unit } from "measurand";
import { arbitraryQuantity, arbitraryUnit } from "measurand/testing";
import { describe, expect, test } from "vitest";
import { codeOf } from "../support/oracle.js";

const any = arbitraryUnit();
const check = (...parts) => fc.assert(fc.property(...parts));

describe("units form a group", () => {
  test("commutative", () => check(any, any, (a, b) => void expect(a.times(b)).toEqual(b.times(a))));
  test("associative", () =>
    check(any, any, any, (a, b, c) => void expect(a.times(b).times(c)).toEqual(a.times(b.times(c)))));
  test("with inverses", () => check(any, any, (a, b) => void expect(a.times(b).per(b)).toEqual(a)));
  test("with roots", () => check(any, (a) => void expect(a.pow("1/3").pow(3)).toEqual(a)));
  test("whose text reads back", () =>
    check(any, (a) => void expect(unit(`${a.pow("-1/2")}`)).toEqual(a.pow("-1/2"))));
  test("in which different units differ", () => expect(unit("m")).not.toEqual(unit("km")));
});

test("coefficients multiply along a chain of units", () => {
  const alike = any.chain((first) =>
    fc.tuple(fc.constant(first), arbitraryUnit(first), arbitraryUnit(first)),
  );
  check(alike, ([a, b, c]) => {
    const [ab, bc, ac] = [coefficient(a, b), coefficient(b, c), coefficient(a, c)];
    expect(ab.numerator * bc.numerator * ac.denominator).toBe(ab.denominator * bc.denominator * ac.numerator);
  });
});

test("a quantity equals its own conversion, from both sides", () => {
  check(arbitraryQuantity("km/h", { min: 1e-9, max: 1e9 }), arbitraryUnit("km/h"), (speed, other) => {
    expect([speed.equals(speed.to(other)), speed.to(other).equals(speed)]).toEqual([true, true]);
  });
});

test("coefficients are exact, with π and roots kept apart", () => {
  expect(coefficient("mi", "km")).toEqual({
    numerator: 25146n,
    denominator: 15625n,
    irrational: "1",
    value: 1.609344,
  });
  expect(coefficient("deg", "rad")).toEqual({
    numerator: 1n,
    denominator: 180n,
    irrational: "π",
    value: Math.PI / 180,
  });
  expect(coefficient("rev", "deg")).toMatchObject({ numerator: 360n, irrational: "1" });
  expect(coefficient("ha^(1/2)", "m")).toMatchObject({ numerator: 100n, irrational: "1" });
  expect(coefficient("km^(1/2)", "m^(1/2)")).toMatchObject({
    irrational: "10^(3/2)",
    value: Math.sqrt(1000),
  });
  expect(coefficient("nat", "bit").value).toBe(Math.LOG2E);
});

test("simplifying cancels names of one dimension", () => {
  expect(`${simplify(quantity(2, "MB*h/s"))}`).toBe("7200 MB");
  expect(`${simplify(quantity(3, "km/m"))}`).toBe("3000");
  expect(`${simplify(quantity(3, "N*m"))}`).toBe("3 N*m");
});

test.each([
  ["meter/second", "m/s"],
  ["s^-1*m", "m/s"],
  ["kg·m²/s⁻¹", "kg*m^2*s"],
  ["m/s*kg", "m*kg/s"],
  ["kg/(m s)", "kg/(m*s)"],
  ["(kg/m) s", "kg*s/m"],
  [" ( m / s ) ^ 2 ", "m^2/s^2"],
  ["V/Hz^(2/4)", "V/Hz^(1/2)"],
  ["J/(g*degC)", "J/(g*delta_degC)"],
  ["m^0", "1"],
  ["Gb", "Gbit"],
  ["kilolitres", "kL"],
  ["M\u2126", "Mohm"],
])("%s is %s", (text, usual) => expect(`${unit(text)}`).toBe(usual));

test.each([
  ["kg/m s", "ambiguous"],
  ["pinch", "unknown-unit"],
  ["dB", "unknown-unit"],
  ["__proto__", "unknown-unit"],
  ["constructor", "unknown-unit"],
  ["", "syntax"],
  ["m/", "syntax"],
  ["(m", "syntax"],
  ["m)", "syntax"],
  ["m(s)", "syntax"],
  ["m^", "syntax"],
  ["m^()2", "syntax"],
  ["m^1.5", "syntax"],
  ["m^(1/0)", "syntax"],
  ["m^2^2", "syntax"],
  ["m^25", "limit"],
  ["m^24*m", "limit"],
  [`${"(".repeat(1000)}m${")".repeat(1000)}`, "limit"],
  ["m*".repeat(10000), "limit"],
  ["degC", "unit-mismatch"],
])("%.20s is refused as %s", (text, code) => expect(codeOf(() => unit(text))).toBe(code));

test("a factor too large to work out is a limit", () => {
  expect(codeOf(() => coefficient("ft^(1/23)*h^(1/19)*lb^(1/17)", "m^(1/23)*s^(1/19)*g^(1/17)"))).toBe(
    "limit",
  );
});
