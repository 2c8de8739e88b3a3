import type { ScaleData } from "../../units/algebra.js";
import type { Powers } from "../../units/powers.js";
import { ratioText } from "../../units/ratio.js";
import type { Dialect } from "./dialects.js";

/** What the reader of a value knows beforehand. */
export interface Expectation {
  /** The unit asked for, and its dimension. Without them, any unit will do. */
  readonly scale?: ScaleData | undefined;
  readonly dimension?: Powers | undefined;
  /** Whether a point is asked for. Left out, the text decides. */
  readonly point?: boolean | undefined;
  /** Whose size suffixes hold. */
  readonly suffixes?: Dialect | undefined;
  /** Whose rule for bare numbers holds. */
  readonly dialect?: Dialect | undefined;
  /** The unit of a bare number, before any dialect's. */
  readonly bare?: ScaleData | undefined;
}

/** The exponent of a base dimension in what is expected, as text, or nothing. */
export function expectedPower({ dimension }: Expectation, base: string): string | undefined {
  const exponent = dimension?.find(([name]) => name === base)?.[1];
  return exponent && ratioText(exponent);
}

/** The base dimension, where exactly one is expected and it is not raised to a power. */
export function expectedBase(expectation: Expectation): string | undefined {
  const base = expectation.dimension?.length === 1 ? expectation.dimension[0]?.[0] : undefined;
  return base && expectedPower(expectation, base) === "1" ? base : undefined;
}
