import { ownUnits } from "./definitions.js";
import { identityOf, type Powers, powers } from "./powers.js";

/**
 * The derived dimensions that have a name, in the catalogue's shorthand. Of two names for one dimension, the
 * first is the one that messages use. No unit is written with these, so they stay out of a program that only computes.
 */
export const namedDimensions = {
  area: "length^2",
  volume: "length^3",
  frequency: "time^-1",
  speed: "length time^-1",
  velocity: "length time^-1",
  acceleration: "length time^-2",
  density: "mass length^-3",
  momentum: "mass length time^-1",
  force: "mass length time^-2",
  pressure: "mass length^-1 time^-2",
  viscosity: "mass length^-1 time^-1",
  energy: "mass length^2 time^-2",
  torque: "mass length^2 time^-2",
  power: "mass length^2 time^-3",
  charge: "current time",
  voltage: "mass length^2 time^-3 current^-1",
  resistance: "mass length^2 time^-3 current^-2",
  conductance: "mass^-1 length^-2 time^3 current^2",
  capacitance: "mass^-1 length^-2 time^4 current^2",
  inductance: "mass length^2 time^-2 current^-2",
  concentration: "substance length^-3",
  illuminance: "luminosity angle^2 length^-2",
  luminance: "luminosity length^-2",
} as const;

export type DimensionName = keyof typeof namedDimensions;

/** The dimension that a name such as `speed` stands for, unless the program has a unit of that name. */
export function dimensionNamed(name: string): Powers | undefined {
  const known = Object.hasOwn(namedDimensions, name) && !ownUnits()?.has(name);
  return known ? powers(namedDimensions[name as DimensionName]) : undefined;
}

let identities: (readonly [name: string, identity: string])[] | undefined;

/** The name of a derived dimension, if it has one that the program has not taken for a unit. */
export function nameOfDimension(dimension: Powers): string | undefined {
  identities ??= Object.entries(namedDimensions).map(([name, shorthand]) => [
    name,
    identityOf(powers(shorthand)),
  ]);
  const wanted = identityOf(dimension);
  return identities.find(([name, identity]) => identity === wanted && !ownUnits()?.has(name))?.[0];
}
