import type { AST } from "toml-eslint-parser";
import { quote } from "../../../units/errors.js";
import { limits } from "../../tree/limits.js";
import type { Located, Node, Path } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { numberNode } from "../numbers.js";
import type { Parsing } from "../parsing.js";

/** A map that later lines may still add to. */
interface Table extends Located {
  readonly kind: "map";
  readonly entries: Map<string, Node>;
}

/** What made a table or a list of tables. One that a header only passes through may still get its own. */
type Maker = "passage" | "header" | "dots";

type KeySyntax = AST.TOMLBare | AST.TOMLQuoted;

/** Builds a document's nodes from the library's syntax tree of one statement after another. */
export class TomlTree {
  readonly root: Table;
  private readonly document: TextDocument;
  private readonly parsing: Parsing;
  private readonly texts: ReadonlyMap<number, string>;
  /** What is not here was written whole, and takes nothing more. */
  private readonly makers = new Map<Node, Maker>();
  private path: (string | number)[] = [];
  private section: Table;
  private statement = "";
  private offset = 0;

  /** `texts` has, by their positions, the strings and keys that the library was not given. */
  constructor(document: TextDocument, parsing: Parsing, texts: ReadonlyMap<number, string>) {
    this.document = document;
    this.parsing = parsing;
    this.texts = texts;
    this.root = this.table({ document, position: 0 });
    this.section = this.root;
  }

  /** Takes in what was parsed of a statement that stands at `offset`. */
  add(program: AST.TOMLProgram, statement: string, offset: number): void {
    this.statement = statement;
    this.offset = offset;
    for (const syntax of program.body[0].body) {
      if (syntax.type === "TOMLKeyValue") this.assign(this.section, syntax);
      else this.open(syntax);
    }
  }

  /** After a header that is wrong, keys go nowhere, so that none is taken for a duplicate. */
  leaveSection(): void {
    this.section = this.table(this.root);
  }

  private open(header: AST.TOMLTable): void {
    const place = this.placeOf(header);
    this.path = [];
    this.leaveSection();
    const last = header.key.keys.at(-1) as KeySyntax;
    const parent = this.descend(this.root, header.key, "passage", place);
    if (!parent) return;
    const key = this.enter(last);
    const isList = header.kind === "array";
    const known = parent.entries.get(key);
    const fits = isList
      ? known?.kind === "list" && this.makers.has(known)
      : this.makers.get(known as Node) === "passage";
    if (known && !fits) {
      this.duplicate(last);
      return;
    }
    const node = known ?? (isList ? { kind: "list", items: [], ...place } : this.table(place));
    parent.entries.set(key, node);
    this.makers.set(node, "header");
    if (node.kind === "list") this.path.push(node.items.length);
    this.section = node.kind === "list" ? this.table(place) : (node as Table);
    if (node.kind === "list") (node.items as Node[]).push(this.section);
  }

  private assign(table: Table, pair: AST.TOMLKeyValue): void {
    const depth = this.path.length;
    const last = pair.key.keys.at(-1) as KeySyntax;
    const parent = this.descend(table, pair.key, "dots", this.placeOf(pair));
    const key = this.enter(last);
    if (parent?.entries.has(key)) this.duplicate(last);
    else parent?.entries.set(key, this.value(pair.value));
    this.path.length = depth;
  }

  /** The table that holds a key's last part, made on the way. To a header, a list of tables stands for its last. */
  private descend(from: Table, { keys }: AST.TOMLKey, maker: Maker, place: Located): Table | undefined {
    let table = from;
    for (const syntax of keys.slice(0, -1)) {
      const key = this.enter(syntax);
      const known = table.entries.get(key);
      const made = known && this.makers.get(known);
      if (known && (!made || (made === "header" && maker === "dots"))) {
        this.duplicate(syntax);
        return undefined;
      }
      const child = known ?? this.table(place);
      table.entries.set(key, child);
      if (!known || maker === "dots") this.makers.set(child, maker);
      if (child.kind === "list") this.path.push(child.items.length - 1);
      table = (child.kind === "list" ? child.items.at(-1) : child) as Table;
    }
    return table;
  }

  private value(syntax: AST.TOMLContentNode): Node {
    const place = this.placeOf(syntax);
    const { document, position } = place;
    if (syntax.type === "TOMLInlineTable") {
      const table = this.table(place);
      for (const pair of syntax.body) this.assign(table, pair);
      return table;
    }
    if (syntax.type === "TOMLArray") {
      if (this.path.length >= limits.nesting) this.parsing.exceed("nesting", place);
      return {
        kind: "list",
        items: syntax.elements.map((item, index) => this.item(item, index)),
        document,
        position,
      };
    }
    if (syntax.kind === "string")
      return { kind: "string", text: this.texts.get(position) ?? syntax.value, document, position };
    const text = this.statement.slice(...syntax.range);
    if (syntax.kind === "integer" || syntax.kind === "float") return numberNode(text, place);
    return {
      kind: syntax.kind === "boolean" ? "boolean" : "string",
      text: text.trimEnd(),
      document,
      position,
    };
  }

  private item(syntax: AST.TOMLContentNode, index: number): Node {
    this.path.push(index);
    const node = this.value(syntax);
    this.path.pop();
    return node;
  }

  private table(place: Located): Table {
    if (this.path.length >= limits.nesting) this.parsing.exceed("nesting", place);
    return { kind: "map", entries: new Map(), document: place.document, position: place.position };
  }

  /** Adds a key to the path. */
  private enter(syntax: KeySyntax): string {
    const key =
      this.texts.get(this.offset + syntax.range[0]) ??
      (syntax.type === "TOMLBare" ? syntax.name : syntax.value);
    this.path.push(key);
    return key;
  }

  private duplicate(syntax: KeySyntax): void {
    this.parsing.report("duplicate-key", duplicateMessage(this.path), this.placeOf(syntax), this.path);
  }

  private placeOf({ range }: AST.HasLocs): Located {
    return { document: this.document, position: this.offset + range[0] };
  }
}

export const duplicateMessage = (path: Path): string =>
  `duplicate key ${quote(String(path.at(-1)))}; define each key and each table once`;
