import type { Dialect } from "../../parser/lenient/dialect-rules.js";
import type { Problem, Result } from "../../units/errors.js";
import { dottedName, keyName, type Spelling } from "../tree/key-names.js";
import type { Node, ScalarNode } from "../tree/nodes.js";
import { find } from "./find.js";
import { insert, join, type Place, placeAt } from "./place.js";

export type Variables = Readonly<Record<string, string | undefined>>;

/** What every source takes. */
export interface SourceOptions {
  /** What errors, the report and a descriptor's `.from()` call this source. */
  readonly name?: string | undefined;
  /** Read only the keys under this one: `"APP"` in the environment, `"pekko.actor"` in a file. */
  readonly prefix?: string | undefined;
  /** Whose rules hold for sizes and bare numbers. A field's own dialect wins. */
  readonly dialect?: Dialect | undefined;
  /** Keep every value of this source out of errors and the report. */
  readonly secret?: boolean | undefined;
}

/** One document of a source, as read for one load. */
export interface Layer {
  readonly name: string;
  /** The name of its source, which a profile's file shares with the base file. Without one it stands for any. */
  readonly source: string | undefined;
  readonly dialect: Dialect | undefined;
  readonly secret: boolean;
  /** It holds other programs' keys too, so a key that nothing reads is no mistake. */
  readonly ambient: boolean;
  readonly prefix: string;
  /** The whole document, and the part of it under the prefix. */
  root: Place;
  start: Place | undefined;
  /** The variables that its HOCON substitutions could draw on. */
  readonly variables: Variables | undefined;
  /** The lists and groups that flat values turned out to spell. */
  readonly inlined: Map<Node, Node>;
  /** How many values have been made by taking its keys and flat values apart. */
  parts: number;
  /** How a path is written here, for messages. */
  readonly spell: (keys: readonly string[]) => string;
}

/** What only some sources know of a value. */
export interface SourcedNode extends ScalarNode {
  /** The value could not be read, which matters only if a field asks for it. */
  readonly unreadable?: Problem;
  /** A command-line flag that was given no value. */
  readonly bareFlag?: true;
  /** For a flag: the one before it, if that has no value. */
  readonly follows?: Node;
  /** It was handed over in a `Secret`. */
  readonly secret?: true;
  /** Another reading of the same text. Using either uses both. */
  readonly twin?: Node;
  /** The object in memory that the text stands for. */
  readonly original?: unknown;
}

export type Opened = Result<readonly Layer[]>;

/** Told of each file before it is read or looked for. */
export type Touch = (path: string) => void;

// Registered, so that one installed copy of the package can load from another's sources.
export const OPEN: unique symbol = Symbol.for("measurand.source");

/** Somewhere to load from. Making one reads nothing: each load reads it anew. */
export interface Source {
  /** What errors, the report and a descriptor's `.from()` call this source. */
  readonly name: string;
  /** `owner` names the source that hands this one on, for text and objects that have no name of their own. */
  readonly [OPEN]: (touch: Touch, owner?: string) => Opened | Promise<Opened>;
}

export function isSource(value: unknown): value is Source {
  return typeof value === "object" && value !== null && OPEN in value;
}

export interface LayerOptions extends SourceOptions {
  readonly source?: string;
  readonly standsForAny?: boolean;
  readonly spelling?: Spelling;
  readonly spell?: Layer["spell"];
  readonly ambient?: boolean;
  readonly variables?: Variables | undefined;
}

/** A layer over a tree, or over flat keys and their values. */
export function makeLayer(
  name: string,
  content: Node | [string, Node][] | undefined,
  options: LayerOptions,
): Layer {
  const { prefix = "", spelling = "nested", spell = dottedName } = options;
  const layer = {
    name,
    source: options.standsForAny ? undefined : (options.source ?? name),
    dialect: options.dialect,
    secret: options.secret ?? false,
    ambient: options.ambient ?? false,
    prefix,
    variables: options.variables,
    inlined: new Map(),
    parts: 0,
    spell: (keys) => spell(prefix ? [prefix, ...keys] : keys),
  } as Layer;
  layer.root = placeAt({ layer, spelling }, "", Array.isArray(content) ? undefined : content);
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

export function sourceFailure(source: string, code: Problem["code"], message: string): Result<never> {
  return { ok: false, errors: [{ code, message, path: [], origin: { source } }] };
}
