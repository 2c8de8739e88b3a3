import type { Node } from "../../tree/nodes.js";

/**
 * Carries out a merge key, and tells whether its value is a map or a list of maps. A map's own keys win over merged
 * ones wherever they stand, and an earlier merged map over a later one.
 */
export function inherit(entries: Map<string, Node>, merged: Node): boolean {
  for (const source of merged.kind === "list" ? merged.items : [merged]) {
    if (source.kind !== "map" || source.tag !== undefined) return false;
    for (const [key, value] of source.entries) if (!entries.has(key)) entries.set(key, value);
  }
  return true;
}
