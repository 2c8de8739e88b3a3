import type { Document, ListNode, MapNode, Node, ScalarNode } from "./nodes.js";

/** What nodes belong to that were made for writing, and read from nowhere. */
const document: Document = { locate: () => ({ source: "the value" }) };

export function made({ kind, text }: Pick<ScalarNode, "kind" | "text">): ScalarNode {
  return { kind, text, document, position: 0 };
}

export const madeText = (text: string): ScalarNode => made({ kind: "string", text });

export const madeNull = (): ScalarNode => made({ kind: "null", text: "null" });

export const madeList = (items: readonly Node[]): ListNode => ({
  kind: "list",
  items,
  document,
  position: 0,
});

export function madeMap(entries: Iterable<readonly [string, Node]>): MapNode {
  return { kind: "map", entries: new Map(entries), document, position: 0 };
}

/** A tree as compact JSON, with each number's digits as they are. */
export function jsonOf(node: Node): string {
  switch (node.kind) {
    case "list":
      return `[${node.items.map(jsonOf).join(",")}]`;
    case "map":
      return `{${[...node.entries].map(([key, child]) => `${JSON.stringify(key)}:${jsonOf(child)}`).join(",")}}`;
    case "string":
      return JSON.stringify(node.text);
    default:
      return node.decimal ?? node.text;
  }
}
