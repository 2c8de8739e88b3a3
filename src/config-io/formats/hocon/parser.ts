import { limits } from "../../tree/limits.js";
import type { Located, ScalarNode } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { isJsonNumber, numberNode } from "../numbers.js";
import type { Parsing } from "../parsing.js";
import { skip } from "../scan.js";
import { type IncludeStatement, includeStatement } from "./include-statement.js";
import { Scanner } from "./scanner.js";
import {
  type ArraySyntax,
  type Blank,
  define,
  emptyObject,
  type HoconPiece,
  mergeInto,
  mixedConcatenation,
  type ObjectSyntax,
  type Substitution,
  type Syntax,
} from "./syntax.js";

/** The keys that lead to a place. An item of an array has no key, and no path reaches it. */
export type KeyPath = readonly (string | undefined)[];

export type Includer = (statement: IncludeStatement, at: KeyPath) => readonly ObjectSyntax[];

const number = /^(?:-?\d+(?:\.\d*)?|-\.\d+)(?:[eE][+-]?\d+)?$/;

/** The start of a field, which no value can have. */
const fieldStart = /(?:"[^"\n\\]{1,200}"|[\w. \t-]){1,200}(?:\+?=|\{|:[\s"[{])/y;

/** Parses one file, which stands at `at` if it is included. After a syntax error it goes on at the next line. */
export class Parser {
  private readonly scanner: Scanner;
  private readonly parsing: Parsing;
  private readonly include: Includer;
  private readonly prefix: readonly string[];
  private readonly path: (string | undefined)[];

  constructor(document: TextDocument, parsing: Parsing, include: Includer, at: KeyPath) {
    this.scanner = new Scanner(document, parsing);
    this.parsing = parsing;
    this.include = include;
    this.prefix = at.every((key) => key !== undefined) ? [...at] : [];
    this.path = [...at];
  }

  root(): ObjectSyntax | ArraySyntax {
    const { scanner } = this;
    scanner.skipLines();
    const root = scanner.next === "[" ? this.array() : this.object(scanner.next === "{" ? "}" : "");
    scanner.skipLines();
    if (scanner.next !== "")
      this.unbalanced("the document goes on after its closing bracket; check the brackets", scanner.place);
    return root;
  }

  private object(closer: "}" | ""): ObjectSyntax {
    const object = emptyObject(this.scanner.place);
    this.members(closer, () => {
      const statement = includeStatement(this.scanner);
      if (!statement) this.field(object);
      else for (const included of this.include(statement, this.path)) mergeInto(object, included);
    });
    return object;
  }

  private array(): ArraySyntax {
    const { place } = this.scanner;
    const items: Syntax[] = [];
    this.members("]", () => items.push(this.item()));
    return { kind: "array", items, ...place };
  }

  private item(): Syntax {
    this.path.push(undefined);
    const item = this.value();
    this.path.pop();
    return item;
  }

  /** Reads what stands between two brackets, parted by commas or line ends. The root's closer is empty. */
  private members(closer: string, member: () => void): void {
    const { scanner } = this;
    const { place } = scanner;
    if (this.path.length >= limits.nesting) this.parsing.exceed("nesting", place);
    scanner.count();
    scanner.position += closer.length;
    scanner.skipLines();
    const depth = this.path.length;
    let parted = true;
    const next = (): void => {
      if (!parted) this.unexpected("a comma or a new line");
      member();
    };
    for (; scanner.next !== closer; scanner.skipLines()) {
      if (scanner.next === "")
        this.unbalanced(`this bracket is not closed; add the missing ${closer}`, place);
      if (!this.parsing.step(next)) {
        // A key in a list, or the wrong bracket, shows that one is missing, and all later lines would be blamed for it.
        if (closer === "]" && scanner.next === "=") this.parsing.abandon();
        this.path.length = depth;
        scanner.recover();
        if (scanner.next !== closer && scanner.next !== "\n") this.parsing.abandon();
      }
      parted = scanner.skipLines();
      if (scanner.take(",")) parted = true;
    }
    scanner.position += closer.length;
  }

  /** After another mistake, it may be the skipping that lost a bracket. */
  private unbalanced(message: string, place: Located): never {
    return this.parsing.failed ? this.parsing.abandon() : this.parsing.stop("syntax", message, place);
  }

  private field(object: ObjectSyntax): void {
    const { scanner, path } = this;
    const { place } = scanner;
    const keys = scanner.path();
    if (keys.length === 0) this.unexpected("a key");
    const depth = path.length;
    if (path.push(...keys) > limits.nesting) this.parsing.exceed("nesting", place);
    if (keys.length > 1) this.parsing.spend("tokens", 2 * (keys.length - 1), place);

    let value = this.fieldValue(place);
    while (path.length > depth + 1) {
      const parent = emptyObject(place);
      define(parent, path.pop() as string, value);
      value = parent;
    }
    define(object, path.pop() as string, value);
  }

  private fieldValue(key: Located): Syntax {
    const { scanner } = this;
    const keyEnd = scanner.position;
    const lineChanged = scanner.skipLines();
    const appends = scanner.take("+=");
    if (!appends && !scanner.take("=") && !scanner.take(":") && scanner.next !== "{") {
      if (!lineChanged && scanner.next !== "") this.unexpected('"=", ":" or "{"');
      scanner.position = keyEnd;
      scanner.fail('this key has no value; write "=", ":" or "{" after it', key);
    }
    this.toValue();
    if (!appends) return this.value();
    const { place } = scanner;
    const earlier: Substitution = {
      kind: "substitution",
      optional: true,
      path: undefined,
      prefix: [],
      sharedKeys: 0,
      ...place,
    };
    return {
      kind: "concatenation",
      pieces: [earlier, { kind: "array", items: [this.item()], ...place }],
      ...place,
    };
  }

  /** Moves from a separator to its value, which may stand on a later line. */
  private toValue(): void {
    const { scanner } = this;
    const { position } = scanner;
    const isField =
      scanner.skipLines() && skip(fieldStart, scanner.document.text, scanner.position) > scanner.position;
    if (!isField && !",}]".includes(scanner.next)) return;
    scanner.position = position;
    scanner.fail('this key has no value; write one, "" for an empty text, or remove the key');
  }

  private value(): Syntax {
    const { place } = this.scanner;
    const lead = this.piece() ?? this.unexpected("a value");
    let next = this.piece();
    if (!next && lead.kind !== "blank") return lead;
    const pieces = [lead];
    for (; next; next = this.piece()) pieces.push(next);
    const [first, ...rest] = pieces.filter((piece) => piece.kind !== "blank");
    if (!first) this.unexpected("a value");

    const kinds = new Set([first, ...rest].map((piece) => ("text" in piece ? "text" : piece.kind)));
    const substitutes = kinds.delete("substitution");
    if (kinds.size > 1 && kinds.has("text")) this.scanner.fail(mixedConcatenation, place);
    if (substitutes || kinds.size > 1) return { kind: "concatenation", pieces, ...place };
    if (first.kind !== "object") {
      return {
        kind: "array",
        items: pieces.flatMap((piece) => (piece.kind === "array" ? piece.items : [])),
        ...place,
      };
    }
    for (const later of rest) if (later.kind === "object") mergeInto(first, later);
    return first;
  }

  private piece(): HoconPiece | undefined {
    const { scanner } = this;
    const { next } = scanner;
    if ("\n,}]".includes(next)) return undefined;
    if (next !== "{" && next !== "[" && !scanner.sees("${")) return this.text();
    const piece = next === "$" ? this.substitution() : next === "{" ? this.object("}") : this.array();
    // Text counts its own words.
    scanner.count();
    return piece;
  }

  /** Quoted and unquoted text up to the next other piece, or to the value's end without the blanks there. */
  private text(): ScalarNode | Blank | undefined {
    const { scanner } = this;
    const { place } = scanner;
    let text = "";
    let quoted = false;
    let gap = scanner.blanks();
    for (; ; gap = scanner.blanks()) {
      const inQuotes = scanner.next === '"';
      const word = inQuotes ? scanner.quoted() : scanner.unquoted();
      if (word === "" && !inQuotes) break;
      text += gap + word;
      quoted ||= inQuotes;
    }
    const goesOn = scanner.next === "{" || scanner.next === "[" || scanner.sees("${");
    if (text === "" && !quoted) return goesOn ? { kind: "blank", text: gap, ...place } : undefined;
    if (goesOn) text += gap;
    if (!quoted && number.test(text) && !isJsonNumber(text))
      return { ...numberNode(text, place), hocon: true };
    const kind = quoted ? "string" : kindOfWord(text);
    return { kind, text, hocon: true, document: place.document, position: place.position };
  }

  private substitution(): Substitution {
    const { scanner, prefix } = this;
    const { place } = scanner;
    scanner.take("${");
    const optional = scanner.take("?");
    scanner.blanks();
    const path = scanner.path();
    if (path.length === 0 || !scanner.take("}")) {
      scanner.position = place.position;
      scanner.fail("a substitution holds one path and ends with }; put other text in double quotes", place);
    }
    let sharedKeys = prefix.length;
    for (const key of path) {
      if (key !== this.path[sharedKeys]) break;
      sharedKeys++;
    }
    return { kind: "substitution", optional, path, prefix, sharedKeys, ...place };
  }

  private unexpected(expected: string): never {
    const reserved = /[$:=+`^?!@*&\\]/.test(this.scanner.next);
    const fix = reserved
      ? "HOCON reserves the character here, so put the text that holds it in double quotes"
      : "check the commas and the brackets";
    return this.scanner.fail(`${expected} is expected here; ${fix}`);
  }
}

function kindOfWord(word: string): ScalarNode["kind"] {
  if (word === "true" || word === "false") return "boolean";
  if (word === "null") return "null";
  return isJsonNumber(word) ? "number" : "string";
}
