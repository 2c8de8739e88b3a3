import type { Bounds } from "../spec/bounds.js";
import { type Infer, type Schema, SPEC, specOf } from "../spec/schema.js";
import { Descriptor, reshape } from "./descriptor.js";
import { listKit, recordKit, tupleKit } from "./kits.js";

/** A collection known to hold something. For an array, the first item is known to exist. */
export type NonEmpty<Collection> = Collection extends readonly (infer Item)[]
  ? [Item, ...Item[]]
  : Collection & { readonly "~nonEmpty": true };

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

  /** Merges a list item by item across sources, so that `APP_SERVERS_0_PORT` changes one field of one item. */
  byIndex(): this {
    return reshape(this, { byIndex: true });
  }

  /** Refuses an empty collection, and says so in the type. */
  nonEmpty(): CollectionDescriptor<NonEmpty<Value>> {
    const { min = 0 } = this[SPEC].shape as Bounds;
    return new CollectionDescriptor(this.min(Math.max(1, Number(min)))[SPEC]);
  }
}

/** A list. It comes whole from the first source that has it, unless it is `.byIndex()`. */
export function array<Item extends Schema>(item: Item): CollectionDescriptor<Infer<Item>[]> {
  return new CollectionDescriptor({
    shape: { kind: "list", kit: listKit, item: specOf(item, "the item"), set: false },
  });
}

/** A list, loaded as a `Set`. */
export function set<Item extends Schema>(item: Item): CollectionDescriptor<Set<Infer<Item>>> {
  return new CollectionDescriptor({
    shape: { kind: "list", kit: listKit, item: specOf(item, "the item"), set: true },
  });
}

/** A group whose keys are the user's to choose, merged key by key across sources. */
export function record<Item extends Schema>(item: Item): CollectionDescriptor<Record<string, Infer<Item>>> {
  return new CollectionDescriptor({
    shape: { kind: "record", kit: recordKit, item: specOf(item, "the item") },
  });
}

type TupleOf<Items extends readonly Schema[]> = { -readonly [Index in keyof Items]: Infer<Items[Index]> };

/** A list with one descriptor for each position, given as one array or one by one. */
export function tuple<const Items extends readonly Schema[]>(items: Items): Descriptor<TupleOf<Items>>;
export function tuple<const Items extends readonly Schema[]>(...items: Items): Descriptor<TupleOf<Items>>;
export function tuple(...items: (Schema | readonly Schema[])[]): Descriptor<unknown> {
  return new Descriptor({
    shape: { kind: "tuple", kit: tupleKit, items: items.flat().map((item) => specOf(item, "an item")) },
  });
}
