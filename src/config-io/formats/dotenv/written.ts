import type { Node, ScalarNode } from "../../tree/nodes.js";
import { isSpoiltPath, namesVariable, notExpanded, writtenFrom } from "../doubts.js";
import { findUnescaped } from "../scan.js";
import { unescapeDotenv } from "./read.js";

// What follows from the way a value was quoted.

export const isUnset = (node: Node): boolean =>
  "text" in node && node.text === "" && !/^["'`]/.test(writtenFrom(node));

/** What stands between a value's double quotes, if it has those. */
function inDoubleQuotes(node: Node): string | undefined {
  const written = writtenFrom(node);
  return written.startsWith('"') ? written.slice(1, findUnescaped(written, '"', 1)) : undefined;
}

export function templateOf(node: ScalarNode): string | undefined {
  if (writtenFrom(node).startsWith("'")) return undefined;
  const inner = inDoubleQuotes(node);
  return inner === undefined ? node.text : unescapeDotenv(inner, "$$");
}

export const isSpoiltByEscapes = (inner: string): boolean => isSpoiltPath(inner, /\\[tnr]/);

export function doubtDotenv(node: ScalarNode, expands: boolean): string | undefined {
  const inner = inDoubleQuotes(node);
  if (inner !== undefined && isSpoiltByEscapes(inner))
    return "looks like a Windows path, but in double quotes a backslash starts an escape, such as \\t for a tab: put a path in single quotes, or type the tab or the line break itself";
  if (expands || !node.text.includes("$")) return undefined;
  const template = templateOf(node)?.replaceAll("$$", "-") ?? "";
  const isVariable = /(?<!\\)\$\{[A-Za-z_]\w*[}:?+-]/.test(template) || namesVariable(template);
  return isVariable ? notExpanded(template, "put it in single quotes") : undefined;
}
