import { limits } from "../../tree/limits.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, findUnescaped } from "../scan.js";

/**
 * Refuses a long document that is past a limit before its values are built, which is far slower. Every value but
 * the root is followed by a comma or a closing bracket. Syntax errors are left to the reader.
 */
export function screenJson(document: TextDocument, parsing: Parsing): void {
  const { text } = document;
  if (text.length <= 2 * limits.values) return;
  let values = 1;
  let depth = 0;
  let afterValue = false;
  for (let position = 0; position < text.length; position++) {
    const character = text[position] as string;
    if (character <= " ") continue;
    if (character === "/") {
      position = endOfComment(text, position);
      continue;
    }
    const opens = character === "[" || character === "{";
    const closes = character === "]" || character === "}";
    if (closes) depth--;
    if (opens && ++depth > limits.nesting) parsing.exceed("nesting", { document, position });
    if ((closes || character === ",") && afterValue && ++values > limits.values)
      parsing.exceed("values", { document, position });
    if (character === '"') position = findUnescaped(text, '"', position + 1);
    if (position < 0) return;
    afterValue = !opens && character !== ",";
  }
}

function endOfComment(text: string, start: number): number {
  if (text[start + 1] !== "*") return endOfLine(text, start);
  const close = text.indexOf("*/", start + 2);
  return close < 0 ? text.length : close + 1;
}
