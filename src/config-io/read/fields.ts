import { find } from "../sources/find.js";
import { serves } from "../sources/layer.js";
import { join, type Place, placeAt, without } from "../sources/place.js";
import { coreOf, takesKeys } from "../spec/inspect.js";
import type { Field, ObjectShape } from "../spec/spec.js";
import { type KeyName, keyName, letters } from "../tree/key-names.js";
import type { MapNode, Node } from "../tree/nodes.js";
import { claim, looksLikeGroup } from "./claim.js";
import { refuseTwice } from "./refuse.js";
import { childSlot, isExact, type Run, type Slot } from "./run.js";

/** Whether two spellings of a variable hold one text, as `HTTP_PROXY` and `http_proxy` often do. */
export function agree({ node, spelling }: Place, { node: other }: Place): boolean {
  if (spelling !== "words" || !node || !other || "twin" in node || "twin" in other) return false;
  return "text" in node && "text" in other && node.text === other.text;
}

/** One source's part of a group, prepared for looking up many fields. */
export interface Lookup {
  readonly place: Place;
  readonly fields: readonly Field[];
  /** Present when every key is spelled as declared, so that no other spelling needs looking for. */
  readonly direct: MapNode["entries"] | undefined;
  /** For each flat value, the length of the longest field name that leads to it. */
  owners?: Map<Node, number>;
}

export function lookupIn(place: Place, { fields, declared }: Omit<ObjectShape, "kind">): Lookup {
  let direct = place.node?.kind === "map" && !place.tails ? place.node.entries : undefined;
  for (const key of direct?.keys() ?? []) if (!declared.has(key)) direct = undefined;
  return { place, fields, direct };
}

function ownersIn(lookup: Lookup): Map<Node, number> {
  if (lookup.owners) return lookup.owners;
  const owners = new Map<Node, number>();
  for (const { spec, keys } of lookup.fields) {
    for (const key of keys) {
      const claimed = new Set<Node>();
      for (const place of find(lookup.place, key)) claim(spec, place, claimed);
      for (const node of claimed) owners.set(node, Math.max(owners.get(node) ?? 0, letters(key.text).length));
    }
  }
  lookup.owners = owners;
  return owners;
}

/** What a field may read of a place that flat keys lead to. A neighbour with a longer name keeps its own. */
function share(lookup: Lookup, { spec }: Field, key: KeyName, whole: Place): Place | undefined {
  const { node } = whole;
  if (whole.spelling === "nested" && !whole.tails) return whole;
  const { kind } = coreOf(spec);
  if (kind === "scalar") return node && whole;
  const isClosed = kind === "object" || kind === "tagged";
  const length = letters(key.text).length;
  const isAnothers = (each: Node): boolean => (ownersIn(lookup).get(each) ?? 0) > length;
  const place = without(whole, isClosed ? () => false : isAnothers);
  if (node && place.spelling !== "nested" && (isClosed || kind === "record") && !looksLikeGroup(node)) {
    const isStray = !place.tails && !place.layer.ambient && !ownersIn(lookup).has(node);
    if (isStray) return place;
    place.node = undefined;
  }
  return claim(spec, place).size > 0 ? place : undefined;
}

/** The value in the file that `NAME_FILE` names, unless that variable is a neighbour's own. */
function inFiles(lookup: Lookup, { spec }: Field, key: KeyName): Place[] {
  const { fileValue } = lookup.place.layer;
  if (!fileValue || lookup.place.spelling !== "words" || takesKeys(coreOf(spec))) return [];
  return find(lookup.place, keyName(`${key.text}.file`)).flatMap(({ node, token }) => {
    const isOwn = node && "text" in node && (ownersIn(lookup).get(node) ?? 0) <= letters(key.text).length;
    return isOwn ? [placeAt(lookup.place, token, fileValue(node))] : [];
  });
}

/** The slot of a field: what each source has under each of its names, in that order. */
export function slotOf(
  run: Run,
  parent: Slot,
  lookups: readonly Lookup[],
  field: Field,
  step: Slot["step"],
): Slot {
  const { spec, keys } = field;
  const only = lookups[0];
  // The usual case, which most of a large load's time would otherwise go to.
  if (
    only?.direct &&
    lookups.length === 1 &&
    !spec.keys &&
    spec.source === undefined &&
    keys[0].segments.length === 1
  ) {
    const node = only.direct.get(field.name);
    return childSlot(parent, step, node ? [placeAt(only.place, field.name, node)] : [], field);
  }
  const places: Place[] = [];
  for (const lookup of lookups) {
    if (!serves(lookup.place.layer, spec.source)) continue;
    for (const key of keys) {
      if (lookup.direct && key.segments.length === 1) {
        const node = lookup.direct.get(key.text);
        if (node) places.push(placeAt(lookup.place, key.text, node));
        continue;
      }
      const found = [
        ...find(lookup.place, isExact(parent, lookup.place) ? { ...key, exact: true } : key),
        ...inFiles(lookup, field, key),
      ];
      if (found.length === 0) continue;
      const [first, ...others] = found.filter((each) => each.node);
      for (const other of others) {
        run.outcomes.push({ slot: childSlot(parent, step, [other], field), kind: "ignored" });
        if (!agree(first as Place, other))
          refuseTwice(run, childSlot(parent, step, found, field), first as Place, other);
      }
      const place = share(lookup, field, key, join(found));
      if (
        place &&
        !places.some((known) => known.node && known.node === place.node && known.layer === place.layer)
      ) {
        places.push(place);
      }
    }
  }
  // A list that has grown keeps room for sixteen more, and every slot lives as long as the report.
  return childSlot(parent, step, places.slice(), field);
}
