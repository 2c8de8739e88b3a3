import { limits } from "../../tree/limits.js";
import type { ListNode, MapNode, Node, ScalarNode } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, findUnescaped, skip, unquoteJson } from "../scan.js";
import { explainJson } from "./explain.js";
import { screenJson } from "./screen.js";

const TAB = 0x09;
const NEWLINE = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const SLASH = 0x2f;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

const literal = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/**
 * Reads JSON with comments and trailing commas in one pass, straight into nodes. Malformed text goes to
 * jsonc-parser, which is slower but recovers from one error to find the next.
 */
export function readJson(document: TextDocument, parsing: Parsing): Node {
  screenJson(document, parsing);
  return new JsonReader(document, parsing).root();
}

class JsonReader {
  private readonly document: TextDocument;
  private readonly parsing: Parsing;
  private readonly text: string;
  private readonly path: (string | number)[] = [];
  private position = 0;

  constructor(document: TextDocument, parsing: Parsing) {
    this.document = document;
    this.parsing = parsing;
    this.text = document.text;
  }

  root(): Node {
    this.peek();
    if (this.position >= this.text.length) {
      return { kind: "map", entries: new Map(), document: this.document, position: 0 };
    }
    const root = this.value();
    this.peek();
    return this.position < this.text.length ? this.malformed() : root;
  }

  private value(): Node {
    const next = this.peek();
    const { document, position } = this;
    if (next === QUOTE) return { kind: "string", text: this.string(), document, position };
    if (next !== OPEN_BRACE && next !== OPEN_BRACKET) return this.literal();
    if (this.path.length >= limits.nesting) this.parsing.exceed("nesting", { document, position });
    return next === OPEN_BRACE ? this.map() : this.list();
  }

  private map(): MapNode {
    const { document, path } = this;
    const position = this.position++;
    const entries = new Map<string, Node>();
    const depth = path.push("") - 1;
    for (let next = this.peek(); next !== CLOSE_BRACE; next = this.afterMember(CLOSE_BRACE)) {
      if (next !== QUOTE) this.malformed();
      const keyPosition = this.position;
      const key = this.string();
      if (this.peek() !== COLON) this.malformed();
      this.position++;
      path[depth] = key;
      // Comparing sizes finds a duplicate without a second look-up for every key.
      const size = entries.size;
      entries.set(key, this.value());
      if (entries.size === size) this.parsing.duplicate(path, { document, position: keyPosition });
    }
    path.pop();
    this.position++;
    return { kind: "map", entries, document, position };
  }

  private list(): ListNode {
    const { document, path } = this;
    const position = this.position++;
    const items: Node[] = [];
    const depth = path.push(0) - 1;
    for (let next = this.peek(); next !== CLOSE_BRACKET; next = this.afterMember(CLOSE_BRACKET)) {
      path[depth] = items.length;
      items.push(this.value());
    }
    path.pop();
    this.position++;
    return { kind: "list", items, document, position };
  }

  private afterMember(closer: number): number {
    const next = this.peek();
    if (next === closer) return next;
    if (next !== COMMA) this.malformed();
    this.position++;
    return this.peek();
  }

  private string(): string {
    const { text, position: start } = this;
    let end = start + 1;
    let code = text.charCodeAt(end);
    while (code !== QUOTE && code !== BACKSLASH && code >= SPACE) code = text.charCodeAt(++end);
    if (code === QUOTE) {
      this.position = end + 1;
      return text.slice(start + 1, end);
    }
    end = findUnescaped(text, '"', end);
    const unquoted = unquoteJson(text.slice(start, end + 1)) ?? this.malformed();
    this.position = end + 1;
    return unquoted;
  }

  private literal(): ScalarNode {
    const { document, position } = this;
    this.position = skip(literal, this.text, position);
    if (this.position === position) this.malformed();
    const text = this.text.slice(position, this.position);
    if (text === "true" || text === "false") return { kind: "boolean", text, document, position };
    return { kind: text === "null" ? "null" : "number", text, document, position };
  }

  /** Moves past blanks and comments, and gives the code of what follows; -1 at the end. */
  private peek(): number {
    const { text } = this;
    let { position } = this;
    let next = -1;
    while (position < text.length) {
      const code = text.charCodeAt(position);
      if (code === SPACE || code === NEWLINE || code === TAB) position++;
      else if (code === SLASH) position = this.afterComment(position);
      else {
        next = code;
        break;
      }
    }
    this.position = position;
    return next;
  }

  private afterComment(start: number): number {
    if (this.text[start + 1] === "/") return endOfLine(this.text, start);
    const end = this.text[start + 1] === "*" ? this.text.indexOf("*/", start + 2) : -1;
    this.position = start;
    return end < 0 ? this.malformed() : end + 2;
  }

  private malformed(): never {
    return explainJson(this.document, this.position, this.parsing);
  }
}
