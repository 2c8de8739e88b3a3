import { limits } from "../../tree/limits.js";
import type { Located } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, findUnescaped, skip, unquoteJson } from "../scan.js";

// HOCON's white space is JavaScript's and the four separators U+001C to U+001F.
const separators = "\\x1c-\\x1f";
const blanks = new RegExp(
  `[ \\t\\v\\f\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff${separators}]*`,
  "y",
);
const blankLines = new RegExp(`[\\s${separators}]*`, "y");
const unquotedRun = new RegExp(`[^$"{}[\\]:=,+#\`^?!@*&\\\\\\s${separators}/]*`, "y");
/** The one place where a plus sign needs no quotes. */
const numberWithPlus = /-?(?:\d+(?:\.\d*)?|(?<=-)\.\d+)[eE]\+\d+(?![\deE+.-])/y;

/** What matters in text that is skipped. The slashes of a URL that lacks its quotes were not meant as a comment. */
const landmark = /[\n{}[\]"#]|(?<!:)\/\//g;

/** Past the string that opens at `start`, or at the end of what it may span if it is not closed. */
export function endOfString(text: string, start: number): number {
  const isTriple = text.startsWith('"""', start);
  let close = isTriple ? text.indexOf('"""', start + 3) : findUnescaped(text, '"', start + 1);
  while (isTriple && close >= 0 && text[close + 1] === '"') close++;
  const end = close < 0 ? text.length : close + 1;
  const lineEnd = isTriple ? -1 : text.slice(start, end).indexOf("\n");
  return lineEnd < 0 ? end : start + lineEnd;
}

/** HOCON's tokens, read on demand. */
export class Scanner {
  readonly document: TextDocument;
  position = 0;
  private readonly text: string;
  private readonly parsing: Parsing;

  constructor(document: TextDocument, parsing: Parsing) {
    this.document = document;
    this.text = document.text;
    this.parsing = parsing;
  }

  get place(): Located {
    return { document: this.document, position: this.position };
  }

  /** The next character; empty at the end. */
  get next(): string {
    return this.text.charAt(this.position);
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.position);
  }

  take(token: string): boolean {
    const seen = this.sees(token);
    if (seen) this.position += token.length;
    return seen;
  }

  fail(message: string, place: Located = this.place): never {
    this.parsing.stumble(message, place);
  }

  /** After a mistake, skips to the end of the line, past brackets that open on it and not past one that closes. */
  recover(): void {
    const { text } = this;
    for (let depth = 0; ; ) {
      landmark.lastIndex = this.position;
      this.position = landmark.exec(text)?.index ?? text.length;
      const { next } = this;
      if (next === "" || (depth === 0 && "\n}]".includes(next))) return;
      this.count();
      if (next === "{" || next === "[") depth++;
      if (next === "}" || next === "]") depth--;
      if (next === '"') this.position = endOfString(text, this.position);
      else this.position = next === "#" || next === "/" ? endOfLine(text, this.position) : this.position + 1;
    }
  }

  /** Counts a token. Words count themselves. */
  count(): void {
    this.parsing.spend("tokens", 1, this);
  }

  /** White space within the line. */
  blanks(): string {
    return this.atVisible ? "" : this.upTo(skip(blanks, this.text, this.position));
  }

  /** Skips white space, comments and line ends, and tells whether the line changed. */
  skipLines(): boolean {
    this.blanks();
    const start = this.position;
    for (;;) {
      if (!this.atVisible) this.position = skip(blankLines, this.text, this.position);
      if (this.next !== "#" && !this.sees("//")) return this.position > start;
      this.position = endOfLine(this.text, this.position);
    }
  }

  /** A run of text without quotes or white space; empty if none starts here. */
  unquoted(): string {
    const { text, position } = this;
    let end = skip(unquotedRun, text, position);
    if (text[end] === "+") end = skip(unquotedRun, text, skip(numberWithPlus, text, position));
    while (text[end] === "/" && text[end + 1] !== "/") end = skip(unquotedRun, text, end + 1);
    if (end > position) this.count();
    return this.upTo(end);
  }

  quoted(): string {
    const { text, position: start, place } = this;
    this.count();
    if (this.sees('"""')) {
      let close = text.indexOf('"""', start + 3);
      if (close < 0) this.fail('this string is not closed; add the missing """');
      while (text[close + 3] === '"') close++;
      return this.upTo(close + 3).slice(3, -3);
    }
    const close = findUnescaped(text, '"', start + 1);
    const quoted = this.upTo(close < 0 ? text.length : close + 1);
    if (close < 0 || quoted.includes("\n")) {
      this.position = start;
      this.fail('this string is not closed on its line; add the quote, or use """ for several lines', place);
    }
    const mistake =
      'this string has a control character or an invalid escape; write a backslash as \\\\, or use """';
    return unquoteJson(quoted) ?? this.fail(mistake, place);
  }

  /** A key or a substitution's path: split at unquoted dots, with the white space inside it kept. */
  path(): string[] {
    const { position } = this;
    const keys: string[] = [];
    let key: string | undefined;
    for (let gap = ""; ; gap = this.blanks()) {
      if (this.next === '"') {
        key = (key ?? "") + gap + this.quoted();
        continue;
      }
      const word = this.unquoted();
      if (word === "") break;
      let rest = gap + word;
      for (let dot = rest.indexOf("."); dot >= 0; dot = rest.indexOf(".")) {
        keys.push(this.part(dot > 0 ? (key ?? "") + rest.slice(0, dot) : key, keys.length, position));
        key = undefined;
        rest = rest.slice(dot + 1);
      }
      if (rest !== "") key = (key ?? "") + rest;
    }
    if (keys.length === 0) return key === undefined ? keys : [key];
    keys.push(this.part(key, keys.length, position));
    return keys;
  }

  /** The key at an index of the path that starts at `position`, if it may stand there. */
  private part(key: string | undefined, index: number, position: number): string {
    const place = { document: this.document, position };
    if (key === undefined)
      this.fail('a path has an empty part; remove the extra dot, or write the part as ""', place);
    if (index >= limits.nesting) this.parsing.exceed("nesting", place);
    return key;
  }

  /** Whether a printing ASCII character is next, which spares a search for white space. */
  private get atVisible(): boolean {
    const code = this.text.charCodeAt(this.position);
    return code > 0x20 && code < 0x7f;
  }

  private upTo(end: number): string {
    const start = this.position;
    this.position = end;
    return this.text.slice(start, end);
  }
}
