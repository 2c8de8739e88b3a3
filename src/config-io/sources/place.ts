import type { Dialect } from "../../parser/lenient/dialects.js";
import { fail } from "../../units/errors.js";
import type { SecretsInText } from "../secrets/in-text.js";
import type { Core } from "../spec/spec.js";
import type { Spelling } from "../tree/key-names.js";
import { limits } from "../tree/limits.js";
import type { Node, ScalarNode } from "../tree/nodes.js";

export type Variables = Readonly<Record<string, string | undefined>>;

/** A value that is worth a warning if a field would have taken it. */
export interface PassedOver {
  /** The key that it would have, with the source's prefix. */
  readonly key: string;
  readonly node: Node;
  readonly message: string;
}

export interface Oddities {
  /** Why a field cannot take a key or a flag that stands alone, and so is true. */
  valueless(node: ScalarNode, core: Core): string | undefined;
  /** The warning for a key that is given several times where one value is wanted. */
  repeated(count: number): string;
  /** Why a field cannot take a value with a YAML tag. `open` quotes the tag. */
  tagged(tag: string, core: Core): { readonly message: string; readonly open: string };
}

/** One document of a source, as read for one load. */
export interface Layer {
  /** The layers of an older copy lack this, and bring none of the code that reading them needs. */
  readonly isEquipped: true;
  readonly name: string;
  /** The name of its source, which a profile's file shares with the base file. Without one it stands for any. */
  readonly source: string | undefined;
  readonly dialect?: Dialect | undefined;
  readonly locale?: string | undefined;
  readonly secret?: boolean | undefined;
  /** Its values are all text, though its keys nest. */
  readonly allText?: boolean | undefined;
  /** It holds other programs' keys too, so a key that nothing reads is no mistake. */
  readonly ambient?: boolean | undefined;
  readonly prefix: string;
  /** The whole document, and the part of it under the prefix. */
  root: Place;
  start: Place | undefined;
  /** The variables that its HOCON substitutions could draw on. */
  readonly variables?: Variables | undefined;
  /** The lists and groups that flat values turned out to spell. */
  readonly inlined: Map<Node, Node>;
  /** How many values have been made by taking its keys and flat values apart. */
  parts: number;
  /** Why a value that is taken as text was probably meant otherwise, in words that do not quote it. */
  readonly doubt?: ((node: ScalarNode) => string | undefined) | undefined;
  /** The value in the file that a `NAME_FILE` variable names, where those are read. */
  readonly fileValue?: ((variable: ScalarNode) => Node) | undefined;
  /** What follows secrets through its text, if it was read from one. */
  readonly secretsInText?: typeof SecretsInText | undefined;
  readonly oddities?: Oddities;
  /** Values that an option would have made it read. */
  readonly passedOver?: readonly PassedOver[];
  /** How a path is written here, for messages. */
  readonly spell: (keys: readonly string[]) => string;
}

/**
 * What one source has at one path. A flat source may have both a value there and longer keys that pass
 * through (`a=1` beside `a.b=2`), so a place has a node, tails, or both.
 */
export interface Place {
  readonly layer: Layer;
  readonly spelling: Spelling;
  /** It lies within JSON that a text spells. */
  readonly isInline: boolean;
  /** The last part of the key, as written. */
  readonly token: string;
  /** What stood between the token and the one before. */
  readonly separator: string;
  node: Node | undefined;
  tails: Map<string, Place> | undefined;
  /** The places one level down by canonical name, once a search has needed them. */
  index: Map<string, Place[]> | undefined;
}

export function placeAt(
  from: Pick<Place, "layer" | "spelling" | "isInline">,
  token: string,
  node: Node | undefined,
  separator = ".",
): Place {
  const { layer, spelling, isInline } = from;
  return { layer, spelling, isInline, token, separator, node, tails: undefined, index: undefined };
}

/** Whether a place's values are all text, which may spell a list or a group, and keeps its quotes. */
export const isText = ({ spelling, layer, isInline }: Place): boolean =>
  spelling !== "nested" || (!!layer.allText && !isInline);

/** Counts values that no parser has counted, as they lay inside one key or one flat value. */
export function spend(layer: Layer, parts: number): void {
  layer.parts += parts;
  if (layer.parts > limits.parts)
    fail("limit", `the keys and lists of ${layer.name} have more than ${limits.parts} parts`);
}

/** Tokens and the separators between them, in turn. */
function split(key: string, spelling: Spelling, most: number): string[] {
  if (spelling === "nested") return key.split(/(\.)/, most);
  const dotted = !key.includes("[")
    ? key
    : key.replace(/(?<=.)\[(\d+)\]/g, ".$1").replace(/^\[(\d+)\]/, "$1");
  return dotted.split(spelling === "dots" ? /(\.)/ : /(?<=[^-_.])([-_.]+)(?=[^-_.])/, most);
}

/** Files a value under a key of several parts. Outside flat files, one too deep for a path stays whole. */
export function insert(root: Place, key: string, node: Node): void {
  const whole = split(key, root.spelling, 2 * limits.nesting + 1);
  const isTooDeep = whole.length > 2 * limits.nesting;
  if (isTooDeep && root.spelling !== "nested" && !root.layer.ambient)
    fail("limit", `a key has more than ${limits.nesting} parts`);
  const parts = isTooDeep ? [key] : whole;
  let place = root;
  for (let at = 0; at < parts.length; at += 2) {
    const token = parts[at] as string;
    const separator = parts[at - 1] ?? "";
    place.tails ??= new Map();
    let label = separator + token;
    let next = place.tails.get(label);
    // `a[0]` and `a.0` both end here. Each keeps a place, so that a search finds the conflict.
    while (at === parts.length - 1 && next?.node) {
      label += "\0";
      next = place.tails.get(label);
    }
    if (!next) {
      spend(root.layer, 1);
      next = placeAt(root, token, undefined, separator);
      place.tails.set(label, next);
    }
    place = next;
  }
  place.node = node;
}

/** One place for all that a source has under several spellings of a path. */
export function join(places: readonly Place[]): Place {
  const first = places.find((place) => place.node) ?? (places[0] as Place);
  if (places.length === 1) return first;
  const tails = places.flatMap((place) => [...(place.tails?.values() ?? [])]);
  return withTails(first, tails);
}

export function withTails(place: Place, tails: readonly Place[]): Place {
  const copy = placeAt(place, place.token, place.node, place.separator);
  if (tails.length > 0) copy.tails = new Map(tails.map((tail, at) => [String(at), tail]));
  return copy;
}

/** The place without some of the values below it. */
export function without(place: Place, unwanted: (node: Node) => boolean): Place {
  const tails = [...(place.tails?.values() ?? [])].map((tail) => {
    const kept = without(tail, unwanted);
    if (kept.node && unwanted(kept.node)) kept.node = undefined;
    return kept;
  });
  return withTails(
    place,
    tails.filter((tail) => tail.node || tail.tails),
  );
}

/** Visits every value written at or below a place, with the rest of its key as written. */
export function eachValue(place: Place, visit: (node: Node, rest: string) => void, rest = ""): void {
  if (place.node) visit(place.node, rest);
  for (const tail of place.tails?.values() ?? []) eachValue(tail, visit, extend(rest, tail));
}

export function extend(key: string, tail: Place): string {
  return key === "" ? tail.token : key + tail.separator + tail.token;
}

/** The node to point at for a place: its own, or else the first below it. */
export function nodeAt(place: Place | undefined): Node | undefined {
  return place && (place.node ?? nodeAt(place.tails?.values().next().value));
}

/** Visits each single value, empty list and empty group at or below a place, with the keys that lead to it. */
export function eachLeaf(
  place: Place,
  visit: (node: Node, keys: readonly (string | number)[]) => void,
): void {
  const walk = (node: Node, keys: readonly (string | number)[]): void => {
    const shown = place.layer.inlined.get(node) ?? node;
    if (shown.kind === "map" && shown.entries.size > 0) {
      for (const [key, child] of shown.entries) walk(child, [...keys, key]);
    } else if (shown.kind === "list" && shown.items.length > 0) {
      for (const [index, child] of shown.items.entries()) walk(child, [...keys, index]);
    } else visit(shown, keys);
  };
  eachValue(place, (node, rest) => walk(node, rest === "" ? [] : [rest]));
}
