import { find } from "../sources/find.js";
import { eachValue, extend, type Place, placeAt, without, withTails } from "../sources/place.js";
import { coreOf, takesKeys } from "../spec/inspect.js";
import type { Spec } from "../spec/spec.js";
import { keyName, letters } from "../tree/key-names.js";
import type { Node } from "../tree/nodes.js";
import { claim } from "./claim.js";

/** Capitals in a variable's name are the environment's habit, and not part of a key that lies within it. */
export function keyIn(place: Place, written: string): string {
  const folds = place.spelling === "words" && place !== place.layer.root && !/\p{Ll}/u.test(written);
  return folds ? written.toLowerCase() : written;
}

/** What other sources have at the same place, by the letters of each key. */
export type KnownKeys = ReadonlyMap<string, { readonly key: string; readonly place: Place }>;

type Visit = (tail: Place, key: string, other: Place) => void;

/** Visits the flat keys at and below a tail that another source has too, the longest first. */
function eachKnown(tail: Place, key: string, known: KnownKeys, visit: Visit): void {
  if (known.size === 0) return;
  for (const next of tail.tails?.values() ?? []) eachKnown(next, extend(key, next), known, visit);
  const other = known.get(letters(key));
  if (other) visit(tail, key, other.place);
}

/**
 * The entries of a record at one place. Where keys are flat, an entry's key is one that another source has,
 * or else the shortest that leaves something for the item to read: with items `{ host }`, `EU_WEST_HOST` is
 * the host of `eu_west`.
 */
export function entriesOf(place: Place, item: Spec, known: KnownKeys): [string, Place][] {
  const entries: [string, Place][] = [];
  if (place.node?.kind === "map") {
    for (const [key, node] of place.node.entries) entries.push([key, placeAt(place, key, node)]);
  }
  const taken = new Set<Node>();
  const take = (tail: Place, key: string): void => {
    const free = [...claim(item, tail)].filter((node) => !taken.has(node));
    if (free.length === 0) return;
    const { fileValue } = tail.layer;
    const [file] = fileValue && !takesKeys(coreOf(item)) ? find(tail, keyName("file")) : [];
    if (fileValue && file?.node && "text" in file.node) {
      entries.push([keyIn(place, key), placeAt(tail, file.token, fileValue(file.node))]);
      taken.add(file.node);
      if (!tail.node) return;
    }
    const own = coreOf(item).kind === "scalar" ? withTails(tail, []) : without(tail, (n) => taken.has(n));
    entries.push([keyIn(place, key), own]);
    for (const node of free) taken.add(node);
  };
  const search = (tail: Place, key: string): void => {
    take(tail, key);
    for (const next of tail.tails?.values() ?? []) search(next, extend(key, next));
  };
  for (const tail of place.tails?.values() ?? []) {
    const before = entries.length;
    eachKnown(tail, tail.token, known, take);
    search(tail, tail.token);
    // Keys that fit no item still name an entry, so that reading it can say what is wrong.
    if (entries.length === before && !place.layer.ambient) entries.push([keyIn(place, tail.token), tail]);
  }
  return entries;
}

/** The entries at one place when no descriptor says where keys end. Dots nest, and words only into a known group. */
export function plainEntriesOf(place: Place, known: KnownKeys): [string, Place][] {
  const entries: [string, Place][] = [];
  if (place.node?.kind === "map") {
    for (const [key, node] of place.node.entries) entries.push([key, placeAt(place, key, node)]);
  }
  const taken = new Set<Node>();
  const add = (node: Node, key: string): void => {
    if (!taken.has(node)) entries.push([keyIn(place, key), placeAt(place, key, node)]);
    taken.add(node);
  };
  const addKnown: Visit = (tail, key, other) => {
    if (tail.node) add(tail.node, key);
    if (other.node && other.node.kind !== "map") return;
    const group = without({ ...tail, node: undefined }, (node) => taken.has(node));
    if (group.tails) entries.push([keyIn(place, key), group]);
    eachValue(group, (node) => taken.add(node));
  };
  for (const tail of place.tails?.values() ?? []) eachKnown(tail, tail.token, known, addKnown);
  for (const tail of place.tails?.values() ?? []) {
    if (place.spelling !== "words" && !(tail.node && tail.tails)) entries.push([tail.token, tail]);
    else eachValue(tail, add, tail.token);
  }
  return entries;
}
