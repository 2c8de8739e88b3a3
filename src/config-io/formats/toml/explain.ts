import type { ParseError } from "toml-eslint-parser";
import { quote } from "../../../units/errors.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, lineStart } from "../scan.js";

const quoteIt = "put text, a number with a unit too, in double quotes";
const noValue = 'a value is expected after "="';

/** Messages of the library that need a fix added, or that quote a character, by how they start. */
const rewordings: readonly (readonly [string, string])[] = [
  ["Unexpected character", `this character is not expected here; ${quoteIt}`],
  ["Unexpected token", `this is not expected here; check the brackets, and ${quoteIt}`],
  ["Must be a newline", `the line goes on after its value; ${quoteIt}`],
  ["Unspecified values", noValue],
  ["Expected equal", 'an "=" is expected after the key; put a key with spaces or signs in quotes'],
  [
    "Invalid character in escape",
    "this string has an invalid escape; write a backslash as \\\\, or use single quotes",
  ],
  ["Invalid code point", "this character is not allowed in TOML; remove it"],
  ["Leading zeros", `a number cannot start with a zero; remove it, or ${quoteIt}`],
];

/** The end of the line before `position`, if that stops at its "=". The library looks on for a value, and blames what it meets. */
function danglingEquals(text: string, position: number): number | undefined {
  const end = text.slice(0, lineStart(text, position)).trimEnd().length;
  return /^[^#=]+=(?:[ \t]*#.*)?$/.test(text.slice(lineStart(text, end), end)) ? end : undefined;
}

export function explainToml({ message, index }: ParseError, document: TextDocument, parsing: Parsing): never {
  const place = { document, position: index };
  if (message.startsWith("Defining a key multiple times")) {
    const line = document.text.slice(index, Math.min(index + 200, endOfLine(document.text, index)));
    const [, bare, basic, literal] = /^(?:([\w-]+)|"([^"]*)"|'([^']*)')/.exec(line) ?? [];
    const key = quote(bare ?? basic ?? literal ?? "");
    parsing.stop("duplicate-key", `duplicate key ${key}; define each key and each table once`, place);
  }
  const dangling = message.startsWith("Unexpected") ? danglingEquals(document.text, index) : undefined;
  if (dangling !== undefined) parsing.stop("syntax", noValue, { document, position: dangling });
  const reworded = rewordings.find(([start]) => message.startsWith(start))?.[1];
  parsing.stop("syntax", reworded ?? message.charAt(0).toLowerCase() + message.slice(1), place);
}
