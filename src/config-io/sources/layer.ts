import type { Spelling } from "../tree/key-names.js";
import { dottedName, keyName } from "../tree/key-names.js";
import type { Node } from "../tree/nodes.js";
import { find } from "./find.js";
import type { Layer } from "./place.js";
import { insert, join, placeAt } from "./place.js";
import type { SourceOptions } from "./source.js";

export interface LayerOptions
  extends SourceOptions,
    Partial<
      Pick<
        Layer,
        | "allText"
        | "ambient"
        | "doubt"
        | "fileValue"
        | "oddities"
        | "passedOver"
        | "secretsInText"
        | "variables"
      >
    > {
  readonly source?: string;
  readonly standsForAny?: boolean;
  readonly spelling?: Spelling;
  readonly spell?: Layer["spell"];
}

/** A layer over a tree, or over flat keys and their values. */
export function makeLayer(
  name: string,
  content: Node | [string, Node][] | undefined,
  options: LayerOptions,
): Layer {
  const { prefix = "", spelling = "nested", spell = dottedName } = options;
  const layer = {
    isEquipped: true,
    // After a spread that comes first, V8 gives each layer a class of its own, which slows every value's reading.
    ...options,
    name,
    source: options.standsForAny ? undefined : (options.source ?? name),
    prefix,
    start: undefined,
    inlined: new Map(),
    parts: 0,
    spell: (keys) => spell(prefix ? [prefix, ...keys] : keys),
  } as Layer;
  layer.root = placeAt(
    { layer, spelling, isInline: false },
    "",
    Array.isArray(content) ? undefined : content,
  );
  if (content === undefined) return layer;
  if (Array.isArray(content)) for (const [key, node] of content) insert(layer.root, key, node);
  const found = prefix ? find(layer.root, keyName(prefix.replace(/\.$/, ""))) : [layer.root];
  layer.start = found.length > 0 ? join(found) : undefined;
  if (prefix && spelling === "words") {
    layer.start ??= placeAt(layer.root, "", undefined);
    // A variable named just like the prefix is not one of those that start with it.
    layer.start.node = undefined;
  }
  return layer;
}

export function serves(layer: Layer, tie: string | undefined): boolean {
  return tie === undefined || layer.source === undefined || layer.source === tie;
}
