import type { AST } from "toml-eslint-parser";
import { tomlParser } from "../parsers.toml.js";

/** What the library stopped at. */
export interface TomlMistake {
  readonly message: string;
  readonly index: number;
}

/** The library's syntax tree of a text, or its first mistake. */
export function tryToml(text: string): AST.TOMLProgram | TomlMistake {
  const { parseTOML, ParseError } = tomlParser();
  try {
    // The library gives an empty range to a lone zero that ends the text.
    return parseTOML(/^[=\s]0$/.test(text.slice(-2)) ? `${text}\n` : text, { tomlVersion: "1.1" });
  } catch (error) {
    // The library trips over some malformed text without saying where.
    return error instanceof ParseError ? error : { message: "This is not valid TOML", index: 0 };
  }
}
