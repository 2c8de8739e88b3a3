import { MeasurandError } from "measurand";
import { expect, test, vi } from "vitest";

test("instanceof knows another copy's errors, and a subclass only its own", async () => {
  vi.resetModules();
  const { MeasurandError: Theirs } = await import("../../src/units/errors.js");
  class Refusal extends MeasurandError {}
  const errors = [new Theirs("invalid", ""), new Refusal("invalid", ""), new Error(), null, "MeasurandError"];
  expect(Theirs).not.toBe(MeasurandError);
  expect(
    [MeasurandError, Theirs, Refusal].map((type) => errors.map((error) => error instanceof type)),
  ).toEqual([
    [true, true, false, false, false],
    [true, true, false, false, false],
    [false, true, false, false, false],
  ]);
});
