import { printStyled } from "../../parser/grammar/notation.js";
import { print } from "../../parser/grammar/print.js";
import { parseScale, parseUnit } from "../../parser/grammar/unit.js";
import { dimensionOf, type Terms } from "../../units/algebra.js";
import { builtIns, ownUnits } from "../../units/definitions.js";
import { dimensionNamed } from "../../units/dimensions.js";
import { fail, quote } from "../../units/errors.js";
import { findAtom, findTerms, isPrefixName } from "../../units/names.js";
import { identityOf, single } from "../../units/powers.js";
import { prefixVariants } from "../../units/prefixes.js";
import { scaleOf } from "../core/unit.js";
import type { UnitLike } from "../types/brands.types.js";
import { inEnglish } from "./local-english.js";

/** A unit to choose from. It is plain data. */
export interface ListedUnit {
  /** `km`, `nmi`, `m/s`: what to store, and to pass as a unit. */
  readonly symbol: string;
  /** `kilometer`, `nautical_mile`. It is a unit string too, as `plural` is. */
  readonly name: string;
  readonly plural: string;
  /** The plural in English words, for a menu: `nautical miles`, `meters per second`. */
  readonly label: string;
  /** In base dimensions: `length`, `length/time`, or `1` for a plain number. */
  readonly dimension: string;
  /** The prefixes that may go before `symbol`. */
  readonly prefixes: readonly string[];
  /** Whether it is a scale of points, as `degC` is. */
  readonly scale: boolean;
  /** Whether the program defined it. */
  readonly own: boolean;
}

/** What people look for first in a menu. Most of it takes a prefix or an operator, and is no row of the catalogue. */
const usual = [
  "m km cm mm µm nm",
  "m^2 km^2 cm^2 mm^2 in^2 ft^2 yd^2 mi^2",
  "L mL cL dL m^3 cm^3 in^3 ft^3",
  "kg g mg µg",
  "s ms µs ns",
  "Hz kHz MHz GHz",
  "m/s km/h ft/s m/s^2 ft/s^2",
  "kg/m^3 g/cm^3 lb/ft^3 kg*m/s",
  "m^3/s m^3/h L/s L/min",
  "N kN Pa hPa kPa MPa mbar Pa*s",
  "J kJ MJ kWh MWh kcal N*m W mW kW MW GW",
  "A mA mAh V mV kV ohm kohm Mohm F µF nF pF H mH µH",
  "mol mmol mol/L mmol/L cd/m^2",
  "B kB MB GB TB PB KiB MiB GiB TiB bit kbit Mbit Gbit Tbit",
  "bps kbps Mbps Gbps B/s kB/s MB/s GB/s MiB/s",
];

function listed(symbol: string): ListedUnit {
  const unit = parseScale(symbol);
  const atom = findAtom(symbol);
  return {
    symbol,
    name: printStyled(unit, { long: true }),
    plural: printStyled(unit, { long: true, plural: true }),
    label: inEnglish(unit, true),
    dimension: print(dimensionOf(unit.terms)),
    prefixes:
      atom && !atom.prefix ? atom.definition.prefixes.filter((each) => !(each in prefixVariants)) : [],
    scale: unit.zero !== undefined,
    own: ownUnits()?.has(symbol) ?? false,
  };
}

/** A dimension that is written with the names of dimensions, of units, or of both. */
function dimensionIn(text: string, bases: ReadonlySet<string>): Terms {
  return parseUnit(text, (name) => {
    const terms = findTerms(name);
    const dimension = terms ? dimensionOf(terms) : bases.has(name) ? single(name) : dimensionNamed(name);
    return (
      dimension ??
      fail(
        "unknown-unit",
        `unknown dimension ${quote(name)}: write one such as "length" or "speed", or a unit`,
      )
    );
  });
}

/**
 * The units to offer in a menu: the usual ones first, then the rest of the catalogue, then the program's own. `dimension` keeps
 * those of one dimension, given by name (`"length"`, `"speed"`, `"information/time"`) or by a unit of it.
 */
export function listUnits(dimension?: UnitLike): ListedUnit[] {
  const definitions = [
    ...[...builtIns().symbols.values()].map((row) => row()),
    ...(ownUnits()?.values() ?? []),
  ];
  const symbols = definitions.map(({ symbols: [symbol] }) => symbol).filter((each) => !isPrefixName(each));
  const all = [...new Set([...usual.flatMap((line) => line.split(" ")), ...symbols])];
  if (dimension === undefined) return all.map(listed);
  const bases = new Set(definitions.flatMap((each) => each.dimension.map(([base]) => base)));
  const wanted = identityOf(
    typeof dimension === "string" ? dimensionIn(dimension, bases) : dimensionOf(scaleOf(dimension).terms),
  );
  return all.filter((symbol) => identityOf(dimensionOf(parseUnit(symbol))) === wanted).map(listed);
}
