import type { MapNode } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { FlatMap } from "../flat-map.js";
import type { Parsing } from "../parsing.js";
import { endOfLine, findUnescaped, skip } from "../scan.js";

const blankLines = /\s*/y;
const blanks = /[^\S\n]*/y;
const exportWord = /export[ \t]+(?=[^\s=])/y;
// Any run up to the "=" is taken and then checked: a long match of Unicode classes overflows the stack.
const word = /[^\s=]*/y;
const escapes: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["\n", ""],
  ['"', '"'],
  ["\\", "\\"],
  ["`", "`"],
]);

export function isDotenvKey(key: string): boolean {
  return key !== "" && !/[^\p{L}\p{M}\p{N}_.-]/u.test(key);
}

/** The text between double quotes. `dollar` is what `\$` gives. */
export function unescapeDotenv(inner: string, dollar = "$"): string {
  const parts: string[] = [];
  let done = 0;
  for (let at = inner.indexOf("\\"); at >= 0; at = inner.indexOf("\\", at + 2)) {
    const letter = inner.charAt(at + 1);
    const meant = letter === "$" ? dollar : escapes.get(letter);
    if (meant === undefined) continue;
    parts.push(inner.slice(done, at) + meant);
    done = at + 2;
  }
  return done === 0 ? inner : parts.join("") + inner.slice(done);
}

/** The text of a value with its escapes, or what is wrong with it, and where the reading goes on. */
type DotenvValue = { readonly end: number } & ({ readonly text: string } | { readonly mistake: string });

/** Reads `KEY=value` lines. Nothing is expanded here: `${OTHER}` and `$(command)` are text. */
export function readDotenv(document: TextDocument, parsing: Parsing): MapNode {
  const { text } = document;
  const map = new FlatMap(document, parsing);
  const malformed = (mistake: string, position: number): void =>
    parsing.report("syntax", `malformed .env line: ${mistake}`, { document, position });

  let end = 0;
  for (let start = skip(blankLines, text, 0); start < text.length; start = skip(blankLines, text, end)) {
    end = endOfLine(text, start);
    if (text[start] === "#") continue;
    const keyStart = skip(exportWord, text, start);
    const keyEnd = skip(word, text, keyStart);
    const key = text.slice(keyStart, keyEnd);
    const equals = skip(blanks, text, keyEnd);
    if (text[equals] !== "=") {
      malformed(
        'write KEY=value, start a comment with "#", and put a value of several lines in quotes',
        start,
      );
    } else if (!isDotenvKey(key)) {
      malformed('the name before "=" must be made of letters, digits, "_", "." and "-"', keyStart);
    } else {
      const position = skip(blanks, text, equals + 1);
      const value = /["'`]/.test(text.charAt(position)) ? quoted(text, position) : unquoted(text, equals + 1);
      if ("text" in value) map.add(key, keyStart, value.text, position);
      else malformed(value.mistake, position);
      end = value.end;
    }
  }
  // Escapes are undone last, so that a document with too many keys is refused before that cost.
  for (const node of map.node.entries.values() as Iterable<{ text: string; position: number }>)
    if (text[node.position] === '"') node.text = unescapeDotenv(node.text);
  return map.node;
}

/** A `#` starts a comment only after a blank, as in a shell, so `pass#word` stays whole. */
function unquoted(text: string, start: number): DotenvValue {
  const end = endOfLine(text, start);
  const line = text.slice(start, end);
  const comment = line.search(/\s#/);
  return { text: (comment < 0 ? line : line.slice(0, comment)).trim(), end };
}

function quoted(text: string, start: number): DotenvValue {
  const mark = text.charAt(start);
  const close = mark === '"' ? findUnescaped(text, mark, start + 1) : text.indexOf(mark, start + 1);
  if (close < 0) return { mistake: "this quote is never closed", end: endOfLine(text, start) };
  const end = endOfLine(text, close);
  const after = skip(blanks, text, close + 1);
  if (after < end && text[after] !== "#") {
    return {
      mistake: "text follows the closing quote; quote the whole value, and check that its quotes pair up",
      end,
    };
  }
  return { text: text.slice(start + 1, close), end };
}
