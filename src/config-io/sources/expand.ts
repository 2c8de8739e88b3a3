import type { Result } from "../../units/errors.js";
import { attempt, fail } from "../../units/errors.js";
import type { FormatFacts } from "../formats/facts.js";
import { isSecretName } from "../secrets/names.js";
import { limits, pastLimit } from "../tree/limits.js";
import type { Node, ScalarNode } from "../tree/nodes.js";
import { originOf } from "../tree/nodes.js";
import type { Variables } from "./place.js";
import { isServiceLink, type SourcedNode } from "./sourced-node.js";
import type { Variable } from "./template.js";
import { expandText } from "./template.js";

/**
 * A tree with variables put into its values. One that cannot be expanded is an error only if a field reads it.
 * The lines of a `.env` file also see those before them, unless the environment has the same name.
 */
export function expandTree(root: Node, env: Variables, { template, spelling }: FormatFacts): Result<Node> {
  const earlier = new Map<string, Variable>();
  const lookUp = (name: string): Variable | undefined => {
    const text = Object.hasOwn(env, name) ? env[name] : undefined;
    return text === undefined || text === null ? earlier.get(name) : { text: String(text) };
  };
  let current = root;
  let size = 0;
  const spend = (length: number): void => {
    // Each piece costs memory of its own, however short it is.
    size += Math.max(length, 8);
    if (size > limits.expandedText) fail("limit", pastLimit("expandedText"));
  };
  const scalar = (node: ScalarNode): SourcedNode => {
    const written = node.text.includes("$") ? (template ? template(node) : node.text) : undefined;
    if (written === undefined) return node;
    current = node;
    const { text, variables, secret, fault } = expandText(written, lookUp, spend);
    if (fault) return { ...node, text: "", unreadable: fault };
    // A spread that comes first and gains a key is many times slower.
    const expanded: SourcedNode = { variables: [...variables], ...node, text };
    if (secret || expanded.variables?.some(isSecretName)) Object.assign(expanded, { secret: true });
    if (text.trim() === "") Object.assign(expanded, { blank: true });
    if (expanded.variables?.some((name) => isServiceLink(name, text) && lookUp(name)?.text === text))
      Object.assign(expanded, { serviceLink: true });
    return expanded;
  };
  const expand = (node: Node): Node => {
    if (node.kind === "list") return { ...node, items: node.items.map(expand) };
    if (node.kind !== "map") return scalar(node);
    const entries = new Map<string, Node>();
    node.entries.forEach((child, key) => {
      const expanded = expand(child);
      entries.set(key, expanded);
      if (spelling === "words" && !("unreadable" in expanded)) earlier.set(key, expanded as SourcedNode);
    });
    return { ...node, entries };
  };
  const result = attempt(() => expand(root));
  return result.ok ? result : { ok: false, errors: [{ ...result.errors[0], origin: originOf(current) }] };
}
