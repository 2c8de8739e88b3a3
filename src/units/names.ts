import { builtIn, type Definition, ownUnits } from "./definitions.js";
import { type Powers, single } from "./powers.js";
import { deltas, type Prefix, prefixes, prefixVariants } from "./prefixes.js";

/** What one name means: a definition with at most one prefix. */
export interface Atom {
  readonly definition: Definition;
  readonly prefix?: Prefix;
  /** Whether it was spelled as a difference on a scale, as `delta_degC` is. */
  readonly delta?: boolean;
}

/** One way to write a prefix. */
export interface PrefixSpelling {
  readonly text: string;
  readonly prefix: Prefix;
  readonly long: boolean;
}

let spellings: readonly PrefixSpelling[] | undefined;

export function prefixSpellings(): readonly PrefixSpelling[] {
  spellings ??= [
    ...(Object.keys(prefixes) as Prefix[]).flatMap((prefix) => [
      { text: prefix, prefix, long: false },
      { text: prefixes[prefix][0], prefix, long: true },
    ]),
    ...Object.entries(prefixVariants).map(([text, prefix]) => ({ text, prefix, long: false })),
  ];
  return spellings;
}

/** Whether a word is the long name of a prefix, such as `kilo`. */
export function isPrefixName(word: string): boolean {
  return prefixSpellings().some(({ text, long }) => long && text === word);
}

function exactly(name: string): Definition | undefined {
  return ownUnits()?.get(name) ?? builtIn(name);
}

const LONGEST_PREFIX = 6;
const variants: Readonly<Record<string, Prefix>> = prefixVariants;

// Only built-in names are kept here: they are few, and never change.
const found: Map<string, Atom> = /* @__PURE__ */ new Map();

export function findAtom(name: string): Atom | undefined {
  const atom = found.get(name) ?? search(name);
  if (atom && !ownUnits()?.has(atom.definition.symbols[0])) found.set(name, atom);
  return atom;
}

/** An exact name beats a prefix and a name. Mirrors the type `BuiltIn`. */
function search(name: string): Atom | undefined {
  const exact = exactly(name);
  if (exact) return { definition: exact };
  for (const delta of deltas) {
    const definition = name.startsWith(delta) ? exactly(name.slice(delta.length)) : undefined;
    if (definition?.zero) return { definition, delta: true };
  }
  for (let cut = 1; cut <= LONGEST_PREFIX; cut++) {
    const text = name.slice(0, cut);
    const rest = name.slice(cut);
    const definition = exactly(rest);
    // Symbols go on symbols and long prefixes on long names, but a program's own spellings take both.
    const written = definition?.prefixes.find((each) =>
      each === text
        ? definition.symbols.includes(rest)
        : prefixes[each as Prefix]?.[0] === text &&
          (ownUnits()?.has(rest) || definition.names.includes(rest)),
    );
    if (definition && written) return { definition, prefix: variants[written] ?? (written as Prefix) };
  }
  return undefined;
}

/** The symbol that stands for an atom inside a unit, where a scale's degree is always a difference. */
export function symbolOf({ definition, prefix }: Atom): string {
  return (definition.zero ? deltas[0] : (prefix ?? "")) + definition.symbols[0];
}

/** The terms that a name stands for: one, or two where it starts with a program's own prefix. */
export function findTerms(name: string): Powers | undefined {
  const atom = findAtom(name);
  if (atom) return single(symbolOf(atom));
  for (const [spelling, { isPrefix, symbols }] of ownUnits() ?? []) {
    const rest = isPrefix && name.startsWith(spelling) ? findAtom(name.slice(spelling.length)) : undefined;
    if (rest && !rest.definition.isPrefix) return [...single(symbols[0]), ...single(symbolOf(rest))];
  }
  return undefined;
}
