import type { Spelling } from "../tree/key-names.js";
import type { Node } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";
import type { DocumentOptions } from "./options.js";
import type { Parsing } from "./parsing.js";
import type { Printing } from "./printing.js";

/** All that the rest of the package may know of a format. */
export interface FormatFacts {
  /** How its files' names end, in lower case. Messages offer the first. */
  readonly extensions: readonly [string, ...string[]];
  /** What marks its files anywhere in their names. */
  readonly infix?: string;
  readonly read: (document: TextDocument, parsing: Parsing, options: DocumentOptions) => Node;
  readonly print: (root: Node, printing: Printing) => string;
  /** Unless it is `"nested"`, a document is one flat map, with its keys as written. */
  readonly spelling: Spelling;
  /** It has no numbers, booleans or null. */
  readonly allText?: true;
  /** Its reader puts in the variables of `env` by itself. */
  readonly substitutes?: true;
  /** A file that is not UTF-8 is Latin-1. */
  readonly orLatin1?: true;
  /** Whether a value that was read stands for no value at all. */
  readonly isUnset?: (node: Node) => boolean;
  /** Whether a value that was read is quoted so that variables are not expanded in it. */
  readonly isLiteral?: (node: Node) => boolean;
}
