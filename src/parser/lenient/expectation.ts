import { dimensionOf, type ScaleData, type Terms } from "../../units/algebra.js";
import { identityOf, type Powers } from "../../units/powers.js";
import { ratioText } from "../../units/ratio.js";
import type { Dialect, DialectRules } from "./dialects.js";
import { withoutNumbers } from "./numeric-terms.js";

/** Each name of a unit as it was written, with what it was taken for, if it was understood. */
export type Spellings = readonly (readonly [written: string, spelling: string | undefined])[];

/** A unit as a person wrote it. Its terms may hold numbers, and names that are not understood. */
export interface UnitReading extends ScaleData {
  readonly names: Spellings;
}

/** What the reader of a value knows beforehand. */
export interface Expectation {
  /** The unit asked for, and its dimension. Without them, any unit will do. */
  readonly scale?: ScaleData | undefined;
  readonly dimension?: Powers | undefined;
  /** Whether a point is asked for. Left out, the text decides. */
  readonly point?: boolean | undefined;
  /** The dialect that was named. HOCON's suffixes may hold without one. */
  readonly dialect?: Dialect | undefined;
  /** The rules that hold for this field. */
  readonly rules?: readonly DialectRules[] | undefined;
  /** The unit of a bare number, before any dialect's. */
  readonly bare?: ScaleData | undefined;
  /** The text is in another language than English, where a billion may be 10¹². */
  readonly foreign?: boolean | undefined;

  /** The whole text, from which fixes are made. */
  readonly text?: string | undefined;
  /** Whether another text would be read beyond doubt. Without this, no fix is looked for. */
  readonly loads?: ((text: string) => boolean) | undefined;
  /** Gives what `read` gave for this unit before, or calls it. */
  readonly recall?: ((written: string, read: () => UnitReading) => UnitReading) | undefined;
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

/** Whether a size is expected, or a rate of one. */
export function expectsInformation(expectation: Expectation): boolean {
  return expectedPower(expectation, "information") === "1";
}

export function countsBits({ scale }: Expectation): boolean {
  return !!scale?.terms.some(([symbol]) => /^(?:[A-Zk]i?)?b(?:it|ps)$/.test(symbol));
}

/** Whether the unit that is asked for has this symbol in it. */
export function hasSymbol({ scale }: Expectation, symbol: string): boolean {
  return !!scale?.terms.some(([name]) => name === symbol);
}

export function fits(terms: Terms, { dimension }: Expectation): boolean {
  return !dimension || identityOf(dimensionOf(withoutNumbers(terms))) === identityOf(dimension);
}
