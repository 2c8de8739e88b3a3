import type { ScalarNode } from "../../tree/nodes.js";
import type { Place } from "../parsing.js";
import type { Syntax } from "./syntax.js";

/** Another field's value, copied here by a substitution. */
export interface Copy extends Place {
  readonly kind: "copy";
  readonly field: Field;
}

/**
 * The definitions of one key, as layers. The field's value at level n is what the first n layers make of
 * the value of the field `under` it.
 */
export interface Field {
  readonly layers: readonly (Syntax | Copy)[];
  readonly under: Field | undefined;
  /** The layer whose object or array holds this field. */
  readonly holder: Layer | undefined;
  /** The number of keys in the field's path; infinite inside an array, where no path leads. */
  readonly depth: number;
  /** The level that substitutions see: while a layer is being resolved, only those below it. */
  visible: number;
  /** The value of each layer that is resolved, with those below it; `null` if that is no value. */
  readonly resolved: (Value | null | undefined)[];
}

export interface Layer {
  readonly field: Field;
  readonly index: number;
}

/** An object whose keys are known and whose fields may be unresolved, so that they can refer to each other. */
export interface ObjectValue extends Place {
  readonly kind: "fields";
  readonly fields: ReadonlyMap<string, Field>;
  /** It replaced a value that was no object, and so hides earlier objects wherever it is copied, too. */
  readonly resets: boolean;
}

/** Joined arrays are not copied, which keeps a run of `+=` linear. `size` counts items and parts. */
export interface ArrayValue extends Place {
  readonly kind: "items";
  readonly parts: readonly (Field | ArrayValue)[];
  readonly size: number;
}

/** Stands for a value whose error is reported, so that what depends on it reports no other. */
export const broken = { kind: "broken" } as const;

export type Value = ScalarNode | ObjectValue | ArrayValue | typeof broken;

export function newField(
  layers: Field["layers"],
  holder: Layer | undefined,
  depth: number,
  under?: Field,
): Field {
  return { layers, under, holder, depth, visible: layers.length, resolved: new Array(layers.length) };
}

export function arrayOf(parts: ArrayValue["parts"], { document, position }: Place): ArrayValue {
  const size = parts.reduce((total, part) => total + ("size" in part ? part.size : 1), 1);
  return { kind: "items", parts, size, document, position };
}

export function itemsOf(array: ArrayValue): Field[] {
  const items: Field[] = [];
  const pending: (Field | ArrayValue)[] = [array];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if ("parts" in part) for (const inner of part.parts) pending.push(inner);
    else items.push(part);
  }
  return items.reverse();
}
