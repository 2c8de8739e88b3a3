import type { AST } from "toml-eslint-parser";
import type { Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { explainToml } from "./explain.js";
import { screenToml } from "./screen.js";
import { tryToml } from "./syntax.js";
import { TomlTree } from "./tree.js";

/** The library's syntax tree, in which each of `longStrings` stands as an empty string. */
export function tomlSyntax(
  document: TextDocument,
  parsing: Parsing,
): { program: AST.TOMLProgram; longStrings: ReadonlyMap<number, string> } {
  const screened = screenToml(document, parsing);
  const program = screened.flaws.size > 0 ? undefined : tryToml(screened.text);
  if (!program || "index" in program) return explainToml(program, screened, document, parsing);
  return { program, longStrings: screened.longStrings };
}

/** Reads TOML 1.1, of which 1.0 is a part. Dates and times are strings. */
export function readToml(document: TextDocument, parsing: Parsing): Node {
  const { program, longStrings } = tomlSyntax(document, parsing);
  return new TomlTree(document, parsing, longStrings).root(program);
}
