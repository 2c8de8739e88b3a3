import { table } from "../config-io/tree/display.js";
import { print } from "../parser/grammar/print.js";
import { parseUnit } from "../parser/grammar/unit.js";
import { distance } from "../parser/lenient/distance.js";
import { number } from "../quantity/numbers/numeric.js";
import { dimensionOf, sizeOf } from "../units/algebra.js";
import { builtIns, type Definition } from "../units/definitions.js";
import { dimensionNamed } from "../units/dimensions.js";
import { quote } from "../units/errors.js";
import { evaluate } from "../units/factor.js";
import { findAtom, isPrefixName } from "../units/names.js";
import { combine, expand, identityOf, type Powers, single } from "../units/powers.js";
import { digital, fractions, prefixVariants, si } from "../units/prefixes.js";
import { MINUS_ONE } from "../units/ratio.js";
import { type Command, type CommandResult, json } from "./command.js";
import type { Flags } from "./options.js";

/** A unit of the catalogue, as the command and the reference page show it. */
export interface Listing {
  readonly symbol: string;
  readonly name: string;
  readonly dimension: string;
  readonly size: string;
  readonly prefixes: string;
  readonly spellings: readonly string[];
}

const baseUnits: Readonly<Record<string, string>> = {
  length: "m",
  mass: "kg",
  time: "s",
  current: "A",
  temperature: "K",
  substance: "mol",
  luminosity: "cd",
  angle: "rad",
  information: "bit",
};

/** Everyday words for dimensions that the library has no name for, each with a unit of it. */
const kinds: ReadonlyMap<string, string> = new Map([["bandwidth", "B/s"]]);

const families: ReadonlyMap<string, string> = new Map([
  [si, "SI"],
  [digital, "k to Q, binary"],
  [fractions, "q to m"],
]);

const inBaseUnits = (dimension: Powers): Powers =>
  expand(dimension, (name) => single(baseUnits[name] ?? name));

/** For a dimension such as density, whose usual unit has no name of its own. */
function compound(dimension: Powers): Listing {
  const symbol = print(inBaseUnits(dimension));
  return { symbol, name: "", dimension: print(dimension), size: `1 ${symbol}`, prefixes: "", spellings: [] };
}

function describe({ symbols, names, dimension, size, prefixes }: Definition): Listing {
  const base = inBaseUnits(dimension);
  const value = number.fromRatio(...evaluate(combine(size, sizeOf(base), MINUS_ONE)).ratio);
  const [symbol] = symbols;
  const name = names[0] ?? symbol;
  return {
    symbol,
    name,
    dimension: print(dimension),
    size: base.length > 0 ? `${value} ${print(base)}` : `${value}`,
    prefixes:
      families.get(prefixes.join(" ")) ?? prefixes.filter((each) => !(each in prefixVariants)).join(" "),
    spellings: [...new Set([...symbols, ...names])].filter((each) => each !== symbol && each !== name),
  };
}

export function listings(): Listing[] {
  const definitions = [...new Set(builtIns().symbols.values())].map((entry) => entry());
  return definitions.filter(({ symbols }) => !isPrefixName(symbols[0])).map(describe);
}

/** The unit that the word names, those of the dimension that it names, then those whose names hold it or are near it. */
function search(word: string): Listing[] {
  const lower = word.toLowerCase().replaceAll(" ", "_");
  const all = listings();
  const sample = kinds.get(lower);
  const named = sample ? dimensionOf(parseUnit(sample)) : dimensionNamed(lower);
  const dimension = named ? identityOf(named) : lower;
  const isOfDimension = ({ symbol, dimension: text }: Listing): boolean =>
    (named ? identityOf(dimensionOf(parseUnit(symbol))) : text) === dimension;
  const spellings = (each: Listing): string[] =>
    [each.symbol, each.name, ...each.spellings].map((text) => text.toLowerCase());
  const found = new Set([
    ...all.filter(({ symbol }) => symbol === findAtom(word)?.definition.symbols[0]),
    ...all.filter((each) => isOfDimension(each) || spellings(each).includes(lower)),
    ...all.filter((each) => lower.length > 2 && spellings(each).some((text) => text.includes(lower))),
  ]);
  if (named && !all.some((each) => isOfDimension(each) && each.size.startsWith("1 ")))
    found.add(compound(named));
  if (found.size > 0 || lower.length < 4) return [...found];
  return all.filter((each) => spellings(each).some((text) => distance(text, lower) <= 1));
}

export const units: Command = {
  usage: "units [WORD]",
  summary: "list the catalogue, or search it by name or dimension",
  operands: [0, 1],
  options: [],
  run([word]: readonly string[], flags: Flags): CommandResult {
    const found = word ? search(word) : listings();
    const status = found.length > 0 ? 0 : 1;
    if (flags.json) return { status, output: json(found) };
    if (status)
      return {
        status,
        complaint: `no unit matches ${quote(word ?? "")}: try part of a name, or a dimension such as time`,
      };
    const rows = found.map(({ symbol, name, dimension, size, prefixes }) => [
      symbol,
      name,
      dimension,
      size,
      prefixes,
    ]);
    return { status, output: table([["Symbol", "Name", "Dimension", "Size", "Prefixes"], ...rows]) };
  },
};
