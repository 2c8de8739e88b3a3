import type { Node } from "../tree/nodes.js";
import { isScalar } from "../tree/nodes.js";
import type { Printing } from "./printing.js";

/** Prints a flat map, one `line` for each key. */
export function printFlat(
  root: Node,
  printing: Printing,
  format: string,
  line: (key: string, text: string) => string,
): string {
  if (root.kind !== "map") {
    return printing.refuse(
      `${format} holds keys with values; put the value under a key, or use JSON or YAML`,
      [],
    );
  }
  const lines = [...root.entries].map(([key, node]) => {
    if (isScalar(node) && node.kind !== "null")
      return `${printing.comment([key], "#")}${line(key, node.text)}\n`;
    return printing.refuse(
      `${format} cannot hold ${isScalar(node) ? "null" : `a ${node.kind}`}; use JSON or YAML`,
      [key],
    );
  });
  return printing.comment([], "#") + lines.join("");
}
