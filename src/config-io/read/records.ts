import type { Place } from "../sources/place.js";
import { join, nodeAt } from "../sources/place.js";
import { refuseLength } from "../spec/bounds.js";
import type { RecordShape } from "../spec/spec.js";
import { letters } from "../tree/key-names.js";
import type { KnownKeys } from "./entries.js";
import { entriesOf } from "./entries.js";
import { agree } from "./fields.js";
import { groupsAt } from "./groups.js";
import { read } from "./read.js";
import { refuseTwice } from "./refuse.js";
import type { Run, Slot } from "./run.js";
import { addFault, childSlot, FAILED, stopsEarly } from "./run.js";

const NO_KEYS: KnownKeys = /* @__PURE__ */ new Map();

/** The places of each key across sources. A key from the environment finds its like among the others. */
export function collate(
  run: Run,
  slot: Slot,
  groups: readonly Place[],
  entriesIn: (place: Place, known: KnownKeys) => [string, Place][],
): [string, Place[]][] {
  const [only] = groups;
  // The keys of one map are distinct already.
  if (only && groups.length === 1 && !only.tails)
    return entriesIn(only, NO_KEYS).map(([key, place]) => [key, [place]]);
  const isWords = (group: Place): boolean => group.spelling === "words";
  const listed = groups.map((group) => (isWords(group) ? [] : entriesIn(group, NO_KEYS)));
  const others = groups.some(isWords) ? listed.flat() : [];
  const exact = new Set(others.map(([key]) => key));
  const elsewhere: KnownKeys = new Map(others.map(([key, place]) => [letters(key), { key, place }]));
  const respelled = ([key, place]: [string, Place]): [string, Place] => [
    exact.has(key) ? key : (elsewhere.get(letters(key))?.key ?? key),
    place,
  ];
  const collated = new Map<string, Place[]>();
  for (const [at, group] of groups.entries()) {
    const entries = isWords(group) ? entriesIn(group, elsewhere).map(respelled) : (listed[at] ?? []);
    const own = new Map<string, Place>();
    for (const [key, place] of entries) {
      const known = own.get(key);
      if (known?.node && place.node && !agree(known, place))
        refuseTwice(run, childSlot(slot, key, [known, place]), known, place);
      if (known && agree(known, place))
        run.outcomes.push({ slot: childSlot(slot, key, [place]), kind: "ignored" });
      own.set(key, known ? join([known, place]) : place);
    }
    for (const [key, place] of own) if (!collated.get(key)?.push(place)) collated.set(key, [place]);
  }
  return [...collated];
}

export function readRecord(run: Run, shape: RecordShape, slot: Slot): unknown {
  const before = run.faults.length;
  const collated = collate(run, slot, groupsAt(run, slot, shape), (place, known) =>
    entriesOf(place, shape.item, known),
  );
  // Without a prototype it starts as a hash table, which many keys fill faster, and `__proto__` is a key like any other.
  const result: Record<string, unknown> = Object.create(null);
  let failed = false;
  for (const [key, places] of collated) {
    const value = read(run, shape.item, childSlot(slot, key, places));
    if (value === FAILED) failed = true;
    else result[key] = value;
    if (failed && stopsEarly(run, slot)) break;
  }
  if (failed || run.faults.length > before) return FAILED;
  const refusal = refuseLength(collated.length, shape, "key");
  if (!refusal) return Object.setPrototypeOf(result, Object.prototype);
  return addFault(run, {
    slot,
    node: nodeAt(slot.places[0]),
    code: refusal.code,
    message: `the group ${refusal.reason}`,
  });
}
