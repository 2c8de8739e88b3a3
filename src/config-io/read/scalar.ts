import type { Place } from "../sources/place.js";
import { isText } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { expected, refine } from "../spec/expected.js";
import { kitOf } from "../spec/inspect.js";
import type { Core, ScalarShape } from "../spec/spec.js";
import type { ScalarNode } from "../tree/nodes.js";
import { doubtValue } from "./doubts.js";
import { refuseKind, refuseUnreadable, refuseUnreadablePart, refuseValue } from "./refuse.js";
import { addFault, FAILED, isExact, noteValue, type Run, type Slot } from "./run.js";

/** The single value at a slot, or `FAILED` if there is something else. */
export function scalarAt(run: Run, slot: Slot, core: Core): ScalarNode | typeof FAILED {
  const place = slot.places[0] as Place;
  if (!place.node || !("text" in place.node)) return refuseKind(run, slot, place, core);
  const node: SourcedNode = place.node;
  if (refuseUnreadable(run, slot, node)) return FAILED;
  const message = node.kind === "boolean" && isText(place) && place.layer.oddities?.valueless(node, core);
  if (message) return addFault(run, { slot, node, code: "invalid", message });
  return place.spelling === "nested" ? node : unquoted(node, core);
}

/** The same for a value that may also be given as the group of keys that it loads as. */
export function joinedAt(run: Run, slot: Slot, shape: ScalarShape): ScalarNode | typeof FAILED {
  const place = slot.places[0] as Place;
  const { node } = place;
  const text = node?.kind === "map" ? shape.codec.join?.(node.entries) : undefined;
  if (!node || text === undefined) return scalarAt(run, slot, shape);
  return refuseUnreadablePart(run, slot, place) ?? { ...node, kind: "string", text };
}

/** The kit of a scalar whose codec can `join`. */
export interface Joins {
  readonly joinedAt: typeof joinedAt;
}

/** Flat sources keep quotes as part of a value. Around anything but free text they can only be quoting. */
function unquoted(node: ScalarNode, core: Core): ScalarNode {
  const inner = /^\s*(["'])([^"']*)\1\s*$/.exec(node.text)?.[2];
  const isFreeText =
    core.kind === "scalar" && (core.codec.type === "string" || core.codec.choices?.includes(node.text));
  return inner === undefined || isFreeText ? node : { ...node, text: inner };
}

/** Whether a value has the type that JSON would give it. */
function isExactly(node: ScalarNode, { codec }: ScalarShape, value: unknown): boolean {
  return codec.isExact?.(node, value) ?? codec.write(value)?.kind === node.kind;
}

function loadScalar(run: Run, shape: ScalarShape, slot: Slot): unknown {
  const place = slot.places[0] as Place;
  const node = shape.codec.join ? kitOf<Joins>(shape).joinedAt(run, slot, shape) : scalarAt(run, slot, shape);
  if (node === FAILED) return node;
  const verdict = refine(shape, shape.codec.read(node));
  if (!("value" in verdict)) return refuseValue(run, slot, node, verdict);
  if (isExact(slot, place) && !isExactly(node, shape, verdict.value))
    return refuseValue(run, slot, node, {
      code: "invalid",
      reason: `is a ${node.kind}, but this needs ${expected(shape)}`,
    });
  if (verdict.loose) run.loose++;
  doubtValue(run, slot, node, verdict.value);
  return verdict.value;
}

export function readScalar(run: Run, shape: ScalarShape, slot: Slot): unknown {
  return noteValue(run, shape, slot, loadScalar(run, shape, slot));
}
