import type { MapNode, Node } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";
import type { Parsing } from "./parsing.js";

/** Collects the `key = text` lines of a format without nesting or types. */
export class FlatMap {
  readonly #entries = new Map<string, Node>();
  readonly #document: TextDocument;
  readonly #parsing: Parsing;

  constructor(document: TextDocument, parsing: Parsing) {
    this.#document = document;
    this.#parsing = parsing;
  }

  add(key: string, keyPosition: number, text: string, position: number): void {
    const document = this.#document;
    const node: Node = { kind: "string", text, document, position };
    this.#parsing.spend("flatKeys", 1, node);
    const first = this.#entries.get(key);
    if (first) this.#parsing.duplicate([key], { document, position: keyPosition }, first);
    else this.#entries.set(key, node);
  }

  get node(): MapNode {
    return { kind: "map", entries: this.#entries, document: this.#document, position: 0 };
  }
}
