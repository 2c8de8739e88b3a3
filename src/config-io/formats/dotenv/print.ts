import type { Node } from "../../tree/nodes.js";
import { printFlat } from "../print-flat.js";
import type { Printing } from "../printing.js";
import { isDotenvKey } from "./read.js";
import { isSpoiltByEscapes } from "./written.js";

const format = "a .env file";
const lineEnds: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r" };

export function printDotenv(root: Node, printing: Printing): string {
  return printFlat(root, printing, format, (key, text) => {
    if (!isDotenvKey(key)) {
      return printing.refuse(
        `a name in ${format} is made of letters, digits, "_", "." and "-"; use another format`,
        [key],
      );
    }
    if (text.includes("\0"))
      return printing.refuse(`${format} cannot hold a zero character; use JSON`, [key]);
    return `${key}=${quoted(printing.wellFormed(text, [key], format))}`;
  });
}

/**
 * Tools disagree on escapes, so quotes that need none come first. A shell that sources the file expands
 * and runs nothing in any of the forms.
 */
function quoted(text: string): string {
  // Nothing after "=" would count as unset.
  if (text !== "" && !/[^\w./:@%+,=-]/.test(text)) return text;
  if (/["\\$`]/.test(text) && !/['\r]/.test(text)) return `'${text}'`;
  const inner = text.replace(/["\\$`\n\r]/g, (character) => lineEnds[character] ?? `\\${character}`);
  // A joined line adds nothing, and shows that the escapes are meant.
  return `"${isSpoiltByEscapes(inner) ? "\\\n" : ""}${inner}"`;
}
