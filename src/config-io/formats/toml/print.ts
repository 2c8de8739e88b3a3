import { limits } from "../../tree/limits.js";
import type { MapNode, Node, Path, ScalarNode } from "../../tree/nodes.js";
import { isScalar, membersOf } from "../../tree/nodes.js";
import { doubleQuoted, isStoredQuantity, keyword, type Printing } from "../printing.js";

/** Prints TOML 1.0. Within a table, plain values come before the tables in it, as TOML demands. */
export function printToml(root: Node, printing: Printing): string {
  if (root.kind !== "map") {
    return printing.refuse(
      "a TOML document must be a table; put the value under a key, or use JSON or YAML",
      [],
    );
  }
  const string = (text: string, path: Path): string =>
    doubleQuoted(printing.wellFormed(text, path, "TOML"), "\\U");
  const name = (key: string, path: Path): string =>
    /^[A-Za-z_][\w-]*$|^\d{1,18}$/.test(key) ? key : string(key, path);

  const scalar = (node: ScalarNode, path: Path): string => {
    if (node.kind === "string") return string(node.text, path);
    if (node.kind === "boolean") return keyword(node);
    if (node.kind === "null")
      return printing.refuse("TOML cannot hold null; leave the value out, or use JSON or YAML", path);
    const number = printing.number(node, path, { infinity: "inf", nan: "nan" });
    if (number === "-0") return "-0.0";
    return fits(number) ? number : `"${number}"`;
  };

  const inline = (node: Node, path: Path): string => {
    if (isScalar(node)) return scalar(node, path);
    const members = membersOf(node).map(([key, child]) => {
      const childPath = [...path, key];
      return (typeof key === "string" ? `${name(key, childPath)} = ` : "") + inline(child, childPath);
    });
    if (node.kind === "list") return `[${members.join(", ")}]`;
    return members.length === 0 ? "{}" : `{ ${members.join(", ")} }`;
  };

  const isTable = (node: Node, path: Path): node is MapNode =>
    node.kind === "map" &&
    node.entries.size > 0 &&
    (!isStoredQuantity(node) || printing.hasComments(node, path));

  const table = (node: MapNode, path: Path, prefix: string): string => {
    let values = "";
    let tables = "";
    for (const [key, child] of node.entries) {
      const childPath = [...path, key];
      const comment = printing.comment(childPath, "#");
      const label = name(key, childPath);
      const header = prefix + label;
      const items = child.kind === "list" ? child.items : [];
      if (isTable(child, childPath)) {
        tables += `\n${comment}[${header}]\n${table(child, childPath, `${header}.`)}`;
      } else if (items.length > 0 && items.every((item, index) => isTable(item, [...childPath, index]))) {
        items.forEach((item, index) => {
          const itemPath = [...childPath, index];
          const comments = (index === 0 ? comment : "") + printing.comment(itemPath, "#");
          tables += `\n${comments}[[${header}]]\n${table(item as MapNode, itemPath, `${header}.`)}`;
        });
      } else {
        values += `${comment}${label} = ${inline(child, childPath)}\n`;
      }
    }
    return values + tables;
  };

  return (printing.comment([], "#") + table(root, [], "")).replace(/^\n/, "");
}

/** TOML's integers have 64 bits. */
function fits(number: string): boolean {
  if (number.length > limits.numberLength) return false;
  return !/^-?\d+$/.test(number) || BigInt.asIntN(64, BigInt(number)) === BigInt(number);
}
