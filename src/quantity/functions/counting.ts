import { fail } from "../../units/errors.js";
import { describe, tagOf } from "../core/kind.js";
import { NumberQuantity } from "../core/quantity.js";
import { unitOf } from "../core/unit.js";
import type { UnitName } from "../types/brands.types.js";
import type { Collection, Quantity, Unit } from "../types/quantity.types.js";

/** How many items there are for each key, in the order in which the keys first appear. A map counts its values. */
export function countBy<U extends UnitName, Counted, Item extends Counted, Key>(
  unit: Unit<U, Counted>,
  items: Collection<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Quantity<number, U>>;
export function countBy(name: unknown, items: Iterable<unknown>, keyOf: (item: unknown) => unknown): unknown {
  const unit = unitOf(name);
  const counts = new Map<unknown, number>();
  for (const item of tagOf(items) === "Map" ? (items as Map<unknown, unknown>).values() : items) {
    const key = keyOf(item);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return new Map([...counts].map(([key, count]) => [key, new NumberQuantity(count, unit)]));
}

/** The size of a string in UTF-8. A lone surrogate counts as the three bytes that replace it. */
export function byteSize(text: string): Quantity<number, "B">;
export function byteSize(text: string): unknown {
  if (typeof text !== "string") fail("invalid", `byteSize needs a string, but this is ${describe(text)}`);
  // Counted here, as not every test environment has a `TextEncoder`.
  let bytes = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    if (code > 0xffff) index++;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
  return new NumberQuantity(bytes, unitOf("B"));
}
