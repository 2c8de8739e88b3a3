import { includeStatement } from "../../formats/hocon/include-statement.js";
import { Scanner } from "../../formats/hocon/scanner.js";
import { Parsing } from "../../formats/parsing.js";
import { doubleQuoted } from "../../formats/printing.js";
import { madeList, madeMap } from "../../tree/made.js";
import { isScalar, type Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import {
  indented,
  indentOf,
  indentStep,
  type Member,
  type Notate,
  over,
  type Phrase,
  printed,
  restepped,
} from "./notation.js";

/** The text has been read once, so it is known to be well formed. */
function outline(document: TextDocument): Phrase {
  const scanner = new Scanner(document, new Parsing());
  const container = (closer: string): Phrase => {
    const start = scanner.position;
    const members: Member[] = [];
    scanner.position += closer.length;
    for (scanner.skipLines(); scanner.next !== closer; scanner.skipLines()) {
      if (!scanner.take(",")) members.push(closer === "]" ? item(members.length) : field());
    }
    scanner.position += closer.length;
    return { start, end: scanner.position, members, layout: closer ? "brackets" : "lines" };
  };
  const item = (index: number): Member => {
    const written = value();
    return { keys: [index], start: written.start, keyEnd: written.start, value: written, end: written.end };
  };
  const field = (): Member => {
    const start = scanner.position;
    if (includeStatement(scanner)) {
      const end = scanner.position;
      return { keys: [], start, keyEnd: start, end, value: { start, end, refers: "always" } };
    }
    const keys = scanner.path();
    const keyEnd = start + document.text.slice(start, scanner.position).trimEnd().length;
    scanner.skipLines();
    const appends = scanner.take("+=");
    if (!scanner.take("=")) scanner.take(":");
    scanner.skipLines();
    const written = value();
    const { end } = written;
    return {
      keys,
      start,
      keyEnd,
      end,
      value: appends ? { start: written.start, end, refers: "always" } : written,
    };
  };
  const piece = (): Phrase | undefined => {
    const start = scanner.position;
    if (scanner.next === "{" || scanner.next === "[") return container(scanner.next === "{" ? "}" : "]");
    if (scanner.take("${")) {
      const refers = scanner.take("?") ? "optional" : "always";
      scanner.blanks();
      scanner.path();
      return { start, end: ++scanner.position, refers };
    }
    if (scanner.next === '"') scanner.quoted();
    else scanner.unquoted();
    return scanner.position > start ? { start, end: scanner.position } : undefined;
  };
  const value = (): Phrase => {
    const pieces: Phrase[] = [];
    for (let next = piece(); next; next = piece()) {
      pieces.push(next);
      scanner.blanks();
    }
    const [first, last] = [pieces[0], pieces.at(-1)] as [Phrase, Phrase];
    if (first === last) return first;
    const refers = pieces.some((each) => each.refers || each.members) ? "always" : undefined;
    // Of `${defaults} { … }`, the last object has the last word.
    const own = document.text[last.start] === "{" && last;
    return { ...own, start: first.start, end: last.end, refers };
  };
  scanner.skipLines();
  if (scanner.next === "{" || scanner.next === "[") return piece() as Phrase;
  return { ...container(""), start: 0 };
}

const name = (key: string | number): string =>
  printed(madeMap([[String(key), madeList([])]]), "hocon").slice(0, -" = []".length);

const unquoted = /^(?!true$|false$|null$|[\d.-]+(?:e\d+)?$)[\p{L}\d_./%-]+(?: [\p{L}\d_./%-]+)*$/iu;

/** A key that the printer has put at the start of a line, with its separator. */
const printedKey = /(?<=\n)([ \t]*(?:[\w-]+|"(?:[^"\\\n]|\\.)*")) = /g;

const onOneLine = (lines: string): string =>
  lines.replace(/(?<=[{[])\n[ \t]*|\n[ \t]*(?=[}\]])/g, " ").replace(/\n[ \t]*/g, ", ");

export const hocon: Notate = (document) => {
  const { text } = document;
  const step = indentStep(text);
  const value = (node: Node, old = ""): string => {
    if (node.kind === "string" && old.startsWith('"""') && !/"""|"$|[\r\0]/.test(node.text))
      return `"""${node.text}"""`;
    if (node.kind === "string" && old.startsWith('"')) return doubleQuoted(node.text, "pairs");
    if (
      node.kind === "string" &&
      /^[^$[{]/.test(old) &&
      unquoted.test(node.text) &&
      !node.text.includes("//")
    )
      return node.text;
    return restepped(printed(madeMap([["x", node]]), "hocon").replace(/^x (?:= )?/, ""), step);
  };
  return {
    root: outline(document),
    rest: /[ \t]*(?:(?:#|\/\/)[^\n]*)?/y,
    commasOptional: true,
    paths: "again",
    replace(member, node) {
      const { start, end, layout } = member.value;
      const between = text.slice(member.keyEnd, start);
      if (layout === "lines" || between.includes("+=")) return undefined;
      const written = value(node, text.slice(start, end));
      const equals =
        typeof member.keys[0] === "string" && !/[=:]/.test(between) && node.kind !== "map" ? "= " : "";
      return over(
        member.value,
        equals + (node.kind === "string" ? written : indented(written, indentOf(text, member) ?? "")),
      );
    },
    member(keys, node, { container, model, separator = " = " }) {
      const isItem = typeof keys[0] === "number";
      const usual = value(node, isItem && model ? text.charAt(model.value.start) : "");
      const lines = isScalar(node) ? usual : usual.replace(printedKey, (_, key) => key + separator);
      const sharesLine = container.layout === "brackets" && model && indentOf(text, model) === undefined;
      const written = sharesLine && !isScalar(node) ? onOneLine(lines) : lines;
      return isItem
        ? written
        : keys.map(name).join(".") + (usual.startsWith("{\n") ? " " : separator) + written;
    },
  };
};
