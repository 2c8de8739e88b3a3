export type { Dialect } from "./parser/dialects.js";
export { acos, asin, atan, atan2, cos, dropAngle, sin, tan } from "./quantity/angles.js";
export { quantityArray } from "./quantity/array.js";
export type { QuantityArray } from "./quantity/array.types.js";
export { approxEqual, clamp } from "./quantity/bounds.js";
export { type Coefficient, coefficient, converter } from "./quantity/coefficient.js";
export { byteSize, countBy } from "./quantity/counting.js";
export { defineUnit, type UnitOptions } from "./quantity/define.js";
export { type FormatOptions, format } from "./quantity/format.js";
export { isQuantity, quantity, unit } from "./quantity/make.js";
export type { Float16, Float32, Numeric, ValueType } from "./quantity/numeric.js";
export { type ParseOptions, parseQuantity } from "./quantity/parse.js";
export { isPoint, point } from "./quantity/point.js";
export type { Point } from "./quantity/point.types.js";
export type { Per, Pow, Times } from "./quantity/products.types.js";
export {
  type NonNegative,
  nonNegative,
  type Positive,
  positive,
  type Whole,
  whole,
} from "./quantity/refine.js";
export { simplify } from "./quantity/simplify.js";
export { roundTo, split } from "./quantity/split.js";
export { max, mean, min, sum } from "./quantity/statistics.js";
export { reviver } from "./quantity/stored.js";
export { fromDate, fromDuration, fromInstant, toDate, toDuration, toInstant } from "./quantity/time.js";
export type {
  DefinedScale,
  DefinedUnit,
  DynamicQuantity,
  Quantity,
  QuantityOf,
  Scale,
  Unit,
} from "./quantity/types.js";
export type { CustomUnits } from "./units/custom.types.js";
export { type ErrorCode, MeasurandError, type Origin, type Problem, type Result } from "./units/errors.js";
export type { Rounding } from "./units/rounding.js";
