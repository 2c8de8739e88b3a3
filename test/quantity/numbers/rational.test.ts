import fc from "fast-check";
import { defineUnit, mean, point, quantity, rational, roundTo, sum } from "measurand";
import * as c from "measurand/config";
import { expect, test } from "vitest";
import { codeOf } from "../../support/oracle.js";

const exact = (value, unit) => quantity(value, unit, rational);

test("arithmetic never rounds", () => {
  const third = quantity(1, "s").as(rational).div(3);
  const results = [
    third,
    third.add(third).add(third),
    third.to("min").neg(),
    third.neg().abs().pow(-2),
    third.mul(third).sqrt(),
    exact(0.1, "m").add(exact(0.2, "m")),
    exact(1, "m").to("ft"),
    mean([third, exact(1n, "ms")]),
    sum([third, third], "h", rational),
    roundTo(third, "ms"),
    point(0, "degF", rational).to("degC"),
    third.as("number"),
  ];
  expect(results.join("; ")).toBe(
    "1/3 s; 1 s; -1/180 min; 9 1/s^2; 1/3 s; 3/10 m; 1250/381 ft; 1003/6000 s; 1/5400 h; 333 ms; -160/9 degC; 0.3333333333333333 s",
  );
  expect([`${third.value}`, third.value.denominator, JSON.stringify(third)]).toEqual([
    "1/3",
    3n,
    '{"unit":"s","value":"1/3"}',
  ]);
  expect(`${exact({ numerator: 2n, denominator: -4n }, "s")}`).toBe("-1/2 s");
});

test("a conversion and its way back give the same fraction", () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt({ min: 1n }), (top, bottom) => {
      const speed = exact(rational.fromRatio(top, bottom), "kn");
      expect(speed.to("ft/min").to("kn")).toStrictEqual(speed);
    }),
  );
});

test("what no fraction holds is refused", () => {
  const mistakes = [() => exact(1, "s").div(0), () => exact(Infinity, "s"), () => exact(-1, "m^2").sqrt()];
  expect(mistakes.map(codeOf)).toEqual(Array(3).fill("out-of-range"));
  expect(() => exact(1, "s").add(quantity(1, "s"))).toThrow("cannot mix rational and number values");
});

test("a size that is the nearest double to a simple fraction is that fraction", () => {
  const sizeOf = (name, size) => `${defineUnit(name, size).of(1, rational).to(size.unit).value}`;
  expect([
    sizeOf("frame", quantity(1, "s").div(24)),
    sizeOf("month", quantity(1 / 12, "yr")),
    sizeOf("pixel", quantity(1, "in").div(96)),
    sizeOf("field", quantity(1001 / 60000, "s")),
    sizeOf("flick", quantity(1 / 705_600_000, "s")),
    sizeOf("sample", quantity(1, "s", "float32").div(24)),
    sizeOf("roughly", quantity(0.333333333333, "m")),
    sizeOf("avoirdupois", quantity(0.45359237, "kg")),
    sizeOf("circle", quantity(Math.PI, "m")),
  ]).toEqual([
    "1/24",
    "1/12",
    "1/96",
    "1001/60000",
    "1/705600000",
    "1/24",
    "333333333333/1000000000000",
    "45359237/100000000",
    "3141592653589793/1000000000000000",
  ]);
  expect([roundTo(quantity(24, "frame"), "s", "floor").value, quantity(96n, "pixel").in("in")]).toEqual([
    1,
    1n,
  ]);
});

test.each(["json", "yaml", "toml", "hocon", "properties", "dotenv"])(
  "a fraction comes back from %s",
  (format) => {
    const as = rational;
    const Fractions = c.object({
      time: c.quantity("s", { as }),
      rate: c.quantity("1/s", { as }),
      share: c.quantity("1", { as }),
      warmth: c.point("degC", { as }),
      level: c.point("K", { as }),
    });
    fc.assert(
      fc.property(
        fc.bigInt(),
        fc.bigInt({ min: 1n }),
        fc.constantFrom("text", "object"),
        (top, bottom, quantities) => {
          const amount = rational.fromRatio(top, bottom);
          const value = {
            time: exact(amount, "s"),
            rate: exact(amount, "1/s"),
            share: exact(amount, "1"),
            warmth: point(amount, "degC", as),
            level: point(amount, "K", as),
          };
          const text = c.write(Fractions, value, format, { quantities });
          expect(c.loadOrThrow(Fractions, c.fromText(text, format), { onWarning: "refuse" })).toStrictEqual(
            value,
          );
        },
      ),
      {
        numRuns: 20,
        examples: [
          [1n, 3n, "text"],
          [-7n, 2n, "text"],
          [1n, 3n, "object"],
        ],
      },
    );
  },
);
