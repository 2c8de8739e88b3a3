import { quote } from "../../../units/errors.js";
import { isScalar, membersOf, type Node, type Path } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { unquoteToml } from "./long-string.js";
import type { Screened } from "./screen.js";
import { type TomlMistake, tryToml } from "./syntax.js";
import { TomlTree } from "./tree.js";

const quoteIt = "put text, a number with a unit too, in double quotes";
const noValue = 'a value is expected after "="';

/**
 * Messages of the library that need a fix added, or that quote a character, by how they start.
 * Its errors have no code, and package.json pins the version for this.
 */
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

const isDuplicate = ({ message }: TomlMistake): boolean =>
  message.startsWith("Defining a key multiple times");

function reworded({ message }: TomlMistake): string {
  const known = rewordings.find(([start]) => message.startsWith(start));
  return known?.[1] ?? message.charAt(0).toLowerCase() + message.slice(1);
}

/** Reports the mistakes of a document. The library stops at its `first`, so it is given each statement by itself. */
export function explainToml(
  first: TomlMistake | undefined,
  screened: Screened,
  document: TextDocument,
  parsing: Parsing,
): never {
  const { text, starts, flaws } = screened;
  for (const [index, start] of starts.entries()) {
    const statement = text.slice(start, starts[index + 1]).trimEnd();
    const holdsFirst = first && first.index >= start && first.index < start + statement.length;
    const flaw = flaws.get(start);
    const mistake = flaw ?? tryToml(statement);
    if (flaw) parsing.report("syntax", flaw.message, { document, position: flaw.index });
    else if ("index" in mistake && !isDuplicate(mistake))
      parsing.report("syntax", reworded(mistake), { document, position: start + mistake.index });
    else if (holdsFirst && isDuplicate(first)) duplicate(first.index, index, screened, document, parsing);
  }
  if (first && !parsing.failed)
    parsing.report("syntax", reworded(first), { document, position: first.index });
  return parsing.abandon();
}

const keyToken = /[\w-]+|"(?:[^"\\]|\\.)*"|'[^']*'/y;
const standIn = "\0duplicate";

/** The key's path is where a stand-in for it lands, when its statement is read below the headers before it. */
function duplicate(
  position: number,
  statement: number,
  { text, starts }: Screened,
  document: TextDocument,
  parsing: Parsing,
): void {
  keyToken.lastIndex = position;
  const token = keyToken.exec(text)?.[0] ?? "";
  const key = /^["']/.test(token) ? (unquoteToml(token) ?? "") : token;
  const headers = starts
    .slice(0, statement)
    .flatMap((start, at) => (text[start] === "[" ? text.slice(start, starts[at + 1]) : []));
  const renamed =
    text.slice(starts[statement], position) +
    JSON.stringify(standIn) +
    text.slice(position + token.length, starts[statement + 1]);
  const program = tryToml(headers.join("") + renamed);
  const tree = "index" in program ? undefined : new TomlTree(document, parsing, new Map()).root(program);
  const path = [...((tree && groupOfStandIn(tree)) ?? []), key];
  const message = `duplicate key ${quote(key)}; define each key and each table once`;
  parsing.report("duplicate-key", message, { document, position }, path);
}

function groupOfStandIn(node: Node): Path | undefined {
  for (const [key, child] of isScalar(node) ? [] : membersOf(node)) {
    if (key === standIn) return [];
    const below = groupOfStandIn(child);
    if (below) return [key, ...below];
  }
  return undefined;
}
