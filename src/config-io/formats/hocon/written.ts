import type { ScalarNode } from "../../tree/nodes.js";
import { doubtEscapes, writtenFrom } from "../doubts.js";
import type { Blank } from "./syntax.js";

/** For values that hold a variable's text with a `$` in it, which must not be expanded again. */
const templates: WeakMap<ScalarNode | Blank, string> = /* @__PURE__ */ new WeakMap();

export const templateOf = (node: ScalarNode | Blank): string => templates.get(node) ?? node.text;

export function fromVariable(node: ScalarNode): ScalarNode {
  if (node.text.includes("$")) templates.set(node, node.text.split("$").join("$$"));
  return node;
}

export function fromParts(node: ScalarNode, parts: readonly (ScalarNode | Blank)[]): ScalarNode {
  if (parts.some((part) => templates.has(part)))
    templates.set(
      node,
      parts.reduce((all, part) => all + templateOf(part), ""),
    );
  return node;
}

export function doubtHocon(node: ScalarNode): string | undefined {
  if (!node.text.startsWith("'") || !node.text.endsWith("'") || !writtenFrom(node).startsWith("'"))
    return doubtEscapes(node);
  return 'keeps its single quotes, which are text in HOCON: use double quotes, around the single ones if they belong to it, or pass `format: "ini"` if the file is no HOCON';
}
