import { atomOf } from "../../units/algebra.js";
import { builtIns, type Definition, ownUnits } from "../../units/definitions.js";
import { findAtom, isPrefixName, prefixSpellings, symbolOf } from "../../units/names.js";
import { identityOf, type Powers } from "../../units/powers.js";
import { deltas } from "../../units/prefixes.js";
import { distance } from "./distance.js";

interface Candidate {
  readonly spelling: string;
  readonly lower: string;
  readonly letters: number;
}

/** Candidates by the identity of their dimension. */
type Index = ReadonlyMap<string, readonly Candidate[]>;

let builtIn: Index | undefined;
let own: { readonly size: number; readonly index: Index } | undefined;

/** Which characters a text has, as bits. Each edit adds or drops at most one. */
function lettersOf(text: string): number {
  let bits = 0;
  for (let index = 0; index < text.length; index++) bits |= 1 << (text.charCodeAt(index) & 31);
  return bits;
}

function atMost(count: number, bits: number): boolean {
  return bits === 0 || (count > 0 && atMost(count - 1, bits & (bits - 1)));
}

function withPrefixes(spelling: string, definition: Definition, long: boolean): string[] {
  if (isPrefixName(spelling)) return [];
  if (definition.zero) return [spelling, deltas[0] + spelling];
  const taken = prefixSpellings().filter(
    (each) => each.long === long && definition.prefixes.includes(long ? each.prefix : each.text),
  );
  // Everyday prefixes come first, and so win a tie.
  const rarity = (prefix: string): number => Number(!/^(?:[kMGmµn]|[KMG]i)$/.test(prefix));
  taken.sort((left, right) => rarity(left.prefix) - rarity(right.prefix));
  return [spelling, ...taken.map(({ text }) => text + spelling)];
}

function indexOf(entries: readonly (readonly [string, Definition, boolean])[]): Index {
  const groups = new Map<string, Candidate[]>();
  for (const [name, definition, long] of entries) {
    const key = identityOf(definition.dimension);
    const group = groups.get(key) ?? [];
    for (const spelling of withPrefixes(name, definition, long)) {
      const lower = spelling.toLowerCase();
      group.push({ spelling, lower, letters: lettersOf(lower) });
    }
    groups.set(key, group);
  }
  return groups;
}

function groupsOf(dimension: Powers | undefined): (readonly Candidate[])[] {
  const { symbols, names } = builtIns();
  builtIn ??= indexOf([
    ...[...symbols].map(([spelling, entry]) => [spelling, entry(), false] as const),
    ...[...names].map(([spelling, entry]) => [spelling, entry(), true] as const),
  ]);
  const defined = ownUnits() ?? new Map<string, Definition>();
  // Spellings are only ever added, so their number tells whether the index is current.
  if (own?.size !== defined.size) {
    own = {
      size: defined.size,
      index: indexOf([...defined].map(([spelling, definition]) => [spelling, definition, false])),
    };
  }
  const key = dimension && identityOf(dimension);
  return [builtIn, own.index].flatMap((index) =>
    key === undefined ? [...index.values()] : [index.get(key) ?? []],
  );
}

/** The spellings of a dimension that are closest, within `tolerance` edits and whatever their letter case. */
export function nearestSpellings(name: string, dimension: Powers | undefined, tolerance: number): string[] {
  const wanted = name.toLowerCase();
  const wantedLetters = lettersOf(wanted);
  let best: Candidate[] = [];
  let least = tolerance + 1;
  for (const group of groupsOf(dimension)) {
    for (const candidate of group) {
      const { lower, letters } = candidate;
      if (Math.abs(lower.length - wanted.length) > tolerance) continue;
      if (!atMost(tolerance, letters & ~wantedLetters) || !atMost(tolerance, wantedLetters & ~letters))
        continue;
      const edits = distance(wanted, lower);
      if (edits < least) [best, least] = [[candidate], edits];
      // Spellings that differ in case alone differ much in size (`ms`, `Ms`), so none is picked for the reader.
      else if (lower === best[0]?.lower) best.push(candidate);
    }
  }
  const symbol = ({ spelling }: Candidate): string => symbolOf(atomOf(spelling));
  const distinct = best.filter(
    (each, index) => best.findIndex((other) => symbol(other) === symbol(each)) === index,
  );
  return distinct.map(({ spelling }) => spelling);
}

/** Ways to mend a name that has lost its operator: `MBs` for `MB/s`, `Nm` for `N*m`, `m2` for `m^2`. */
export function withOperators(name: string): string[] {
  const mended: string[] = [];
  for (let cut = 1; cut < Math.min(name.length, 16); cut++) {
    const [left, right] = [name.slice(0, cut), name.slice(cut)];
    if (!findAtom(left)) continue;
    if (findAtom(right)) mended.push(`${left}/${right}`, `${left}*${right}`);
    if (/^-?\d$/.test(right)) mended.push(`${left}^${right}`);
    if (right[0] === "p" && findAtom(right.slice(1))) mended.push(`${left}/${right.slice(1)}`);
  }
  return mended;
}
