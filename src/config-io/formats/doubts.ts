import type { Located, ScalarNode } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";
import { findUnescaped } from "./scan.js";

// What the formats share of `FormatFacts.doubt`. Each printer asks its own rule, and so writes nothing that is doubted.

/** The document's text from where a value starts. */
export const writtenFrom = ({ document, position }: Located): string =>
  (document as TextDocument).text.slice(position);

const variable =
  /(?<![$\\])\$\{[A-Z_][A-Z\d_]*(?:\}|:(?!:)|[-?+])|^\$\{[A-Za-z_][\w.-]*(?::(?!:)[^{}]*)?\}$|^\$[A-Z_][A-Z\d_]+(?:\/|$)/;

/** Whether a line of text looks as if it named a variable. Scripts, `${1}` and `${AWS::Region}` do not. */
export const namesVariable = (text: string): boolean =>
  text.includes("$") && !text.includes("\n") && variable.test(text);

export function notExpanded(text: string, asText: string): string {
  // Spring's `${A:x}` and `${a.b}` are malformed to Compose.
  const isOther = /\$\{\w+(?:\.|:(?![-?+]))/.test(text);
  const first = isOther ? `write it as \${NAME} or \${NAME:-default} and ` : "";
  return `is read as that very text, but looks like a variable: ${first}pass the option \`expand: true\`, or if it is text, ${asText}`;
}

const share = /^\\\\[\w.-]+\\(?!\\)/;
const folder = /^(?:[A-Za-z]\\?:|\.\.?|%\w+%)\\/;

/** Whether a value, as written, is a Windows path that its escapes spoil. `spoils` finds those that do. */
export function isSpoiltPath(written: string, spoils: RegExp): boolean {
  return share.test(written) || (folder.test(written) && spoils.test(written.replaceAll("\\\\", "/")));
}

const control = /\\[0abefnrtv]/;

/** Whether the text between double quotes is a Windows path that has lost a letter to a control character. */
export const losesLetter = (inner: string): boolean =>
  control.test(inner.replaceAll("\\\\", "/")) && isSpoiltPath(inner, control);

/** For the formats whose double quotes have the escapes of JSON. */
export function doubtEscapes(node: ScalarNode): string | undefined {
  const written = /\p{Cc}/u.test(node.text) ? writtenFrom(node) : "";
  if (written[0] !== '"' || !losesLetter(written.slice(1, findUnescaped(written, '"', 1)))) return undefined;
  return "looks like a Windows path, but in double quotes a backslash starts an escape, such as \\t for a tab: write each one of a path twice, or an escape as \\u and four digits";
}
