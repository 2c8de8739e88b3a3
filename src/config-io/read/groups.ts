import { attempt } from "../../units/errors.js";
import { inlineTree } from "../sources/inline.js";
import { isText, type Place, placeAt, withTails } from "../sources/place.js";
import { hasSecretPart } from "../spec/inspect.js";
import type { Core, ObjectShape } from "../spec/spec.js";
import { nearest, strayFix } from "../tree/near-keys.js";
import { setOwn } from "../tree/plain-data.js";
import type { Lookup } from "./fields.js";
import { lookupIn, slotOf } from "./fields.js";
import { read } from "./read.js";
import { refuseKind } from "./refuse.js";
import { addFault, childSlot, FAILED, isExact, narrow, type Run, type Slot, stopsEarly } from "./run.js";

/** The tree that a flat value spells in JSON, if it does. */
export function inlinePlace(run: Run, slot: Slot, place: Place): Place | undefined | typeof FAILED {
  const { node, layer } = place;
  if (node?.kind !== "string" || !isText(place)) return undefined;
  const tree = attempt(() => inlineTree(node, layer));
  if (!tree.ok)
    return addFault(run, { slot, node, code: tree.errors[0].code, message: tree.errors[0].message });
  if (!tree.value) return undefined;
  layer.inlined.set(node, tree.value);
  return placeAt({ layer, spelling: "nested", isInline: true }, place.token, tree.value);
}

/** A slot's places as groups of keys. Those that are something else are reported and left out. */
export function groupsAt(run: Run, slot: Slot, core: Core): Place[] {
  const groups: Place[] = [];
  for (const place of slot.places) {
    const inline = inlinePlace(run, slot, place);
    if (inline === FAILED) continue;
    if (place.tails && place.node && place.spelling !== "nested") {
      groups.push(withTails({ ...place, node: undefined }, [...place.tails.values()]));
      if (!inline) continue;
    }
    const group = inline ?? place;
    if (!group.node || group.node.kind === "map") groups.push(group);
    else {
      const refused = narrow(slot, [place]);
      refused.secret ||= hasSecretPart(core);
      run.outcomes.push({ slot: refused, kind: "ignored" });
      refuseKind(
        run,
        refused,
        group,
        core,
        !isText(group) ? "" : ": set its keys one by one, or give a JSON object",
      );
    }
  }
  run.outcomes.push({
    slot: groups.length === 1 && groups[0] === slot.places[0] ? slot : narrow(slot, groups),
    kind: "group",
  });
  return groups;
}

function refuseUndeclared(run: Run, slot: Slot, { place, fields }: Lookup): void {
  if (place.node?.kind !== "map" || !isExact(slot, place)) return;
  const declared = fields.flatMap(({ keys }) =>
    keys.flatMap(({ text, segments }) => [text, segments[0] as string]),
  );
  const known = new Set(declared.concat(slot.tags ?? []));
  for (const [key, node] of place.node.entries) {
    if (known.has(key)) continue;
    // Each suggestion looks through every declared key.
    const near = run.faults.length < 20 ? nearest(key, declared) : undefined;
    const message = `there is no such key: ${strayFix(near)}`;
    const child = childSlot(slot, key, [placeAt(place, key, node)]);
    run.outcomes.push({ slot: child, kind: "ignored" });
    addFault(run, { slot: child, node, code: "unused", message });
    if (stopsEarly(run, slot)) return;
  }
}

export function readObject(run: Run, shape: ObjectShape, slot: Slot): unknown {
  const before = run.faults.length;
  const lookups = groupsAt(run, slot, shape).map((place) => lookupIn(place, shape));
  if (lookups.length === 0 && slot.places.length > 0) return FAILED;
  const result: Record<string, unknown> = {};
  let failed = false;
  if (slot.exact) for (const lookup of lookups) refuseUndeclared(run, slot, lookup);
  for (const field of shape.fields) {
    const value = read(run, field.spec, slotOf(run, slot, lookups, field, field.name));
    if (value === FAILED) failed = true;
    else if (value !== undefined) setOwn(result, field.name, value);
    if (failed && stopsEarly(run, slot)) break;
  }
  return failed || run.faults.length > before ? FAILED : result;
}
