import { limits } from "../../tree/limits.js";
import type { TextDocument } from "../../tree/text-document.js";
import { yamlParser } from "../parsers.yaml.js";
import type { Parsing } from "../parsing.js";
import { documentTokens, quotedLetters } from "./weights.js";

// The lexer announces a document and a scalar with control characters that are not in the text.
const documentMark = "\x02";
const scalarMark = "\x1f";

/** Lexing is cheap, so all of it comes first: a document that is too long is refused before it is parsed. */
export function lexemesOf(document: TextDocument, parsing: Parsing): string[] {
  screenLines(document, parsing);
  const lexemes: string[] = [];
  let tokens = 0;
  let brackets = 0;
  let position = 0;
  let previous = "";
  for (const lexeme of new (yamlParser().Lexer)().lex(document.text)) {
    lexemes.push(lexeme);
    if (previous === scalarMark) tokens += linesOf(lexeme);
    else if (lexeme === "---" || lexeme === documentMark) tokens += documentTokens;
    else if (lexeme === "\n") tokens += previous.trim() === "" ? 1 : 0;
    else if (lexeme !== scalarMark && lexeme !== " ") tokens += lexeme.trim() === "" ? 0 : linesOf(lexeme);
    if (previous !== scalarMark && lexeme[0] === '"') tokens += Math.floor(lexeme.length / quotedLetters);
    if (tokens > limits.tokens) parsing.exceed("tokens", { document, position });

    if (previous !== scalarMark && (lexeme === "[" || lexeme === "{")) brackets++;
    if (previous !== scalarMark && (lexeme === "]" || lexeme === "}")) brackets--;
    if (brackets > limits.nesting) parsing.exceed("nesting", { document, position });

    if (lexeme !== scalarMark && lexeme !== documentMark) position += lexeme.length;
    previous = lexeme;
  }
  parsing.spend("tokens", tokens, { document, position });
  return lexemes;
}

/** Each line is at least a token, and lines are far cheaper to count. */
function screenLines(document: TextDocument, parsing: Parsing): void {
  let position = -1;
  for (let lines = 0; lines <= limits.tokens; lines++) {
    position = document.text.indexOf("\n", position + 1);
    if (position < 0) return;
  }
  parsing.exceed("tokens", { document, position });
}

/** The library splits a scalar into its lines, so each counts. */
function linesOf(lexeme: string): number {
  let lines = 1;
  for (
    let end = lexeme.indexOf("\n");
    end >= 0 && lines <= limits.tokens;
    end = lexeme.indexOf("\n", end + 1)
  )
    lines++;
  return lines;
}
