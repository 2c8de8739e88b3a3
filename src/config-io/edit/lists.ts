import { unwritable } from "../encode/encoding.js";
import { claim } from "../read/claim.js";
import { childSlot, type Slot } from "../read/run.js";
import { eachValue, join, type Place, placeAt } from "../sources/place.js";
import { isIndex } from "../tree/key-names.js";
import { madeList, madeNull } from "../tree/made.js";
import type { Node } from "../tree/nodes.js";
import { align } from "./align.js";
import { type MemberChanges, memberWish } from "./parts.js";
import type { Planning } from "./planning.js";
import { likenessOf } from "./reader.js";
import { TypedIn } from "./typed-in.js";
import type { PlainWish, Wish } from "./wish.js";

/** A list in the document, and what is wished of it. */
export interface ListEdit {
  readonly wish: PlainWish;
  readonly parts: MemberChanges;
  readonly slot: Slot;
  /** By index. A list that is merged by index may leave some to other sources. */
  readonly items: ReadonlyMap<number, Place>;
}

/** An item of the new list: the index of its change, and that of the old item which it is made from. */
interface Lineage {
  readonly index: number | undefined;
  readonly origin: number | undefined;
}

/** The items of a list, whether it is written as one or by keys that are indices. */
export function itemsAt(place: Place): Map<number, Place> | undefined {
  const { node, tails } = place;
  if (node?.kind === "list") return new Map(node.items.map((item, at) => [at, placeAt(place, "", item)]));
  const numbered =
    node?.kind === "map" ? [...node.entries].map(([key, child]) => placeAt(place, key, child)) : [];
  const items = new Map<number, Place>();
  for (const child of node ? numbered : (tails?.values() ?? [])) {
    if (!isIndex(child.token)) continue;
    const known = items.get(Number(child.token));
    items.set(Number(child.token), known ? join([known, child]) : child);
  }
  return items.size > 0 ? items : undefined;
}

export const itemSlot = ({ slot, items }: ListEdit, index: number): Slot =>
  childSlot(slot, index, [items.get(index) ?? []].flat());

export const namedIndices = ({ changes }: MemberChanges): number[] =>
  [...changes.keys()].map(Number).sort((one, other) => one - other);

export function valuesAt(place: Place): Node[] {
  const nodes: Node[] = [];
  eachValue(place, (node) => nodes.push(node));
  return nodes;
}

function lineagesOf({ reader, sites }: Planning, edit: ListEdit): Lineage[] {
  const { wish, parts, slot, items } = edit;
  const named = namedIndices(parts);
  const changeAt = (index: number): unknown => parts.changes.get(String(index));
  const origins = Array.from({ length: items.size }, (_, at) => at);
  if (!parts.isWhole) {
    const fresh = named.filter((index) => index >= items.size && changeAt(index) !== undefined);
    const gap = fresh.find((index, at) => index !== items.size + at);
    if (gap !== undefined)
      unwritable([...wish.path, gap], `the list has ${items.size} items, so a new one is item ${items.size}`);
    const old = origins.flatMap((origin): Lineage[] => {
      if (!parts.changes.has(String(origin))) return [{ index: undefined, origin }];
      return changeAt(origin) === undefined ? [] : [{ index: origin, origin }];
    });
    return [...old, ...fresh.map((index) => ({ index, origin: undefined }))];
  }
  const isTuple = wish.core.kind === "tuple";
  if (isTuple || (slot.places[0]?.node?.kind !== "list" && !sites.isFlat)) {
    const given = isTuple
      ? named.slice(0, named.findLastIndex((index) => changeAt(index) !== undefined) + 1)
      : named;
    return given.map((index) => ({ index, origin: index < items.size ? index : undefined }));
  }
  const { spec } = memberWish(wish, 0, parts);
  const wanted = (change: unknown): unknown =>
    change instanceof TypedIn ? reader.typed(spec, change.text ?? "") : change;
  return align(
    origins.map((at) => likenessOf(spec, reader.at(spec, itemSlot(edit, at)))),
    named.map((index) => likenessOf(spec, wanted(changeAt(index)))),
  ).map((origin, index) => ({ index, origin }));
}

/** Takes items out of a list and puts others in. Those that stay and have changes are left to `revise`. */
export function reviseList(
  planning: Planning,
  edit: ListEdit,
  revise: (wish: Wish, slot: Slot) => void,
): void {
  const { sites, drafter, unmet } = planning;
  const { wish, parts, slot, items } = edit;
  const [list] = slot.places as [Place];
  const lineages = lineagesOf(planning, edit);
  if (lineages.length === 0 && items.size > 0) {
    unmet.push(wish.path);
    sites.put(list, madeList([]), claim({ shape: wish.core }, list));
    return;
  }
  const kept = new Set(lineages.map(({ origin }) => origin));
  for (const [origin, item] of items) {
    if (kept.has(origin)) continue;
    unmet.push([...wish.path, origin]);
    sites.remove(valuesAt(item));
  }
  const isNumbered = list.node?.kind !== "list";
  // All are renamed first, so that a new key is not taken for an old one of the same name.
  for (const [at, { origin = at }] of isNumbered ? lineages.entries() : [])
    if (origin !== at) sites.renumber(list, items.get(origin) as Place, at, wish.path);
  let next = 0;
  for (const [at, { index, origin }] of lineages.entries()) {
    const old = items.get(origin ?? -1);
    if (origin !== undefined) next = origin + 1;
    if (index === undefined) continue;
    const each = memberWish(wish, index, parts);
    if (old && each.change !== undefined) revise(each, itemSlot(edit, next - 1));
    else if (old?.node?.kind !== "null") {
      const node = drafter.item(wish, each, items.get(Math.max(0, next - 1))?.node) ?? madeNull();
      unmet.push(each.path);
      if (old) sites.put(old, node, valuesAt(old));
      else if (isNumbered) sites.add(list, [at], node);
      else sites.insert(list.node as Node, next, node);
    }
  }
}
