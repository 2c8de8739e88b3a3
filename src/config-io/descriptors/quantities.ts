import type { Dialect } from "../../parser/lenient/dialects.js";
import type { NonNegative, Positive, Whole } from "../../quantity/functions/refine.js";
import type { Stated, ValueOf, ValueType } from "../../quantity/numbers/numeric.js";
import type { Compared, Spelled, UnitLike, UnitName } from "../../quantity/types/brands.types.js";
import type { CheckedText, CheckedUnit, Named, Target } from "../../quantity/types/checks.types.js";
import type { Mismatch } from "../../quantity/types/faults.types.js";
import type { Point } from "../../quantity/types/point.types.js";
import type { Quantity } from "../../quantity/types/quantity.types.js";
import type { Or } from "../../units/lazy.types.js";
import { quantitySpec } from "../read/quantity.js";
import { Measure, type MeasureSettings } from "../spec/measure.js";
import { SPEC } from "../spec/schema.js";
import type { QuantityShape, Spec } from "../spec/spec.js";
import { Descriptor, reshape } from "./descriptor.js";

/** What a quantity or point field takes. */
export type QuantityOptions<Type extends ValueType> = {
  /** The value type: `"number"` unless given. */
  readonly as?: Type;
  /** Whose rules hold for sizes and bare numbers, whatever the source's are. */
  readonly dialect?: Dialect | undefined;
  /** The language in which values are written, whatever the source's is. */
  readonly locale?: string | undefined;
} & Stated<Type>;

type MeasureKind = "quantity" | "point";

// This keeps a text literal. A `const` parameter would too, at twenty times the cost to the compiler.
type Passable = string | number | bigint | object;

/** The parameter for a text such as `"30 s"`, or a value, that converts to the unit `U`. */
type Amount<Given, U, Of extends MeasureKind> = Given extends string
  ? CheckedText<Given, U, Of>
  : Given extends { readonly "~spelling": Spelled<infer Name>; readonly "~kind": Of }
    ? Or<Mismatch<"convert", Name, U>, Given>
    : `this needs a ${Of}, or its text with a unit${WithUnit<Given, U>}`;

type WithUnit<Given, U> = Given extends number
  ? number extends Given
    ? ""
    : `: write '${Given} ${U & string}'`
  : "";

function measureOf(descriptor: { readonly [SPEC]: Spec }): Measure {
  return (descriptor[SPEC].shape as QuantityShape).measure;
}

function remeasure<Same extends { readonly [SPEC]: Spec }>(
  from: Same,
  changes: Partial<MeasureSettings>,
): Same {
  return reshape(from, { measure: measureOf(from).with(changes) });
}

/** Describes a quantity or a point. */
export class QuantityDescriptor<Value, U extends UnitName, Of extends MeasureKind> extends Descriptor<
  Value,
  never
> {
  declare readonly "~compared": Compared<U>;

  /** The value when no source has the key: a value or a text such as `"30 s"`, in any like unit. */
  override default<Given extends Passable>(value: Amount<Given, U, Of>): this {
    return super.default(value as never);
  }

  /** The least value allowed, in any like unit. */
  min<Given extends Passable>(min: Amount<Given, U, Of>): this {
    return remeasure(this, { min: measureOf(this).bound(min) });
  }

  /** The greatest value allowed, in any like unit. */
  max<Given extends Passable>(max: Amount<Given, U, Of>): this {
    return remeasure(this, { max: measureOf(this).bound(max) });
  }

  /** The unit of a number that is written without one. Without this or a dialect, such a number is refused. */
  bare<Passed extends UnitLike>(unit: Target<U, Passed, Of>): this {
    return remeasure(this, { bare: unit });
  }

  /** Words such as `"-1"` or `"off"` that load as infinity, whatever the bounds. The first is written. */
  unlimited(...words: [string, ...string[]]): this {
    return remeasure(this, { unlimited: words });
  }

  /** Refuses zero and less, and says so in the type. */
  positive(): QuantityDescriptor<Positive<Value>, U, Of> {
    return new QuantityDescriptor(remeasure(this, { positive: true })[SPEC]);
  }

  /** Refuses less than zero, and says so in the type. */
  nonNegative(): QuantityDescriptor<NonNegative<Value>, U, Of> {
    return new QuantityDescriptor(remeasure(this, { nonNegative: true })[SPEC]);
  }

  /** Refuses a value that is not a whole number of the field's unit, and says so in the type. */
  integer(): QuantityDescriptor<Whole<Value>, U, Of> {
    return new QuantityDescriptor(remeasure(this, { whole: true })[SPEC]);
  }
}

function measured(unit: unknown, point: boolean, options: QuantityOptions<ValueType> = {}): Spec {
  const { as, dialect, locale } = options;
  return quantitySpec(new Measure({ unit, point, as, dialect, locale }));
}

/** A quantity, written in any unit of the same dimension and loaded in this one: `c.quantity("ms").default("30 s")`. */
export function quantity<Passed extends UnitLike, Type extends ValueType = "number">(
  unit: CheckedUnit<Passed>,
  options?: QuantityOptions<Type>,
): QuantityDescriptor<Quantity<ValueOf<Type>, Named<Passed>>, Named<Passed>, "quantity"> {
  return new QuantityDescriptor(measured(unit, false, options));
}

/** A point, such as a temperature, written on any scale of the same dimension and loaded on this one. */
export function point<Passed extends UnitLike, Type extends ValueType = "number">(
  scale: CheckedUnit<Passed, "point">,
  options?: QuantityOptions<Type>,
): QuantityDescriptor<Point<ValueOf<Type>, Named<Passed>>, Named<Passed>, "point"> {
  return new QuantityDescriptor(measured(scale, true, options));
}
