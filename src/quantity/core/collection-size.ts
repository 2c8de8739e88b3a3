import { fail } from "../../units/errors.js";
import { describe } from "./kind.js";

/** How many items a collection has. Where it does not say, it is run through, which uses up a generator. */
export function sizeOfCollection(collection: unknown): number {
  const items = collection as (Iterable<unknown> & { length: number; size: number }) | undefined;
  if (typeof items?.[Symbol.iterator] !== "function") {
    return fail(
      "invalid",
      `count needs an array, set, map or other iterable, but this is ${describe(items)}`,
    );
  }
  if (Array.isArray(items) || ArrayBuffer.isView(items)) return items.length;
  if (items instanceof Set || items instanceof Map) return items.size;
  let size = 0;
  for (const _ of items as Iterable<unknown>) size++;
  return size;
}
