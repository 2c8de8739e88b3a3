import type { CST, Document, ErrorCode } from "yaml";
import { limits } from "../../tree/limits.js";
import type { TextDocument } from "../../tree/text-document.js";
import { yamlParser } from "../parsers.yaml.js";
import type { Parsing } from "../parsing.js";
import { lexemesOf } from "./lexemes.js";

const quoteIt = "if it is text, put it in quotes";
const unexpected = `this is not expected here; check the indentation and the brackets, or, ${quoteIt}`;
const misplacedMark = `an anchor (&), alias (*) or tag (!) is misplaced here; ${quoteIt}`;

/** The library's own messages quote the document, so only its codes are used. */
const messages: Readonly<Partial<Record<ErrorCode, string>>> = {
  ALIAS_PROPS: misplacedMark,
  BAD_ALIAS: misplacedMark,
  BAD_PROP_ORDER: misplacedMark,
  MULTIPLE_ANCHORS: misplacedMark,
  MULTIPLE_TAGS: misplacedMark,
  TAG_RESOLVE_FAILED: misplacedMark,
  BAD_DIRECTIVE: "this % directive is not valid",
  BAD_DQ_ESCAPE: "this string has an invalid escape; write a backslash as \\\\, or use single quotes",
  BAD_INDENT:
    "the indentation is wrong here, or a bracket is not closed; start sibling entries in one column",
  BAD_SCALAR_START: "a value without quotes cannot start with this character; put it in quotes",
  BLOCK_AS_IMPLICIT_KEY: 'a map cannot start here; check the indentation, or put a value with ": " in quotes',
  BLOCK_IN_FLOW: "an indented map or list cannot stand inside brackets; check the commas and the brackets",
  KEY_OVER_1024_CHARS: 'this key is longer than 1024 characters; write "? " before it',
  MISSING_CHAR:
    "something is missing here: a closing quote or bracket, a comma, a dash, or a colon and a space",
  MULTILINE_IMPLICIT_KEY:
    "this key runs over several lines; check the indentation, and that a colon and a space follow it",
  TAB_AS_INDENT: "a tab indents this line; YAML indents with spaces only",
};

/** The library's syntax tree of each document in a stream. Every scalar in it is a string. */
export function composeYaml(document: TextDocument, parsing: Parsing): Document.Parsed[] {
  // The library checks for duplicate keys in quadratic time.
  const options = { schema: "failsafe", resolveKnownTags: false, uniqueKeys: false, prettyErrors: false };
  const composer = new (yamlParser().Composer)(options);
  const onError = (
    at: number | [number] | { offset: number },
    code: ErrorCode,
    _: string,
    warning?: boolean,
  ): void => {
    if (warning) return;
    const position = typeof at === "number" ? at : "offset" in at ? at.offset : at[0];
    parsing.report("syntax", messages[code] ?? unexpected, { document, position });
  };
  // Its own handler keeps an Error with a stack for each mistake, however many there are.
  // The property is private, and package.json pins the version for this.
  Object.assign(composer, { onError });

  const documents = [...composer.compose(tokensOf(document, parsing))];
  for (const { errors } of documents) for (const error of errors) onError(error.pos[0], error.code, "");
  return parsing.failed ? parsing.abandon() : documents;
}

function* tokensOf(document: TextDocument, parsing: Parsing): Generator<CST.Token> {
  const parser = new (yamlParser().Parser)();
  for (const lexeme of lexemesOf(document, parsing)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === "error") parsing.report("syntax", unexpected, { document, position: token.offset });
      else yield token;
    }
    // Stops the library's recursion in time. The stack also holds the document and a scalar.
    if (parser.stack.length > limits.nesting + 2)
      parsing.exceed("nesting", { document, position: parser.offset });
  }
  yield* parser.end();
}
