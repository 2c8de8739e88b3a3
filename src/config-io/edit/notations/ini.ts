import { iniLines, isUnitSection } from "../../formats/ini/lines.js";
import { iniValue } from "../../formats/ini/print.js";
import { isQuote } from "../../formats/ini/value.js";
import { Parsing } from "../../formats/parsing.js";
import { madeMap } from "../../tree/made.js";
import { isScalar, type Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { childOf } from "../patch.js";
import { type Member, type Notate, over, type Phrase, printed } from "./notation.js";

function outline(document: TextDocument, tree: Node): Phrase {
  const top: Member[] = [];
  const headers: { name: string; start: number; end: number; members: Member[] }[] = [];
  const counts = new Map<Node | undefined, number>();
  for (const line of iniLines(document, new Parsing())) {
    if (!("key" in line)) {
      headers.push({ ...line, members: [] });
      continue;
    }
    const { start, value, valueEnd: end } = line;
    const section = headers.at(-1);
    const key = line.key.replace(/(?<=.)\s*\[\]$/, "");
    const node = childOf(section ? childOf(tree, section.name) : tree, key);
    const index = counts.get(node) ?? 0;
    const isVoid = (node?.kind === "list" ? node.items[index] : node)?.position !== value.position;
    if (!isVoid) counts.set(node, index + 1);
    const keys = node?.kind === "list" && !isVoid ? [key, index] : [key];
    const written = { start: value.kind === "boolean" ? end : value.position, end };
    (section?.members ?? top).push({
      keys,
      start,
      keyEnd: start + line.key.length,
      value: written,
      end,
      isVoid,
    });
  }
  const sections = headers.map(({ name, start, end: keyEnd, members }): Member => {
    const end = members.at(-1)?.end ?? keyEnd;
    return { keys: [name], start, keyEnd, end, value: { start: keyEnd, end, members, layout: "section" } };
  });
  return { start: 0, end: document.text.length, members: top, sections, layout: "lines" };
}

export const ini: Notate = (document, tree, { dialect }) => {
  const { text } = document;
  const root = outline(document, tree);
  const units = new Set(
    root.sections?.flatMap(({ keys, value }) => (isUnitSection(String(keys[0])) ? value : [])),
  );
  // PostgreSQL, which has no sections, takes only single quotes, and needs them around all but a word.
  const isPostgres =
    dialect === "postgres" ||
    (root.sections?.length === 0 && root.members?.some(({ value }) => text[value.start] === "'"));
  const lines = (key: string, node: Node): string => printed(madeMap([[key, node]]), "ini");
  const value = (node: Node, old: string): string => {
    const usual = lines("x", node).slice("x = ".length);
    if (node.kind === "boolean") return node.text;
    const mark = isQuote(old) ? old : isPostgres && !/^[\w.-]+$/.test(usual) ? "'" : undefined;
    return (mark && node.kind === "string" && iniValue(node.text, mark)) || usual;
  };
  const parted = (printedLines: string, separator: string): string =>
    printedLines.replace(/^([^[\n][^=\n]*?) = /gm, (_, key) => key + separator);
  return {
    root,
    rest: /[ \t]*(?:[;#][^\n]*)?/y,
    paths: "once",
    replace(member, node, _old, container) {
      if (member.value.layout || (!isScalar(node) && !/^x = [^\n]*$/.test(lines("x", node))))
        return undefined;
      const { start, end } = member.value;
      const old = text.slice(start, end);
      const indent = /^(?:[^"'`\\][^\\]*)?\n([ \t]+)[^\n\\]*$/.exec(old)?.[1];
      const pieces = indent && node.kind === "string" ? node.text.split("\n") : [];
      // A value on lines of its own, such as a list of packages, stays on them.
      if (pieces.length > 0 && pieces.every((piece) => iniValue(piece) === piece && !piece.startsWith("[")))
        return over(member.value, (old.startsWith("\n") ? ["", ...pieces] : pieces).join(`\n${indent}`));
      const hasBlanks = text.slice(member.keyEnd, start).startsWith(" ") && text[start - 1] === "=";
      const model = container.members?.find((each) => each.value.start > each.keyEnd);
      const equals = model && text[model.keyEnd] === "=" ? "=" : " = ";
      const lead = start === member.keyEnd ? equals : hasBlanks ? " " : "";
      return over(member.value, lead + value(node, text.charAt(start)));
    },
    member(keys, node, { container, model, separator = " = " }) {
      const isItem = typeof keys.at(-1) === "number" && model;
      const key = isItem ? text.slice(model.start, model.keyEnd) : keys.join(".");
      if (!isScalar(node))
        return parted(
          lines(key, node.kind === "list" && units.has(container) ? { ...node, repeated: true } : node),
          separator,
        );
      if (!isItem) lines(key, node);
      return key + separator + value(node, isItem ? text.charAt(model.value.start) : "");
    },
    section: (path, node, { separator = " = " }) =>
      lines("x", node).startsWith("[") ? parted(lines(path.join("."), node), separator) : undefined,
  };
};
