"""Writes test/fixtures/reference-factors.json: the size of every built-in unit according to Pint and GNU units.

Needs Debian's python3-pint and units. Run it as /usr/bin/python3 scripts/reference-factors.py.
Where a source has no unit of the same meaning, the tables below give its definition in units that the source has.
"""
import json
import subprocess

import pint

BASES = {"length": "m", "mass": "kg", "time": "s", "current": "A", "temperature": "K", "substance": "mol",
         "luminosity": "cd", "angle": "radian", "information": "bit"}

# Where a source spells a unit otherwise, or means another unit by our name.
PINT = {
    "degC": "delta_degC", "degF": "delta_degF", "BTU": "Btu_it", "therm": "1e5 Btu_it", "quad": "1e15 Btu_it",
    "TR": "12000 Btu_it/hour", "fathom": "6 ft", "rod": "16.5 ft", "furlong": "660 ft", "league": "3 mile",
    "permille": "0.001",
    "psf": "lbf/ft**2", "lbmol": "lb/g mol", "tf": "force_metric_ton", "psi": "psi", "mmHg": "mmHg", "inHg": "inHg",
    "cmH2O": "cmH2O", "ftH2O": "ftH2O", "eV": "eV", "tTNT": "tTNT", "gon": "grade", "rpm": "rpm",
    "MMBtu": "1e6 Btu_it",
}
GNU = {
    "%": "percent", "ppm": "ppm", "ppb": "ppb", "bp": "basispoint", "acre": "intacre",
    "acre_ft": "intacre ft", "gauss": "gauss", "Mx": "maxwell", "Oe": "oersted", "nat": "nat", "mpg": "mpg",
    "nibble": "nibble", "Bps": "byte/s", "bps": "bps", "phot": "phot", "fc": "footcandle", "ftL": "footlambert",
    "gpm": "gpm", "cfm": "cfm", "clo": "clo", "Jy": "jansky", "are": "are",
    "inH2O": "inH2O", "dpt": "diopter", "decade": "10 julianyear", "cord": "cord", "sverdrup": "sverdrup",
}
# Pint has the 2018 figure for the dalton, and the parsec from before the IAU defined it as 648000/pi au.
# GNU units derives the oersted from the measured permeability of vacuum.
TOLERANCES = {"Da": 2e-9, "pc": 1e-11, "Oe": 1e-9}

LIST = """
import { builtIns } from "./src/units/definitions.ts";
import { isPrefixName } from "./src/units/names.ts";
const all = [...new Set(builtIns().symbols.values())].map((entry) => entry()).filter(({ symbols }) => !isPrefixName(symbols[0]));
console.log(JSON.stringify(all.map(({ symbols, names, dimension }) =>
  [symbols[0], names[0], dimension.map(([name, [power]]) => `${name}^${power}`).join(" ") || "1"])));
"""


def base_unit(dimension):
    parts = [part.partition("^") for part in dimension.split()]
    return "*".join(BASES.get(name, name) + caret + power for name, caret, power in parts)


def from_gnu(name, base):
    run = subprocess.run(["units", "-t", "-d", "15", name, base], capture_output=True, text=True)
    return float(run.stdout)


def main():
    registry = pint.UnitRegistry()
    rows = json.loads(subprocess.check_output(["npx", "tsx", "--eval", LIST]))
    table = {}
    for symbol, name, dimension in rows:
        base = base_unit(dimension)
        if symbol in GNU:
            source, value = "GNU units", from_gnu(GNU[symbol], base)
        else:
            source, value = "Pint", registry.Quantity(PINT.get(symbol, f"1 {name}")).to(base).magnitude
        table[symbol] = {"value": value, "unit": base, "source": source}
        if symbol in TOLERANCES:
            table[symbol]["tolerance"] = TOLERANCES[symbol]
    lines = ",\n".join(f"{json.dumps(symbol)}: {json.dumps(row)}" for symbol, row in table.items())
    with open("test/fixtures/reference-factors.json", "w") as file:
        file.write("{\n" + lines + "\n}\n")


main()
