import { variableName } from "../tree/key-names.js";
import { jsonOf, madeMap, madeText } from "../tree/made.js";
import type { ListNode, MapNode, Node } from "../tree/nodes.js";
import { membersOf, type Path } from "../tree/nodes.js";
import { unwritable } from "./encoding.js";

export type FlatFormat = "properties" | "dotenv";

export interface Flattening {
  readonly format: FlatFormat;
  readonly prefix: string | undefined;
  readonly open: ReadonlySet<Node>;
  /** Which lists and groups to write as one JSON value, besides those that flat keys cannot spell. */
  readonly asJson: (node: Node) => boolean;
}

export function commaText({ items }: ListNode): string | undefined {
  const texts = items.map((item) => ("text" in item && item.kind !== "null" ? item.text : ""));
  const isPlain = (text: string): boolean => text === text.trim() && /^[^,"'[{][^,]*$/.test(text);
  return texts.length > 0 && texts.every(isPlain) ? texts.join(",") : undefined;
}

const RECORD_KEY = { dotenv: /^[a-z\d]+(?:_[a-z\d]+)*$/, properties: /^[^.[]+(?:\.[^.[]+)*$/ };

/** A tree as flat keys and their texts. `paths` is told which path each key stands for. */
export function flatten(
  root: Node,
  { format, prefix, open, asJson }: Flattening,
  paths?: Map<string, Path>,
): MapNode {
  const lines = new Map<string, Node>();
  const isEnv = format === "dotenv";
  const put = (key: string, text: string, path: Path): void => {
    if (path.length === 0 && (isEnv || !key)) unwritable(path, `${format} holds only a group of keys`);
    if (lines.has(key)) unwritable(path, `another value is also spelled ${key} in ${format}`, "conflict");
    lines.set(key, madeText(text));
    paths?.set(key, path);
  };
  /** The one text that a node is written as, unless it becomes several keys. */
  const textOf = (node: Node): string | undefined => {
    if ("text" in node) return node.text;
    const commas = node.kind === "list" && !asJson(node) ? commaText(node) : undefined;
    const children = membersOf(node);
    const isUnspellable = ([step, child]: [string | number, Node]): boolean =>
      child.kind === "null" || (open.has(node) && !RECORD_KEY[format].test(String(step)));
    return (
      commas ??
      (children.length === 0 || asJson(node) || children.some(isUnspellable) ? jsonOf(node) : undefined)
    );
  };
  const walk = (node: Node, key: string, path: Path): void => {
    if (node.kind === "null") unwritable(path, `${format} has no null`);
    const text = path.length > 0 || "text" in node ? textOf(node) : undefined;
    if (text !== undefined) put(key, text, path);
    const children = text !== undefined || "text" in node ? [] : membersOf(node);
    for (const [step, child] of children) {
      let name = String(step);
      if (isEnv && !open.has(node)) name = variableName([name]);
      else if (isEnv && key !== "" && RECORD_KEY.dotenv.test(name)) name = name.toUpperCase();
      walk(child, path.length === 0 && key === "" ? name : `${key}${isEnv ? "_" : "."}${name}`, [
        ...path,
        step,
      ]);
    }
  };
  walk(root, isEnv ? variableName([prefix ?? ""]) : (prefix ?? "").replace(/\.$/, ""), []);
  return madeMap(lines);
}
