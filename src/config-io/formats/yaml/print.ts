import type { Node, Path } from "../../tree/nodes.js";
import { isScalar, membersOf } from "../../tree/nodes.js";
import { namesVariable } from "../doubts.js";
import { doubleQuoted, keyword, type Printing } from "../printing.js";

const reservedWord = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
/** Whatever YAML 1.1 or 1.2 might take for a number or a date; base 60 has a colon, which is quoted anyway. */
const numberLike = /^(?:[\d_.,]+(?:e[-+]?\d+)?|0[xob][\da-f_]+|\d{4}-\d\d?-\d\d?)$/i;

function isPlain(text: string): boolean {
  if (!/^[\p{L}\p{N}_/]/u.test(text) || /[^\p{L}\p{M}\p{N} _./^*()%°·+@:=-]|[: ]$|: /u.test(text))
    return false;
  return !reservedWord.test(text) && !numberLike.test(text) && !/^\d.*:/.test(text);
}

export function printYaml(root: Node, printing: Printing): string {
  const string = (text: string, path: Path): string =>
    isPlain(text) ? text : doubleQuoted(printing.wellFormed(text, path, "YAML"), "\\U");

  /** A value that fits on the line of its key. */
  const inline = (node: Node, path: Path): string | undefined => {
    if (node.kind === "map") return node.entries.size === 0 ? "{}" : undefined;
    if (node.kind === "list") return node.items.length === 0 ? "[]" : undefined;
    if (node.kind === "string") return (namesVariable(node.text) ? "!!str " : "") + string(node.text, path);
    if (node.kind !== "number") return keyword(node);
    return withFullExponent(printing.number(node, path, { infinity: ".inf", nan: ".nan" }));
  };

  const member = (key: string | number, node: Node, path: Path, indent: string): string => {
    const label = typeof key === "number" ? "-" : keyLabel(string(key, path), indent);
    const value = inline(node, path);
    if (value !== undefined) return `${indent}${label} ${value}\n`;
    const nested = block(node, path, `${indent}  `);
    const joinsDash = typeof key === "number" && nested[indent.length + 2] !== "#";
    return joinsDash ? `${indent}-${nested.slice(indent.length + 1)}` : `${indent}${label}\n${nested}`;
  };

  const block = (node: Node, path: Path, indent: string): string =>
    (isScalar(node) ? [] : membersOf(node))
      .map(([key, child]) => {
        const childPath = [...path, key];
        return printing.comment(childPath, `${indent}#`) + member(key, child, childPath, indent);
      })
      .join("");

  const value = inline(root, []);
  return printing.comment([], "#") + (value === undefined ? block(root, [], "") : `${value}\n`);
}

/** YAML allows a key of more than 1024 characters only after a question mark. */
function keyLabel(key: string, indent: string): string {
  return key.length > 1000 ? `? ${key}\n${indent}:` : `${key}:`;
}

/** YAML 1.1 reads `1e21` as text: it wants a point, and a sign in the exponent. */
function withFullExponent(number: string): string {
  const [, whole, fraction = ".0", sign, exponent] = /^(-?\d+)(\.\d+)?e([-+]?)(\d+)$/i.exec(number) ?? [];
  return whole === undefined ? number : `${whole}${fraction}e${sign || "+"}${exponent}`;
}
