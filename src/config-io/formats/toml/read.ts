import type { AST } from "toml-eslint-parser";
import { tomlParser } from "#parsers";
import type { Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { explainToml } from "./explain.js";
import { screenToml } from "./screen.js";
import { TomlTree } from "./tree.js";

/** Reads TOML 1.1, of which 1.0 is a part. Dates and times are strings. */
export function readToml(document: TextDocument, parsing: Parsing): Node {
  const { text, longStrings } = screenToml(document, parsing);
  const { parseTOML, ParseError } = tomlParser();
  let program: AST.TOMLProgram;
  try {
    program = parseTOML(text, { tomlVersion: "1.1" });
  } catch (error) {
    if (error instanceof ParseError) return explainToml(error, document, parsing);
    // The library trips over some malformed text without saying where.
    return parsing.stop("syntax", "this is not valid TOML", { document, position: 0 });
  }
  return new TomlTree(document, parsing, longStrings).root(program);
}
