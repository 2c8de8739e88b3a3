import { dimensionOf, sizeOf } from "../../units/algebra.js";
import { declare } from "../../units/define.js";
import { fail } from "../../units/errors.js";
import { evaluate } from "../../units/factor.js";
import type { BuiltIn } from "../../units/names.types.js";
import { combine, identityOf, type Powers, powers } from "../../units/powers.js";
import { MINUS_ONE, plus, type Ratio, times, ZERO } from "../../units/ratio.js";
import { meantRatio } from "../numbers/simple-fraction.js";
import type { NameOf, UnitName } from "../types/brands.types.js";
import type { DefinedScale, DefinedUnit, Operand } from "../types/quantity.types.js";
import { forgetIfRedefined } from "./cache.js";
import type { MeasuredData } from "./data.js";
import { kindOf } from "./kind.js";
import { argument } from "./operand.js";
import { scaleOf } from "./unit.js";

/** Other names by which people may write a unit. */
export interface UnitOptions {
  /** Read wherever the name is: `["req", "requests"]`. */
  readonly aliases?: readonly string[];
  /** Read like an alias, and shown by `format` on request. */
  readonly plural?: string;
  /** Read beside the number in what people type: with `"$"`, `$5` and `5 $`. It is no name in a unit string. */
  readonly sign?: string;
}

interface SizedOptions extends UnitOptions {
  /** Makes the unit a scale of points, whose reading is 0 at this point. */
  readonly zero?: Operand<unknown, unknown, "ok", "point">;
  /** Lets a dimensionless unit stand directly before other names, as a prefix does. */
  readonly prefix?: true;
}

type Fresh<Name extends string> = string extends Name
  ? Name
  : [BuiltIn<Name>] extends [never]
    ? Name
    : `cannot define ${Name}, as it already reads as a built-in unit`;

type Called<Name extends string> = string extends Name ? "any unit" : Name;

type Sized<Name extends string, Base, Options> = Options extends { zero: object }
  ? DefinedScale<Name, Base>
  : DefinedUnit<Name, unknown, Base, Options extends { prefix: true } ? "prefix" : "unit">;

/**
 * Defines a unit that is a dimension of its own, such as `Book`. Its name is its identity, in the whole
 * process. Prefixes apply to it. Saying the same twice is harmless; a name that reads as something else throws.
 */
export function defineUnit<Name extends string>(
  name: Fresh<Name>,
  options?: UnitOptions,
): DefinedUnit<Called<Name>>;
/** Defines a unit by its size: `defineUnit("Shelf", Book.of(40))`. The size counts as it prints, so 0.1 is a tenth, and 1 / 24 is a twenty-fourth. */
export function defineUnit<
  Name extends string,
  Base extends UnitName,
  const Options extends SizedOptions = UnitOptions,
>(
  name: Fresh<Name>,
  size: Operand<unknown, Base>,
  options?: Options,
): Sized<Called<Name>, NameOf<Base>, Options>;
export function defineUnit(name: string, second?: object, third?: SizedOptions): unknown {
  const sized = second !== undefined && (typeof second !== "object" || kindOf(second) !== undefined);
  const { aliases, plural, sign, zero, prefix }: SizedOptions = (sized ? third : second) ?? {};
  const reading = sized ? argument(second, "quantity") : undefined;
  const size = reading && exactSize(name, reading);
  const dimension = reading && dimensionOf(reading.unit.terms);
  if (prefix && dimension?.length !== 0) {
    fail("invalid", `the prefix ${name} needs a plain number as its size, such as quantity(12, "1")`);
  }
  const origin = zero && zeroOf(name, argument(zero, "point"), dimension ?? [], size ?? []);
  declare({ name, aliases, plural, sign, dimension, size, zero: origin, isPrefix: prefix });
  forgetIfRedefined();
  return scaleOf(name);
}

function exactSize(name: string, { value, numeric, unit }: MeasuredData): Powers {
  const [numerator, denominator] = meantRatio(numeric, value);
  if (numerator <= 0n) fail("out-of-range", `the size of ${name} must be above zero`);
  return combine(sizeOf(unit.terms), powers(`${numerator} ${denominator}^-1`));
}

function zeroOf(
  name: string,
  { value, numeric, unit }: MeasuredData,
  dimension: Powers,
  size: Powers,
): Ratio {
  if (identityOf(dimensionOf(unit.terms)) !== identityOf(dimension)) {
    fail("unit-mismatch", `the zero of ${name} must be a point of the same dimension as its size`);
  }
  const factor = evaluate(combine(sizeOf(unit.terms), size, MINUS_ONE)).ratio;
  return times(plus(meantRatio(numeric, value), unit.zero ?? ZERO), factor);
}
