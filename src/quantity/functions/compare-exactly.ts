import { argument } from "../core/operand.js";
import { exactOrder, order } from "../core/order.js";
import { isFloat } from "../numbers/numeric.js";

/** Compares quantities or points of any value types. Two floats compare as they do under `compare`. */
export function compareExactly(left: unknown, right: unknown): number {
  const [first, second] = [argument(left, "quantity", "point"), argument(right, "quantity", "point")];
  return (isFloat(first.numeric) && isFloat(second.numeric) ? order : exactOrder)(first, second);
}
