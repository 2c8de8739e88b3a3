import type { AST } from "toml-eslint-parser";
import { limits } from "../../tree/limits.js";
import type { Located, Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { numberNode } from "../numbers.js";
import type { Parsing } from "../parsing.js";

/** A map that later lines may still add to. */
interface Table extends Located {
  readonly kind: "map";
  readonly entries: Map<string, Node>;
}

/** Turns the library's syntax tree into nodes. The library has refused every key that is defined twice. */
export class TomlTree {
  private readonly document: TextDocument;
  private readonly parsing: Parsing;
  private readonly longStrings: ReadonlyMap<number, string>;

  constructor(document: TextDocument, parsing: Parsing, longStrings: ReadonlyMap<number, string>) {
    this.document = document;
    this.parsing = parsing;
    this.longStrings = longStrings;
  }

  root(program: AST.TOMLProgram): Node {
    const root = this.table({ document: this.document, position: 0 }, 0);
    for (const statement of program.body[0].body) {
      if (statement.type === "TOMLKeyValue") this.assign(root, statement, 0);
      else this.section(root, statement);
    }
    return root;
  }

  private section(root: Table, section: AST.TOMLTable): void {
    const place = this.placeOf(section);
    const keys = this.keysOf(section.key);
    const depth = section.resolvedKey.length;
    const listKey = section.kind === "array" ? keys.pop() : undefined;
    let table = this.descend(root, keys, place, depth - keys.length - (listKey === undefined ? 0 : 2));
    if (listKey !== undefined) {
      const list = table.entries.get(listKey) ?? { kind: "list", items: [], ...place };
      table.entries.set(listKey, list);
      table = this.table(place, depth);
      if (list.kind === "list") (list.items as Node[]).push(table);
    }
    for (const pair of section.body) this.assign(table, pair, depth);
  }

  private assign(table: Table, pair: AST.TOMLKeyValue, depth: number): void {
    const keys = this.keysOf(pair.key);
    const key = keys.pop() ?? "";
    const parent = this.descend(table, keys, this.placeOf(pair), depth);
    parent.entries.set(key, this.value(pair.value, depth + keys.length + 1));
  }

  /** The table that `keys` lead to, made on the way. A list of tables stands for its last one. */
  private descend(from: Table, keys: readonly string[], place: Located, depth: number): Table {
    let table = from;
    for (const [index, key] of keys.entries()) {
      const child = table.entries.get(key) ?? this.table(place, depth + index + 1);
      table.entries.set(key, child);
      table = (child.kind === "list" ? child.items.at(-1) : child) as Table;
    }
    return table;
  }

  private value(syntax: AST.TOMLContentNode, depth: number): Node {
    const place = this.placeOf(syntax);
    if (syntax.type === "TOMLInlineTable") {
      const table = this.table(place, depth);
      for (const pair of syntax.body) this.assign(table, pair, depth);
      return table;
    }
    if (syntax.type === "TOMLArray") {
      if (depth >= limits.nesting) this.parsing.exceed("nesting", place);
      return { kind: "list", items: syntax.elements.map((item) => this.value(item, depth + 1)), ...place };
    }
    if (syntax.kind === "string") return { kind: "string", text: this.textOf(syntax), ...place };
    const text = this.document.text.slice(...syntax.range);
    if (syntax.kind === "integer" || syntax.kind === "float") return numberNode(text, place);
    return { kind: syntax.kind === "boolean" ? "boolean" : "string", text: text.trimEnd(), ...place };
  }

  private table(place: Located, depth: number): Table {
    if (depth >= limits.nesting) this.parsing.exceed("nesting", place);
    return { kind: "map", entries: new Map(), ...place };
  }

  private keysOf({ keys }: AST.TOMLKey): string[] {
    return keys.map((key) => (key.type === "TOMLBare" ? key.name : this.textOf(key)));
  }

  private textOf({ range, value }: AST.TOMLQuoted | AST.TOMLStringValue): string {
    return this.longStrings.get(range[0]) ?? value;
  }

  private placeOf({ range }: AST.HasLocs): Located {
    return { document: this.document, position: range[0] };
  }
}
