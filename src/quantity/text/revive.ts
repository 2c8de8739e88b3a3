import { exactDecimal } from "../../parser/grammar/decimal.js";
import { attempt, fail, quote } from "../../units/errors.js";
import { arrayOfClone } from "../arrays/array.js";
import { type Cloned, clonedUnit, unitOfClone } from "../core/cloned.js";
import { kindOf, tagOf } from "../core/kind.js";
import { makePoint } from "../core/point.js";
import { fromValue } from "../core/quantity.js";
import { scaleOf, unitOf } from "../core/unit.js";
import type { ValueType } from "../numbers/numeric.js";
import { rational } from "../numbers/rational.js";

function measured(value: unknown, unit: string, isPoint: boolean | undefined, type?: ValueType): unknown {
  return isPoint ? makePoint(value, unit, type) : fromValue(value, unitOf(unit), type);
}

function storedValue(written: unknown): unknown {
  if (typeof written !== "string") return typeof written === "number" ? written : undefined;
  if (/^(?:-0|-?Infinity|NaN)$/.test(written)) return Number(written);
  const [, top, bottom] = /^(-?\d+)(?:\/(\d+))?$/.exec(written) ?? [];
  if (!bottom) return top && BigInt(top);
  return rational.fromRatio(exactDecimal(top as string)[0], exactDecimal(bottom)[0]);
}

/**
 * For `JSON.parse`: turns stored quantities and points back into live ones, whose unit is known at run time
 * only. JSON does not say the value type, so a number gives a `number`, a string of digits a `bigint` and `"1/3"`
 * a `rational`. An object with other keys, an unknown unit or a long decimal is left as it is.
 */
export function reviver(_key: string, value: unknown): unknown {
  const stored = Object(value) as Record<string, unknown>;
  const { unit } = stored;
  if (typeof unit !== "string" || Object.keys(stored).length !== 2) return value;
  const revived = attempt(() => {
    const amount = storedValue(stored.value ?? stored.point);
    if (amount === undefined) return value;
    return measured(amount, unit, "point" in stored, rational.is(amount) ? rational : undefined);
  });
  return revived.ok ? revived.value : value;
}

/** What a clone was, or the value itself if it is none. */
function fromClone(value: object, types: readonly ValueType[]): unknown {
  const unit = unitOfClone(value);
  // A unit by itself is known by both of its fields, as one alone is a common key.
  if (!unit) return "powers" in value && clonedUnit(value) ? scaleOf(clonedUnit(value)) : value;
  const clone = value as Cloned;
  const type = types.find((own) => typeof own === "object" && own.name === clone.type) ?? clone.type;
  if (clone.values ?? clone.bits) return arrayOfClone(clone, unit);
  const { numerator, denominator } = Object(clone.value);
  const amount =
    type === rational && rational.is(clone.value) ? rational.fromRatio(numerator, denominator) : clone.value;
  return measured(amount, unit, clone.point, type as ValueType | undefined);
}

/** An empty container of the same kind, if the value is plain data of any realm. */
function emptyLike(value: object): object | undefined {
  if (Array.isArray(value)) return new Array(value.length);
  const parent = Object.getPrototypeOf(value);
  if (!parent || !Object.getPrototypeOf(parent)) return parent ? {} : Object.create(null);
  // Only the class itself has the tag as its own: an instance of a subclass is not plain data.
  if (!Object.hasOwn(parent, Symbol.toStringTag)) return undefined;
  return tagOf(value) === "Map" ? new Map() : tagOf(value) === "Set" ? new Set() : undefined;
}

/**
 * A copy of plain data in which quantities, points, arrays and units are alive again, after `structuredClone`,
 * `postMessage` or `JSON.parse`. It looks into objects, arrays, maps and sets, and keeps all else as it is.
 * A clone of an own unit needs that unit defined here too, and one of an own value type needs it in `types`.
 *
 * ```ts
 * worker.on("message", (message) => use(revive(message)));
 * ```
 */
export function revive<Data>(data: Data, types: readonly ValueType[] = []): Data {
  const known = [...types, rational];
  const results = new Map<object, unknown>();
  const unfilled: [from: object, to: object][] = [];

  const restore = (value: object, key: unknown): unknown => {
    const empty = kindOf(value) ? undefined : emptyLike(value);
    if (!empty) return value;
    const revived = attempt(() => reviver("", fromClone(value, known)));
    if (!revived.ok) {
      const [{ code, message }] = revived.errors;
      fail(code, `cannot revive ${typeof key === "string" ? quote(key) : "a clone"}: ${message}`);
    }
    if (revived.value !== value) return revived.value;
    unfilled.push([value, empty]);
    return empty;
  };

  const visit = (value: unknown, key?: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (!results.has(value)) results.set(value, restore(value, key));
    return results.get(value);
  };

  const result = visit(data);
  // The list grows as it is read, so that no depth of nesting runs out of stack.
  for (const [from, to] of unfilled) {
    if (to instanceof Map) for (const [key, part] of from as typeof to) to.set(visit(key), visit(part, key));
    else if (to instanceof Set) for (const part of from as typeof to) to.add(visit(part));
    else {
      // Assigning would take the key `__proto__` for the prototype.
      for (const [key, part] of Object.entries(from))
        Object.defineProperty(to, key, {
          value: visit(part, key),
          enumerable: true,
          writable: true,
          configurable: true,
        });
    }
  }
  return result as Data;
}
