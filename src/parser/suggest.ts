import { builtIns, type Definition, ownUnits } from "../units/definitions.js";
import { prefixSpellings } from "../units/names.js";
import { identityOf, type Powers } from "../units/powers.js";
import { deltas } from "../units/prefixes.js";
import { distance } from "./distance.js";

let builtInSpellings: ReadonlyMap<string, readonly string[]> | undefined;

function withPrefixes(spelling: string, definition: Definition, long: boolean): string[] {
  if (definition.zero) return [spelling, deltas[0] + spelling];
  const taken = prefixSpellings().filter(
    (each) => each.long === long && definition.prefixes.includes(long ? each.prefix : each.text),
  );
  // Everyday prefixes come first, and so win a tie.
  const rarity = (prefix: string): number => Number(!/^(?:[kMGmµn]|[KMG]i)$/.test(prefix));
  taken.sort((left, right) => rarity(left.prefix) - rarity(right.prefix));
  return [spelling, ...taken.map(({ text }) => text + spelling)];
}

function byDimension(entries: Iterable<readonly [string, Definition, boolean]>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [spelling, definition, long] of entries) {
    const key = identityOf(definition.dimension);
    groups.set(key, [...(groups.get(key) ?? []), ...withPrefixes(spelling, definition, long)]);
  }
  return groups;
}

function spellingsOf(dimension: Powers | undefined): readonly string[] {
  const { symbols, names } = builtIns();
  builtInSpellings ??= byDimension([
    ...[...symbols].map(([spelling, entry]) => [spelling, entry(), false] as const),
    ...[...names].map(([spelling, entry]) => [spelling, entry(), true] as const),
  ]);
  const own = byDimension(
    [...(ownUnits() ?? [])].map(([spelling, definition]) => [spelling, definition, false]),
  );
  return [builtInSpellings, own].flatMap((groups) =>
    dimension ? (groups.get(identityOf(dimension)) ?? []) : [...groups.values()].flat(),
  );
}

/** The closest spelling of a dimension, within `tolerance` edits. A wrong letter case counts for little. */
export function nearestSpelling(
  name: string,
  dimension: Powers | undefined,
  tolerance: number,
): string | undefined {
  const lower = name.toLowerCase();
  let best: string | undefined;
  let least = tolerance + 0.9;
  for (const spelling of spellingsOf(dimension)) {
    if (Math.abs(spelling.length - name.length) > tolerance) continue;
    const cost = distance(lower, spelling.toLowerCase()) + distance(name, spelling) / 100;
    if (cost < least) [best, least] = [spelling, cost];
  }
  return best;
}

/** Ways to mend a name that has lost its operator: `MBs` for `MB/s`, `Nm` for `N*m`, `m2` for `m^2`. */
export function withOperators(name: string): string[] {
  const cuts = [...name.slice(1, 16)].map(
    (_, index) => [name.slice(0, index + 1), name.slice(index + 1)] as const,
  );
  return cuts.flatMap(([left, right]) => [
    ...["/", "*", "^"].map((operator) => left + operator + right),
    ...(right[0] === "p" ? [`${left}/${right.slice(1)}`] : []),
  ]);
}
