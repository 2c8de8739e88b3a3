import type { Format } from "../formats/format.js";
import { factsOf } from "../formats/format.js";
import type { Includes } from "../formats/options.js";
import { parseDocument } from "../formats/parse.js";
import { SecretsInText, withoutStrayKeys } from "../secrets/in-text.js";
import type { MapNode, Node } from "../tree/nodes.js";
import { plainData } from "../tree/plain-data.js";
import { expandTree } from "./expand.js";
import { host } from "./host.js";
import { type LayerOptions, makeLayer } from "./layer.js";
import { oddities } from "./oddities.js";
import type { Layer, Variables } from "./place.js";
import {
  makeSource,
  type Opened,
  type Source,
  type SourceOptions,
  sourceFailure,
  type Touch,
} from "./source.js";
import type { VariableOptions } from "./variables.js";
import { variableLayer } from "./variables.js";

/** What `fromText` takes. */
export interface TextOptions extends SourceOptions, VariableOptions {
  /** Read a YAML stream as a list of its documents, or merge them, the later winning. */
  readonly documents?: "all" | "merge" | undefined;
  /** Which of the `documents` to keep. It gets each as plain data, with its keys as written. */
  readonly select?: ((document: Readonly<Record<string, unknown>>, index: number) => unknown) | undefined;
  /** Read past YAML tags such as `!Ref`. `unknown()` gives a tagged value as `{ "!Ref": value }`. */
  readonly tags?: "keep" | undefined;
  /** Put variables into values, as Docker Compose does: `${NAME}`, `${NAME:-default}`. */
  readonly expand?: boolean | undefined;
  /** The variables for `expand`, and those that HOCON's `${NAME}` falls back to, in place of `process.env`. */
  readonly env?: Variables | undefined;
}

/** The trees that a text stands for, the winner first. */
function treesIn(root: Node, { documents, select }: TextOptions): readonly Node[] {
  if (!documents || root.kind !== "list") return [root];
  const plain = (node: Node): Record<string, unknown> => plainData(node) as Record<string, unknown>;
  const items = select ? root.items.filter((item, index) => select(plain(item), index)) : root.items;
  if (documents === "all") return [{ ...root, items }];
  return items.length > 0 ? items.toReversed() : [{ ...root, kind: "map", entries: new Map() }];
}

export function openText(
  text: string,
  format: Format,
  name: string,
  options: TextOptions & LayerOptions,
  file?: { readonly path: string; readonly includes: Includes },
  touch: Touch = () => undefined,
): Opened {
  const { documents, env = host().env ?? {}, keepEmpty, expand = false, tags } = options;
  if (options.select && !documents)
    return sourceFailure(name, "invalid", 'select chooses among documents: add documents: "merge" or "all"');
  if (documents && documents !== "all" && documents !== "merge")
    return sourceFailure(name, "invalid", 'documents takes "all" or "merge"');
  const parsed = parseDocument(text, format, {
    source: name,
    documents,
    env,
    keepEmpty,
    tags,
    ...file,
  });
  if (!parsed.ok) return { ok: false, errors: withoutStrayKeys(parsed.errors, text) };
  const facts = factsOf(format);
  const tree = expand ? expandTree(parsed.value, env, facts) : parsed;
  if (!tree.ok) return tree;

  const { spelling, isUnset } = facts;
  const own: VariableOptions & LayerOptions = {
    ...options,
    spelling,
    allText: facts.allText ?? false,
    variables: facts.substitutes && env,
    secretsInText: SecretsInText,
    oddities,
    doubt: (node) => facts.doubt?.(node, expand),
  };
  const layerOf = (root: Node): Layer => {
    if (spelling === "nested") return makeLayer(name, root, own);
    const lines = [...(root as MapNode).entries].filter(
      ([, node]) => keepEmpty || "unreadable" in node || !isUnset?.(node),
    );
    return spelling === "words" ? variableLayer(name, lines, own, touch) : makeLayer(name, lines, own);
  };
  return { ...parsed, value: (format === "yaml" ? treesIn(tree.value, options) : [tree.value]).map(layerOf) };
}

/** Text in one of the formats, named `"text"`. HOCON text cannot include files: use `fromFile` for that. */
export function fromText(text: string, format: Format, options: TextOptions = {}): Source {
  const { name = "text" } = options;
  const open = (touch: Touch, owner = name): Opened =>
    typeof text === "string"
      ? openText(text, format, options.name ?? owner, options, undefined, touch)
      : sourceFailure(
          options.name ?? owner,
          "invalid",
          "fromText takes a string: for a value, use fromObject",
        );
  return makeSource(name, options, open);
}
