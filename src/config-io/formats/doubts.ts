import type { Located } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";

// What the formats share of `FormatFacts.doubt`. Each printer asks its own rule, and so writes nothing that is doubted.

/** The document's text from where a value starts. */
export const writtenFrom = ({ document, position }: Located): string =>
  (document as TextDocument).text.slice(position);

const variable =
  /(?<![$\\])\$\{[A-Z_][A-Z\d_]*(?:\}|:(?!:)|[-?+])|^\$\{[A-Za-z_][\w.-]*(?::(?!:)[^{}]*)?\}$|^\$[A-Z_][A-Z\d_]+(?:\/|$)/;

/** Whether a line of text looks as if it named a variable. Scripts, `${1}` and `${AWS::Region}` do not. */
export const namesVariable = (text: string): boolean =>
  text.includes("$") && !text.includes("\n") && variable.test(text);

export const notExpanded = (asText: string): string =>
  `is read as that very text, but looks like a variable: pass the option \`expand: true\`, or if it is text, ${asText}`;

const share = /^\\\\[\w.-]+\\(?!\\)/;
const folder = /^(?:[A-Za-z]\\?:|\.\.?|%\w+%)\\/;

/** Whether a value, as written, is a Windows path that its escapes spoil. `spoils` finds those that do. */
export function isSpoiltPath(written: string, spoils: RegExp): boolean {
  return share.test(written) || (folder.test(written) && spoils.test(written.replaceAll("\\\\", "/")));
}
