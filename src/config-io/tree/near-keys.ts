import { distance } from "../../parser/lenient/distance.js";
import { quote } from "../../units/errors.js";
import { letters } from "./key-names.js";

function swapsTwo(one: string, other: string): boolean {
  return one.length === other.length && [...one].sort().join("") === [...other].sort().join("");
}

/** How far apart two names are, or Infinity if one is unlikely to be a slip for the other. */
export function slip(one: string, other: string): number {
  if (Math.abs(one.length - other.length) > 3 || one.length > 200) return Infinity;
  const edits = distance(one, other);
  if (edits === 2 && swapsTwo(one, other)) return 1;
  const allowed = Math.min(3, Math.floor(Math.max(one.length, other.length) / 3));
  return edits <= allowed ? edits : Infinity;
}

export function closest<Item>(items: Iterable<Item>, measure: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const apart = measure(item);
    if (apart < least) [best, least] = [item, apart];
  }
  return best;
}

export function nearest(word: string, names: readonly string[]): string | undefined {
  const typed = letters(word);
  return closest(names, (name) => slip(typed, letters(name)));
}

/** What to do about a key that nothing takes, given the one that it may be a slip for. */
export const strayFix = (near: string | undefined): string =>
  near ? `did you mean ${quote(near)}?` : "remove it";
