import { storedFormOfClone } from "../../quantity/core/cloned.js";
import { fail } from "../../units/errors.js";
import { isSecretValue } from "../secrets/secret.js";
import { limits } from "../tree/limits.js";
import type { Document, Node } from "../tree/nodes.js";
import { numberText } from "../tree/numerals.js";
import { isA } from "../tree/plain-data.js";
import { makeLayer } from "./layer.js";
import { makeSource, type Opened, type Source, type SourceOptions, type Touch } from "./source.js";
import type { SourcedNode } from "./sourced-node.js";

function scalarOf(value: unknown): Pick<SourcedNode, "kind" | "text" | "original"> | undefined {
  if (value === null || value === undefined) return { kind: "null", text: "null" };
  if (typeof value === "string") return { kind: "string", text: value };
  if (typeof value === "boolean") return { kind: "boolean", text: String(value) };
  if (typeof value === "number") return { kind: "number", text: numberText(value) };
  if (typeof value === "bigint") return { kind: "number", text: String(value), original: value };
  if (isA(Date, value)) return { kind: "string", text: value.toJSON() ?? "Invalid Date", original: value };
  return isA(URL, value) ? { kind: "string", text: value.href, original: value } : undefined;
}

/** Whether an object has no keys of its own, but holds something all the same, as `URLSearchParams` does. */
function isOpaque(value: object): boolean {
  if (isA(Map, value) || Object.keys(value).length > 0) return false;
  const inherited = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value) ?? {}));
  return (
    Symbol.iterator in value ||
    inherited.some(([key, { get, enumerable }]) => key !== "__proto__" && (get || enumerable))
  );
}

/** The tree of a value in memory. Keys whose value is `undefined` are left out. */
export function treeOf(root: unknown, source: string): Node | undefined {
  const document: Document = { locate: () => ({ source }) };
  const position = 0;
  let count = 0;
  const convert = (value: unknown, depth: number, secret: boolean): Node => {
    if (depth > limits.nesting)
      fail("limit", `the value contains itself, or nests deeper than ${limits.nesting} levels`);
    // An object that is reached by many paths counts once for each.
    if (++count > limits.parts) fail("limit", `the value has more than ${limits.parts} parts`);
    const scalar = scalarOf(value);
    if (scalar) {
      const node: SourcedNode = {
        kind: scalar.kind,
        text: scalar.text,
        original: scalar.original,
        document,
        position,
      };
      return secret ? Object.assign(node, { secret }) : node;
    }
    const child = (part: unknown): Node => convert(part, depth + 1, secret);
    if (isSecretValue(value)) return convert(value.reveal(), depth + 1, true);
    if (Array.isArray(value) || isA(Set, value))
      return { kind: "list", items: Array.from(value, child), document, position };
    const isObject = typeof value === "object" && value !== null && !isA(Promise, value);
    if (isObject && "toJSON" in value && typeof value.toJSON === "function") return child(value.toJSON());
    const stored = isObject && storedFormOfClone(value);
    if (stored) return child(stored);
    if (isObject && !isOpaque(value)) {
      const entries = new Map<string, Node>();
      for (const [key, part] of isA(Map, value) ? value : Object.entries(value)) {
        if (part !== undefined) entries.set(String(key), child(part));
      }
      return { kind: "map", entries, document, position };
    }
    const message = isObject
      ? "found an object that has no keys of its own: copy what it holds into a plain one"
      : `found a ${isA(Promise, value) ? "promise" : typeof value}, which is not configuration`;
    const unreadable: SourcedNode = {
      kind: "string",
      text: "",
      document,
      position,
      unreadable: { code: "invalid", message },
    };
    return unreadable;
  };
  return root === undefined ? undefined : convert(root, 0, false);
}

/** A value in memory, named `"object"`: plain data, quantities, dates, URLs, sets, maps and secrets. */
export function fromObject(value: unknown, options: SourceOptions = {}): Source {
  const { name = "object" } = options;
  const open = (_: Touch, owner = name): Opened => {
    const shown = options.name ?? owner;
    const { prefix, dialect, locale, secret } = options;
    return { ok: true, value: [makeLayer(shown, treeOf(value, shown), { prefix, dialect, locale, secret })] };
  };
  return makeSource(name, options, open);
}
