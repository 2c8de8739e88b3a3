// The 2022 CODATA recommended values. Where the SI fixes a constant that has endless digits, it is the nearest double.
import { quantity } from "../core/factories.js";
import type { Quantity } from "../types/quantity.types.js";

/** Speed of light in vacuum, c. Exact. */
export const speedOfLight: Quantity<number, "m/s"> = /* @__PURE__ */ quantity(299792458, "m/s");

/** Planck constant, h. Exact. */
export const planck: Quantity<number, "J*s"> = /* @__PURE__ */ quantity(6.62607015e-34, "J*s");

/** Reduced Planck constant, h/2π. Exact. */
export const reducedPlanck: Quantity<number, "J*s"> = /* @__PURE__ */ quantity(1.0545718176461565e-34, "J*s");

/** Elementary charge, e. Exact. */
export const elementaryCharge: Quantity<number, "C"> = /* @__PURE__ */ quantity(1.602176634e-19, "C");

/** Boltzmann constant, k. Exact. */
export const boltzmann: Quantity<number, "J/K"> = /* @__PURE__ */ quantity(1.380649e-23, "J/K");

/** Avogadro constant. Exact. */
export const avogadro: Quantity<number, "1/mol"> = /* @__PURE__ */ quantity(6.02214076e23, "1/mol");

/** Hyperfine transition frequency of caesium-133. Exact. */
export const caesiumFrequency: Quantity<number, "Hz"> = /* @__PURE__ */ quantity(9192631770, "Hz");

/** Luminous efficacy of light at 540 THz. Exact. */
export const luminousEfficacy: Quantity<number, "lm/W"> = /* @__PURE__ */ quantity(683, "lm/W");

/** Molar gas constant, R. Exact. */
export const molarGas: Quantity<number, "J/(mol*K)"> = /* @__PURE__ */ quantity(
  8.31446261815324,
  "J/(mol*K)",
);

/** Faraday constant, F. Exact. */
export const faraday: Quantity<number, "C/mol"> = /* @__PURE__ */ quantity(96485.33212331001, "C/mol");

/** Stefan-Boltzmann constant, σ. Exact. */
export const stefanBoltzmann: Quantity<number, "W/(m^2*K^4)"> = /* @__PURE__ */ quantity(
  5.6703744191844294e-8,
  "W/(m^2*K^4)",
);

/** Wien's wavelength displacement constant, b. Exact. */
export const wienWavelength: Quantity<number, "m*K"> = /* @__PURE__ */ quantity(0.0028977719551851727, "m*K");

/** Josephson constant, 2e/h. Exact. */
export const josephson: Quantity<number, "Hz/V"> = /* @__PURE__ */ quantity(483597848416983.6, "Hz/V");

/** Von Klitzing constant, h/e². Exact. */
export const vonKlitzing: Quantity<number, "ohm"> = /* @__PURE__ */ quantity(25812.807459304506, "ohm");

/** Magnetic flux quantum, h/2e. Exact. */
export const magneticFluxQuantum: Quantity<number, "Wb"> = /* @__PURE__ */ quantity(
  2.0678338484619295e-15,
  "Wb",
);

/** Conductance quantum, 2e²/h. Exact. */
export const conductanceQuantum: Quantity<number, "S"> = /* @__PURE__ */ quantity(7.74809172986365e-5, "S");

/** Standard acceleration of gravity. Exact. */
export const standardGravity: Quantity<number, "m/s^2"> = /* @__PURE__ */ quantity(9.80665, "m/s^2");

/** Standard atmosphere. Exact. */
export const standardAtmosphere: Quantity<number, "Pa"> = /* @__PURE__ */ quantity(101325, "Pa");

/** Newtonian constant of gravitation, G. Measured. */
export const gravitation: Quantity<number, "m^3/(kg*s^2)"> = /* @__PURE__ */ quantity(
  6.6743e-11,
  "m^3/(kg*s^2)",
);

/** Fine-structure constant, α. Measured. */
export const fineStructure: Quantity<number, "1"> = /* @__PURE__ */ quantity(7.2973525643e-3, "1");

/** Magnetic permeability of vacuum, μ₀. Measured. */
export const vacuumPermeability: Quantity<number, "N/A^2"> = /* @__PURE__ */ quantity(
  1.25663706127e-6,
  "N/A^2",
);

/** Electric permittivity of vacuum, ε₀. Measured. */
export const vacuumPermittivity: Quantity<number, "F/m"> = /* @__PURE__ */ quantity(8.8541878188e-12, "F/m");

/** Characteristic impedance of vacuum, Z₀. Measured. */
export const vacuumImpedance: Quantity<number, "ohm"> = /* @__PURE__ */ quantity(376.730313412, "ohm");

/** Electron mass. Measured. */
export const electronMass: Quantity<number, "kg"> = /* @__PURE__ */ quantity(9.1093837139e-31, "kg");

/** Proton mass. Measured. */
export const protonMass: Quantity<number, "kg"> = /* @__PURE__ */ quantity(1.67262192595e-27, "kg");

/** Neutron mass. Measured. */
export const neutronMass: Quantity<number, "kg"> = /* @__PURE__ */ quantity(1.67492750056e-27, "kg");

/** Muon mass. Measured. */
export const muonMass: Quantity<number, "kg"> = /* @__PURE__ */ quantity(1.883531627e-28, "kg");

/** Atomic mass constant. Measured. */
export const atomicMass: Quantity<number, "kg"> = /* @__PURE__ */ quantity(1.66053906892e-27, "kg");

/** Rydberg constant. Measured. */
export const rydberg: Quantity<number, "1/m"> = /* @__PURE__ */ quantity(10973731.568157, "1/m");

/** Bohr radius. Measured. */
export const bohrRadius: Quantity<number, "m"> = /* @__PURE__ */ quantity(5.29177210544e-11, "m");

/** Classical electron radius. Measured. */
export const classicalElectronRadius: Quantity<number, "m"> = /* @__PURE__ */ quantity(2.8179403205e-15, "m");

/** Compton wavelength of the electron. Measured. */
export const comptonWavelength: Quantity<number, "m"> = /* @__PURE__ */ quantity(2.42631023538e-12, "m");

/** Hartree energy. Measured. */
export const hartreeEnergy: Quantity<number, "J"> = /* @__PURE__ */ quantity(4.359744722206e-18, "J");

/** Bohr magneton. Measured. */
export const bohrMagneton: Quantity<number, "J/T"> = /* @__PURE__ */ quantity(9.2740100657e-24, "J/T");

/** Nuclear magneton. Measured. */
export const nuclearMagneton: Quantity<number, "J/T"> = /* @__PURE__ */ quantity(5.0507837393e-27, "J/T");
