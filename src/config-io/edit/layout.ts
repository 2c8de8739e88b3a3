import { endOfLine, lineStart, skip } from "../formats/scan.js";
import {
  beforeBlanks,
  type FormatEditor,
  indented,
  indentOf,
  indentStep,
  type Member,
  type Phrase,
  type Splice,
  startsLine,
} from "./notations/notation.js";

/** The members that a container loses, and the new ones, by the index of the member that they follow; -1 is its start. */
export interface Reordering {
  readonly dropped: Set<Member>;
  readonly added: Map<number, string[]>;
}

const blanks = /[ \t]*/y;
const blankLines = /\s*/y;

/** Puts members in and takes them out, with the commas, line ends and indentation that they need. */
export class Layout {
  readonly splices: Splice[] = [];
  readonly #text: string;
  readonly #notation: FormatEditor;
  /** For the end of each line that goes, the end of the last line before it that stays. */
  readonly #lineBefore = new Map<number, number>();
  #step: string | undefined;

  constructor(text: string, notation: FormatEditor) {
    this.#text = text;
    this.#notation = notation;
  }

  /** Where a line ends, if only a comment is left of it. */
  #endOfRest(position: number): number | undefined {
    const end = skip(this.#notation.rest, this.#text, position);
    return end === this.#text.length || this.#text[end] === "\n" ? end : undefined;
  }

  #commaAfter({ end }: Member): number | undefined {
    const text = this.#text;
    let position = end;
    for (let before = -1; position > before; ) {
      before = position;
      position = skip(blankLines, text, skip(this.#notation.rest, text, position));
    }
    return text[position] === "," ? position : undefined;
  }

  /** Just after a member and its comma, unless that starts a later line. */
  #after(member: Member): number {
    const comma = this.#commaAfter(member);
    return comma === undefined || this.#text.slice(member.end, comma).includes("\n") ? member.end : comma + 1;
  }

  #put(start: number, end: number, text = ""): void {
    this.splices.push({ start, end, text });
  }

  /** The comment on a member's own line goes with it. */
  #drop(member: Member, isFollowed: boolean): void {
    const text = this.#text;
    const end = this.#after(member);
    const comma = this.#commaAfter(member);
    if (comma !== undefined && comma >= end) this.#put(comma, comma + 1);
    const lineEnd = this.#endOfRest(end);
    if (lineEnd !== undefined && startsLine(text, member.start)) {
      const start = beforeBlanks(text, member.start);
      this.#put(start, Math.min(lineEnd + 1, text.length));
      this.#lineBefore.set(lineEnd, this.#lineBefore.get(start - 1) ?? start - 1);
    } else if (isFollowed && lineEnd === undefined) this.#put(member.start, skip(blanks, text, end));
    else this.#put(beforeBlanks(text, member.start), end);
  }

  /** The start of the comments that stand right above a section, or else the end of the text. */
  #above(section: Member | undefined): number {
    const text = this.#text;
    if (!section) return text.length;
    let start = lineStart(text, section.start);
    while (start > 0) {
      const previous = lineStart(text, start - 1);
      if (text.slice(previous, start).trim() === "" || this.#endOfRest(previous) === undefined) break;
      start = previous;
    }
    return start;
  }

  dropSection(section: Member): void {
    const text = this.#text;
    const start = lineStart(text, section.start);
    const end = Math.min(endOfLine(text, section.end) + 1, text.length);
    // Of the blank lines on its two sides, one is enough.
    const isSpaced =
      text.startsWith("\n\n", start - 2) && start > 1 && (end === text.length || text[end] === "\n");
    this.#put(isSpaced ? start - 1 : start, end);
  }

  /** Puts blocks of lines before a section, or at the end, set off by blank lines. */
  addBlocks(blocks: readonly string[], before: Member | undefined, blank = "\n"): void {
    const text = this.#text;
    const at = this.#above(before);
    const lines = blocks.join(`\n${blank}`);
    if (before) this.#put(at, at, `${lines}\n${blank}`);
    else if (text === "" || text.endsWith("\n"))
      this.#put(at, at, `${text === "" || text.endsWith("\n\n") ? "" : blank}${lines}\n`);
    else this.#put(at, at, `\n${blank}${lines}`);
  }

  #fill(container: Phrase, members: readonly string[], margin: string): void {
    const text = this.#text;
    if (container.layout === "lines") {
      this.addBlocks([members.join("\n")], container.sections?.[0], container.sections?.[0] ? "\n" : "");
      return;
    }
    if (container.layout === "section") {
      const at = endOfLine(text, container.start);
      this.#put(at, at, `\n${members.join("\n")}`);
      return;
    }
    const close = container.end - 1;
    this.#step ??= indentStep(text);
    const indent = margin + this.#step;
    const lines = indented(`\n${members.join(this.#notation.commasOptional ? "\n" : ",\n")}`, indent);
    const at = beforeBlanks(text, close);
    if (startsLine(text, close)) {
      this.#put(at - 1, at - 1, lines);
      return;
    }
    if (members.some((member) => member.includes("\n"))) {
      this.#put(at, close, `${lines}\n${margin}`);
      return;
    }
    const padding = text[close] === "}" && /[=:] /.test(members[0] ?? "") ? " " : "";
    this.#put(at, close, padding + members.join(", ") + padding);
  }

  /** `margin` is the indentation of the line on which the container starts. */
  reorder(container: Phrase, { dropped, added }: Reordering, margin: string): void {
    const text = this.#text;
    const { members = [] } = container;
    const [first, second] = members;
    const last = members.at(-1);
    if (!first || !last) {
      this.#fill(container, [...added.values()].flat(), margin);
      return;
    }

    const isBlock = container.layout !== "brackets";
    const hasTrailingComma = this.#commaAfter(last) !== undefined;
    const needsCommas = !isBlock && !this.#notation.commasOptional;
    const comma = needsCommas || this.#commaAfter(first) !== undefined ? "," : "";
    const isTight = second ? text[second.start - 1] === "," : text[first.value.start - 1] === ":";
    const indentAt = (member: Member): string | undefined =>
      indentOf(text, member) ??
      (isBlock && !this.#notation.commasOptional
        ? " ".repeat(member.start - lineStart(text, member.start))
        : undefined);
    const joint = (indent: string | undefined): string =>
      indent === undefined ? (isTight ? "," : ", ") : `${comma}\n${indent}`;
    const joined = (texts: readonly string[], indent: string | undefined): string =>
      texts.map((each) => (indent ? indented(each, indent) : each)).join(joint(indent));

    // What is new follows the nearest member that stays.
    const groups = new Map<Member | undefined, string[]>([[undefined, [...(added.get(-1) ?? [])]]]);
    let staying: Member | undefined;
    for (const [index, member] of members.entries()) {
      if (!dropped.has(member)) staying = member;
      const group = groups.get(staying) ?? [];
      for (const each of added.get(index) ?? []) group.push(each);
      if (group.length > 0) groups.set(staying, group);
    }
    const front = groups.get(undefined) as string[];
    const opening = members.find((member) => !dropped.has(member));

    let isFollowed = staying !== undefined;
    // In YAML's `- a: 1`, the member that comes first next moves up to the dash.
    const movesUp =
      isBlock &&
      opening &&
      opening !== first &&
      !startsLine(text, first.start) &&
      !text.slice(first.start, opening.start).includes("#");
    if (movesUp) this.#put(first.start, opening.start);
    for (const member of members) {
      if (member === staying) isFollowed = false;
      if (!dropped.has(member) || (movesUp && member.start < opening.start)) continue;
      if (member !== first || opening || front.length === 0) this.#drop(member, isFollowed);
      else
        this.#put(
          first.start,
          this.#after(first),
          joined(front, indentAt(first)) + (hasTrailingComma ? "," : ""),
        );
    }
    if (opening && front.length > 0) {
      const indent = indentAt(opening);
      this.#put(opening.start, opening.start, joined(front, indent) + joint(indent));
    }
    for (const [member, group] of groups) {
      if (!member) continue;
      const indent = indentAt(member);
      const lineEnd = indent === undefined ? undefined : this.#endOfRest(this.#after(member));
      const hasComma = this.#after(member) > member.end;
      if (lineEnd === undefined || (!hasComma && this.#commaAfter(member) !== undefined)) {
        this.#put(member.end, member.end, joint(indent) + joined(group, indent));
        continue;
      }
      if (!hasComma && comma) this.#put(member.end, member.end, comma);
      const closing = member !== staying || hasTrailingComma ? comma : "";
      const at = this.#lineBefore.get(lineEnd) ?? lineEnd;
      this.#put(at, at, `\n${indent}${joined(group, indent)}${closing}`);
    }
    if (!staying || staying === last || hasTrailingComma) return;
    const spare = this.#commaAfter(staying);
    const endsItsLine =
      groups.has(staying) &&
      indentAt(staying) !== undefined &&
      this.#endOfRest(this.#after(staying)) !== undefined;
    if (spare !== undefined && !(endsItsLine && spare < this.#after(staying))) this.#put(spare, spare + 1);
  }
}
