import type { Spelling } from "../tree/key-names.js";
import type { Node, ScalarNode } from "../tree/nodes.js";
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
  /** A value's text for expansion, with `$$` for each `$` that is only text; nothing if it is all only text. */
  readonly template?: (node: ScalarNode) => string | undefined;
  /**
   * Why a value that was read as text was probably meant otherwise, as words to follow it in a sentence.
   * They quote nothing of it. `expands` says that the source puts variables in.
   */
  readonly doubt?: (node: ScalarNode, expands: boolean) => string | undefined;
}
