import type { Node, Path } from "../../tree/nodes.js";
import { isScalar, membersOf } from "../../tree/nodes.js";
import { jsonString, keyword, type Printing } from "../printing.js";

export function printJson(root: Node, printing: Printing): string {
  const { compact } = printing.options;

  const print = (node: Node, path: Path, indent: string): string => {
    if (node.kind === "string") return jsonString(node.text);
    if (isScalar(node)) return node.kind === "number" ? printing.number(node, path) : keyword(node);
    const inner = `${indent}  `;
    const members = membersOf(node).map(([key, child]) => {
      const childPath = [...path, key];
      const label = typeof key === "string" ? `${JSON.stringify(key)}:${compact ? "" : " "}` : "";
      const lead = compact ? "" : `\n${printing.comment(childPath, `${inner}//`)}${inner}`;
      return lead + label + print(child, childPath, inner);
    });
    const body = members.join(",") + (compact || members.length === 0 ? "" : `\n${indent}`);
    return node.kind === "map" ? `{${body}}` : `[${body}]`;
  };

  return compact ? print(root, [], "") : `${printing.comment([], "//")}${print(root, [], "")}\n`;
}
