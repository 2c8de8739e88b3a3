import { limits } from "../../tree/limits.js";
import type { MapNode, Node } from "../../tree/nodes.js";
import type { Parsing } from "../parsing.js";
import { define, emptyObject, type ObjectSyntax, type Syntax } from "./syntax.js";

/** An included JSON file, as if it had been written in HOCON. */
export function fromJson(node: Node, parsing: Parsing): Syntax {
  parsing.spend("tokens", 1, node);
  if (node.kind === "list") {
    const items = node.items.map((item) => fromJson(item, parsing));
    return { kind: "array", items, document: node.document, position: node.position };
  }
  if (node.kind !== "map") return { ...node, hocon: true };
  const object = emptyObject(node);
  for (const [key, value] of node.entries) define(object, key, fromJson(value, parsing));
  return object;
}

/** An included .properties file, nested at every dot. Where a key is both a text and a parent, the parent wins. */
export function fromProperties(flat: MapNode, parsing: Parsing): ObjectSyntax {
  const root = emptyObject(flat);
  for (const [name, node] of flat.entries) {
    const keys = name.split(".", limits.nesting + 1);
    if (keys.length > limits.nesting) parsing.exceed("nesting", node);
    const last = keys.pop() ?? "";
    let parent = root;
    for (const key of keys) {
      let child = parent.fields.get(key)?.[0];
      if (child?.kind !== "object") {
        parsing.spend("tokens", 2, node);
        child = emptyObject(node);
        parent.fields.set(key, [child]);
      }
      parent = child;
    }
    if ("text" in node && !parent.fields.has(last)) define(parent, last, { ...node, hocon: true });
  }
  return root;
}
