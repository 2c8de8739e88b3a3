import { type Place, placeAt } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { booleanOf } from "../spec/codecs.js";
import type { Spec } from "../spec/spec.js";
import type { ScalarNode } from "../tree/nodes.js";
import { readNumber } from "../tree/numerals.js";
import { setOwn } from "../tree/plain-data.js";
import type { Verdict } from "../tree/verdict.js";
import { doubtValue, lastOf } from "./doubts.js";
import { entriesOf, type KnownKeys, plainEntriesOf } from "./entries.js";
import { lookupIn, slotOf } from "./fields.js";
import { collate } from "./records.js";
import { refuseUnreadable, refuseValue } from "./refuse.js";
import { childSlot, FAILED, narrow, type Run, type Slot } from "./run.js";

export type Leaf = (slot: Slot, node: SourcedNode) => unknown;

export function typed(node: ScalarNode): Verdict {
  if (node.kind === "null") return { value: null };
  if (node.kind === "boolean") return { value: booleanOf(node) };
  if (node.kind === "string") return { value: node.text };
  const digits = node.decimal ?? node.text;
  return /^[-+]?Infinity$|^NaN$/.test(digits) ? { value: Number(digits) } : readNumber(node);
}

const isGroup = ({ node }: Place): boolean => !node || (node.kind === "map" && !node.tag);

/** The slots of a group's keys: those that an outline lists, in any spelling, or else all as they are written. */
function slotsIn(
  run: Run,
  slot: Slot,
  groups: readonly Place[],
  outline: Spec | undefined,
): [Slot, Spec | undefined][] {
  const shape = outline?.shape;
  if (shape?.kind !== "object") {
    const item = shape?.kind === "record" ? shape.item : undefined;
    const entriesIn = (place: Place, known: KnownKeys): [string, Place][] =>
      item ? entriesOf(place, item, known) : plainEntriesOf(place, known);
    return collate(run, slot, groups, entriesIn).map(([key, places]) => [childSlot(slot, key, places), item]);
  }
  const lookups = groups.map((group) => lookupIn(group, shape));
  return shape.fields.map((field) => [slotOf(run, slot, lookups, field, field.name), field.spec]);
}

/** The merged tree at a slot as plain data. */
export function plain(run: Run, slot: Slot, leaf: Leaf, outline?: Spec): unknown {
  const [first] = slot.places as [Place];
  const { node } = first;
  const end = isGroup(first) ? slot.places.findIndex((place) => !isGroup(place)) : 1;
  const winners = end < 0 || end === slot.places.length ? slot.places : slot.places.slice(0, end);
  const won = winners === slot.places ? slot : narrow(slot, winners);
  let value: unknown;
  if (!node || node.kind === "map") {
    run.outcomes.push({ slot: won, kind: "group" });
    const group: Record<string, unknown> = {};
    for (const [child, inner] of slotsIn(run, slot, winners, outline)) {
      if (child.places.length > 0) setOwn(group, String(child.step), plain(run, child, leaf, inner));
      else if (inner) run.outcomes.push({ slot: child, kind: "absent", spec: inner });
    }
    value = group;
  } else if (node.kind === "list" && node.repeated && !node.accumulates && outline?.shape.kind !== "list") {
    value = plain(run, lastOf(run, won, node), leaf, outline);
  } else if (node.kind === "list") {
    run.outcomes.push({ slot: won, kind: "group" });
    const itemOutline = outline?.shape.kind === "list" ? outline.shape.item : undefined;
    value = node.items.map((item, index) =>
      plain(run, childSlot(slot, index, [placeAt(first, "", item)]), leaf, itemOutline),
    );
  } else {
    run.outcomes.push({ slot: won, kind: "value" });
    value = refuseUnreadable(run, slot, node) ?? leaf(slot, node);
  }
  for (const place of slot.places.slice(winners.length)) {
    run.outcomes.push({ slot: narrow(slot, [place], true), kind: "value" });
  }
  return value;
}

export function readUnknown(run: Run, slot: Slot): unknown {
  const before = run.faults.length;
  const value = plain(run, slot, (at, node) => {
    const reading = typed(node);
    if (!("value" in reading)) return refuseValue(run, at, node, reading);
    if (node.kind === "number") doubtValue(run, at, node, reading.value);
    return reading.value;
  });
  return run.faults.length > before ? FAILED : value;
}
