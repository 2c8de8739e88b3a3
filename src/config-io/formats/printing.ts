import type { ErrorCode, Problem } from "../../units/errors.js";
import type { ListNode, MapNode, Node, Path, ScalarNode } from "../tree/nodes.js";
import { isScalar, membersOf } from "../tree/nodes.js";
import { losesLetter } from "./doubts.js";
import { isJsonNumber } from "./numbers.js";
import type { PrintOptions } from "./options.js";

/** Characters that a terminal would obey, that cannot be seen, or that some readers take for a line end. */
const hidden = /[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029\uFFFE\uFFFF]/gu;

/** The options and the errors of printing one document. */
export class Printing {
  readonly problems: Problem[] = [];
  readonly options: PrintOptions;

  constructor(options: PrintOptions) {
    this.options = options;
  }

  /** Records that the format cannot hold what is at `path`, and gives a stand-in to go on with. */
  refuse(message: string, path: Path, code: ErrorCode = "invalid"): string {
    this.problems.push({ code, message, path });
    return "";
  }

  /** The comment for `path` as whole lines, each after `prefix`. Nothing in it can end the comment. */
  comment(path: Path, prefix: string): string {
    const comment = this.options.comments?.(path);
    if (!comment) return "";
    return comment
      .split(/\r\n|[\n\r\x85\u2028\u2029]/)
      .map((line) => `${`${prefix} ${line.replace(hidden, " ")}`.trimEnd()}\n`)
      .join("");
  }

  hasComments(node: ListNode | MapNode, path: Path): boolean {
    const { comments } = this.options;
    return comments !== undefined && membersOf(node).some(([key]) => comments([...path, key]));
  }

  /** Refuses half of a surrogate pair, for formats that have no escape for one. */
  wellFormed(text: string, path: Path, format: string): string {
    if (!/\p{Cs}/u.test(text)) return text;
    return this.refuse(`${format} cannot hold text with a lone surrogate; use JSON`, path);
  }

  /** A number in JSON's syntax, or as `notFinite` spells infinity and NaN in a format that has them. */
  number(node: ScalarNode, path: Path, notFinite?: { infinity: string; nan: string }): string {
    const text = node.decimal ?? node.text;
    if (isJsonNumber(text)) return text;
    if (notFinite && text === "NaN") return notFinite.nan;
    if (notFinite && /^-?Infinity$/.test(text)) return text.replace("Infinity", notFinite.infinity);
    return this.refuse("this format cannot hold this number; write it as a string", path);
  }
}

/** A boolean or null in the spelling that all typed formats share. */
export function keyword(node: ScalarNode): string {
  return node.kind === "null" ? "null" : node.text.toLowerCase();
}

/** Whether a node is `{ unit, value }`, which reads best on one line. */
export function isStoredQuantity(node: Node): boolean {
  if (node.kind !== "map" || node.entries.size !== 2) return false;
  return node.entries.has("unit") && [...node.entries.values()].every(isScalar);
}

export function unicodeEscape(text: string): string {
  return text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A JSON string that is not taken for a spoilt Windows path. */
export function jsonString(text: string): string {
  const quoted = JSON.stringify(text);
  if (!losesLetter(quoted.slice(1))) return quoted;
  return quoted.replace(/\\./g, (pair) =>
    /[bfnrt]/.test(pair) ? unicodeEscape(JSON.parse(`"${pair}"`)) : pair,
  );
}

/** A JSON string with hidden characters escaped. YAML and TOML want `\U` for those past U+FFFF. */
export function doubleQuoted(text: string, astral: "pairs" | "\\U"): string {
  return jsonString(text).replace(hidden, (character) => {
    if (character.length === 1 || astral === "pairs") return unicodeEscape(character);
    return `\\U${character.codePointAt(0)?.toString(16).padStart(8, "0")}`;
  });
}
