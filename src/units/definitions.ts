import { catalogue } from "./catalogue.js";
import { expand, type Powers, powers, single } from "./powers.js";
import { digital, fractions, multiples, prefixes, si } from "./prefixes.js";
import { fromDecimal, type Ratio } from "./ratio.js";

/** A unit before prefixes. It is plain data, as installed copies of the package share the program's own. */
export interface Definition {
  /** The one that is printed comes first. */
  readonly symbols: readonly [string, ...string[]];
  /** Singular and plural by turns; the pair that is printed comes first. */
  readonly names: readonly string[];
  readonly prefixes: readonly string[];
  readonly dimension: Powers;
  readonly size: Powers;
  /** Only on a scale such as Celsius: how many of its degrees its zero lies above the absolute one. */
  readonly zero?: Ratio | undefined;
  /** Only on a program's own prefix, which may be written directly before another name. */
  readonly isPrefix?: boolean | undefined;
  /** Only on a program's own unit: what people write beside the number, as `$` in `$5`. It is no name. */
  readonly sign?: string | undefined;
}

/** Definitions by the spellings that take a prefix's symbol, and by those that take its long name. */
export interface Dictionary {
  readonly symbols: Map<string, () => Definition>;
  readonly names: Map<string, () => Definition>;
}

/** A line of the catalogue, and its definition once a program has named it. */
interface CatalogueRow {
  readonly line: string;
  readonly dimension: string;
  definition?: Definition;
}

const prefixSets: Readonly<Record<string, string>> = { si, digital, multiples, fractions };

let byWord: Map<string, CatalogueRow> | undefined;

/** The rows by the symbols and names that are written out in them, which a plural in `s` is not. */
function rows(): Map<string, CatalogueRow> {
  if (byWord) return byWord;
  byWord = new Map();
  // A prefix's long name is also a plain number, as in coulomb's `kilo*meter`.
  const numbers = Object.values(prefixes).map((prefix) => `;${prefix.join("/;")}`);
  let dimension = "";
  for (const line of [...catalogue.split("\n"), "#1", ...numbers]) {
    const row = { line, dimension };
    if (line[0] === "#") dimension = line.slice(1);
    else for (const word of line.split(";", 2).join("/").split(/[ /]/)) if (word) byWord.set(word, row);
  }
  return byWord;
}

function spellingsIn({ line }: CatalogueRow): Pick<Definition, "symbols" | "names"> {
  const [symbols, forms = ""] = line.split(";");
  const names = forms.split(" ").flatMap((each) => {
    const [name = "", plural = name.replace(/(?=_per|_of|_force|$)/, "s")] = each.split("/");
    return [name, plural || name];
  });
  return { symbols: (symbols || (names[0] as string)).split(" ") as [string], names };
}

function definitionIn(row: CatalogueRow): Definition {
  const [, , size = "", taken, zero] = row.line.split(";");
  row.definition ??= {
    ...spellingsIn(row),
    prefixes: taken ? taken.split(",").flatMap((each) => (prefixSets[each] ?? each).split(" ")) : [],
    dimension: powers(row.dimension),
    size: expand(powers(size), (name) => builtIn(name)?.size ?? single(name)),
    zero: zero ? fromDecimal(zero) : undefined,
  };
  return row.definition;
}

/** The built-in unit that has a symbol or a long name. No other row is worked out. */
export function builtIn(spelling: string): Definition | undefined {
  const written = rows().get(spelling);
  const row = written ?? rows().get(spelling.replace(/s(?=_per|_of|_force|$)/, ""));
  return row && (written || spellingsIn(row).names.includes(spelling)) ? definitionIn(row) : undefined;
}

let index: Dictionary | undefined;

/** Every built-in spelling, in the order of the catalogue. To look up one, `builtIn` is cheaper. */
export function builtIns(): Dictionary {
  if (index) return index;
  index = { symbols: new Map(), names: new Map() };
  for (const row of new Set(rows().values())) {
    const entry = (): Definition => definitionIn(row);
    const { symbols, names } = spellingsIn(row);
    for (const spelling of symbols) index.symbols.set(spelling, entry);
    for (const spelling of names) index.names.set(spelling, entry);
  }
  return index;
}

// A domain unit's identity is its name, so the whole process has one table of them.
const shared: unique symbol = /* @__PURE__ */ Symbol.for("measurand.units.v1");
type Holder = { [shared]?: Map<string, Definition> };

/** The program's own units by every spelling, once there is one. */
export function ownUnits(): ReadonlyMap<string, Definition> | undefined {
  return (globalThis as Holder)[shared];
}

/** The program's own units that have a sign. No two have the same. */
export function signedUnits(): Definition[] {
  return [...new Set(ownUnits()?.values())].filter(({ sign }) => sign);
}

/** Puts a new table in the place of the old, by which every copy of the package sees that it has changed. */
export function register(definition: Definition): void {
  const table = new Map(ownUnits());
  for (const spelling of [...definition.symbols, ...definition.names]) table.set(spelling, definition);
  (globalThis as Holder)[shared] = table;
}
