import type { Node } from "../../tree/nodes.js";
import { printFlat } from "../print-flat.js";
import { type Printing, unicodeEscape } from "../printing.js";
import { losesBackslash } from "./doubt.js";

const shortEscapes: Readonly<Record<string, string>> = {
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\f": "\\f",
};

/** Keys and values come out as ASCII, which Java reads the same as Latin-1 and as UTF-8. */
export function printProperties(root: Node, printing: Printing): string {
  return printFlat(root, printing, "a .properties file", (key, text) => {
    // A key must not start like a code fence either.
    const name = toAscii(key).replace(/[ =:#!]|^[`~]/g, "\\$&");
    const value = toAscii(text).replace(/^ | $/g, unicodeEscape);
    return `${name}=${losesBackslash(value) ? unicodeEscape(text.charAt(0)) + value.slice(toAscii(text.charAt(0)).length) : value}`;
  });
}

function toAscii(text: string): string {
  return text.replace(/[^ -~]|\\/g, (character) => shortEscapes[character] ?? unicodeEscape(character));
}
