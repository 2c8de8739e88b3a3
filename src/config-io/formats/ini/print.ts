import { jsonOf } from "../../tree/made.js";
import type { MapNode, Node, Path } from "../../tree/nodes.js";
import { isScalar } from "../../tree/nodes.js";
import { keyword, type Printing, unicodeEscape } from "../printing.js";
import { isQuote, quotedText } from "./value.js";

const format = "an INI file";

/** Whether a key, or a part of a section's name, reads back as itself. */
export function isIniKey(key: string): boolean {
  return (
    key === key.trim() &&
    !/^$|^[[;#!.%@`~]|^include\w*\s|\s[;#']|:\s|:$|\]$|\]\s*[;#]|[=\p{Cc}\p{Cs}]/iu.test(key)
  );
}

/**
 * A text as it is written after `=`: in `preferred` quotes if there are any, and else in none unless it needs them.
 * No quotes can hold a carriage return or a zero character.
 */
export function iniValue(text: string, preferred?: string): string | undefined {
  if (/[\r\0]/.test(text)) return undefined;
  const isPlain = text === text.trim() && !isQuote(text.charAt(0)) && !/^$|[;#\n]|\\$/.test(text);
  if (isPlain && !preferred) return text;
  const marks = ['"', "'", "`"];
  return [preferred ?? marks.find((mark) => !text.includes(mark)) ?? '"', ...marks]
    .map((mark) => mark + text.replaceAll(mark, mark + mark) + mark)
    .find((quoted) => {
      const read = quotedText(quoted, 0);
      return typeof read === "object" && read.text === text;
    });
}

const isText = (node: Node): boolean => isScalar(node) && node.kind !== "null";

const isSection = (node: Node): node is MapNode =>
  node.kind === "map" && [...node.entries].every(([key, child]) => isIniKey(key) && child.kind !== "null");

/** A group within a group is `[outer.inner]`, and a list of values is `key[]` lines. Anything else is JSON text. */
export function printIni(root: Node, printing: Printing): string {
  if (root.kind !== "map")
    return printing.refuse(
      `${format} holds keys with values; put the value under a key, or use JSON or YAML`,
      [],
    );
  // PHP knows only the one mark, and PostgreSQL, which has no sections, only the other.
  const mark = [...root.entries.values()].some(isSection) ? ";" : "#";

  const value = (node: Node, path: Path): string => {
    if (node.kind === "null") return printing.refuse(`${format} cannot hold null; use JSON or YAML`, path);
    // Escaped, these marks need no quotes around the JSON.
    if (!isScalar(node)) return jsonOf(node).replace(/[;#]/g, unicodeEscape);
    const text = node.kind === "boolean" ? keyword(node) : (node.decimal ?? node.text);
    return (
      iniValue(printing.wellFormed(text, path, format)) ??
      printing.refuse(`no quotes of ${format} can hold this text; use JSON or YAML`, path)
    );
  };

  const lines = (key: string, node: Node, path: Path): string => {
    if (node.kind !== "list" || node.items.length === 0 || !node.items.every(isText))
      return `${key} = ${value(node, path)}\n`;
    const label = node.repeated ? key : `${key}[]`;
    return node.items.map((item, index) => `${label} = ${value(item, [...path, index])}\n`).join("");
  };

  const section = (node: MapNode, path: Path): string => {
    let values = "";
    let sections = "";
    for (const [key, child] of node.entries) {
      const childPath = [...path, key];
      if (!isIniKey(key)) printing.refuse(`${format} cannot hold this key; use JSON or YAML`, childPath);
      else if (isSection(child)) sections += section(child, childPath);
      else values += printing.comment(childPath, mark) + lines(key, child, childPath);
    }
    const comment = printing.comment(path, mark);
    if (path.length === 0) return comment + values + sections;
    const needsHeader = values !== "" || sections === "";
    return (
      (needsHeader || comment ? `\n${comment}` : "") +
      (needsHeader ? `[${path.join(".")}]\n` : "") +
      values +
      sections
    );
  };

  return section(root, []).replace(/^\n/, "");
}
