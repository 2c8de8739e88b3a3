import { MeasurandError } from "../../../units/errors.js";
import type { Format } from "../../formats/format.js";
import { printDocument } from "../../formats/print.js";
import type { Node, Path } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { EditOptions } from "../changes.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** New text for a span, which may be empty. */
export interface Splice extends Span {
  readonly text: string;
}

/** A value as it is written. */
export interface Phrase extends Span {
  readonly members?: readonly Member[];
  /** How its members are set out: between brackets, on lines of their own, or on the lines under a header. */
  readonly layout?: "brackets" | "lines" | "section" | undefined;
  /** The sections of a whole document, each with its full path. */
  readonly sections?: readonly Member[];
  /** It takes its value, or a part of it, from elsewhere. An `"optional"` one may have none to take. */
  readonly refers?: "always" | "optional" | undefined;
}

/** A key with its value, or an item. One without keys is an include. */
export interface Member extends Span {
  readonly keys: Path;
  readonly keyEnd: number;
  readonly value: Phrase;
  /** A later line takes it back, so it matters only where its key is removed. */
  readonly isVoid?: boolean;
}

/** Where a new member goes. */
export interface Setting {
  readonly container: Phrase;
  /** A member that is there already, to follow the manner of. */
  readonly model: Member | undefined;
  /** What stands between a key and its value, if the document shows it. */
  readonly separator: string | undefined;
}

/** One document in one format: where its values stand, and how new ones are written. */
export interface FormatEditor {
  readonly root: Phrase;
  /** Blanks and a comment up to the end of a line. It is sticky. */
  readonly rest: RegExp;
  /** Members on lines of their own need no commas. */
  readonly commasOptional?: true;
  /** A key may be a path, and may be given again. */
  readonly paths?: "once" | "again";
  /** Gives nothing where the value cannot take the old one's place, and needs a member of its own. */
  replace(member: Member, node: Node, old: Node, container: Phrase): readonly Splice[] | undefined;
  /** The text of a new member, whose further lines are indented as from its own start. */
  member(keys: Path, node: Node, setting: Setting): string;
  /** The lines of new sections, for a value that is written so. */
  section?(path: Path, node: Node, setting: Setting): string | undefined;
  /** A key as it is written. */
  key?(key: string): string;
}

export type Notate = (document: TextDocument, tree: Node, options: EditOptions) => FormatEditor;

/** The format cannot hold a new value. Whoever catches this knows which. */
export class Unprintable extends MeasurandError {}

/** A tree in a format, without its last line end. */
export function printed(node: Node, format: Format): string {
  const result = printDocument(node, format);
  if (result.ok) return result.value.replace(/\n$/, "");
  throw new Unprintable(result.errors[0].code, result.errors[0].message);
}

/** A whole number in the base of the one that it replaces, or with a point if that had one: other programs mind. */
export function numberLike(node: Node, old: string): string | undefined {
  if (node.kind !== "number" || !/^\d+$/.test(node.text)) return undefined;
  const prefix = /^0[xob]/.exec(old)?.[0];
  if (!prefix) return /^\d+\.\d+$/.test(old) ? `${node.text}.0` : undefined;
  const digits = BigInt(node.text).toString({ "0x": 16, "0o": 8 }[prefix] ?? 2);
  return prefix + (/[A-F]/.test(old) ? digits.toUpperCase() : digits);
}

/** The `rest` of most formats. A dot would stop at U+2028, which ends no line in any of them. */
export const hashComment: RegExp = /[ \t]*(?:#[^\n]*)?/y;

export const over = ({ start, end }: Span, text: string): Splice[] => [{ start, end, text }];

export const indented = (text: string, indent: string): string => text.replace(/\n(?!\n)/g, `\n${indent}`);

/** Where the blanks before a position start. */
export function beforeBlanks(text: string, position: number): number {
  let start = position;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}

export function startsLine(text: string, position: number): boolean {
  const start = beforeBlanks(text, position);
  return start === 0 || text[start - 1] === "\n";
}

/** The indentation of a member that starts its line. */
export const indentOf = (text: string, { start }: Span): string | undefined =>
  startsLine(text, start) ? text.slice(beforeBlanks(text, start), start) : undefined;

/** One level of indentation, as the first indented line has it. */
export const indentStep = (text: string): string => /^[ \t]+(?=[^\s#/*])/m.exec(text)?.[0] ?? "  ";

/** Lines that were indented by twos, in the document's own steps. */
export const restepped = (lines: string, step: string): string =>
  lines.replace(/^(?: {2})+/gm, (indent) => step.repeat(indent.length / 2));
