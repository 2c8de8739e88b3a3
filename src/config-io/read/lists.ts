import { quote } from "../../units/errors.js";
import { isSecretName } from "../secrets/names.js";
import { hasCredentials } from "../secrets/redact.js";
import { isText, join, nodeAt, type Place, placeAt, spend } from "../sources/place.js";
import { partOf, type SourcedNode } from "../sources/sourced-node.js";
import { counted, refuseLength } from "../spec/bounds.js";
import { coreOf, hasSecretPart, isRequired } from "../spec/inspect.js";
import type { ListShape, Spec, TupleShape } from "../spec/spec.js";
import { isIndex } from "../tree/key-names.js";
import { limits } from "../tree/limits.js";
import type { ListNode, Node } from "../tree/nodes.js";
import type { Refusal } from "../tree/verdict.js";
import { inlinePlace } from "./groups.js";
import { read } from "./read.js";
import { refuseKind, refuseTwice, refuseValue } from "./refuse.js";
import { doubtReplacingDefault } from "./replaced-lists.js";
import { addFault, childSlot, FAILED, isExact, narrow, type Run, type Slot, stopsEarly } from "./run.js";
import { scalarAt } from "./scalar.js";

/** One source's items by their index. It may leave some to other sources. */
type Items = ReadonlyMap<number, Place> | typeof FAILED;

const inOrder = (place: Place, nodes: readonly Node[]): Items =>
  new Map(nodes.map((node, index) => [index, placeAt(place, "", node)]));

function indexedItems(run: Run, slot: Slot, children: readonly Place[]): Items {
  const items = new Map<number, Place>();
  for (const child of children) {
    const index = Number(child.token);
    const known = items.get(index);
    if (known?.node && child.node) return refuseTwice(run, childSlot(slot, index, [child]), known, child);
    items.set(index, known ? join([known, child]) : child);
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
  const pieces =
    text === "" ? [] : text.split(place.spelling === "nested" ? /\s*,\s*\n|[,\n]/ : ",", limits.parts + 1);
  const parts = pieces.map((piece) => piece.trim());
  // Splitting these would leave brackets or quotes in the items. An IPv6 address is in brackets by right.
  const isBracketed =
    /^[[{]/.test(text) && /[\]}]$/.test(text) && !/^\[[\da-f.]*:[\da-f.]*:[^\]]*\]/i.test(text);
  // An INI key that is given once is read as it would be beside its repetitions, if it cannot be split.
  if (place.spelling === "nested" && !isBracketed && parts.some((part) => /^["']/.test(part)))
    return inOrder(place, [node]);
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
  const from = partOf(node);
  // A password with a comma in it is cut into pieces that no longer look like one.
  const secret = hasCredentials(text, isSecretName) && { secret: true as const };
  const items = parts.map((part): SourcedNode => ({ kind: "string", text: part, ...from, ...secret }));
  const list = known ?? { kind: "list", items, ...from };
  place.layer.inlined.set(node, list);
  run.outcomes.push({ slot: narrow(slot, [placeAt(place, "", list)]), kind: "group" });
  return inOrder(place, list.items);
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
    return inOrder(place, node.items);
  }
  if (node.kind === "map") {
    // HOCON spells a list `a.0 = x` too.
    const children = [...node.entries].map(([key, child]) => placeAt(place, key, child));
    const isList =
      children.length > 0 && !isExact(slot, place) && children.every((child) => isIndex(child.token));
    return isList ? indexedItems(run, slot, children) : refuseKind(run, slot, place, shape);
  }
  if (!isText(place)) return refuseKind(run, slot, place, shape);
  if (scalarAt(run, narrow(slot, [place]), shape) === FAILED) return FAILED;
  const { twin } = node as SourcedNode;
  // Its items stand for the text from here on, and know nothing of the variable that named its file.
  if (twin) run.outcomes.push({ slot: narrow(slot, [placeAt(place, "", twin)]), kind: "ignored" });
  const inline = inlinePlace(run, slot, place);
  if (inline === undefined) return commaItems(run, slot, shape, place, node);
  return inline === FAILED ? inline : itemsAt(run, slot, shape, inline);
}

function refuseCount(run: Run, slot: Slot, shape: TupleShape, count: number): typeof FAILED {
  const message = `the list has ${counted(count, "item")}, but this needs ${shape.items.length}`;
  return addFault(run, { slot, node: nodeAt(slot.places[0]), code: "invalid", message });
}

/** What the sources have for each item, the winner first. */
function collateItems(run: Run, slot: Slot, shape: ListShape | TupleShape): Place[][] | typeof FAILED {
  const given = new Map<number, Place[]>();
  for (const place of slot.places) {
    const items = itemsAt(run, slot.places.length > 1 ? narrow(slot, [place]) : slot, shape, place);
    if (items === FAILED) return items;
    for (const [index, item] of items) if (!given.get(index)?.push(item)) given.set(index, [item]);
  }
  const collated: Place[][] = [];
  for (let next = given.get(0); next; next = given.get(collated.length)) collated.push(next);
  if (collated.length === given.size) return collated;
  const [index, [place]] = [...given]
    .filter(([at]) => at > collated.length)
    .reduce((one, other) => (one[0] < other[0] ? one : other));
  const rule =
    "byIndex" in shape ? "items are numbered from 0" : "a list comes whole from one source, numbered from 0";
  const message = `item ${index} is given, but not item ${collated.length}: ${rule}`;
  return addFault(run, { slot, node: nodeAt(place), code: "invalid", message });
}

export function readList(run: Run, shape: ListShape | TupleShape, slot: Slot, spec: Spec): unknown {
  let items = collateItems(run, slot, shape);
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
    const item = shape.kind === "tuple" ? (shape.items[index] as Spec) : shape.item;
    const value = read(run, item, childSlot(slot, index, items[index] ?? []));
    failed ||= value === FAILED;
    if (failed && stopsEarly(run, slot)) break;
    values.push(value);
  }
  if (failed) return FAILED;
  if (shape.kind === "tuple") return values;
  if (shape.byIndex) doubtReplacingDefault(run, slot, spec, length);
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
