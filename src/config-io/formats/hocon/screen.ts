import { limits } from "../../tree/limits.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, skip } from "../scan.js";
import { endOfString } from "./scanner.js";

const between = /[\s{}[\]:=,+$?]*/y;
const word = /[^\s{}[\]:=,"#/]*/y;

/**
 * Refuses a long document with too many words and strings before it is parsed, which is far slower. Each is at
 * least a token. Syntax errors, and the exact count, are left to the parser.
 */
export function screenHocon(document: TextDocument, parsing: Parsing): void {
  const { text } = document;
  if (text.length <= 2 * limits.tokens) return;
  let tokens = parsing.spent("tokens");
  for (let position = 0; position < text.length; position = skip(between, text, position)) {
    if (text[position] === "#" || text.startsWith("//", position)) {
      position = endOfLine(text, position);
      continue;
    }
    const end = text[position] === '"' ? endOfString(text, position) : endOfWord(text, position);
    if (end > position && ++tokens > limits.tokens) parsing.exceed("tokens", { document, position });
    position = end;
  }
}

function endOfWord(text: string, start: number): number {
  let end = skip(word, text, start);
  while (text[end] === "/" && text[end + 1] !== "/") end = skip(word, text, end + 1);
  return end;
}
