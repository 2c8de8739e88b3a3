import { quote } from "../../units/errors.js";
import { isSecretName } from "../secrets/names.js";
import { hasCredentials } from "../secrets/redact.js";
import { join, nodeAt, type Place, placeAt, spend } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { counted, refuseLength } from "../spec/bounds.js";
import { coreOf, hasSecretPart, isRequired } from "../spec/inspect.js";
import type { ListShape, Spec, TupleShape } from "../spec/spec.js";
import { isIndex } from "../tree/key-names.js";
import { limits } from "../tree/limits.js";
import type { ListNode } from "../tree/nodes.js";
import type { Refusal } from "../tree/verdict.js";
import { inlinePlace } from "./groups.js";
import { read } from "./read.js";
import { refuseKind, refuseTwice, refuseValue } from "./refuse.js";
import { addFault, childSlot, FAILED, narrow, type Run, type Slot, stopsEarly } from "./run.js";
import { scalarAt } from "./scalar.js";

type Items = readonly Place[] | typeof FAILED;

function indexedItems(run: Run, slot: Slot, children: readonly Place[]): Items {
  const items: Place[] = [];
  for (const child of children.toSorted((one, other) => Number(one.token) - Number(other.token))) {
    const index = Number(child.token);
    if (index > items.length) {
      const message = `item ${index} is given, but not item ${items.length}: a list comes whole from one source, numbered from 0`;
      return addFault(run, { slot, node: nodeAt(child), code: "invalid", message });
    }
    const known = items[index];
    if (known?.node && child.node) return refuseTwice(run, childSlot(slot, index, [child]), known, child);
    items[index] = known ? join([known, child]) : child;
  }
  return items;
}

function readsQuantities(spec: Spec): boolean {
  const core = coreOf(spec);
  return (core.kind === "oneOf" ? core.options.map(coreOf) : [core]).some(({ kind }) => kind === "quantity");
}

/** A comma between a bare number and one with a unit, as in `0,5 s`, may belong to one number. */
function refuseInnerComma(pieces: readonly string[]): Refusal | undefined {
  const isBare = (piece: string): boolean => /^[-+\u2212]?\d[\d._]*(?:e[-+]?\d+)?$/i.test(piece);
  const at = pieces.findIndex(
    (piece, index) =>
      /^\d/.test(piece) && !isBare(piece.trim()) && isBare(pieces[index - 1]?.trimStart() ?? ""),
  );
  if (at < 0) return undefined;
  return {
    code: "ambiguous",
    reason:
      "has a comma that may part two items or stand in a number: put a space after it, or write the number without it",
    hint: `${quote(`${pieces[at - 1]},${pieces[at]}`.trim())} may be one item or two`,
  };
}

function commaItems(
  run: Run,
  slot: Slot,
  shape: ListShape | TupleShape,
  place: Place,
  node: SourcedNode,
): Items {
  const text = node.text.trim();
  const pieces = text === "" ? [] : text.split(",", limits.parts + 1);
  const parts = pieces.map((piece) => piece.trim());
  // Splitting these would leave brackets or quotes in the items. An IPv6 address is in brackets by right.
  const isBracketed =
    /^[[{]/.test(text) && /[\]}]$/.test(text) && !/^\[[\da-f.]*:[\da-f.]*:[^\]]*\]/i.test(text);
  if (isBracketed || parts.some((part) => /^["']/.test(part))) {
    return refuseValue(run, slot, node, {
      code: "syntax",
      reason: 'is not a list: write a,b or, in JSON, ["a","b"]',
    });
  }
  if (parts.includes("")) {
    return refuseValue(run, slot, node, {
      code: "syntax",
      reason: "has an empty item: remove the extra comma",
    });
  }
  const doubt = shape.kind === "list" && readsQuantities(shape.item) && refuseInnerComma(pieces);
  if (doubt) return refuseValue(run, slot, node, doubt);
  const known = place.layer.inlined.get(node) as ListNode | undefined;
  if (!known) spend(place.layer, parts.length);
  const { document, position } = node;
  // A password with a comma in it is cut into pieces that no longer look like one.
  const secret = hasCredentials(text, isSecretName) && { secret: true as const };
  const items = parts.map(
    (part): SourcedNode => ({ kind: "string", text: part, document, position, ...secret }),
  );
  const list = known ?? { kind: "list", items, document, position };
  place.layer.inlined.set(node, list);
  run.outcomes.push({ slot: narrow(slot, [placeAt(place, "", list)]), kind: "group" });
  return list.items.map((item) => placeAt(place, "", item));
}

function itemsAt(run: Run, slot: Slot, shape: ListShape | TupleShape, place: Place): Items {
  const { node } = place;
  const indexed = place.tails ? [...place.tails.values()].filter((tail) => isIndex(tail.token)) : [];
  if (node && indexed[0]) return refuseTwice(run, slot, place, indexed[0]);
  if (!node)
    return indexed.length > 0 || !place.tails
      ? indexedItems(run, slot, indexed)
      : refuseKind(run, slot, place, shape);
  if (node.kind === "list") {
    run.outcomes.push({ slot: place === slot.places[0] ? slot : narrow(slot, [place]), kind: "group" });
    return node.items.map((item) => placeAt(place, "", item));
  }
  if (node.kind === "map") {
    // HOCON spells a list `a.0 = x` too.
    const children = [...node.entries].map(([key, child]) => placeAt(place, key, child));
    const isList = children.length > 0 && children.every((child) => isIndex(child.token));
    return isList ? indexedItems(run, slot, children) : refuseKind(run, slot, place, shape);
  }
  if (place.spelling === "nested") return refuseKind(run, slot, place, shape);
  if (scalarAt(run, slot, shape) === FAILED) return FAILED;
  const inline = inlinePlace(run, slot, place);
  if (inline === undefined) return commaItems(run, slot, shape, place, node);
  return inline === FAILED ? inline : itemsAt(run, slot, shape, inline);
}

function refuseCount(run: Run, slot: Slot, shape: TupleShape, count: number): typeof FAILED {
  const message = `the list has ${counted(count, "item")}, but this needs ${shape.items.length}`;
  return addFault(run, { slot, node: nodeAt(slot.places[0]), code: "invalid", message });
}

export function readList(run: Run, shape: ListShape | TupleShape, slot: Slot): unknown {
  let items = itemsAt(run, slot, shape, slot.places[0] as Place);
  if (items !== FAILED && shape.kind === "tuple") {
    const fits = items.length <= shape.items.length && !shape.items.slice(items.length).some(isRequired);
    if (!fits) items = refuseCount(run, slot, shape, items.length);
  }
  if (items === FAILED) {
    slot.secret ||= hasSecretPart(shape);
    run.outcomes.push({ slot, kind: "value" });
    return FAILED;
  }
  const values: unknown[] = [];
  let failed = false;
  const length = shape.kind === "tuple" ? shape.items.length : items.length;
  for (let index = 0; index < length; index++) {
    const spec = shape.kind === "tuple" ? (shape.items[index] as Spec) : shape.item;
    const value = read(run, spec, childSlot(slot, index, items.slice(index, index + 1)));
    failed ||= value === FAILED;
    if (failed && stopsEarly(run, slot)) break;
    values.push(value);
  }
  if (failed) return FAILED;
  if (shape.kind === "tuple") return values;
  const set = shape.set ? new Set(values) : undefined;
  const refusal = refuseLength(set?.size ?? values.length, shape, "item");
  if (!refusal) return set ?? values;
  return addFault(run, {
    slot,
    node: nodeAt(slot.places[0]),
    code: refusal.code,
    message: `the list ${refusal.reason}${set && set.size < values.length ? ", and equal ones count once" : ""}`,
  });
}
