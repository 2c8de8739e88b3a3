import type { ListNode, MapNode, Node, Path } from "../../tree/nodes.js";
import { isScalar, membersOf } from "../../tree/nodes.js";
import { doubleQuoted, isStoredQuantity, keyword, type Printing } from "../printing.js";

/** An amount and a unit, such as `100 MB/s`. Other text is quoted, as HOCON's users do. */
const plainQuantity = /^-?\d+(?:\.\d+)? [A-Za-zµ°%][\wµ°]{0,40}(?:\/\w{1,40}){0,4}$/;

function name(key: string): string {
  const plain = /^[A-Za-z_][\w-]*$/.test(key) && !/^(?:include$|true|false|null)/.test(key);
  return plain ? key : doubleQuoted(key, "pairs");
}

export function printHocon(root: Node, printing: Printing): string {
  if (isScalar(root)) {
    return printing.refuse(
      "a HOCON document must be an object or a list; put the value under a key, or use JSON or YAML",
      [],
    );
  }

  const value = (node: Node, path: Path, indent: string): string => {
    if (node.kind === "string")
      return plainQuantity.test(node.text) ? node.text : doubleQuoted(node.text, "pairs");
    if (isScalar(node)) return node.kind === "number" ? printing.number(node, path) : keyword(node);
    const [open, close] = node.kind === "map" ? "{}" : "[]";
    if (!isInline(node, path)) return `${open}\n${lines(node, path, `${indent}  `)}${indent}${close}`;
    const members = membersOf(node).map(([key, child]) => member(key, child, [...path, key], indent));
    const padding = node.kind === "map" && members.length > 0 ? " " : "";
    return `${open}${padding}${members.join(", ")}${padding}${close}`;
  };

  const isInline = (node: ListNode | MapNode, path: Path): boolean => {
    const short =
      node.kind === "list" ? node.items.every(isScalar) : node.entries.size === 0 || isStoredQuantity(node);
    return short && !printing.hasComments(node, path);
  };

  const member = (key: string | number, node: Node, path: Path, indent: string): string => {
    if (typeof key === "number") return value(node, path, indent);
    const separator = node.kind === "map" && !isInline(node, path) ? " " : " = ";
    return name(key) + separator + value(node, path, indent);
  };

  const lines = (node: ListNode | MapNode, path: Path, indent: string): string =>
    membersOf(node)
      .map(([key, child]) => {
        const childPath = [...path, key];
        return `${printing.comment(childPath, `${indent}#`)}${indent}${member(key, child, childPath, indent)}\n`;
      })
      .join("");

  return printing.comment([], "#") + (root.kind === "map" ? lines(root, [], "") : `${value(root, [], "")}\n`);
}
