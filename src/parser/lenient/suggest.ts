import { atomOf } from "../../units/algebra.js";
import { builtIns, ownUnits } from "../../units/definitions.js";
import { findAtom, isPrefixName, prefixSpellings, symbolOf } from "../../units/names.js";
import { identityOf, type Powers } from "../../units/powers.js";
import { deltas } from "../../units/prefixes.js";
import { distance } from "./distance.js";
import { remoteness } from "./doubt.js";
import { type Expectation, fits } from "./expectation.js";
import { working } from "./fixes.js";
import { parseAmount } from "./numeric-terms.js";

/** Spellings by the identity of their dimension. Each list is made at the first mistake that needs it. */
const index: Map<string | undefined, string[]> = /* @__PURE__ */ new Map();
let indexedFor: unknown;

function spellingsOf(dimension: Powers | undefined): string[] {
  if (indexedFor !== ownUnits() || index.size > 99) index.clear();
  indexedFor = ownUnits();
  const key = dimension && identityOf(dimension);
  let spellings = index.get(key);
  if (spellings) return spellings;
  const { symbols, names } = builtIns();
  // Nobody misspells a prefix that nobody uses.
  const everyday = prefixSpellings().filter(({ prefix }) => /^(?:[KkMGTP]i?|[hdcmµnp])$/.test(prefix));
  spellings = [...symbols.keys(), ...names.keys(), ...(ownUnits()?.keys() ?? [])].flatMap((name) => {
    const { definition } = atomOf(name);
    if (isPrefixName(name) || (dimension && identityOf(definition.dimension) !== key)) return [];
    if (definition.zero) return [name, deltas[0] + name];
    const taken = everyday.filter(
      ({ text, prefix }) => definition.prefixes.includes(prefix) && findAtom(text + name),
    );
    return [name, ...taken.map(({ text }) => text + name)];
  });
  index.set(key, spellings);
  return spellings;
}

/** Ways to mend a name that has lost its operator: `MBs` for `MB/s`, `kg2` for `kg^2`. */
function withOperators(name: string): string[] {
  const mended: string[] = [];
  for (let cut = 1; cut < Math.min(name.length, 16); cut++) {
    const [left, right] = [name.slice(0, cut), name.slice(cut)];
    // `bpm` is no basis point per minute.
    if (!findAtom(left)?.definition.dimension.length) continue;
    if (findAtom(right)) mended.push(`${left}/${right}`, `${left}*${right}`);
    if (/^[2-9]$/.test(right)) mended.push(`${left}^${right}`);
    if (right[0] === "p" && findAtom(right.slice(1))) mended.push(`${left}/${right.slice(1)}`);
  }
  return mended;
}

/** What these names mean in their trades, which no change of letter case gives. */
const habits: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["mt", "t"],
  ["nm", "nmi"],
  ["rpm", "1/min"],
]);

/**
 * The spellings nearest to `name` that mend the text. They are of `dimension`, and at most `tolerance` edits away
 * whatever their letter case. Equally near ones are all given, as they may differ much in size: `mW`, `MW`.
 */
export function suggestions(
  name: string,
  dimension: Powers | undefined,
  tolerance: number,
  expectation: Expectation,
): string[] {
  if (!expectation.loads) return [];
  const wanted = name.toLowerCase();
  const habit = habits.get(wanted) ?? "";
  // The guesses in the order in which they are tried: a habit, another case, a lost operator, then by edits.
  const rounds: string[][] = [[], [], [], [], [], []];
  const { terms } = parseAmount(habit || "1");
  if (habit && fits(terms, expectation) && remoteness(terms, expectation) < 22) rounds[0] = [habit];
  if (tolerance > 0 && expectation.dimension) rounds[2] = withOperators(name);
  for (const spelling of spellingsOf(dimension)) {
    if (Math.abs(spelling.length - name.length) > tolerance) continue;
    const lower = spelling.toLowerCase();
    // In a short name, another first letter is another prefix or another unit.
    const edits = name.length < 5 && lower[0] !== wanted[0] ? Infinity : distance(wanted, lower);
    if (edits <= tolerance) rounds[edits ? edits + 2 : 1]?.push(spelling);
  }
  for (const round of rounds) {
    const symbols = round.map((each) => (findAtom(each) ? symbolOf(atomOf(each)) : each));
    const distinct = round.filter((_, at) => symbols.indexOf(symbols[at] as string) === at);
    const found = working(expectation, name, distinct);
    if (found.length > 0) return found.length > 3 ? [] : found;
  }
  return [];
}
