import type { ScalarNode } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { fenceMessage, isFenceAt } from "../fence.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, lineStart, skip } from "../scan.js";
import { commentStart, type IniText, isQuote, quotedText } from "./value.js";

/** A `[name]` line. */
export interface IniSection {
  readonly name: string;
  /** Where its bracket stands. */
  readonly start: number;
  /** The end of its line. */
  readonly end: number;
}

/** A key with its value, which runs from its own position to `valueEnd`, with its quotes and without a comment. */
export interface IniEntry {
  /** As written, with the brackets of `key[]`. */
  readonly key: string;
  readonly start: number;
  /** A key alone has the boolean `true`, which stands at the key. */
  readonly value: ScalarNode;
  readonly valueEnd: number;
  /** The end of its last line. */
  readonly end: number;
}

const blankLines = /\s*/y;
const blanks = /[^\S\n]*/y;
const header = /^\[(.*?)\]\s*(?:[;#]|$)/s;
const assignment = /^[\w.[\]-][\w.[\] -]*(?:\t\s*)?(?:=(?!=)|:\s)/;
const directive = /^(?:[!.%@]include(?:dir)?(?![\w-])|include(?:_?dir|_if_exists)?\s+[^\s=:])/i;
const beyondDoubt = /^(?:[-+]?\d\S*|on|off|true|false|yes|no)$/i;

const isMark = (character: string | undefined): boolean => character === ";" || character === "#";

const notFollowed = "this include is not followed; give what it names as a source of its own";

/** The sections of systemd's units, which have rules of their own. */
export const isUnitSection = (name: string | undefined): boolean =>
  /^(?:Unit|Service|Socket|Timer|Mount|Automount|Swap|Scope|Path|Slice|Install)$/.test(name ?? "");

/** The sections and keys of an INI document, in order. */
export function iniLines(document: TextDocument, parsing: Parsing): Iterable<IniSection | IniEntry> {
  return new IniScanner(document, parsing).lines();
}

class IniScanner {
  private readonly document: TextDocument;
  private readonly parsing: Parsing;
  private readonly text: string;
  private section: string | undefined;

  constructor(document: TextDocument, parsing: Parsing) {
    this.document = document;
    this.parsing = parsing;
    this.text = document.text;
  }

  *lines(): Generator<IniSection | IniEntry> {
    const { text, document, parsing } = this;
    let end = 0;
    for (let start = this.nextLine(0); start < text.length; start = this.nextLine(end)) {
      const place = { document, position: start };
      parsing.spend("flatKeys", 1, place);
      end = endOfLine(text, start);
      const line = text.slice(start, end);
      if (directive.test(line)) parsing.warn(notFollowed, place);
      else {
        const read = line.startsWith("[") ? this.header(line, start) : this.entry(line, start);
        if (typeof read === "string") parsing.report("syntax", read, place);
        else {
          yield read;
          end = read.end;
        }
      }
    }
  }

  /** Where the next line that is neither blank nor a comment has its first character. */
  private nextLine(from: number): number {
    const { text } = this;
    for (let start = from; ; start = endOfLine(text, start)) {
      if (text[start] === "\n") start++;
      if (!isMark(text[start])) start = skip(blankLines, text, start);
      if (!isMark(text[start])) return start;
    }
  }

  /** Here and in `entry`, a string says what is wrong. */
  private header(line: string, start: number): IniSection | string {
    const name = header.exec(line)?.[1]?.trim();
    if (!name) return "a section starts with its name in brackets, alone on its line, such as [server]";
    this.section = name;
    return { name, start, end: start + line.length };
  }

  private entry(line: string, start: number): IniEntry | string {
    const { document, text } = this;
    if (isFenceAt(text, start)) return fenceMessage;
    const beforeComment = line.slice(0, Math.max(0, line.search(/\s[;#]/)) || undefined).trimEnd();
    const separator = this.separatorIn(beforeComment, line);
    if (separator < 0) {
      if (/[\s"{}<]|\]/.test(beforeComment)) return 'write key = value, or start a comment with ";" or "#"';
      const value = { kind: "boolean", text: "true", document, position: start } as const;
      const valueEnd = start + beforeComment.length;
      return { key: beforeComment, start, value, valueEnd, end: start + line.length };
    }
    const key = line.slice(0, separator).trimEnd();
    if (key === "") return "this value has no key; write key = value";
    const from = start + separator + 1;
    const position = skip(blanks, text, from);
    const quoted = isQuote(text.charAt(position)) ? quotedText(text, position) : "partly";
    if (quoted === "unclosed") {
      const message = "this quote is not closed; add its partner, or put the whole value in other quotes";
      this.parsing.stop("syntax", message, { document, position });
    }
    const { text: read, end } = quoted === "partly" ? this.unquoted(key, start, from) : quoted;
    if (isIncludeKey(key, read, this.section)) this.parsing.warn(notFollowed, { document, position: start });
    const value = { kind: "string", text: read, document, position: Math.min(position, end) } as const;
    return { key, start, value, valueEnd: end, end: endOfLine(text, end) };
  }

  /** The first `=`, unless a colon parts the line. PostgreSQL, which has no sections, takes a blank too. */
  private separatorIn(beforeComment: string, line: string): number {
    const blank =
      this.section === undefined ? /^[\w.]+(?=\s+(?:'|[^\s=:;#]+(?:\s*$|\s+#)))/.exec(line) : null;
    if (blank) return blank[0].length;
    const first = beforeComment.search(/=|(?<=\S):\s/);
    return first >= 0 ? first : beforeComment.indexOf(":");
  }

  /** The value that starts after `from`, with the lines that continue it. */
  private unquoted(key: string, start: number, from: number): IniText {
    const { text } = this;
    const indent = start - lineStart(text, start);
    // A command's `;` and a description's `#` are text to systemd.
    const isWhole = isUnitSection(this.section) && /^(?:Exec[A-Z]|Description$|Environment$)/.test(key);
    let last = this.piece(from, isWhole);
    let earlier = "";
    for (let continued = false; ; continued = true) {
      const lineEnd = endOfLine(text, last.end);
      const next = this.nextLine(lineEnd);
      const isDeeper = next - lineStart(text, next) > indent;
      if (!isDeeper && !last.text.endsWith("\\")) break;
      const line = text.slice(next, endOfLine(text, next));
      if (line === "" || header.test(line)) break;
      const afterGap = /\n[^\S\n]*\n/.test(text.slice(lineEnd, next));
      const isKey = assignment.test(line);
      const mayJoin = isWhole || /\s\\$|^\\$/.test(last.text) || (isDeeper && !isKey);
      if (mayJoin && last.text.endsWith("\\") && !afterGap) {
        earlier += last.text.slice(0, -1).trimEnd().concat(" ");
      } else if (isDeeper && (continued || (!afterGap && (last.text === "" || !isKey)))) {
        earlier += `${last.text}\n`;
      } else break;
      this.parsing.spend("flatKeys", 1, { document: this.document, position: next });
      last = this.piece(next, isWhole);
    }
    return { text: (earlier + last.text).trimStart(), end: last.end };
  }

  /** What one line holds of a value without quotes. */
  private piece(from: number, isWhole: boolean): IniText {
    const rest = this.text.slice(from, endOfLine(this.text, from));
    const comment = isWhole ? rest.length : commentStart(rest);
    const written = rest.slice(0, comment).trimEnd();
    const text = written.trimStart();
    if (
      comment < rest.length &&
      /^.[\p{L}\p{N}]/u.test(rest.slice(comment, comment + 3)) &&
      !beyondDoubt.test(text)
    ) {
      const mark = rest.charAt(comment);
      this.parsing.warn(
        `this "${mark}" starts a comment, but may belong to the value; put the value in quotes, or a blank after the "${mark}"`,
        { document: this.document, position: from + comment },
      );
    }
    return { text, end: text === "" ? from + Math.min(comment, 1) : from + written.length };
  }
}

/** PostgreSQL, PHP-FPM and Samba write an include as a key, and other programs have a setting of that name. */
function isIncludeKey(key: string, value: string, section: string | undefined): boolean {
  if (key === "include") return /\.(?:conf|cnf|ini)$/.test(value);
  return section === undefined && (key === "include_dir" || key === "include_if_exists");
}
