import type { AST } from "toml-eslint-parser";
import { nest } from "../../encode/nest.js";
import { Parsing } from "../../formats/parsing.js";
import { tomlSyntax } from "../../formats/toml/read.js";
import { endOfString } from "../../formats/toml/screen.js";
import { madeList, madeMap } from "../../tree/made.js";
import type { Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { hashComment, type Member, type Notate, numberLike, over, type Phrase, printed } from "./notation.js";

function outline(document: TextDocument): Phrase {
  const { text } = document;
  const { program, longStrings } = tomlSyntax(document, new Parsing());
  const value = (syntax: AST.TOMLContentNode): Phrase => {
    let [start, end] = syntax.range;
    if (syntax.type === "TOMLInlineTable")
      return { start, end, members: syntax.body.map(pair), layout: "brackets" };
    if (syntax.type === "TOMLArray") {
      const members = syntax.elements.map(value).map((item, index) => ({
        keys: [index],
        start: item.start,
        keyEnd: item.start,
        value: item,
        end: item.end,
      }));
      return { start, end, members, layout: "brackets" };
    }
    if (longStrings.has(start)) end = endOfString(text, start) ?? end;
    return { start, end: start + text.slice(start, end).trimEnd().length };
  };
  const pair = (syntax: AST.TOMLKeyValue): Member => {
    const keys = syntax.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value));
    const written = value(syntax.value);
    return { keys, start: syntax.range[0], keyEnd: syntax.key.range[1], value: written, end: written.end };
  };
  const section = ({ resolvedKey: keys, range: [start], key, body }: AST.TOMLTable): Member => {
    const members = body.map(pair);
    const keyEnd = text.indexOf("]", key.range[1]) + (typeof keys.at(-1) === "number" ? 2 : 1);
    const end = members.at(-1)?.end ?? keyEnd;
    return { keys, start, keyEnd, end, value: { start: keyEnd, end, members, layout: "section" } };
  };
  const [{ body }] = program.body;
  return {
    start: 0,
    end: text.length,
    layout: "lines",
    members: body.flatMap((each) => (each.type === "TOMLKeyValue" ? pair(each) : [])),
    sections: body.flatMap((each) => (each.type === "TOMLTable" ? section(each) : [])),
  };
}

const under = (key: string, node: Node): string => printed(madeMap([[key, node]]), "toml");

/** Beside an empty list, any value is printed on one line. */
const inline = (node: Node): string =>
  under("x", madeList([node, madeList([])])).slice("x = [".length, -", []]".length);

const name = (key: string | number): string => under(String(key), madeList([])).slice(0, -" = []".length);

const date = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)?)?$/;

function inOldQuotes(text: string, old: string): string | undefined {
  if (/^\d{4}-/.test(old)) return date.test(text) ? text : undefined;
  const [, marks = "", lineEnd = ""] = /^("""|'''|')(\n?)/.exec(old) ?? [];
  const isLiteral = !/[^\P{Cc}\n\t]|[\p{Cf}\p{Cs}]/u.test(text) && !text.includes(marks.charAt(0));
  if (!isLiteral || (marks === "'" && text.includes("\n")) || (marks === '"""' && text.includes("\\")))
    return undefined;
  return marks + (text.startsWith("\n") ? "\n" : lineEnd) + text + marks;
}

export const toml: Notate = (document) => ({
  root: outline(document),
  rest: hashComment,
  paths: "once",
  replace({ value }, node) {
    if (value.layout === "section" || value.sections) return undefined;
    const old = document.text.slice(value.start, value.end);
    return over(
      value,
      (node.kind === "string" ? inOldQuotes(node.text, old) : numberLike(node, old)) ?? inline(node),
    );
  },
  member: (keys, node, { separator = " = " }) =>
    (typeof keys[0] === "number" ? "" : keys.map(name).join(".") + separator) + inline(node),
  section(path, node, { model }) {
    const keys = path.filter((step) => typeof step === "string");
    const isItem = typeof path.at(-1) === "number";
    const value = isItem ? madeList([node]) : node;
    const amongInline = model?.value.layout === "brackets" && document.text[model.value.start] === "{";
    if (amongInline) return undefined;
    if (!under("x", value).startsWith("[")) {
      if (!isItem || node.kind !== "map") return undefined;
      // The printer would put an empty group or a pair in braces, which a list of tables cannot take.
      const lines = [...node.entries].map(([key, child]) => `${name(key)} = ${inline(child)}`);
      return [`[[${keys.map(name).join(".")}]]`, ...lines].join("\n");
    }
    // The tables above are there already, and may not be declared again.
    const tables = printed(nest([{ keys, node: value }]), "toml").split("\n\n");
    const own = tables.slice(keys.length - 1);
    // A table that holds only tables needs no header.
    const isImplied = (table: string, at: number): boolean =>
      /^\[[^[\n][^\n]*$/.test(table) &&
      own[at + 1]?.replace(/^\[\[/, "[").startsWith(`${table.slice(0, -1)}.`) === true;
    return own.filter((table, at) => !isImplied(table, at)).join("\n\n");
  },
});
