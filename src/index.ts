export type { Dialect } from "./parser/dialects.js";
export type { Per, Pow, Times } from "./quantity/checks.types.js";
export { defineUnit, type UnitOptions } from "./quantity/define.js";
export { isQuantity, quantity, unit } from "./quantity/make.js";
export type { Float16, Float32, Numeric, ValueType } from "./quantity/numeric.js";
export { type ParseOptions, parseQuantity } from "./quantity/parse.js";
export { isPoint, point } from "./quantity/point.js";
export type { Point } from "./quantity/point.types.js";
export {
  type NonNegative,
  nonNegative,
  type Positive,
  positive,
  type Whole,
  whole,
} from "./quantity/refine.js";
export { reviver } from "./quantity/stored.js";
export type { DefinedUnit, DynamicQuantity, Quantity, QuantityOf, Scale, Unit } from "./quantity/types.js";
export type { CustomUnits } from "./units/custom.types.js";
export { type ErrorCode, MeasurandError, type Origin, type Problem, type Result } from "./units/errors.js";
export type { Rounding } from "./units/rounding.js";
