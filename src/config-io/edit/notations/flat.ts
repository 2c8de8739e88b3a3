import { endOfLine, findUnescaped, isEscaped, lineStart, skip } from "../../formats/scan.js";
import { madeMap, madeText } from "../../tree/made.js";
import type { MapNode, Node, ScalarNode } from "../../tree/nodes.js";
import {
  beforeBlanks,
  hashComment,
  type Member,
  type Notate,
  over,
  type Phrase,
  printed,
} from "./notation.js";

type FlatName = "dotenv" | "properties";

const blanks = /[^\S\n]*/y;

const key = (name: string, format: FlatName): string =>
  printed(madeMap([[name, madeText("x")]]), format).slice(0, -2);

const usual = (node: Node, format: FlatName): string => printed(madeMap([["x", node]]), format).slice(2);

/** A reader tells where each value starts, and its key stands on the same line. */
function outline(text: string, tree: Node, keyPattern: RegExp, endOf: (start: number) => number): Phrase {
  const members = [...(tree as MapNode).entries].map(([name, { position }]): Member => {
    const start = skip(blanks, text, lineStart(text, position));
    const end = endOf(position);
    return {
      keys: [name],
      start,
      keyEnd: skip(keyPattern, text, start),
      end,
      value: { start: position, end },
    };
  });
  return { start: 0, end: text.length, members, layout: "lines" };
}

export const dotenv: Notate = ({ text }, tree) => {
  const endOf = (start: number): number => {
    const mark = text.charAt(start);
    if (mark === '"') return findUnescaped(text, mark, start + 1) + 1;
    if (mark === "'" || mark === "`") return text.indexOf(mark, start + 1) + 1;
    const line = text.slice(start - 1, endOfLine(text, start));
    return start + (line.split(/\s#/, 1)[0] as string).slice(1).trimEnd().length;
  };
  // In single quotes, and after the printer's backslash, a dollar sign starts no variable.
  const value = (node: Node, old: string): string => {
    const given = (node as ScalarNode).text;
    const plain = usual(node, "dotenv");
    const [mark = ""] = /^["'`]/.exec(old) ?? [];
    if (mark && !given.includes(mark) && !(mark === "'" ? /\r/ : /[\\$`\r\n]/).test(given))
      return mark + given + mark;
    // Quotes would become part of the value for a tool that has taken blanks without them.
    return !mark && old.includes(" ") && /^[\w./:@%+,=-]+(?: [\w./:@%+,=-]+)*$/.test(given) ? given : plain;
  };
  return {
    root: outline(text, tree, /(?:export[ \t]+(?=[^\s=]))?[^\s=]*/y, endOf),
    rest: hashComment,
    key: (name) => key(name, "dotenv"),
    replace({ value: { start, end } }, node) {
      const written = value(node, text.slice(start, end));
      const at = text[start] === "#" && start === end ? beforeBlanks(text, start) : start;
      return over({ start: at, end: at < start ? at : end }, written);
    },
    member([name], node, { model, separator = "=" }) {
      const exported = model && /^export\s/.test(text.slice(model.start, model.keyEnd));
      return `${exported ? "export " : ""}${key(String(name), "dotenv")}${separator}${value(node, "")}`;
    },
  };
};

export const properties: Notate = ({ text }, tree) => {
  const endOf = (start: number): number => {
    let end = endOfLine(text, start);
    while (end < text.length && isEscaped(text, end)) end = endOfLine(text, end + 1);
    const trimmed = Math.max(start, beforeBlanks(text, end));
    return isEscaped(text, trimmed) ? Math.min(end, trimmed + 1) : trimmed;
  };
  // Without "=" before it, a value's own "=" or ":" would be taken for the separator.
  const value = (node: Node, separator: string): string =>
    /[=:]/.test(separator) ? usual(node, "properties") : usual(node, "properties").replace(/^[=:]/, "\\$&");
  return {
    root: outline(text, tree, /(?:[^\\=: \t\f\n]+|\\[^\n])*/y, endOf),
    rest: /[ \t\f]*/y,
    key: (name) => key(name, "properties"),
    replace(member, node) {
      const separator = text.slice(member.keyEnd, member.value.start);
      // A key may stand alone, or go on in the next line.
      if (!/^[\s=:]+$/.test(separator))
        return over(member, `${key(String(member.keys[0]), "properties")}=${value(node, "=")}`);
      return over(member.value, value(node, separator));
    },
    member: ([name], node, { separator = "=" }) =>
      key(String(name), "properties") + separator + value(node, separator),
  };
};
