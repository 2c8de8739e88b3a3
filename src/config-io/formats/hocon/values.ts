import type { Located, ScalarNode } from "../../tree/nodes.js";
import type { Syntax } from "./syntax.js";

/** Another field's value, copied here by a substitution. */
export interface Copy extends Located {
  readonly kind: "copy";
  readonly field: HoconField;
}

/**
 * The definitions of one key, as layers. The field's value at level n is what the first n layers make of
 * the value of the field `under` it.
 */
export interface HoconField {
  readonly layers: readonly (Syntax | Copy)[];
  readonly under: HoconField | undefined;
  /** The layer whose object or array holds this field. */
  readonly holder: Assignment | undefined;
  /** The number of keys in the field's path; infinite inside an array, where no path leads. */
  readonly depth: number;
  /** The level that substitutions see: while a layer is being resolved, only those below it. */
  visible: number;
  /** The value of each layer that is resolved, with those below it; `null` if that is no value. */
  readonly resolved: (HoconValue | null | undefined)[];
}

export interface Assignment {
  readonly field: HoconField;
  readonly index: number;
}

/** An object whose keys are known and whose fields may be unresolved, so that they can refer to each other. */
export interface ObjectValue extends Located {
  readonly kind: "fields";
  readonly fields: ReadonlyMap<string, HoconField>;
  /** It replaced a value that was no object, and so hides earlier objects wherever it is copied, too. */
  readonly resets: boolean;
}

/** Joined arrays are not copied, which keeps a run of `+=` linear. `size` counts items and parts. */
export interface HoconArray extends Located {
  readonly kind: "items";
  readonly parts: readonly (HoconField | HoconArray)[];
  readonly size: number;
}

/** Stands for a value whose error is reported, so that what depends on it reports no other. */
export const broken = { kind: "broken" } as const;

export type HoconValue = ScalarNode | ObjectValue | HoconArray | typeof broken;

export function newField(
  layers: HoconField["layers"],
  holder: Assignment | undefined,
  depth: number,
  under?: HoconField,
): HoconField {
  return { layers, under, holder, depth, visible: layers.length, resolved: new Array(layers.length) };
}

export function arrayOf(parts: HoconArray["parts"], { document, position }: Located): HoconArray {
  const size = parts.reduce((total, part) => total + ("size" in part ? part.size : 1), 1);
  return { kind: "items", parts, size, document, position };
}

export function itemsOf(array: HoconArray): HoconField[] {
  const items: HoconField[] = [];
  const pending: (HoconField | HoconArray)[] = [array];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if ("parts" in part) for (const inner of part.parts) pending.push(inner);
    else items.push(part);
  }
  return items.reverse();
}
