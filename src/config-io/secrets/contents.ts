import { kindOf } from "../../quantity/core/kind.js";
import { membersOf, type Node, type Path } from "../tree/nodes.js";
import { isA } from "../tree/plain-data.js";
import { Labels } from "./labels.js";
import { isSecretName, type MaskRule, type Naming, namingAt, pathRule } from "./names.js";
import { hasCredentials } from "./redact.js";
import { isSecretValue } from "./secret.js";

/** Whether a tree has no value that is named or labelled as a secret, and no credentials in a text. */
export function isShowable(root: Node, isMasked: MaskRule): boolean {
  const labels = new Labels();
  const namesSecret = pathRule(isMasked);
  const isPlain = (node: Node, keys: Path): boolean => {
    labels.note(node, keys, isMasked);
    if (!("text" in node)) return membersOf(node).every(([key, child]) => isPlain(child, [...keys, key]));
    return !namesSecret(keys) && !hasCredentials(node.text, isMasked);
  };
  return isPlain(root, []) && labels.isEmpty;
}

/** A user's function may quote any part of the value that it was given, a default that no source wrote too. */
export function holdsSecret(given: unknown, isMasked: MaskRule): boolean {
  const parts: [unknown, Naming][] = [[given, {}]];
  const seen = new Set<unknown>();
  for (const [part, naming] of parts) {
    const text = isA(URL, part) ? String(part) : part;
    if (isSecretValue(part) || (typeof text === "string" && hasCredentials(text, isMasked))) return true;
    const isObject = typeof text === "object" && text !== null;
    const isPlain = isObject ? kindOf(text) !== undefined : typeof text === "boolean";
    if (isPlain && isMasked === isSecretName) continue;
    if (isObject ? naming.all : naming.value) return true;
    if (!isObject || seen.has(part)) continue;
    seen.add(part);
    const isList = Array.isArray(part) || isA(Set, part);
    for (const [key, child] of isList ? [...(part as unknown[])].entries() : Object.entries(text))
      parts.push([child, namingAt(naming, [key], isMasked)]);
  }
  return false;
}
