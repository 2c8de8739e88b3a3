import { made, madeList, madeMap, madeNull, madeText } from "../tree/made.js";
import type { Node, Path } from "../tree/nodes.js";
import { numberText } from "../tree/numerals.js";
import { isPlainObject } from "../tree/plain-data.js";
import { checkDepth, type Encoding, unwritable } from "./encoding.js";

/** The tree of a value that no descriptor describes. Only plain data would read back as itself. */
export function encodePlain(encoding: Encoding, value: unknown, path: Path): Node {
  checkDepth(path);
  if (value === null) return madeNull();
  if (typeof value === "string") return madeText(value);
  if (typeof value === "boolean") return made({ kind: "boolean", text: String(value) });
  if (typeof value === "number") return made({ kind: "number", text: numberText(value) });
  if (Array.isArray(value))
    return madeList(Array.from(value, (item, at) => encodePlain(encoding, item, [...path, at])));
  if (!isPlainObject(value))
    return unwritable(path, "it is not plain data, so it needs a descriptor of its own");
  const given = Object.entries(value).filter(([, part]) => part !== undefined);
  const node = madeMap(given.map(([key, part]) => [key, encodePlain(encoding, part, [...path, key])]));
  encoding.open.add(node);
  return node;
}
