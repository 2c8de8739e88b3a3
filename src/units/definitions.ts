import { catalogue, type Row } from "./catalogue.js";
import { type Powers, powers } from "./powers.js";
import { prefixes } from "./prefixes.js";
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

let builtIn: Dictionary | undefined;

function spellOut(names: string): string[] {
  return names.split(" ").flatMap((name) => (name.includes("/") ? name.split("/") : [name, `${name}s`]));
}

/** The catalogue's index. A row is worked out when it is first needed, to keep a program's start cheap. */
export function builtIns(): Dictionary {
  if (builtIn) return builtIn;
  const index: Dictionary = { symbols: new Map(), names: new Map() };
  const enter = (dimension: string, symbol: string, [size, long, taken, others, zero]: Row): void => {
    const symbols = [symbol, ...(others ? others.split(" ") : [])] as const;
    const names = spellOut(long);
    let definition: Definition | undefined;
    const entry = (): Definition => {
      definition ??= {
        symbols,
        names,
        prefixes: taken ? taken.split(" ") : [],
        dimension: powers(dimension),
        size: powers(size),
        zero: zero ? fromDecimal(zero) : undefined,
      };
      return definition;
    };
    for (const spelling of symbols) index.symbols.set(spelling, entry);
    for (const spelling of names) index.names.set(spelling, entry);
  };
  for (const [dimension, rows] of Object.entries(catalogue)) {
    for (const [symbol, row] of Object.entries<Row>(rows)) enter(dimension, symbol, row);
  }
  // A prefix's long name is also a plain number, as in coulomb's `kilo*meter`.
  for (const [name, size] of Object.values(prefixes)) enter("1", name, [size, `${name}/${name}`]);
  builtIn = index;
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
