import type { AST } from "toml-eslint-parser";
import type { Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { isDuplicate, reworded } from "./explain.js";
import { unquoteToml } from "./long-string.js";
import { screenToml } from "./screen.js";
import { tryToml } from "./syntax.js";
import { duplicateMessage, TomlTree } from "./tree.js";

/** The library's syntax tree of a whole document, in which each of `longStrings` stands as an empty string. */
export function tomlSyntax(
  document: TextDocument,
  parsing: Parsing,
): { program: AST.TOMLProgram; longStrings: ReadonlyMap<number, string> } {
  const { text, flaws, longStrings } = screenToml(document, parsing);
  const program = flaws.values().next().value ?? tryToml(text);
  if ("index" in program) parsing.stop("syntax", reworded(program), { document, position: program.index });
  return { program, longStrings };
}

const keyToken = /^(?:[\w-]+|"(?:[^"\\]|\\.)*"|'[^']*')/;

/**
 * Reads TOML 1.1, of which 1.0 is a part. Dates and times are strings. The library is given one statement at a
 * time: it stops at its first mistake, and its tree of a whole document is many times the size of ours.
 */
export function readToml(document: TextDocument, parsing: Parsing): Node {
  const { text, starts, flaws, longStrings } = screenToml(document, parsing);
  const texts = new Map(longStrings);
  const tree = new TomlTree(document, parsing, texts);
  for (const [index, start] of starts.entries()) {
    let end = starts[index + 1] ?? text.length;
    while (end > start && " \t\n".includes(text.charAt(end - 1))) end--;
    const flaw = flaws.get(start);
    const statement = text.slice(start, end);
    const parsed = flaw ?? tryToml(statement);
    if (!("index" in parsed)) {
      tree.add(parsed, statement, start);
      continue;
    }
    const position = flaw ? flaw.index : start + parsed.index;
    if (text[start] === "[") tree.leaveSection();
    if (!isDuplicate(parsed)) {
      parsing.report("syntax", reworded(parsed), { document, position });
      continue;
    }
    // The key is twice in one inline table. Under another name it passes the library, and the tree finds its path.
    const token = keyToken.exec(text.slice(position, end))?.[0] ?? "";
    const key = texts.get(position) ?? (/^["']/.test(token) ? unquoteToml(token) : token) ?? "";
    texts.set(position, key);
    const renamed = `${text.slice(start, position)}"\\u0000"${text.slice(position + token.length, end)}`;
    const passed = tryToml(renamed);
    if (!("index" in passed)) tree.add(passed, renamed, start);
    // At one place, only the first report counts.
    parsing.report("duplicate-key", duplicateMessage([key]), { document, position }, [key]);
  }
  return tree.root;
}
