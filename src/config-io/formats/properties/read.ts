import type { PropertyNode } from "properties-file/parser";
import type { MapNode } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { fenceMessage, isFenceAt } from "../fence.js";
import { FlatMap } from "../flat-map.js";
import { propertiesParser } from "../parsers.properties.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, isEscaped, skip } from "../scan.js";

const blankLines = /[ \t\f\n]*/y;
const blanks = /[ \t\f]*/y;
const plainKey = /[^=: \t\f]*/y;
const separator = /[ \t\f]*[=:]?[ \t\f]*/y;
const indentedLine = /\n[ \t\f]+[^\s#!]/y;

const badEscape = "\\u must be followed by four hexadecimal digits; write a backslash as \\\\";
const brokenContinuation =
  "a blank follows the backslash, so the line does not continue; remove the blank, or write it as \\u0020";

/**
 * Reads as Java does, except that blanks at the end of a line are dropped unless escaped.
 * The library gets only the entries that have escapes, as it is slow, and one at a time, as its errors have no position.
 */
export function readProperties(document: TextDocument, parsing: Parsing): MapNode {
  const { text } = document;
  const map = new FlatMap(document, parsing);
  let end = 0;
  for (let start = skip(blankLines, text, 0); start < text.length; start = skip(blankLines, text, end)) {
    end = endOfLine(text, start);
    if (text[start] === "#" || text[start] === "!" || text.slice(start, end) === "\\") continue;
    const firstLineEnd = end;
    let line = "";
    let lineStart = start;
    while (end < text.length && isEscaped(text, end)) {
      line += text.slice(lineStart, end - 1);
      lineStart = skip(blanks, text, end + 1);
      end = endOfLine(text, lineStart);
    }
    line = withoutTrailingBlanks(line + text.slice(lineStart, end));

    const place = { document, position: start };
    const property = parseLine(line);
    if (isFenceAt(text, start)) parsing.report("syntax", fenceMessage, place);
    else if (property === "malformed") parsing.report("syntax", badEscape, place);
    else if (/\\[ \t\f]$/.test(line) && skip(indentedLine, text, end) > end) {
      parsing.report("syntax", brokenContinuation, { document, position: end - 1 });
    } else if (property) {
      const position = Math.min(start + line.length - property.escapedValue.length, firstLineEnd);
      map.add(property.key, start, property.value, position);
    }
  }
  return map.node;
}

function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (end > 0 && " \t\f".includes(line.charAt(end - 1))) end--;
  return line.slice(0, isEscaped(line, end) ? end + 1 : end);
}

type Property = Pick<PropertyNode, "key" | "value" | "escapedValue">;

function parseLine(line: string): Property | "malformed" | undefined {
  if (line !== "" && !/^[#!]|\\/.test(line)) {
    const keyEnd = skip(plainKey, line, 0);
    const value = line.slice(skip(separator, line, keyEnd));
    return { key: line.slice(0, keyEnd), value, escapedValue: value };
  }
  const { Properties } = propertiesParser();
  try {
    // The leading blank keeps the library from taking U+FEFF in a key for a byte-order mark.
    return new Properties(` ${line}`).nodes.find((node) => node.type === "property");
  } catch {
    return "malformed";
  }
}
