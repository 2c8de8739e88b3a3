import { fail } from "../../units/errors.js";
import * as limits from "../../units/limits.js";
import { fromDecimal, type Ratio } from "../../units/ratio.js";

/** The exact value of well-formed digits such as `-1.25e3`, within the limits. */
export function exactDecimal(digits: string): Ratio {
  const [mantissa = "", exponent = 0] = digits.split(/e/i);
  if (mantissa.length > limits.digits) fail("limit", `a number may have up to ${limits.digits} digits`);
  if (Math.abs(+exponent) > limits.decimalExponent) {
    fail("limit", `a number's exponent may be up to ${limits.decimalExponent} in size`);
  }
  return fromDecimal(digits);
}
