import { coreOf } from "../descriptors/inspect.js";
import type { Field, Spec } from "../descriptors/spec.js";
import type { Node } from "../tree.js";
import { find } from "./find.js";
import { isIndex, keyName } from "./names.js";
import { eachValue, type Place } from "./place.js";

function claimFields(fields: readonly Field[], place: Place, claimed: Set<Node>): void {
  for (const { spec, keys } of fields) {
    for (const key of keys) for (const child of find(place, key)) claim(spec, child, claimed);
  }
}

/**
 * Collects the values at and below a place that a spec would read. A flat key alone does not say whose it is:
 * `DB_HOST` may be a field of the group `db`, or a key of the record `db`, or the field `dbHost`.
 */
export function claim(spec: Spec, place: Place, claimed: Set<Node>): Set<Node> {
  const core = coreOf(spec);
  const isGroup = core.kind === "object" || core.kind === "tagged" || core.kind === "record";
  const { node } = place;
  if (node && (!isGroup || place.spelling === "nested" || looksLikeGroup(node))) claimed.add(node);
  if (!place.tails) return claimed;
  switch (core.kind) {
    case "scalar":
      break;
    case "quantity": {
      const parts = ["unit", "value", "point"].map((part) => find(place, keyName(part)));
      for (const part of parts.flat()) eachValue(part, (each) => claimed.add(each));
      break;
    }
    case "object":
      claimFields(core.fields, place, claimed);
      break;
    case "tagged":
      claimFields([core.tag], place, claimed);
      for (const each of core.cases.values()) claim(each, place, claimed);
      break;
    case "oneOf":
      for (const option of core.options) claim(option, place, claimed);
      break;
    default:
      for (const tail of place.tails.values()) {
        const isList = core.kind === "list" || core.kind === "tuple";
        if (!isList || isIndex(tail.token)) eachValue(tail, (each) => claimed.add(each));
      }
  }
  return claimed;
}

export const looksLikeGroup = (node: Node): boolean => node.kind === "string" && /^\s*\{/.test(node.text);
