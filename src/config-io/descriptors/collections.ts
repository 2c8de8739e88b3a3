import { canonical, keyName } from "../keys/names.js";
import { Descriptor, type Infer, reshape, type Schema, SPEC, specOf } from "./descriptor.js";
import type { Bounds, Field, ObjectShape, Spec } from "./spec.js";

declare const NON_EMPTY: unique symbol;

/** A collection known to hold something. For an array, the first item is known to exist. */
export type NonEmpty<Collection> = Collection extends readonly (infer Item)[]
  ? [Item, ...Item[]]
  : Collection & { readonly [NON_EMPTY]: true };

export type Flatten<Value> = { [Key in keyof Value]: Value[Key] } & {};

type Fields = Readonly<Record<string, Schema>>;

type ObjectOf<Of extends Fields> = Flatten<
  { -readonly [Key in keyof Of as undefined extends Infer<Of[Key]> ? never : Key]: Infer<Of[Key]> } & {
    -readonly [Key in keyof Of as undefined extends Infer<Of[Key]> ? Key : never]?: Infer<Of[Key]>;
  }
>;

/** Describes an array, a set or a record. */
export class CollectionDescriptor<Value> extends Descriptor<Value> {
  /** The fewest items. */
  min(count: number): this {
    return reshape(this, { min: count });
  }

  /** The most items. */
  max(count: number): this {
    return reshape(this, { max: count });
  }

  /** Refuses an empty collection, and says so in the type. */
  nonEmpty(): CollectionDescriptor<NonEmpty<Value>> {
    const { min = 0 } = this[SPEC].shape as Bounds;
    return new CollectionDescriptor(this.min(Math.max(1, Number(min)))[SPEC]);
  }
}

export function objectShape(named: readonly (readonly [string, Spec])[]): ObjectShape {
  const declared = new Set(named.flatMap(([name, spec]) => spec.keys ?? name));
  const spellings = new Map<string, number>();
  for (const key of declared) spellings.set(canonical(key), (spellings.get(canonical(key)) ?? 0) + 1);
  const fields = named.map(([name, spec]): Field => {
    const keys = (spec.keys ?? [name]).map((key) => keyName(key, spellings.get(canonical(key)) !== 1));
    return { name, spec, keys: keys as unknown as Field["keys"] };
  });
  for (const key of declared) if (key.includes(".")) declared.delete(key);
  return { kind: "object", fields, declared };
}

/** A group of named fields. `maxRate` finds `max-rate`, `max_rate` and `MAX_RATE` too. */
export function object<Of extends Fields>(fields: Of): Descriptor<ObjectOf<Of>> {
  const named = Object.entries(fields).map(
    ([name, field]) => [name, specOf(field, `the field "${name}"`)] as const,
  );
  return new Descriptor({ shape: objectShape(named) });
}

/** A list. It comes whole from the first source that has it. */
export function array<Item extends Schema>(item: Item): CollectionDescriptor<Infer<Item>[]> {
  return new CollectionDescriptor({ shape: { kind: "list", item: specOf(item, "the item"), set: false } });
}

/** A list, loaded as a `Set`. */
export function set<Item extends Schema>(item: Item): CollectionDescriptor<Set<Infer<Item>>> {
  return new CollectionDescriptor({ shape: { kind: "list", item: specOf(item, "the item"), set: true } });
}

/** A group whose keys are the user's to choose, merged key by key across sources. */
export function record<Item extends Schema>(item: Item): CollectionDescriptor<Record<string, Infer<Item>>> {
  return new CollectionDescriptor({ shape: { kind: "record", item: specOf(item, "the item") } });
}

type TupleOf<Items extends readonly Schema[]> = { -readonly [Index in keyof Items]: Infer<Items[Index]> };

/** A list with one descriptor for each position, given as one array or one by one. */
export function tuple<const Items extends readonly Schema[]>(items: Items): Descriptor<TupleOf<Items>>;
export function tuple<const Items extends readonly Schema[]>(...items: Items): Descriptor<TupleOf<Items>>;
export function tuple(...items: (Schema | readonly Schema[])[]): Descriptor<unknown> {
  return new Descriptor({
    shape: { kind: "tuple", items: items.flat().map((item) => specOf(item, "an item")) },
  });
}

/** The spec of a whole document. A key on the outermost descriptor puts its value inside a group. */
export function asDocument(spec: Spec): Spec {
  return spec.keys?.[0] === undefined ? spec : { shape: objectShape([[spec.keys[0], spec]]) };
}
