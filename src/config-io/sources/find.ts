import { canonical, type KeyName, letters, piecesOf } from "../tree/key-names.js";
import { insert, type Place, placeAt } from "./place.js";

function indexOf(place: Place): ReadonlyMap<string, readonly Place[]> {
  if (place.index) return place.index;
  const index = new Map<string, Place[]>();
  const add = (child: Place): void => {
    const name = place.spelling === "words" ? letters(child.token) : canonical(child.token);
    const known = index.get(name);
    if (known) known.push(child);
    else index.set(name, [child]);
  };
  if (place.node?.kind === "map") {
    const dotted = placeAt(place, "", undefined);
    for (const [key, node] of place.node.entries) {
      if (key.includes(".")) insert(dotted, key, node);
      else add(placeAt(place, key, node));
    }
    dotted.tails?.forEach(add);
  }
  place.tails?.forEach(add);
  place.index = index;
  return index;
}

function findWords(place: Place, pieces: readonly string[], from: number): Place[] {
  if (from === pieces.length) return [place];
  if (!place.tails) return [];
  const found: Place[] = [];
  let token = "";
  for (let at = from; at < pieces.length; at++) {
    token += pieces[at];
    for (const child of indexOf(place).get(token) ?? []) found.push(...findWords(child, pieces, at + 1));
  }
  return found;
}

/** Every place below this one that some spelling of the key leads to. */
export function find(place: Place, key: KeyName): readonly Place[] {
  if (place.spelling === "words") {
    const pieces = piecesOf(key.text);
    return pieces.length === 0 ? [] : findWords(place, pieces, 0);
  }
  let found: readonly Place[] = [place];
  for (const segment of key.segments) {
    const name = canonical(segment);
    found = found.flatMap((each) => indexOf(each).get(name) ?? []);
    if (key.exact) found = found.filter((each) => each.token === segment);
  }
  return found;
}
