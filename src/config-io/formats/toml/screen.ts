import { limits } from "../../tree/limits.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, findUnescaped, skip } from "../scan.js";
import { unquoteToml } from "./long-string.js";
import type { TomlMistake } from "./syntax.js";

/** The library passes a string's characters as arguments, and the stack holds only so many. */
const longString = 10_000;

const blanks = /\s*/y;
const word = /[^\s"'#[\]{},=.]*/y;

export interface Screened {
  /** The document with each long string blanked out, so that offsets stay. */
  readonly text: string;
  /** The text of each long string, by where it starts. */
  readonly longStrings: ReadonlyMap<number, string>;
  /** Where each statement starts: a header, a key outside brackets, or a line of comment. */
  readonly starts: readonly number[];
  /** The first string of a statement that the library must not be given, by the statement's start. */
  readonly flaws: ReadonlyMap<number, TomlMistake>;
}

/** Keeps from the library what would exhaust its stack or the heap. Syntax errors are left to it. */
export function screenToml(document: TextDocument, parsing: Parsing): Screened {
  const { text } = document;
  const longStrings = new Map<number, string>();
  const starts = [0];
  const flaws = new Map<number, TomlMistake>();
  const long: [statement: number, start: number, end: number][] = [];
  const flaw = (statement: number, message: string, index: number): string => {
    if (!flaws.has(statement)) flaws.set(statement, { message, index });
    return "";
  };
  let statement = 0;
  // The levels that the last header has opened, and that a key's dots have.
  let section = 0;
  let keyDots = 0;
  let tokens = 0;
  let depth = 0;
  let dots = 0;
  let lineEnd = -1;
  for (let position = skip(blanks, text, 0); position < text.length; ) {
    const place = { document, position };
    const first = text.charAt(position);
    // A header ends with its line, closed or not.
    if (position > lineEnd && (depth === 0 || text[statement] === "[")) {
      depth = 0;
      statement = position;
      if (statement > 0) starts.push(statement);
      if (first === "[") section = 1;
      keyDots = 0;
      dots = 0;
    }
    const isHeader = text[statement] === "[";
    if (isHeader && first === ".") section++;
    if (first === "=" && depth === 0) keyDots = dots;
    let end = Math.max(position + 1, skip(word, text, position));
    if (++tokens > limits.tokens) parsing.exceed("tokens", place);
    if ("=,[]".includes(first)) dots = 0;
    if (first === "." && ++dots > limits.nesting) parsing.exceed("nesting", place);
    if (first === "#") end = endOfLine(text, position);
    else if (first === "]" || first === "}") depth = Math.max(0, depth - 1);
    else if (first === "[" || first === "{") {
      depth++;
    } else if (first === '"' || first === "'") {
      const close = endOfString(text, position);
      end = close ?? (text.startsWith(first.repeat(3), position) ? text.length : endOfLine(text, position));
      if (close === undefined) flaw(statement, "this string is not closed; add the missing quote", position);
      else if (end - position > longString) long.push([statement, position, end]);
    } else if (end - position > limits.numberLength && /[\d+eE-]/.test(first))
      parsing.exceed("numberLength", place);
    if (Math.max(depth, section + keyDots + (isHeader ? 1 : depth + 1)) > limits.nesting)
      parsing.exceed("nesting", place);
    if (end > lineEnd) lineEnd = endOfLine(text, end);
    position = skip(blanks, text, end);
  }
  let screened = "";
  for (const [holder, start, end] of long) {
    longStrings.set(start, unquoteToml(text.slice(start, end)) ?? flaw(holder, badString, start));
    screened += `${text.slice(screened.length, start)}""`.padEnd(end - screened.length);
  }
  return { text: screened + text.slice(screened.length), longStrings, starts, flaws };
}

const badString = "this string has a control character or an invalid escape; write a backslash as \\\\";

export function endOfString(text: string, start: number): number | undefined {
  const quote = text.charAt(start);
  const mark = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  const from = start + mark.length;
  const close = quote === '"' ? findUnescaped(text, mark, from) : text.indexOf(mark, from);
  if (close < 0) return undefined;
  if (mark === quote) return text.slice(from, close).includes("\n") ? undefined : close + 1;
  // Up to two more quotes belong to the text.
  let end = close + 3;
  while (end < close + 5 && text[end] === quote) end++;
  return end;
}
