import type { ParsedNode } from "yaml";
import { namesVariable } from "../../formats/doubts.js";
import { yamlParser } from "../../formats/parsers.yaml.js";
import { Parsing } from "../../formats/parsing.js";
import { doubleQuoted } from "../../formats/printing.js";
import { endOfLine, lineStart, skip } from "../../formats/scan.js";
import { composeYaml } from "../../formats/yaml/compose.js";
import { madeText } from "../../tree/made.js";
import { isScalar, type ListNode, membersOf, type Node, type ScalarNode } from "../../tree/nodes.js";
import {
  beforeBlanks,
  hashComment,
  indented,
  type Member,
  type Notate,
  numberLike,
  over,
  type Phrase,
  printed,
  type Splice,
} from "./notation.js";

interface YamlPhrase extends Phrase {
  /** Just after its colon or dash. Its anchor and tag stand between there and its start. */
  readonly lead: number;
  readonly inFlow: boolean;
}

const gap = /\s+|#[^\n]*/y;
const properties = /(?:\s*[&!]\S*)*/y;
const keptTag = /^!(?!!|$)/;
const unprintable = /[^\P{Cc}\n]|[\p{Cf}\p{Cs}\u2028\u2029\uFFFE\uFFFF]/u;
/** What YAML 1.1 takes for a boolean or a date. Where one stands without quotes, so may the next. */
const typedWords = [/^(?:yes|no|on|off)$/i, /^\d{4}-\d\d-\d\d(?:T[\d:.+-]+Z?)?$/];

function afterGap(text: string, from: number): number {
  let position = from;
  for (let end = skip(gap, text, position); end > position; end = skip(gap, text, position)) position = end;
  return position;
}

function outline(text: string, root: ParsedNode): YamlPhrase {
  const { isAlias, isMap, isScalar: isSingle } = yamlParser();
  const membersIn = (syntax: ParsedNode & { items: readonly unknown[] }, inFlow: boolean): Member[] => {
    let position = syntax.range[0] + (inFlow && /[[{]/.test(text.charAt(syntax.range[0])) ? 1 : 0);
    const memberAt = (start: number, keys: Member["keys"], keyEnd: number, value: Phrase): Member => {
      const comma = afterGap(text, value.end);
      position = inFlow && text[comma] === "," ? comma + 1 : value.end;
      return { keys, start, keyEnd, value, end: value.end };
    };
    if (!isMap(syntax)) {
      return (syntax.items as ParsedNode[]).map((item, index) => {
        const start = afterGap(text, position);
        return memberAt(start, [index], start, phrase(item, inFlow ? start : start + 1, inFlow));
      });
    }
    return syntax.items.map(({ key, value }) => {
      const colon = afterGap(text, key.range[1]);
      const lead = text[colon] === ":" ? colon + 1 : key.range[1];
      const keys = isSingle(key) && (key.source !== "<<" || key.type !== "PLAIN") ? [key.source] : [];
      return memberAt(afterGap(text, position), keys, key.range[1], phrase(value, lead, inFlow));
    });
  };
  const untagged = (syntax: ParsedNode | null, lead: number, inFlow: boolean): YamlPhrase => {
    if (!syntax || syntax.range[0] === syntax.range[1]) {
      const end = syntax?.anchor || syntax?.tag ? skip(properties, text, lead) : lead;
      return { start: end, end, lead, inFlow };
    }
    let [start, end] = syntax.range;
    if (isAlias(syntax)) return { start, end, lead, inFlow, refers: "always" };
    if (isSingle(syntax)) {
      // The blank lines after a block belong to it only if it keeps them.
      const keeps = /^[|>]\d?\+/.test(text.slice(start, start + 3));
      end = keeps ? end - (text[end - 1] === "\n" ? 1 : 0) : start + text.slice(start, end).trimEnd().length;
      return { start, end, lead, inFlow };
    }
    const members = membersIn(syntax, syntax.flow === true);
    if (!syntax.flow)
      return { start, end: members.at(-1)?.end ?? end, lead, inFlow, members, layout: "lines" };
    return {
      start,
      end,
      lead,
      inFlow,
      members,
      layout: /[[{]/.test(text.charAt(start)) ? "brackets" : undefined,
    };
  };
  const phrase = (syntax: ParsedNode | null, lead: number, inFlow: boolean): YamlPhrase => {
    const value = untagged(syntax, lead, inFlow);
    const tag = syntax?.tag ?? "";
    if (!keptTag.test(tag)) return value;
    const inner = { ...value, lead: Math.min(value.start, skip(properties, text, lead)) };
    return {
      ...value,
      layout: undefined,
      members: [{ keys: [tag], start: lead, keyEnd: lead, value: inner, end: value.end }],
    };
  };
  return phrase(root, root.range[0], false);
}

/** Each document is a section, by its index among those that were selected. */
function streamOf(text: string, roots: readonly Phrase[], { items }: ListNode): Phrase {
  const indices = new Map(items.map(({ position }, index) => [position, index]));
  const sections = roots.map((value) => {
    const start = beforeDocument(text, value.start);
    const index = indices.get(value.start) ?? (value.start === value.end ? 0 : -1);
    return { keys: [index], start, keyEnd: start, value, end: value.end };
  });
  return { start: 0, end: text.length, members: [], sections };
}

/** Where a document starts with its `---`, if that stands right above it. */
function beforeDocument(text: string, start: number): number {
  const above = lineStart(text, Math.max(0, lineStart(text, start) - 1));
  return text.startsWith("---", above) ? above : start;
}

function scalarText(node: ScalarNode, inFlow: boolean, old = ""): string {
  const usual = printed(node, "yaml");
  if (node.kind === "boolean" && /^[TF]/.test(old)) return node.text;
  if (node.kind !== "string" || usual.startsWith("!")) return numberLike(node, old) ?? usual;
  const { text } = node;
  if (old[0] === "'" && !/\n/.test(text) && !unprintable.test(text)) return `'${text.replaceAll("'", "''")}'`;
  if (old[0] === '"' || (inFlow && /[,[\]{}]/.test(usual))) return doubleQuoted(text, "\\U");
  if (typedWords.some((word) => word.test(old) && word.test(text))) return text;
  // The printer quotes these marks though they mean nothing here.
  const tame = text.replace(/(?<=[^ ])[,?&;~]/g, "/");
  return old !== "" && !inFlow && /\p{L}/u.test(text) && printed(madeText(tame), "yaml") === tame
    ? text
    : usual;
}

/** A block scalar for a text that one can hold, with the old one's indentation and the comment on its first line. */
function blockScalar(text: string, old: string, indent: string): string | undefined {
  if (unprintable.test(text) || /^\s|^$|[ \t]$|\n\n$|[ \t]\n$/.test(text)) return undefined;
  const body = text.replace(/\n$/, "");
  const style = old[0] === ">" && !body.includes("\n") ? ">" : "|";
  const comment = /^\S+([^\n]*)/.exec(old)?.[1] ?? "";
  const margin = /\n( +)\S/.exec(old)?.[1] ?? indent;
  return `${style}${body === text ? "-" : ""}${comment}${indented(`\n${body}`, margin)}`;
}

export const yaml: Notate = (document, tree, options) => {
  const { text } = document;
  const roots = composeYaml(document, new Parsing()).flatMap(({ contents }) =>
    contents && (contents.range[0] < contents.range[1] || contents.tag) ? [outline(text, contents)] : [],
  );
  const isStream = options.documents !== undefined;
  const nothing = { start: text.length, end: text.length, members: [], layout: "lines" } as const;
  const documents = roots.length > 0 || options.documents === "all" ? roots : [nothing];
  const root = isStream ? streamOf(text, documents, tree as ListNode) : (documents[0] as Phrase);
  const deeper = (pattern: RegExp): string | undefined => pattern.exec(text)?.[2];
  const step = deeper(/^( *)[^\s#-].*:\n\1( +)[^\s#-]/m) ?? "  ";
  const listStep = deeper(/^( *)[^\s#-].*:\n\1( *)- /m) ?? step;

  const tagOf = (node: Node): [string, Node] | undefined => {
    const [entry] = node.kind === "map" && node.entries.size === 1 ? node.entries : [];
    return entry && options.tags && /^![\w:.-]+$/.test(entry[0]) ? entry : undefined;
  };
  const flow = (node: Node, inFlow: boolean): string => {
    if (isScalar(node)) return scalarText(node, inFlow);
    const tagged = tagOf(node);
    if (tagged) return `${tagged[0]} ${flow(tagged[1], inFlow)}`;
    const members = membersOf(node).map(([key, child]) => flowMember(key, child));
    if (node.kind === "list") return `[${members.join(", ")}]`;
    return members.length === 0 ? "{}" : `{ ${members.join(", ")} }`;
  };
  const flowMember = (key: string | number, node: Node): string =>
    (typeof key === "string" ? `${scalarText(madeText(key), true)}: ` : "") + flow(node, true);
  const blockOf = (node: Node): string | undefined =>
    isScalar(node) || tagOf(node)
      ? undefined
      : membersOf(node)
          .map(([key, child]) => blockMember(key, child))
          .join("\n") || undefined;
  const blockMember = (key: string | number, node: Node): string => {
    const block = blockOf(node);
    if (typeof key === "number") return `- ${indented(block ?? flow(node, false), "  ")}`;
    const value = block
      ? indented(`\n${block}`, node.kind === "list" ? listStep : step)
      : ` ${flow(node, false)}`;
    return `${scalarText(madeText(key), false)}:${value}`;
  };

  function replace(member: Member, node: Node, old: Node): Splice[] {
    const value = member.value as YamlPhrase;
    const { start, end, lead, inFlow } = value;
    const written = isScalar(old) && !value.refers ? text.slice(start, end) : "";
    const margin = (): string => " ".repeat(member.start - lineStart(text, member.start));
    // A tag says what the old value was, and an anchor is for the new one too.
    const marks = text.slice(lead, start);
    const keepsTag = old.kind === node.kind && isScalar(node) && !scalarText(node, false).startsWith("!");
    const tag = keepsTag ? null : /(?<!\S)!\S*[ \t]*/.exec(marks.replace(/#.*/s, ""));
    const untag = tag ? over({ start: lead + tag.index, end: lead + tag.index + tag[0].length }, "") : [];
    const block = inFlow || value.layout === "brackets" ? undefined : blockOf(node);
    const isBelow = marks.includes("\n");
    if (block && member.keys.length === 0) return over(value, block);
    if (block) {
      const lines = indented(
        `\n${block}`,
        margin() + (node.kind === "list" && text[member.start] !== "-" ? listStep : step),
      );
      if (text[member.start] === "-" && marks.trim() === "")
        return over({ start: lead, end }, ` ${indented(block, `${margin()}  `)}`);
      if (isBelow) return [...untag, ...over({ start: endOfLine(text, lead), end }, lines)];
      const lineEnd = endOfLine(text, end);
      return [
        ...untag,
        ...over({ start: beforeBlanks(text, start), end }, ""),
        ...over({ start: lineEnd, end: lineEnd }, lines),
      ];
    }
    const kept =
      /^[|>]/.test(written) && node.kind === "string" && !namesVariable(node.text)
        ? blockScalar(node.text, written, margin() + step)
        : undefined;
    const comment = /^[|>]\S*(\s+#.*)?/s.exec(written.split("\n", 1)[0] ?? "")?.[1] ?? "";
    const inline =
      kept ?? (isScalar(node) ? scalarText(node, inFlow, written) : flow(node, inFlow)) + comment;
    if (start === end)
      return [
        ...untag,
        ...over(
          value,
          `${lead === member.keyEnd && typeof member.keys[0] === "string" ? ":" : ""} ${inline}`,
        ),
      ];
    if (!isBelow || !value.members || value.layout === "brackets") return [...untag, ...over(value, inline)];
    const at = Math.min(skip(properties, text, lead), endOfLine(text, lead));
    return [
      ...untag,
      ...over({ start: at, end: at }, ` ${inline}`),
      ...over({ start: endOfLine(text, lead), end }, ""),
    ];
  }

  return {
    root,
    rest: hashComment,
    replace,
    member: ([key = ""], node, { container }) =>
      container.layout === "brackets" || (container as YamlPhrase).inFlow
        ? flowMember(key, node)
        : blockMember(key, node),
    section: (path, node) =>
      isStream && path.length === 1 ? `---\n${blockOf(node) ?? flow(node, false)}` : undefined,
  };
};
