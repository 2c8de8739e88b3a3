import { type Format, factsOf } from "../formats/format.js";
import type { Includes } from "../formats/options.js";
import { parseDocument } from "../formats/parse.js";
import { ConfigError } from "../load/config-error.js";
import { host } from "../sources/host.js";
import { eachLeaf, eachValue, type Layer, type Place, placeAt } from "../sources/place.js";
import type { Opened } from "../sources/source.js";
import { openText } from "../sources/text.js";
import { madeList, madeMap } from "../tree/made.js";
import { isScalar, type ListNode, type MapNode, type Node } from "../tree/nodes.js";
import type { EditOptions } from "./changes.js";
import { Patch } from "./patch.js";

/** A text to edit, and how it is read. */
export interface Editable {
  readonly text: string;
  readonly format: Format;
  readonly options: EditOptions;
  readonly file?: { readonly path: string; readonly includes: Includes } | undefined;
}

interface Whereabouts {
  holder?: Node;
  step?: string | number;
}

/** A copy of a list or a map, whose members are copied only when they are looked at. */
class HeldCollection {
  readonly #node: ListNode | MapNode;
  #members: Node[] | Map<string, Node> | undefined;

  constructor(node: ListNode | MapNode) {
    const { items: _, entries: __, ...rest } = node as { items?: unknown; entries?: unknown };
    this.#node = node;
    Object.assign(this, rest);
  }

  get items(): unknown {
    this.#members ??= (this.#node as ListNode).items.map((item, index) => held(item, this, index));
    return this.#members;
  }

  get entries(): unknown {
    if (this.#members) return this.#members;
    const entries = new Map<string, Node>();
    for (const [key, child] of (this.#node as MapNode).entries) entries.set(key, held(child, this, key));
    this.#members = entries;
    return entries;
  }
}

/** A copy that knows where it is. In the tree that was read, an alias shares the node of its anchor. */
function held(node: Node, holder: object | undefined, step: string | number): Node {
  if (isScalar(node)) return { holder, step, ...node } as Node;
  return Object.assign(new HeldCollection(node), { holder, step }) as unknown as Node;
}

/** The map or list that a node of an `Original` stands in, and its key or index there. */
export const whereIs = (node: Node): Required<Whereabouts> => node as unknown as Required<Whereabouts>;

const UNSET = "\uF8FF\uF8FF";

/** A HOCON text may need variables that are set only where it is deployed. Their values are unknown, as under `expand`. */
function open({ text, format, options, file }: Editable): Opened {
  const { name = file?.path ?? "text", env = host().env } = options;
  const settled = { ...options, standsForAny: options.name === undefined };
  const opened = openText(text, format, name, settled, file);
  if (opened.ok || format !== "hocon" || opened.errors.some(({ code }) => code !== "missing")) return opened;
  const unset = [...text.matchAll(/\$\{\s*([\w.-]+)\s*\}/g)].flatMap(([, each = ""]) =>
    env?.[each] ? [] : [[each, UNSET]],
  );
  const again = openText(
    text,
    format,
    name,
    { ...settled, env: { ...env, ...Object.fromEntries(unset) } },
    file,
  );
  if (!again.ok) return opened;
  const unreadable = { code: "missing", message: "it takes in a variable that is not set" };
  for (const { root } of again.value)
    eachLeaf(
      root,
      (node) => isScalar(node) && node.text.includes(UNSET) && Object.assign(node, { unreadable }),
    );
  return again;
}

/** A text as a load sees it, and the patch that is being made for it. */
export class Original {
  readonly editable: Editable;
  readonly opened: Opened;
  readonly layers: readonly Layer[];
  /** The tree as written, with variables put in. Merged YAML documents are a list. */
  readonly written: Node;
  /** The same, in which each node knows where it is. */
  readonly tree: Node;
  /** The root of each layer, the winner first. */
  readonly roots: readonly Place[];
  readonly patch: Patch;

  constructor(editable: Editable) {
    const { format, options } = editable;
    const opened = open(editable);
    if (!opened.ok) throw new ConfigError(opened.errors);
    this.editable = editable;
    this.opened = opened;
    this.layers = opened.value;
    const roots = opened.value.map((layer) => layer.root);
    if (factsOf(format).spelling === "nested") {
      const documents = roots.map(({ node }) => node as Node);
      const merges = format === "yaml" && options.documents === "merge";
      this.written = merges ? madeList(documents) : (documents[0] as Node);
      this.tree = held(this.written, undefined, "");
      const copies = merges ? (this.tree as ListNode).items : [this.tree];
      this.roots = roots.map((root, at) => placeAt(root, "", copies[at]));
    } else {
      this.tree = flatTree(editable, roots[0] as Place);
      this.written = this.tree;
      this.roots = roots;
    }
    this.patch = new Patch(this.tree);
  }

  patchOf(node: Node): Patch {
    if (node === this.tree) return this.patch;
    const { holder, step } = whereIs(node);
    const parent = this.patchOf(holder);
    return parent.children.get(step) ?? new Patch(node, parent, step);
  }
}

/** A layer has taken its keys apart and left out those that are unset, so the keys come from a reading of their own. */
function flatTree({ text, format }: Editable, root: Place): Node {
  const loaded = new Map<number, Node>();
  eachValue(root, (node) => loaded.set(node.position, node));
  const parsed = parseDocument(text, format, { source: "" });
  const entries = new Map<string, Node>();
  const tree = { ...madeMap([]), entries };
  for (const [step, node] of parsed.ok ? (parsed.value as MapNode).entries : [])
    entries.set(step, Object.assign(loaded.get(node.position) ?? node, { holder: tree, step }));
  return tree;
}
