import fc from "fast-check";
import { dimensionOf, multiply, type Terms } from "../../units/algebra.js";
import { builtIns } from "../../units/definitions.js";
import { attempt } from "../../units/errors.js";
import { symbolOf } from "../../units/names.js";
import { identityOf, single } from "../../units/powers.js";
import { type Prefix, prefixes } from "../../units/prefixes.js";
import type { IfScale } from "../arrays/point-array.js";
import type { UnitValue } from "../core/data.js";
import { makePoint } from "../core/point.js";
import { fromValue } from "../core/quantity.js";
import { intern, scaleOf, unitOf } from "../core/unit.js";
import { isFloat, numericOf, type ValueOf, type ValueType } from "../numbers/numeric.js";
import type { AnyOf, Dynamic, NameOf, UnitLike, UnitName } from "../types/brands.types.js";
import type { CheckedUnit } from "../types/checks.types.js";
import type { Named } from "../types/faults.types.js";
import type { Point } from "../types/point.types.js";
import type { DynamicQuantity, Quantity, Unit } from "../types/quantity.types.js";

/** Any built-in name, or any with the dimension of `like`. Each unit is as likely, however many prefixes it takes. */
function anySymbol(like?: string): fc.Arbitrary<string> {
  const wanted = like && identityOf(dimensionOf(single(like)));
  const definitions = [...new Set([...builtIns().symbols.values()])]
    .map((entry) => entry())
    .filter(({ dimension }) => like === undefined || identityOf(dimension) === wanted);
  if (like && definitions.length === 0) return fc.constant(like);
  return fc.constantFrom(...definitions).chain((definition) => {
    const taken = definition.prefixes.filter((prefix): prefix is Prefix => prefix in prefixes);
    return fc.constantFrom(
      symbolOf({ definition }),
      ...taken.map((prefix) => symbolOf({ definition, prefix })),
    );
  });
}

function build(terms: Terms): UnitValue {
  return intern({
    terms: terms.reduce<Terms>((total, [symbol, exponent]) => multiply(total, single(symbol), exponent), []),
  });
}

/** Any unit: a product of up to three built-in ones, with prefixes and small exponents. */
export function arbitraryUnit(): fc.Arbitrary<Unit<Dynamic>>;
/** Any unit that `like` converts to. */
export function arbitraryUnit<Passed extends UnitLike>(
  like: CheckedUnit<Passed>,
): fc.Arbitrary<
  Unit<NameOf<Named<Passed>> extends Dynamic ? Dynamic : AnyOf<NameOf<Named<Passed>> & string>>
>;
export function arbitraryUnit(like?: unknown): fc.Arbitrary<unknown> {
  if (like !== undefined) {
    const terms = unitOf(like).terms.map(([symbol, exponent]) =>
      anySymbol(symbol).map((each) => [each, exponent] as const),
    );
    // Two names may become one, whose exponent is then out of range.
    return fc
      .tuple(...terms)
      .filter((each) => attempt(() => build(each)).ok)
      .map(build);
  }
  const exponent = fc.constantFrom(1n, -1n, 2n, -2n, 3n).map((whole) => [whole, 1n] as const);
  return fc.array(fc.tuple(anySymbol(), exponent), { minLength: 1, maxLength: 3 }).map(build);
}

/** Which values `arbitraryQuantity` makes. */
export interface QuantityConstraints<Type extends ValueType, IsPoint extends boolean = false> {
  /** The value type; `"number"` unless given. */
  readonly as?: Type;
  /** Bounds on the value, in the quantity's own unit. */
  readonly min?: number;
  readonly max?: number;
  /** Makes points. A scale such as `degC` implies it. */
  readonly point?: IsPoint;
}

type ArbitraryReading<N, U extends UnitName, IsPoint> = IsPoint extends true ? Point<N, U> : Quantity<N, U>;

/** A finite quantity in any unit. */
export function arbitraryQuantity(): fc.Arbitrary<DynamicQuantity>;
/** A finite quantity in one unit, or a point on one scale. */
export function arbitraryQuantity<
  Passed extends UnitLike,
  Type extends ValueType = "number",
  IsPoint extends boolean = false,
>(
  unit: CheckedUnit<Passed, "either">,
  constraints?: QuantityConstraints<Type, IsPoint>,
): fc.Arbitrary<ArbitraryReading<ValueOf<Type>, Named<Passed>, IfScale<Passed, true, NoInfer<IsPoint>>>>;
export function arbitraryQuantity(
  unit?: unknown,
  constraints: QuantityConstraints<ValueType, boolean> = {},
): fc.Arbitrary<unknown> {
  const { as = "number", min = -Infinity, max = Infinity, point } = constraints;
  const type = numericOf(as);
  const largest = { bigint: 2 ** 100, float32: 3.4e38, float16: 65504 }[type.name] ?? Number.MAX_VALUE;
  const [low, high] = [Math.max(min, -largest), Math.min(max, largest)];
  const doubles = fc.double({ min: low, max: high, noNaN: true });
  const values: fc.Arbitrary<number | bigint> =
    type.name === "bigint"
      ? fc.bigInt(BigInt(Math.ceil(low)), BigInt(Math.floor(high)))
      : isFloat(type)
        ? doubles.map(type.round).filter((value) => value >= low && value <= high)
        : doubles;
  const units = unit === undefined ? arbitraryUnit() : fc.constant(unit);
  return fc
    .tuple(values, units)
    .map(([value, name]) =>
      point || scaleOf(name).zero ? makePoint(value, name, as) : fromValue(value, unitOf(name), as),
    );
}
