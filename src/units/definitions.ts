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

const prefixSets: Readonly<Record<string, string>> = { si, digital, multiples, fractions };

let table: string;
/** The table with spaces for all its separators, and the words of that. */
let spaced: string | undefined;
let words: ReadonlySet<string> | undefined;
/** By the place of the row, and by each spelling that has been asked for. */
const workedOut: Map<number | string, Definition> = /* @__PURE__ */ new Map();

/** The catalogue, and each prefix's long name as a plain number, as in coulomb's `kilo*meter`. */
function wholeTable(): string {
  table ??= Object.values(prefixes).reduce(
    (rows, prefix) => `${rows};${prefix.join("/;")}\n`,
    `${catalogue}#1\n`,
  );
  return table;
}

function lineAt(start: number): string {
  return table.slice(start + 1, table.indexOf("\n", start + 1));
}

function spellingsIn([symbols = "", names = ""]: readonly string[]): Pick<Definition, "symbols" | "names"> {
  return {
    symbols: (symbols || names.split("/", 1).join()).split(" ") as [string],
    names: names.split(" ").flatMap((forms) => {
      const [name = "", plural = `${name}s`] = forms.split("/");
      return [name, plural || name];
    }),
  };
}

/** The row after a line break in the table. */
function rowAt(start: number): Definition {
  let definition = workedOut.get(start);
  if (!definition) {
    const columns = lineAt(start).split(";");
    const [, , size = "1", taken, zero] = columns;
    definition = {
      ...spellingsIn(columns),
      prefixes: taken ? taken.split(",").flatMap((each) => (prefixSets[each] ?? each).split(" ")) : [],
      dimension: powers(lineAt(table.lastIndexOf("#", start))),
      size: expand(powers(size), (name) =>
        /\d|π/.test(name) ? single(name) : (builtIn(name) as Definition).size,
      ),
      zero: zero ? fromDecimal(zero) : undefined,
    };
    workedOut.set(start, definition);
  }
  return definition;
}

/** The built-in unit that has a symbol or a long name. No other row is worked out. */
export function builtIn(spelling: string): Definition | undefined {
  spaced ??= wholeTable().replace(/[\n;/]/g, " ");
  words ??= new Set(spaced.split(" "));
  // A plural in `s` is not written out.
  const word = words.has(spelling) ? spelling : spelling.replace(/s$/, "");
  for (let at = 0; word && at >= 0 && words.has(word) && !workedOut.has(spelling); ) {
    at = spaced.indexOf(` ${word} `, at + 1);
    const start = table.lastIndexOf("\n", at);
    const { symbols, names } = spellingsIn(lineAt(start).split(";"));
    if (table[start + 1] !== "#" && [...symbols, ...names].includes(spelling))
      workedOut.set(spelling, rowAt(start));
  }
  return workedOut.get(spelling);
}

let index: Dictionary | undefined;

/** Every built-in spelling, in the order of the catalogue. To look up one, `builtIn` is far cheaper. */
export function builtIns(): Dictionary {
  if (index) return index;
  index = { symbols: new Map(), names: new Map() };
  for (const { 0: line, index: start } of wholeTable().matchAll(/\n[^#\n].*/g)) {
    const entry = (): Definition => rowAt(start);
    const { symbols, names } = spellingsIn(line.slice(1).split(";"));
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
