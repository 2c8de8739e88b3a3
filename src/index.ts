export { defineDialect } from "./parser/lenient/define-dialect.js";
export type { CustomDialect, Dialect, DialectRules } from "./parser/lenient/dialects.js";
export { quantityArray } from "./quantity/arrays/array.js";
export type { PointArray } from "./quantity/arrays/point-array.js";
export { defineUnit, type UnitOptions } from "./quantity/core/define.js";
export { isQuantity, quantity, unit } from "./quantity/core/factories.js";
export { isPoint, point } from "./quantity/core/point.js";
export { acos, asin, atan, atan2, cos, dropAngle, sin, tan } from "./quantity/functions/angles.js";
export { approxEqual, clamp } from "./quantity/functions/bounds.js";
export { type Coefficient, coefficient, converter } from "./quantity/functions/coefficient.js";
export { byteSize, countBy } from "./quantity/functions/counting.js";
export {
  type NonNegative,
  nonNegative,
  type Positive,
  positive,
  type Whole,
  whole,
} from "./quantity/functions/refine.js";
export { type Simplified, simplify } from "./quantity/functions/simplify.js";
export { split } from "./quantity/functions/split.js";
export { max, mean, min, sum } from "./quantity/functions/statistics.js";
export { mod, roundTo } from "./quantity/functions/steps.js";
export {
  fromDate,
  fromDuration,
  fromInstant,
  toDate,
  toDelay,
  toDuration,
  toInstant,
} from "./quantity/functions/time.js";
export type { Float16, Float32, Numeric, ValueOf, ValueType } from "./quantity/numbers/numeric.js";
export { type Rational, rational } from "./quantity/numbers/rational.js";
export { type FormatOptions, format } from "./quantity/text/format.js";
export { type ListedUnit, listUnits } from "./quantity/text/list-units.js";
export { type ParseOptions, parseQuantity } from "./quantity/text/parse-quantity.js";
export { revive, reviver } from "./quantity/text/revive.js";
export type { QuantityArray } from "./quantity/types/array.types.js";
export type { Point, Step } from "./quantity/types/point.types.js";
export type { Per, Pow, Times } from "./quantity/types/products.types.js";
export type {
  DefinedScale,
  DefinedUnit,
  DynamicQuantity,
  Quantity,
  QuantityOf,
  Scale,
  Unit,
} from "./quantity/types/quantity.types.js";
export type { CustomUnits } from "./units/custom.types.js";
export { type ErrorCode, MeasurandError, type Origin, type Problem, type Result } from "./units/errors.js";
export type { Rounding } from "./units/rounding.js";
