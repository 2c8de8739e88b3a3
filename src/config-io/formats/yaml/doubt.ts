import type { ScalarNode } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { doubtEscapes, namesVariable, notExpanded } from "../doubts.js";

/** Tools that expand variables do so within quotes too, so only a tag says that text is meant. */
export function doubtYaml(node: ScalarNode, expands: boolean): string | undefined {
  const { text, document, position } = node;
  if (expands || !namesVariable(text)) return doubtEscapes(node);
  const before = (document as TextDocument).text.slice(Math.max(0, position - 100), position);
  return /!!str\s+(?:&\S+\s+)?$/.test(before) ? undefined : notExpanded(text, "write !!str before it");
}
