import { find } from "../sources/find.js";
import { eachValue, type Place } from "../sources/place.js";
import { childrenOf, coreOf, takesKeys } from "../spec/inspect.js";
import type { Core, Field, Spec } from "../spec/spec.js";
import { isIndex, keyName } from "../tree/key-names.js";
import type { Node } from "../tree/nodes.js";

/**
 * Collects the values at and below a place that a spec would read. A flat key alone does not say whose it is:
 * `DB_HOST` may be a field of the group `db`, or a key of the record `db`, or the field `dbHost`.
 */
export function claim(root: Spec, start: Place, claimed = new Set<Node>()): Set<Node> {
  // The cases of a recursive descriptor reach one place by a number of ways that doubles with each level.
  const visited = new Map<Place, Set<Core>>();
  const takeAll = (place: Place): void => eachValue(place, (node) => claimed.add(node));
  const visitFields = (fields: readonly Field[], place: Place): void => {
    for (const { spec, keys } of fields) {
      for (const key of keys) for (const child of find(place, key)) visit(spec, child);
    }
  };
  const visit = (spec: Spec, place: Place): void => {
    const core = coreOf(spec);
    const isGroup = takesKeys(core);
    const { node, tails } = place;
    if (node && (!isGroup || place.spelling === "nested" || looksLikeGroup(node))) claimed.add(node);
    if (!tails || visited.get(place)?.has(core)) return;
    visited.set(place, (visited.get(place) ?? new Set<Core>()).add(core));
    if (place.layer.fileValue && !isGroup)
      for (const { node: file } of find(place, keyName("file"))) if (file) claimed.add(file);
    switch (core.kind) {
      case "scalar":
        break;
      case "quantity":
        for (const part of ["unit", "value", "point"]) find(place, keyName(part)).forEach(takeAll);
        break;
      case "object":
        visitFields(core.fields, place);
        break;
      case "tagged":
      case "oneOf":
        if (core.kind === "tagged") visitFields([core.tag], place);
        for (const each of childrenOf(core)) visit(each, place);
        break;
      case "list":
      case "tuple":
        for (const tail of tails.values()) if (isIndex(tail.token)) takeAll(tail);
        break;
      case "record":
      case "standard":
      case "unknown":
        tails.forEach(takeAll);
        break;
      default:
        core satisfies never;
    }
  };
  visit(root, start);
  return claimed;
}

export const looksLikeGroup = (node: Node): boolean => node.kind === "string" && /^\s*\{/.test(node.text);
