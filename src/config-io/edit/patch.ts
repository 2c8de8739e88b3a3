import { type Keyed, nest } from "../encode/nest.js";
import { madeList, madeMap } from "../tree/made.js";
import { isScalar, membersOf, type Node, type Path } from "../tree/nodes.js";

/** A new key, and the key of its group that it is to follow, where keys do not nest. */
export interface Addition extends Keyed {
  readonly beside?: Patch | undefined;
}

/** What is to become of one node of a document, and of those below it. Its steps are keys as they are written. */
export class Patch {
  readonly node: Node;
  readonly parent: Patch | undefined;
  readonly step: string | number;
  readonly children: Map<string | number, Patch> = new Map();
  /** New keys of a map. */
  readonly added: Addition[] = [];
  /** New items of a list, by the index of the old item that they go before. */
  readonly inserted: Map<number, Node[]> = new Map();
  replacement: Node | undefined;
  removed = false;
  /** The new name of a flat key that holds an index. */
  renamed: string | undefined;

  constructor(node: Node, parent?: Patch, step: string | number = "") {
    this.node = node;
    this.parent = parent;
    this.step = step;
    parent?.children.set(step, this);
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.step] : [];
  }

  /** Whether a map loses all that it has. */
  get isEmptied(): boolean {
    const { node, children, added } = this;
    if (node.kind !== "map" || added.length > 0 || children.size < Math.max(1, node.entries.size))
      return false;
    return [...children.values()].every((child) => child.removed);
  }
}

export function childOf(node: Node | undefined, step: string | number): Node | undefined {
  if (node?.kind === "map") return node.entries.get(String(step));
  return node?.kind === "list" ? node.items[Number(step)] : undefined;
}

/** The node as the patch leaves it. `keep` is shown each old value that stays. */
export function patched(node: Node, patch: Patch | undefined, keep: (node: Node) => void): Node {
  if (patch?.replacement) return patch.replacement;
  if (isScalar(node)) {
    keep(node);
    return node;
  }
  const stays = (step: string | number, child: Node): Node[] => {
    const below = patch?.children.get(step);
    return below?.removed ? [] : [patched(child, below, keep)];
  };
  if (node.kind === "map") {
    const kept = [...node.entries].flatMap(([key, child]) =>
      stays(key, child).map((each) => [key, each] as const),
    );
    return madeMap([...kept, ...nest(patch?.added ?? []).entries]);
  }
  const before = (index: number): Node[] => patch?.inserted.get(index) ?? [];
  return madeList([
    ...node.items.flatMap((item, at) => [...before(at), ...stays(at, item)]),
    ...before(node.items.length),
  ]);
}

/**
 * The path of a value that differs between two trees though the patch does not name it. Where a format spells new
 * keys in its own way, `anyNewKeys` lets those pass.
 */
export function disturbed(
  old: Node,
  now: Node | undefined,
  patch: Patch | undefined,
  anyNewKeys: boolean,
): Path | undefined {
  if (patch?.replacement || patch?.removed) return undefined;
  if (isScalar(old))
    return now && isScalar(now) && now.text === old.text && now.kind === old.kind ? undefined : [];
  // A list that is changed in INI may be left as one line, which reads as a single value.
  if (old.kind !== now?.kind) return patch ? undefined : [];
  let shift = 0;
  for (const [step, child] of membersOf(old)) {
    const below = patch?.children.get(step);
    if (typeof step === "number") shift += patch?.inserted.get(step)?.length ?? 0;
    const next = childOf(now, typeof step === "number" ? step + shift : (below?.renamed ?? step));
    const path = disturbed(child, next, below, anyNewKeys);
    if (path) return [step, ...path];
    if (below?.removed) shift--;
  }
  if (old.kind === "list") {
    const length = old.items.length + shift + (patch?.inserted.get(old.items.length)?.length ?? 0);
    return childOf(now, length) === undefined ? undefined : [];
  }
  const added = new Set(patch?.added.flatMap(({ keys }) => [keys[0], keys.join(".")]));
  const keys = anyNewKeys || now.kind !== "map" ? [] : [...now.entries.keys()];
  const extra = keys.find((key) => !old.entries.has(key) && !added.has(key));
  return extra === undefined ? undefined : [extra];
}
