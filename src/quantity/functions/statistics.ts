import { fail } from "../../units/errors.js";
import { over, plus, type Ratio, times } from "../../units/ratio.js";
import type { Rounding } from "../../units/rounding.js";
import type { MeasuredData, UnitValue } from "../core/data.js";
import { describe, kindOf } from "../core/kind.js";
import type { Measured } from "../core/measured.js";
import { argument } from "../core/operand.js";
import { ratioIn } from "../core/order.js";
import { PointValue } from "../core/point.js";
import { fromValue, make } from "../core/quantity.js";
import { unitOf } from "../core/unit.js";
import {
  bigint,
  isFloat,
  number,
  printedRatio,
  promote,
  type ValueOf,
  type ValueType,
} from "../numbers/numeric.js";
import type { Dynamic, UnitLike, UnitName } from "../types/brands.types.js";
import type { Target } from "../types/checks.types.js";
import type { Named, Uniform } from "../types/faults.types.js";
import type { Point } from "../types/point.types.js";
import type { Operand, Quantity } from "../types/quantity.types.js";

type Either = "quantity" | "point";

function listOf<Item>(items: Iterable<Item>, name: string): Item[] {
  if (typeof items?.[Symbol.iterator] === "function") return [...items];
  return fail(
    "invalid",
    `the ${name} is taken of a collection, such as [a, b], but this is ${describe(items)}`,
  );
}

function nonEmpty<Item>(items: Iterable<Item>, name: string, fix: string): [Item, ...Item[]] {
  const list = listOf(items, name);
  return list.length > 0
    ? (list as [Item])
    : fail("invalid", `cannot take the ${name} of no quantities: ${fix}`);
}

/** The sum of quantities that are sure to be at least one, in the unit of the first. */
export function sum<N, A extends UnitName>(
  quantities:
    | readonly [Operand<N, A, Uniform<A>>, ...Operand<N, A, Uniform<A>>[]]
    | "this may be empty, so name the unit, as in sum(sizes, 'MB')",
): Quantity<N, A>;
/** The sum in `unit`, which the sum of an empty collection has too. */
export function sum<Passed extends UnitLike, A = Dynamic>(
  quantities: Iterable<Operand<number, A>>,
  unit: Target<A, Passed>,
): Quantity<number, Named<Passed>>;
/** The sum in `unit`, for another value type than `number`: an empty collection could not tell it. */
export function sum<Passed extends UnitLike, Type extends ValueType, A = Dynamic>(
  quantities: Iterable<Operand<ValueOf<Type>, A>>,
  unit: Target<A, Passed>,
  type: Type,
): Quantity<ValueOf<Type>, Named<Passed>>;
export function sum(quantities: Iterable<unknown>, unit?: unknown, type?: ValueType): unknown {
  if (unit === undefined) return share(nonEmpty(quantities, "sum", 'name a unit, as in sum(sizes, "MB")'), 1);
  return share([fromValue(0, unitOf(unit), type), ...listOf(quantities, "sum")], 1);
}

/** The total over `parts`, in the unit of the first. Points count from the zero of its scale. */
function share(
  items: readonly [unknown, ...unknown[]],
  parts: number,
  rounding?: Rounding,
  kind: Either = "quantity",
): MeasuredData {
  const { unit, numeric } = argument(items[0], kind);
  const readings = items.map((item) => argument(item, kind));
  const type = readings.reduce((widest, each) => promote(widest, each.numeric), numeric);
  // Each unit is added up on its own and converted once, so that 500 m and 500 m make a whole kilometre.
  // Narrow floats are added as doubles, as their sum may overflow or stall where their mean would not.
  const working = isFloat(type) ? number : type;
  const subtotals = new Map<UnitValue, { value: unknown; count: number }>();
  for (const each of readings) {
    const subtotal = subtotals.get(each.unit);
    if (subtotal) {
      subtotal.value = working.add(subtotal.value, each.value);
      subtotal.count++;
    } else subtotals.set(each.unit, { value: each.value, count: 1 });
  }
  const groups = [...subtotals];
  const isShifted = groups.length > 1 && groups.some(([from]) => from.zero);
  if (type === bigint || (isShifted && groups.every(([, { value }]) => working.toRatio(value)))) {
    const amounts = groups.map(([from, { value, count }]) => {
      const size: Ratio = [BigInt(count), 1n];
      return times(ratioIn(over(printedRatio(working, value), size), from, unit, "add"), size);
    });
    return make(type.fromRatio(...over(amounts.reduce(plus), [BigInt(parts), 1n]), rounding), unit, type);
  }
  const total = groups
    .map(([from, { value }]) => make(value, from, working))
    .reduce((left, right) => left.add(right));
  return total.div(parts).as(type);
}

/** The average of quantities or of points, in the unit of the first. Throws for an empty collection. */
export function mean<N, A extends UnitName, Kind extends Either = "quantity">(
  quantities: Iterable<
    Operand<N, A, Either extends Kind ? "cannot mix points and quantities" : Uniform<A>, Kind>
  >,
  rounding?: Rounding,
): Kind extends "point" ? Point<N, A> : Quantity<N, A>;
export function mean(quantities: Iterable<unknown>, rounding?: Rounding): unknown {
  const list = nonEmpty(quantities, "mean", "check for an empty collection first");
  if (kindOf(list[0]) !== "point") return share(list, list.length, rounding);
  const { value, unit, numeric } = share(list, list.length, rounding, "point");
  return new PointValue(value, unit, numeric);
}

function extreme(items: Iterable<unknown>, name: string, sign: number): unknown {
  const list = nonEmpty(items, name, "check for an empty collection first");
  for (const each of list) argument(each, "quantity", "point");
  return list.reduce((best, each) => {
    // A NaN wins, as it does in `Math.min`.
    return (each as Measured).compare(best) === sign || !(each as Measured).equals(each) ? each : best;
  });
}

/** The smallest quantity or point, unchanged. Throws for an empty collection. */
export function min<Item, A>(items: Iterable<Item & Operand<unknown, A, Uniform<A>, Either>>): Item;
export function min(items: Iterable<unknown>): unknown {
  return extreme(items, "minimum", -1);
}

/** The largest quantity or point, unchanged. Throws for an empty collection. */
export function max<Item, A>(items: Iterable<Item & Operand<unknown, A, Uniform<A>, Either>>): Item;
export function max(items: Iterable<unknown>): unknown {
  return extreme(items, "maximum", 1);
}
