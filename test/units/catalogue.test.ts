import { quantity, unit } from "measurand";
import * as constants from "measurand/constants";
import { describe, expect, test } from "vitest";
import { printStyled } from "../../src/parser/grammar/notation.js";
import { catalogue } from "../../src/units/catalogue.js";
import { builtIns } from "../../src/units/definitions.js";
import { findAtom, isPrefixName, prefixSpellings, symbolOf } from "../../src/units/names.js";
import reference from "../fixtures/reference-factors.json";

const definitions = [...new Set(builtIns().symbols.values())].map((entry) => entry());
const rows = definitions.map(({ symbols }) => symbols[0]).filter((symbol) => !isPrefixName(symbol));

/** Every way to write a unit, with what it is meant to be. */
const spellings = definitions.flatMap((definition) => [
  ...[...definition.symbols, ...definition.names].map((text) => [text, { definition }]),
  ...prefixSpellings()
    .filter(({ text, prefix, long }) => definition.prefixes.includes(long ? prefix : text))
    .flatMap(({ text, prefix, long }) =>
      (long ? definition.names : definition.symbols).map((name) => [text + name, { definition, prefix }]),
    ),
]);

test("there are at least 200 units before prefixes", () => {
  expect(catalogue.match(/^[^#\n]/gm)).toHaveLength(new Set(rows).size);
  expect(rows.length).toBeGreaterThanOrEqual(200);
});

test("no name, with or without a prefix, has two readings", () => {
  const readings = new Map();
  for (const [text, atom] of spellings)
    readings.set(text, new Set([...(readings.get(text) ?? []), symbolOf(atom)]));
  expect([...readings].filter(([, meanings]) => meanings.size > 1)).toEqual([]);
  expect(spellings.filter(([text, atom]) => symbolOf(findAtom(text)) !== symbolOf(atom))).toEqual([]);
});

test("the other words of the table are no units", () => {
  const spelled = new Set(spellings.map(([text]) => text));
  const words = catalogue.split(/[\n ;/,]/).flatMap((word) => [word, `${word}s`, word.slice(1)]);
  expect(words.filter((word) => !spelled.has(word) && findAtom(word))).toEqual([]);
});

test("every unit reads back from each way of showing it", () => {
  const styles = [{ long: true }, { long: true, plural: true }, { charset: "ascii" }, { charset: "unicode" }];
  for (const symbol of new Set(spellings.map(([, atom]) => symbolOf(atom)))) {
    for (const style of styles) expect(`${unit(printStyled(unit(symbol), style))}`).toBe(symbol);
  }
});

test("each factor agrees with an independent source", () => {
  const missing = rows.filter((symbol) => !reference[symbol]);
  expect(missing).toEqual([]);
  for (const [symbol, { value, unit: base, tolerance = 1e-14 }] of Object.entries(reference)) {
    const ours = quantity(1, symbolOf(findAtom(symbol))).in(base);
    expect.soft(Math.abs(ours / value - 1), symbol).toBeLessThan(tolerance);
  }
});

describe("constants", () => {
  const {
    planck: h,
    speedOfLight: c,
    elementaryCharge: e,
    fineStructure: alpha,
    electronMass: me,
  } = constants;
  const { reducedPlanck: hbar, boltzmann: k, avogadro, vacuumPermeability: mu } = constants;
  const published = { ...constants };
  const derived = {
    reducedPlanck: h.div(2 * Math.PI),
    molarGas: k.mul(avogadro),
    faraday: e.mul(avogadro),
    stefanBoltzmann: k
      .pow(4)
      .div(hbar.pow(3))
      .div(c.pow(2))
      .mul(Math.PI ** 2 / 60),
    wienWavelength: h.mul(c).div(k).div(4.965114231744276),
    josephson: e.mul(2).div(h),
    vonKlitzing: h.div(e.pow(2)),
    magneticFluxQuantum: h.div(e).div(2),
    conductanceQuantum: e.pow(2).mul(2).div(h),
    vacuumPermeability: alpha.mul(2).mul(h).div(e.pow(2)).div(c),
    vacuumPermittivity: mu.mul(c.pow(2)).pow(-1),
    vacuumImpedance: mu.mul(c),
    rydberg: alpha.pow(2).mul(me).mul(c).div(h).div(2),
    bohrRadius: hbar.div(alpha).div(me).div(c),
    classicalElectronRadius: alpha.pow(2).mul(constants.bohrRadius),
    comptonWavelength: h.div(me).div(c),
    hartreeEnergy: constants.rydberg.mul(h).mul(c).mul(2),
    bohrMagneton: e.mul(hbar).div(me).div(2),
    nuclearMagneton: e.mul(hbar).div(constants.protonMass).div(2),
    protonMass: me.mul(1836.152673426),
    neutronMass: me.mul(1838.683662),
    muonMass: me.mul(206.7682827),
    atomicMass: quantity(1, "Da"),
    standardGravity: quantity(1, "gn"),
    standardAtmosphere: quantity(1, "atm"),
  };

  test.each(Object.keys(derived))("%s follows from the others", (name) => {
    const tolerance = name === "muonMass" ? 1e-9 : 4e-11;
    expect(Math.abs(derived[name].div(published[name]).in("1") - 1)).toBeLessThan(tolerance);
  });
});
