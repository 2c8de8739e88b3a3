import { madeMap } from "../tree/made.js";
import type { MapNode, Node } from "../tree/nodes.js";

export interface Keyed {
  readonly keys: readonly string[];
  readonly node: Node;
}

/** Groups values by the first of their keys. Where `a` has a value, `a.b` cannot nest, and keeps its dots. */
export function nest(values: readonly Keyed[]): MapNode {
  const byFirst = new Map<string, Keyed[]>();
  for (const { keys, node } of values) {
    const [first = "", ...rest] = keys;
    const group = byFirst.get(first) ?? [];
    group.push({ keys: rest, node });
    byFirst.set(first, group);
  }
  return madeMap(
    [...byFirst].flatMap(([first, group]): [string, Node][] => {
      const whole = group.filter(({ keys }) => keys.length === 0);
      if (whole.length === 1 && group.length === 1) return whole.map(({ node }) => [first, node]);
      if (whole.some(({ node }) => node.kind !== "map"))
        return group.map(({ keys, node }) => [[first, ...keys].join("."), node]);
      const opened = group.flatMap((each) =>
        each.keys.length > 0
          ? each
          : [...(each.node as MapNode).entries].map(([key, node]) => ({ keys: [key], node })),
      );
      return [[first, nest(opened)]];
    }),
  );
}

export function underKey(key: string | undefined, node: Node): Node {
  return key ? nest([{ keys: key.replace(/\.$/, "").split("."), node }]) : node;
}
