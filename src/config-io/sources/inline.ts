import { fail, quote } from "../../units/errors.js";
import { limits } from "../tree/limits.js";
import type { Node, ScalarNode } from "../tree/nodes.js";
import type { Layer } from "./place.js";
import { spend } from "./place.js";
import { partOf } from "./sourced-node.js";

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function tokensOf(json: string): string[] {
  const tokens: string[] = [];
  const start = /[[\]{}"]|[-+.\w]+/g;
  for (let match = start.exec(json); match; match = start.exec(json)) {
    let end = start.lastIndex;
    if (match[0] === '"') {
      while (end < json.length && json[end] !== '"') end += json[end] === "\\" ? 2 : 1;
      start.lastIndex = ++end;
    }
    if (tokens.length > limits.parts) fail("limit", `the value has more than ${limits.parts} parts`);
    tokens.push(json.slice(match.index, end));
  }
  return tokens;
}

/**
 * The tree of a flat value that is a JSON list or object, or nothing if it is not JSON. `JSON.parse` only
 * vouches for the syntax, as it would round numbers; the JSON format is not used, so that a program that reads
 * only the environment carries no parser.
 */
export function inlineTree(node: ScalarNode, layer: Layer): Node | undefined {
  if (!/^\s*[[{]/.test(node.text)) return undefined;
  if (!trees.has(node)) trees.set(node, parse(node, layer));
  return trees.get(node);
}

// Alternatives read one value several times, and the report knows what was used by its nodes.
const trees: WeakMap<Node, Node | undefined> = /* @__PURE__ */ new WeakMap();

function parse(node: ScalarNode, layer: Layer): Node | undefined {
  const { text } = node;
  const from = partOf(node);
  const tokens = tokensOf(text);
  if (!isJson(text)) return undefined;
  spend(layer, tokens.length);
  let at = 0;
  const next = (depth: number): Node => {
    if (depth > limits.nesting) fail("limit", `the value nests deeper than ${limits.nesting} levels`);
    const token = tokens[at++] as string;
    if (token === "[") {
      const items: Node[] = [];
      while (tokens[at] !== "]") items.push(next(depth + 1));
      at++;
      return { kind: "list", items, ...from };
    }
    if (token === "{") {
      const entries = new Map<string, Node>();
      while (tokens[at] !== "}") {
        const key: string = JSON.parse(tokens[at++] as string);
        if (entries.has(key)) fail("duplicate-key", `duplicate key ${quote(key)}: remove one of the two`);
        entries.set(key, next(depth + 1));
      }
      at++;
      return { kind: "map", entries, ...from };
    }
    if (token[0] === '"') return { kind: "string", text: JSON.parse(token), ...from };
    const word = token === "null" ? "null" : "boolean";
    return { kind: /^[tfn]/.test(token) ? word : "number", text: token, ...from };
  };
  return next(0);
}
