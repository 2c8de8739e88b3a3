import type { Node } from "../tree/nodes.js";
import type { MaskRule } from "./names.js";
import { hasCredentials } from "./redact.js";
import { isSecretValue } from "./secret.js";

/** Whether a tree has no key named like a secret, and no credentials in a text. */
export function isShowable(node: Node, isMasked: MaskRule): boolean {
  if (node.kind === "list") return node.items.every((item) => isShowable(item, isMasked));
  if (node.kind === "map")
    return [...node.entries].every(([key, child]) => !isMasked(key) && isShowable(child, isMasked));
  return !hasCredentials(node.text, isMasked);
}

/** A user's function may quote any part of the value that it was given, a default that no source wrote too. */
export function holdsSecret(given: unknown, isMasked: MaskRule): boolean {
  const parts = new Set([given]);
  for (const part of parts) {
    if (isSecretValue(part)) return true;
    const text = part instanceof URL ? part.href : part;
    if (typeof text === "string" && hasCredentials(text, isMasked)) return true;
    if (typeof part !== "object" || part === null) continue;
    if (Object.keys(part).some(isMasked)) return true;
    for (const child of part instanceof Set ? part : Object.values(part)) parts.add(child);
  }
  return false;
}
