import type { Written } from "../../quantity/text/reader.js";
import { find } from "../sources/find.js";
import { join, nodeAt, type Place, without } from "../sources/place.js";
import type { Measure } from "../spec/measure.js";
import type { QuantityShape, Spec } from "../spec/spec.js";
import { keyName } from "../tree/key-names.js";
import type { Node } from "../tree/nodes.js";
import { claim } from "./claim.js";
import { inlinePlace } from "./groups.js";
import type { Reads } from "./read.js";
import { refuseUnreadablePart, refuseWritten } from "./refuse.js";
import { addDoubt, addFault, FAILED, noteValue, type Run, type Slot } from "./run.js";
import { scalarAt } from "./scalar.js";

function part(place: Place, key: string): Place | undefined {
  const found = find(place, keyName(key));
  return found.length > 0 ? join(found) : undefined;
}

function textAt(place: Place | undefined): string | undefined {
  const node = place?.node;
  return node && "text" in node && node.kind !== "null" ? (node.decimal ?? node.text) : undefined;
}

/** A unit's text, from text or from the tree `{ lhs, op, rhs }` and the fraction `{ n, d }` that Scala's coulomb writes. */
function unitText(place: Place | undefined): string | undefined {
  if (!place || (place.node && place.node.kind !== "map")) return textAt(place);
  const [left, op, right] = [
    unitText(part(place, "lhs")),
    textAt(part(place, "op"))?.trim(),
    unitText(part(place, "rhs")),
  ];
  const [numerator, denominator] = [textAt(part(place, "n")), textAt(part(place, "d"))];
  if (numerator && denominator && !op) return denominator === "1" ? numerator : `${numerator}/${denominator}`;
  return left && right && op && /^[*/^]$/.test(op) ? `(${left})${op}(${right})` : undefined;
}

/** Whether flat keys go on from a pair's key to others than its own. In a record, those name other entries. */
function hasStrayKeys(shape: QuantityShape, slot: Slot, place: Place): boolean {
  if (place.node || place.layer.ambient || (!slot.field && typeof slot.step === "string")) return false;
  const own = claim({ shape }, place);
  return without(place, (node) => own.has(node)).tails !== undefined;
}

function pairAt(place: Place): Written | undefined {
  const unit = unitText(part(place, "unit"));
  const [value, point] = [part(place, "value"), part(place, "point")];
  const amount = textAt(value ?? point);
  // Another key, such as a prefix or a scale, might be meant to change the amount.
  const hasOthers = place.node?.kind === "map" && place.node.entries.size > 2;
  if (unit === undefined || amount === undefined || (value && point) || hasOthers) return undefined;
  return value ? { unit, value: amount } : { unit, point: amount };
}

function writtenAt(run: Run, shape: QuantityShape, slot: Slot, place: Place): Written | typeof FAILED {
  const inline = inlinePlace(run, slot, place);
  if (inline === FAILED) return inline;
  const { node } = inline ?? place;
  if (node && node.kind !== "map") {
    const scalar = scalarAt(run, slot, shape);
    return scalar === FAILED ? scalar : (scalar.decimal ?? scalar.text);
  }
  if (refuseUnreadablePart(run, slot, place)) return FAILED;
  const pair = pairAt(inline ?? place);
  if (pair && !hasStrayKeys(shape, slot, place)) return pair;
  const key = shape.measure.settings.point ? "point" : "value";
  const empty = ["unit", key].find((name) => part(inline ?? place, name)?.node?.kind === "null");
  const message = empty
    ? `its ${empty} is null or empty: give one, as in "${shape.measure.example()}"`
    : `this needs the keys unit and ${key} and no others, or text such as "${shape.measure.example()}"`;
  return addFault(run, { slot, node: nodeAt(place), code: "invalid", message });
}

function loadQuantity(run: Run, shape: QuantityShape, slot: Slot): unknown {
  const place = slot.places[0] as Place;
  const written = writtenAt(run, shape, slot, place);
  if (written === FAILED) return written;
  const node = nodeAt(place) as Node;
  const result = shape.measure.read(written, place.layer, node);
  if ("code" in result) return refuseWritten(run, slot, node, result, result.open);
  if (run.trials && typeof written === "string" && shape.measure.isUnusual(written, place.layer, node))
    run.loose++;
  for (const { message } of result.warnings ?? [])
    addDoubt(run, {
      slot,
      node,
      message: "the value's unit was probably meant as another: write its full name",
      open: message,
    });
  return result.value;
}

function readQuantity(run: Run, shape: QuantityShape, slot: Slot): unknown {
  return noteValue(run, shape, slot, loadQuantity(run, shape, slot));
}

// Its `Measure` writes and describes it, so the kit has only to read.
const kit: Reads<QuantityShape> = { read: readQuantity };

export const quantitySpec = (measure: Measure): Spec => ({ shape: { kind: "quantity", kit, measure } });
