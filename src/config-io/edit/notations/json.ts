import { isStoredQuantity } from "../../formats/printing.js";
import { findUnescaped, skip } from "../../formats/scan.js";
import { isScalar, type Node } from "../../tree/nodes.js";
import {
  indented,
  indentOf,
  indentStep,
  type Member,
  type Notate,
  numberLike,
  over,
  type Phrase,
  printed,
  restepped,
} from "./notation.js";

const gap = /[\s,:]+|\/\/[^\n]*|\/\*[\s\S]*?\*\//y;
const literal = /[-+.\w]+/y;

/** The text has been read once, so it is known to be well formed. */
function outline(text: string): Phrase {
  let position = 0;
  const next = (): string => {
    for (let end = skip(gap, text, position); end > position; end = skip(gap, text, position)) position = end;
    return text.charAt(position);
  };
  const value = (): Phrase => {
    const first = next();
    const start = position;
    if (first !== "{" && first !== "[") {
      position = first === '"' ? findUnescaped(text, '"', start + 1) + 1 : skip(literal, text, start);
      return { start, end: position };
    }
    const members: Member[] = [];
    for (position++; !"]}".includes(next()); ) {
      const key = first === "{" ? value() : { start: position, end: position };
      const keys = [first === "{" ? JSON.parse(text.slice(key.start, key.end)) : members.length];
      const member = value();
      members.push({ keys, start: key.start, keyEnd: key.end, value: member, end: member.end });
    }
    return { start, end: ++position, members, layout: "brackets" };
  };
  return value();
}

export const json: Notate = ({ text }) => {
  const step = indentStep(text);
  const isTight = /":\S/.test(text) && !/": /.test(text);
  const value = (node: Node, onLines: boolean): string => {
    const lines = printed(node, "json");
    const isShort = isStoredQuantity(node) || (node.kind === "list" && node.items.every(isScalar));
    if (onLines && !isShort) return restepped(lines, step);
    if (isTight) return lines.replace(/^( *"(?:[^"\\]|\\.)*":) /gm, "$1").replace(/\n */g, "");
    return lines
      .replace(/\[\n */g, "[")
      .replace(/\n *\]/g, "]")
      .replace(/\n */g, " ");
  };
  const root = outline(text);
  return {
    root,
    rest: /(?:[ \t]|\/\*[\s\S]*?\*\/)*(?:\/\/[^\n]*)?/y,
    replace(member, node) {
      if (root.start === root.end)
        return over(root, `${/[^\n]$/.test(text) ? "\n" : ""}${value(node, true)}\n`);
      const indent = indentOf(text, member);
      const number =
        node.kind === "number" && numberLike(node, text.slice(member.value.start, member.value.end));
      return over(member.value, number || indented(value(node, indent !== undefined), indent ?? ""));
    },
    member([key], node, { container, model, separator = isTight ? ":" : ": " }) {
      const onLines = model ? indentOf(text, model) !== undefined : container.layout === "lines";
      return (typeof key === "string" ? JSON.stringify(key) + separator : "") + value(node, onLines);
    },
  };
};
