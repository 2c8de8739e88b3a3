import { limits } from "../../tree/limits.js";
import type { TextDocument } from "../../tree/text-document.js";
import { jsoncParser } from "../parsers.json.js";
import type { Parsing } from "../parsing.js";

const badNumber = "this is not a JSON number; write it like 0.5 or 1e3, or put it in double quotes";
const badEscape = "this string has an invalid escape; write a backslash as \\\\";

const messages: Readonly<Record<string, string>> = {
  InvalidSymbol: "this is not JSON; put keys and text, a number with a unit too, in double quotes",
  InvalidNumberFormat: badNumber,
  UnexpectedEndOfNumber: badNumber,
  PropertyNameExpected: "a key in double quotes is expected here",
  ValueExpected: "a value is expected here",
  ColonExpected: "a colon is expected after the key",
  CommaExpected: "a comma is expected before this",
  CloseBraceExpected: "an object is not closed; add the missing }",
  CloseBracketExpected: "a list is not closed; add the missing ]",
  EndOfFileExpected: "the document goes on after its value; remove the rest, or check the brackets",
  UnexpectedEndOfComment: "this comment is not closed; add the missing */",
  UnexpectedEndOfString: "this string is not closed on its line; add the quote, or write a line break as \\n",
  InvalidUnicode: badEscape,
  InvalidEscapeCharacter: badEscape,
  InvalidCharacter: "this string has a control character; write it as an escape, such as \\t",
};

const fallback = "this is not valid JSON";

/** Reports the syntax errors of a document that is known to be malformed at `position`. */
export function explainJson(document: TextDocument, position: number, parsing: Parsing): never {
  const { visit, printParseErrorCode } = jsoncParser();
  let depth = 0;
  let explained = false;
  const enter = (offset: number): void => {
    if (++depth > limits.nesting) parsing.exceed("nesting", { document, position: offset });
  };
  const leave = (): void => {
    depth--;
  };
  visit(
    document.text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError(error, offset) {
        explained = true;
        parsing.report("syntax", messages[printParseErrorCode(error)] ?? fallback, {
          document,
          position: offset,
        });
      },
    },
    { allowTrailingComma: true },
  );
  return explained ? parsing.abandon() : parsing.stop("syntax", fallback, { document, position });
}
