import type { Place } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { expected, refine } from "../spec/expected.js";
import type { Core, ScalarShape } from "../spec/spec.js";
import type { ScalarNode } from "../tree/nodes.js";
import { refuseKind, refuseUnreadable, refuseValue } from "./refuse.js";
import { addFault, FAILED, type Run, type Slot } from "./run.js";

/** The single value at a slot, or `FAILED` if there is something else. */
export function scalarAt(run: Run, slot: Slot, core: Core): ScalarNode | typeof FAILED {
  const place = slot.places[0] as Place;
  if (!place.node || !("text" in place.node)) return refuseKind(run, slot, place, core);
  const node: SourcedNode = place.node;
  if (refuseUnreadable(run, slot, node)) return FAILED;
  if (
    node.bareFlag &&
    !(core.kind === "scalar" && "value" in core.codec.read(node) && core.codec.type !== "string")
  ) {
    const message = `the flag has no value, but this needs ${expected(core)}: join one to it with "="`;
    return addFault(run, { slot, node, code: "invalid", message });
  }
  return place.spelling === "nested" ? node : unquoted(node, core);
}

/** Flat sources keep quotes as part of a value. Around anything but free text they can only be quoting. */
function unquoted(node: ScalarNode, core: Core): ScalarNode {
  const inner = /^\s*(["'])([^"']*)\1\s*$/.exec(node.text)?.[2];
  const isText =
    core.kind === "scalar" && (core.codec.type === "string" || core.codec.choices?.includes(node.text));
  return inner === undefined || isText ? node : { ...node, text: inner };
}

export function readScalar(run: Run, shape: ScalarShape, slot: Slot): unknown {
  slot.shape = shape;
  run.outcomes.push({ slot, kind: "value" });
  const given = slot.places[0]?.node;
  const text = given?.kind === "map" ? shape.codec.join?.(given.entries) : undefined;
  const node: ScalarNode | typeof FAILED =
    given && text ? { ...given, kind: "string", text } : scalarAt(run, slot, shape);
  if (node === FAILED) return node;
  const reading = refine(shape, shape.codec.read(node));
  return "value" in reading ? reading.value : refuseValue(run, slot, node, reading);
}
