import { type Limit, limits } from "../../tree/limits.js";
import type { Located, Node, ScalarNode } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { Growth, type Weighed } from "../growth.js";
import { type DocumentOptions, isStream } from "../options.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, skip } from "../scan.js";
import { inherit } from "./merge.js";
import { isLongNumber, plainNode } from "./scalar.js";
import { documentTokens, quotedLetters } from "./weights.js";

const NEWLINE = 0x0a;
const SPACE = 0x20;
const HASH = 0x23;
const DASH = 0x2d;
const COLON = 0x3a;

/** YAML allows no key that is much longer. */
const longestKey = 1000;

const unusualCharacter =
  /[^\n -~\xa1-\u167f\u1681-\u1fff\u2010-\u2027\u2030-\u205e\u2060-\u2fff\u3001-\ufefe\uff00-\uffef]/;
const inBlock = /[^\n:#]*/y;
const inBrackets = /[^\n:#,[\]{}]*/y;
const anchorName = /[\w.-]*/y;
const mergeKey = /<<: +(?=\*|\[[*\w., -]*\])/y;

/** Thrown to leave the document to the library. No error is made, as that would take a stack trace. */
const notSimple = Symbol("not simple");

/**
 * The tree of a document that has only indented maps and lists, comments, aliases, and values that end on their line
 * and have no escape or tag. Most have, and loading the library takes many times as long as this reading.
 * All else, each mistake included, gives `undefined`. A property test holds the two readers together.
 */
export function readSimpleYaml(
  document: TextDocument,
  parsing: Parsing,
  options: DocumentOptions,
): Node | undefined {
  if (unusualCharacter.test(document.text)) return undefined;
  try {
    const root = new SimpleReader(document, parsing).root();
    return isStream(options) ? { kind: "list", items: [root], document, position: 0 } : root;
  } catch (error) {
    if (error === notSimple) return undefined;
    throw error;
  }
}

class SimpleReader implements Located {
  readonly document: TextDocument;
  private readonly parsing: Parsing;
  private readonly text: string;
  private readonly growth: Growth;
  /** An anchor is `undefined` until its value ends. */
  private readonly anchors = new Map<string, Weighed | undefined>();
  /** It is refused last, as a later line may go on with it and make it text. */
  private longNumber: Located | undefined;
  position = 0;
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
    this.growth = new Growth(parsing);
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
    if (this.longNumber) this.parsing.exceed("numberLength", this.longNumber);
    this.parsing.spend("tokens", this.tokens, root);
    return root;
  }

  private block(depth: number): Node {
    if (this.column < 0) throw notSimple;
    const isList = this.atDash();
    if (!isList && depth >= limits.nesting) {
      // What is no list may be a scalar on a line of its own.
      const { position } = this;
      this.key(inBlock);
      this.exceed("nesting", position);
    }
    this.growth.collection(depth, this);
    return isList ? this.list(depth) : this.map(depth);
  }

  private map(depth: number): Node {
    const { document, position, column } = this;
    const entries = new Map<string, Node>();
    let inherited: Set<string> | undefined;
    while (this.column === column) {
      const size = entries.size;
      if (!inherited && this.text[this.position] === "<") {
        inherited = this.merge(entries, depth);
        continue;
      }
      const key = this.key(inBlock);
      entries.set(key, this.member(column, depth + 1, true));
      if (entries.size === size && !inherited?.delete(key)) throw notSimple;
    }
    return { kind: "map", entries, document, position };
  }

  /** Takes a line that merges aliases into a map, and gives the keys that it adds. */
  private merge(entries: Map<string, Node>, depth: number): Set<string> {
    const { size } = entries;
    const end = skip(mergeKey, this.text, this.position);
    if (end === this.position) throw notSimple;
    this.position = end;
    this.count(2);
    if (!inherit(entries, this.value(inBlock, depth))) throw notSimple;
    this.nextLine();
    return new Set([...entries.keys()].slice(size));
  }

  private list(depth: number): Node {
    const { document, position, column } = this;
    const items: Node[] = [];
    while (this.column === column && this.atDash()) {
      this.position++;
      this.count(1);
      items.push(this.member(column, depth + 1, false));
    }
    return { kind: "list", items, document, position };
  }

  /** The value of the key or the dash at `column`. */
  private member(column: number, depth: number, isKey: boolean): Node {
    if (this.atLineEnd()) return this.below(column, depth, isKey);
    if (this.text[this.position] === "&") return this.anchored(column, depth, isKey);
    if (isKey || !(this.atDash() || this.atKey())) return this.lastValue(depth);
    this.column = this.position - this.line;
    return this.block(depth);
  }

  private anchored(column: number, depth: number, isKey: boolean): Node {
    const name = this.name();
    if (!this.isBlank(this.position)) throw notSimple;
    const isBelow = this.atLineEnd();
    if (this.text[this.position] === "*") throw notSimple;
    this.anchors.set(name, undefined);
    const measured = this.growth.measure(depth, () =>
      isBelow ? this.below(column, depth, isKey) : this.lastValue(depth),
    );
    // An anchor of the same name inside the value comes later in the text, and so stays.
    if (!this.anchors.get(name)) this.anchors.set(name, measured);
    return measured.node;
  }

  private alias(depth: number): Node {
    const { document, position } = this;
    const anchored = this.anchors.get(this.name());
    if (!anchored || !" \n,]}".includes(this.text.charAt(this.position))) throw notSimple;
    return this.growth.reuse(anchored, depth, { document, position });
  }

  /** Takes the mark of an anchor or an alias, and its name. */
  private name(): string {
    const start = this.position + 1;
    this.position = skip(anchorName, this.text, start);
    if (this.position === start) throw notSimple;
    this.count(1);
    return this.text.slice(start, this.position);
  }

  /** The value of a key or a dash that ends its line. A key's list need not be indented. */
  private below(column: number, depth: number, isKey: boolean): Node {
    const { document, position } = this;
    this.nextLine();
    const isBelow = this.column > column || (isKey && this.column === column && this.atDash());
    return isBelow ? this.block(depth) : this.scalar({ kind: "null", text: "", document, position });
  }

  private lastValue(depth: number): Node {
    const value = this.value(inBlock, depth);
    this.nextLine();
    return value;
  }

  /** Takes a key and its colon. */
  private key(run: RegExp): string {
    const { text, position } = this;
    const first = text.charAt(position);
    const key = this.word(run);
    const isKey = text.charCodeAt(this.position) === COLON && this.isBlank(this.position + 1);
    if (!isKey || first === "<" || first === "." || this.position - position > longestKey) throw notSimple;
    this.position++;
    this.count(1);
    this.growth.key(key, this);
    return key;
  }

  private atKey(): boolean {
    const { position, tokens } = this;
    if ("[{*".includes(this.text.charAt(position))) return false;
    this.word(inBlock);
    const isKey = this.text.charCodeAt(this.position) === COLON;
    this.position = position;
    this.tokens = tokens;
    return isKey;
  }

  private value(run: RegExp, depth: number): Node {
    const { document, position } = this;
    const first = this.text.charAt(position);
    if (first === "*") return this.alias(depth);
    if (first === "[" || first === "{") return this.brackets(first === "[" ? "]" : "}", depth);
    const text = this.word(run);
    const isQuoted = first === '"' || first === "'";
    if (!isQuoted && !isLongNumber(text)) return this.scalar(plainNode(text, document, position));
    if (!isQuoted) this.longNumber ??= { document, position };
    return this.scalar({ kind: "string", text, document, position });
  }

  private scalar(node: ScalarNode): Node {
    this.growth.scalar(node.text, node);
    return node;
  }

  private brackets(closer: string, depth: number): Node {
    const { document, position, text } = this;
    this.growth.collection(depth, this);
    const items: Node[] = [];
    const entries = closer === "}" ? new Map<string, Node>() : undefined;
    this.position++;
    this.count(2);
    for (this.skipSpaces(); text[this.position] !== closer; this.skipSpaces()) {
      if (items.length > 0) {
        if (text[this.position++] !== ",") throw notSimple;
        this.count(1);
        this.skipSpaces();
      }
      const key = entries && this.key(inBrackets);
      this.skipSpaces();
      const value = this.value(inBrackets, depth + 1);
      items.push(value);
      if (key !== undefined && entries?.set(key, value).size !== items.length) throw notSimple;
    }
    this.position++;
    return entries
      ? { kind: "map", entries, document, position }
      : { kind: "list", items, document, position };
  }

  private word(run: RegExp): string {
    const first = this.text.charAt(this.position);
    return first === '"' || first === "'" ? this.quoted(first) : this.plain(run);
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
