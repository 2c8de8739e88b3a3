import { limits } from "../tree/limits.js";
import { made, madeList, madeMap, madeNull, madeText } from "../tree/made.js";
import type { Node } from "../tree/nodes.js";
import { numberText } from "../tree/numerals.js";
import { type Encoding, type Path, unwritable } from "./encode.js";

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The tree of a value that no descriptor describes. Only plain data would read back as itself. */
export function encodePlain(encoding: Encoding, value: unknown, path: Path): Node {
  if (path.length > limits.nesting)
    unwritable(
      path.slice(0, 3),
      `it contains itself, or nests deeper than ${limits.nesting} levels`,
      "limit",
    );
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
