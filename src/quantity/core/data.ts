import type { ScaleData } from "../../units/algebra.js";
import type { Ratio } from "../../units/ratio.js";
import type { Conversion } from "../numbers/conversion.js";
import type { AnyNumeric } from "../numbers/numeric.js";
import type { Verb } from "../types/messages.js";

/**
 * What a quantity asks of its unit. A unit makes quantities, so quantities know it by this alone. Equal units
 * are usually one object, but nothing depends on that.
 */
export interface UnitValue extends ScaleData {
  /** Equal for all spellings of one unit. */
  readonly identity: string;
  readonly zero: Ratio | undefined;
  product(other: UnitValue): UnitValue;
  quotient(other: UnitValue): UnitValue;
  pow(exponent: unknown): UnitValue;
  /** The conversion to another unit. `verb` says, for the error, what it is wanted for. */
  conversion(target: UnitValue, verb?: Verb): Conversion;
  /** The conversion of a quantity to the unit that a caller names, in one look-up. */
  conversionTo(name: unknown): Conversion;
  /** The unit or scale that a caller names, in this copy of the package. */
  named(name: unknown): UnitValue;
}

/** The data of a quantity or a point. */
export interface MeasuredData {
  readonly value: unknown;
  readonly unit: UnitValue;
  readonly numeric: AnyNumeric;
}
