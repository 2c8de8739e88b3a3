import { defineUnit, unit } from "measurand";
import { expect, test } from "vitest";
import { dimensionOf } from "../../src/units/algebra.js";
import { dimensionNamed, namedDimensions, nameOfDimension } from "../../src/units/dimensions.js";
import { identityOf } from "../../src/units/powers.js";

const samples = {
  area: "acre",
  volume: "L",
  frequency: "Hz",
  speed: "kn",
  velocity: "m/s",
  acceleration: "gn",
  density: "g/L",
  momentum: "N*s",
  force: "N",
  pressure: "Pa",
  viscosity: "poise",
  energy: "J",
  torque: "N*m",
  power: "W",
  charge: "C",
  voltage: "V",
  resistance: "ohm",
  conductance: "S",
  capacitance: "F",
  inductance: "H",
  concentration: "molar",
  illuminance: "lx",
  luminance: "nit",
};
const of = (text) => dimensionOf(unit(text).terms);

test.each(Object.keys(namedDimensions))("%s is the dimension of its usual unit", (name) => {
  expect(identityOf(dimensionNamed(name))).toBe(identityOf(of(samples[name])));
});

test("a dimension goes by its first name, and a program's own unit takes a name away", () => {
  expect(["psi", "N*m", "m/s", "m", "B/s"].map(of).map(nameOfDimension)).toEqual([
    "pressure",
    "energy",
    "speed",
    undefined,
    undefined,
  ]);
  defineUnit("speed");
  expect([dimensionNamed("speed"), dimensionNamed("toString"), nameOfDimension(of("m/s"))]).toEqual([
    undefined,
    undefined,
    "velocity",
  ]);
});
