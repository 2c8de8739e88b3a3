import fc from "fast-check";
import { isPoint, point, quantity, quantityArray } from "measurand";
import { arbitraryQuantity } from "measurand/testing";
import { expect, test } from "vitest";
import { codeOf } from "../../support/oracle.js";

const day = quantityArray([10, 20, 37], "degC");

test("an array on a scale holds points", () => {
  const results = [
    day.to("degF"),
    day.to("K"),
    day.as("float16").add(quantity(9, "delta_degF", "float16")),
    day.sub(quantityArray([1, 2, 3], "K")),
    day.sub(point(50, "degF")),
    day.sub(day.to("K")),
    day.max(),
    quantityArray([1, 3], "s", { point: true }).mean(),
    JSON.stringify(quantityArray([300], "K", { point: true })),
  ];
  expect(results.map(String)).toEqual([
    "[50, 68, 98.6] degF",
    "at [283.15, 293.15, 310.15] K",
    "[15, 25, 42] degC",
    "[9, 18, 34] degC",
    "[0, 10, 27] delta_degC",
    "[0, 0, 0] delta_degC",
    "37 degC",
    "at 2 s",
    '[{"unit":"K","point":300}]',
  ]);
});

test("each element converts as its point does", () => {
  fc.assert(
    fc.property(
      fc.array(arbitraryQuantity("degF")),
      fc.constantFrom("degC", "K", "degR"),
      (points, scale) => {
        const array = quantityArray(
          points.map(({ value }) => value),
          "degF",
        );
        expect([...array.to(scale)]).toStrictEqual(points.map((each) => each.to(scale)));
      },
    ),
  );
  expect(fc.sample(arbitraryQuantity("s", { point: true, as: "bigint" }), 5).map(isPoint)).toEqual(
    Array(5).fill(true),
  );
});

test("points have no sum and no product, and are no differences", () => {
  const steps = quantityArray([1, 2, 3], "K");
  const mismatched = [
    () => day.sum(),
    () => day.mul(2),
    () => day.div(steps),
    () => day.to("delta_degC"),
    () => steps.to("degC"),
  ];
  expect(mismatched.map(codeOf)).toEqual(Array(5).fill("unit-mismatch"));
  const invalid = [
    () => day.add(day),
    () => day.add(point(1, "K")),
    () => steps.sub(day),
    () => steps.mul(day),
  ];
  expect(invalid.map(codeOf)).toEqual(Array(4).fill("invalid"));
});
