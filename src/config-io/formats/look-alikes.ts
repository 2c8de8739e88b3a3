import { invisible } from "../tree/key-names.js";
import { endOfLine, lineStart } from "./scan.js";

const lookAlikes = [
  [invisible, "a no-break space or another invisible character", "a plain space"],
  [/[\u2018\u2019\u201c\u201d]/, "a curly quote", "a straight one"],
] as const;

/** What to add to a syntax error whose line has a look-alike. That may be harmless text, so it is only a hint. */
export function lookAlikeHint(text: string, position: number): string {
  const line = text.slice(lineStart(text, position), endOfLine(text, position));
  for (const [pattern, what, plain] of lookAlikes) {
    const at = line.search(pattern);
    if (at >= 0) return ` (column ${at + 1} has ${what}: unless it belongs to a text, type ${plain})`;
  }
  return "";
}
