import type { Origin } from "../../units/errors.js";

/** Something that nodes were read from. It works out a position only when asked. */
export interface Document {
  locate(position: number): Origin;
}

/** The keys and indices that lead to a value. */
export type Path = readonly (string | number)[];

/** Where something stands in a document. */
export interface Located {
  readonly document: Document;
  /** Means something to its document only: for text, the offset where the value starts. */
  readonly position: number;
}

/**
 * A single value. `text` is what was written, with quotes and escapes undone: `1.10` and `007` keep their
 * digits. `kind` is what the format takes it for; formats without types give `"string"` throughout.
 */
export interface ScalarNode extends Located {
  readonly kind: "string" | "number" | "boolean" | "null";
  readonly text: string;
  /** A number's plain decimal digits, `Infinity` or `NaN`, where `text` is spelled otherwise (`0x1F`, `.inf`). */
  readonly decimal?: string;
  /** The value came from HOCON text, whose size suffixes hold unless a dialect is named. */
  readonly hocon?: true;
}

export interface ListNode extends Located {
  readonly kind: "list";
  readonly items: readonly Node[];
  /** The values of a key that an INI file repeats. Where no list is wanted, the last one wins. */
  readonly repeated?: true;
  /** Its kind of file repeats keys to make lists, so it is one unless a single value is wanted. */
  readonly accumulates?: true;
}

export interface MapNode extends Located {
  readonly kind: "map";
  readonly entries: ReadonlyMap<string, Node>;
  /** A kept YAML tag, such as `!Ref`. It is also the key of the one entry, which holds the tagged value. */
  readonly tag?: string;
}

/** What every format reads into and writes from, so that descriptors know no format. */
export type Node = ScalarNode | ListNode | MapNode;

export function originOf(node: Node): Origin {
  return node.document.locate(node.position);
}

export function isScalar(node: Node): node is ScalarNode {
  return node.kind !== "map" && node.kind !== "list";
}

export function membersOf(node: ListNode | MapNode): [string | number, Node][] {
  return node.kind === "map" ? [...node.entries] : [...node.items.entries()];
}
