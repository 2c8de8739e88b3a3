import { fail } from "./errors.js";
import { bitLength, magnitude, type Ratio } from "./ratio.js";

/** How a fraction becomes whole. The names and meanings are those of `Intl.NumberFormat` and Temporal. */
export type Rounding = "ceil" | "floor" | "trunc" | "expand" | "halfEven" | "halfExpand";

export function roundRatio([numerator, denominator]: Ratio, mode: Rounding): bigint {
  const truncated = numerator / denominator;
  const twiceRest = 2n * magnitude(numerator % denominator);
  const negative = numerator < 0n;
  const outward: Record<Rounding, boolean> = {
    ceil: !negative,
    floor: negative,
    trunc: false,
    expand: true,
    halfEven: twiceRest + (truncated & 1n) > denominator,
    halfExpand: twiceRest >= denominator,
  };
  if (!Object.hasOwn(outward, mode))
    fail("invalid", `unknown rounding mode ${String(mode)}: use one of ${Object.keys(outward).join(", ")}`);
  return twiceRest && outward[mode] ? truncated + (negative ? -1n : 1n) : truncated;
}

/**
 * The nearest binary float with `precision` significant bits whose smallest step is 2^`finest`, ties to
 * even. The defaults are a double's. A narrower format's overflow is left to its caller.
 */
export function nearestFloat(
  [numerator, denominator]: Ratio,
  precision: number = 53,
  finest: number = -1074,
): number {
  const inSteps = (step: number): Ratio =>
    step < 0 ? [numerator << BigInt(-step), denominator] : [numerator, denominator << BigInt(step)];
  let step = bitLength(numerator) - bitLength(denominator) - precision;
  const [top, bottom] = inSteps(step);
  if (bitLength(top / bottom) > precision) step++;
  step = Math.max(step, finest);
  const steps = Number(roundRatio(inSteps(step), "halfEven"));
  return (steps || (numerator < 0n ? -0 : 0)) * 2 ** step;
}
