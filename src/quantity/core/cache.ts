import { ownUnits } from "../../units/definitions.js";
import * as limits from "../../units/limits.js";

interface Clearable {
  clear(): void;
}

// All caches share one budget and empty together. Bounding each alone would not do: cached units hold
// caches of their own, so a chain of them could grow without end.
const filled: Set<Clearable> = /* @__PURE__ */ new Set();
let entries = 0;

export function forgetAll(): void {
  for (const cache of filled) cache.clear();
  filled.clear();
  entries = 0;
}

let defined: unknown;

/**
 * Empties the caches if any copy of the package has defined a unit since the last call. What people type may
 * then read differently: `book` may have been taken for `Book`.
 */
export function forgetIfRedefined(): void {
  if (defined === ownUnits()) return;
  defined = ownUnits();
  forgetAll();
}

/** Stores a value. `owner` is cleared in the cache's place, where it holds more than the cache. */
export function remember<Key, Value>(
  cache: Map<Key, Value>,
  key: Key,
  value: Value,
  owner: Clearable = cache,
): Value {
  if (++entries > limits.cache) forgetAll();
  filled.add(owner);
  cache.set(key, value);
  return value;
}
