import { coreOf } from "../descriptors/inspect.js";
import type { Spec } from "../descriptors/spec.js";
import type { Node } from "../tree.js";
import { claim } from "./claim.js";
import { eachValue, extend, type Place, placeAt, without, withTails } from "./place.js";

/** Capitals in a variable's name are the environment's habit, and not part of a key that lies within it. */
export function keyIn(place: Place, written: string): string {
  const folds = place.spelling === "words" && place !== place.layer.root && !/\p{Ll}/u.test(written);
  return folds ? written.toLowerCase() : written;
}

/**
 * The entries of a record at one place. Where keys are flat, an entry's key is the shortest that leaves
 * something for the item to read: with items `{ host }`, `EU_WEST_HOST` is the host of `eu_west`.
 */
export function entriesOf(place: Place, item: Spec): [string, Place][] {
  const entries: [string, Place][] = [];
  if (place.node?.kind === "map") {
    for (const [key, node] of place.node.entries) entries.push([key, placeAt(place, key, node)]);
  }
  const taken = new Set<Node>();
  const search = (tail: Place, key: string): void => {
    const free = [...claim(item, tail)].filter((node) => !taken.has(node));
    if (free.length > 0) {
      const own = coreOf(item).kind === "scalar" ? withTails(tail, []) : without(tail, (n) => taken.has(n));
      entries.push([keyIn(place, key), own]);
      for (const node of free) taken.add(node);
    }
    for (const next of tail.tails?.values() ?? []) search(next, extend(key, next));
  };
  for (const tail of place.tails?.values() ?? []) {
    const before = entries.length;
    search(tail, tail.token);
    // Keys that fit no item still name an entry, so that reading it can say what is wrong.
    if (entries.length === before && !place.layer.ambient) entries.push([keyIn(place, tail.token), tail]);
  }
  return entries;
}

/** The entries at one place when no descriptor says where keys end. Only dots are taken for nesting. */
export function plainEntriesOf(place: Place): [string, Place][] {
  const entries: [string, Place][] = [];
  if (place.node?.kind === "map") {
    for (const [key, node] of place.node.entries) entries.push([key, placeAt(place, key, node)]);
  }
  for (const tail of place.tails?.values() ?? []) {
    if (place.spelling !== "words" && !(tail.node && tail.tails)) entries.push([tail.token, tail]);
    else {
      const add = (node: Node, key: string): unknown =>
        entries.push([keyIn(place, key), placeAt(place, key, node)]);
      eachValue(tail, add, tail.token);
    }
  }
  return entries;
}
