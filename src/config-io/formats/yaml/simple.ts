import { type Limit, limits } from "../../tree/limits.js";
import type { Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, skip } from "../scan.js";
import { plainNode } from "./scalar.js";
import { documentTokens, quotedLetters } from "./weights.js";

const NEWLINE = 0x0a;
const SPACE = 0x20;
const HASH = 0x23;
const DASH = 0x2d;
const COLON = 0x3a;

/** YAML allows no longer key, and a longer number has a limit to meet. */
const longest = 1000;

const unusualCharacter =
  /[^\n -~\xa1-\u167f\u1681-\u1fff\u2010-\u2027\u2030-\u205e\u2060-\u2fff\u3001-\ufefe\uff00-\uffef]/;
const inBlock = /[^\n:#]*/y;
const inBrackets = /[^\n:#,[\]{}]*/y;

/** Thrown to leave the document to the library. No error is made, as that would take a stack trace. */
const notSimple = Symbol("not simple");

/**
 * The tree of a document that has only indented maps and lists, comments, and values that end on their line and
 * have no escape, anchor or tag. Most have, and loading the library takes many times as long as this reading.
 * All else, each mistake included, gives `undefined`. A property test holds the two readers together.
 */
export function readSimpleYaml(document: TextDocument, parsing: Parsing): Node | undefined {
  if (unusualCharacter.test(document.text)) return undefined;
  try {
    return new SimpleReader(document, parsing).root();
  } catch (error) {
    if (error === notSimple) return undefined;
    throw error;
  }
}

class SimpleReader {
  private readonly document: TextDocument;
  private readonly parsing: Parsing;
  private readonly text: string;
  private position = 0;
  /** Where the current line starts. */
  private line = 0;
  /** The column of what the current line has left; -1 at the end of the text. */
  private column = 0;
  /** As many as `lexemesOf` counts. */
  private tokens = documentTokens;

  constructor(document: TextDocument, parsing: Parsing) {
    this.parsing = parsing;
    this.document = document;
    this.text = document.text;
  }

  root(): Node {
    this.findContent();
    if (this.column === 0 && this.text.startsWith("---", this.position)) {
      this.position += 3;
      this.count(documentTokens);
      this.nextLine();
    }
    const root = this.block(0);
    if (this.column >= 0) throw notSimple;
    this.parsing.spend("tokens", this.tokens, root);
    return root;
  }

  private block(depth: number): Node {
    if (this.column < 0) throw notSimple;
    const isList = this.atDash();
    if (depth < limits.nesting) return isList ? this.list(depth) : this.map(depth);
    const { position } = this;
    // What is no list may be a scalar on a line of its own.
    if (!isList) this.key(inBlock);
    return this.exceed("nesting", position);
  }

  private map(depth: number): Node {
    const { document, position, column } = this;
    const entries = new Map<string, Node>();
    while (this.column === column) {
      const size = entries.size;
      const key = this.key(inBlock);
      entries.set(key, this.atLineEnd() ? this.below(column, depth, true) : this.lastValue(depth));
      if (entries.size === size) throw notSimple;
    }
    return { kind: "map", entries, document, position };
  }

  private list(depth: number): Node {
    const { document, position, column } = this;
    const items: Node[] = [];
    while (this.column === column && this.atDash()) {
      this.position++;
      this.count(1);
      items.push(this.atLineEnd() ? this.below(column, depth, false) : this.item(depth));
    }
    return { kind: "list", items, document, position };
  }

  /** What follows a dash on its line. */
  private item(depth: number): Node {
    const { position, tokens } = this;
    if (!this.atDash()) {
      const value = this.value(inBlock, depth + 1);
      if (this.text.charCodeAt(this.position) !== COLON) {
        this.nextLine();
        return value;
      }
    }
    this.position = position;
    this.tokens = tokens;
    this.column = position - this.line;
    return this.block(depth + 1);
  }

  /** The value of a key or a dash that ends its line. A key's list need not be indented. */
  private below(column: number, depth: number, isKey: boolean): Node {
    const { document, position } = this;
    this.nextLine();
    const isBelow = this.column > column || (isKey && this.column === column && this.atDash());
    return isBelow ? this.block(depth + 1) : { kind: "null", text: "", document, position };
  }

  private lastValue(depth: number): Node {
    const value = this.value(inBlock, depth + 1);
    this.nextLine();
    return value;
  }

  /** Takes a key and its colon. */
  private key(run: RegExp): string {
    const { text, position } = this;
    const first = text.charAt(position);
    const key = first === '"' || first === "'" ? this.quoted(first) : this.plain(run);
    const isKey = text.charCodeAt(this.position) === COLON && this.isBlank(this.position + 1);
    if (!isKey || first === "<" || first === "." || this.position - position > longest) throw notSimple;
    this.position++;
    this.count(1);
    return key;
  }

  private value(run: RegExp, depth: number): Node {
    const { document, position } = this;
    const first = this.text.charAt(position);
    if (first === '"' || first === "'")
      return { kind: "string", text: this.quoted(first), document, position };
    if (first === "[" || first === "{") return this.brackets(first === "[" ? "]" : "}", depth);
    const text = this.plain(run);
    if (first === "0" && text.length > longest) throw notSimple;
    return plainNode(text, document, position);
  }

  private brackets(closer: string, depth: number): Node {
    const { document, position, text } = this;
    if (depth >= limits.nesting) this.exceed("nesting");
    const items: Node[] = [];
    const entries = new Map<string, Node>();
    this.position++;
    this.count(2);
    for (this.skipSpaces(); text[this.position] !== closer; this.skipSpaces()) {
      if (items.length > 0) {
        if (text[this.position++] !== ",") throw notSimple;
        this.count(1);
        this.skipSpaces();
      }
      const key = closer === "}" ? this.key(inBrackets) : undefined;
      this.skipSpaces();
      const value = this.value(inBrackets, depth + 1);
      items.push(value);
      if (key !== undefined && entries.set(key, value).size < items.length) throw notSimple;
    }
    this.position++;
    return closer === "}"
      ? { kind: "map", entries, document, position }
      : { kind: "list", items, document, position };
  }

  private plain(run: RegExp): string {
    const { text, position: start } = this;
    const first = text.charAt(start);
    const isNegative = first === "-" && /[\w.]/.test(text.charAt(start + 1));
    if (!isNegative && "-?:,[]{}#&*!|>%@`\n".includes(first)) throw notSimple;
    let end = skip(run, text, start);
    for (;;) {
      const code = text.charCodeAt(end);
      const isText = code === COLON ? !this.isBlank(end + 1) : code === HASH && !this.isBlank(end - 1);
      if (!isText) break;
      end = skip(run, text, end + 1);
    }
    while (text.charCodeAt(end - 1) === SPACE) end--;
    if (text.charCodeAt(end - 1) === COLON) throw notSimple;
    this.position = end;
    this.count(1);
    return text.slice(start, end);
  }

  private quoted(mark: string): string {
    const { text, position } = this;
    const close = text.indexOf(mark, position + 1);
    const inner = text.slice(position + 1, close);
    if (close < 0 || inner.includes("\n") || (mark === '"' && inner.includes("\\"))) throw notSimple;
    this.position = close + 1;
    this.count(mark === '"' ? 1 + Math.floor((inner.length + 2) / quotedLetters) : 1);
    return inner;
  }

  /** Leaves a line that has at most a comment left. */
  private nextLine(): void {
    const { text } = this;
    if (!this.atLineEnd()) throw notSimple;
    const isComment = text.charCodeAt(this.position) === HASH;
    if (isComment || text.startsWith(" \n", this.position - 1)) this.count(1);
    this.position = (isComment ? endOfLine(text, this.position) : this.position) + 1;
    this.findContent();
  }

  /** From the start of a line, passes those that are blank or comments. */
  private findContent(): void {
    const { text } = this;
    for (; this.position < text.length; this.position = endOfLine(text, this.position) + 1) {
      this.line = this.position;
      this.skipSpaces();
      this.column = this.position - this.line;
      if (!this.isBlank(this.position) && text.charCodeAt(this.position) !== HASH) return;
      if (this.position < text.length) this.count(1);
    }
    this.column = -1;
  }

  /** Skips spaces, and tells whether at most a comment follows. */
  private atLineEnd(): boolean {
    this.skipSpaces();
    const { position } = this;
    return this.isBlank(position) || (this.text.charCodeAt(position) === HASH && this.isBlank(position - 1));
  }

  private atDash(): boolean {
    return this.text.charCodeAt(this.position) === DASH && this.isBlank(this.position + 1);
  }

  private isBlank(position: number): boolean {
    if (position >= this.text.length) return true;
    const code = this.text.charCodeAt(position);
    return code === SPACE || code === NEWLINE;
  }

  private skipSpaces(): void {
    while (this.text.charCodeAt(this.position) === SPACE) this.position++;
  }

  private count(tokens: number): void {
    this.tokens += tokens;
    if (this.tokens > limits.tokens) this.exceed("tokens");
  }

  private exceed(limit: Limit, position = this.position): never {
    this.parsing.exceed(limit, { document: this.document, position });
  }
}
