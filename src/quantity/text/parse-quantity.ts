import type { Dialect } from "../../parser/lenient/dialects.js";
import { attempt, fail, type Result } from "../../units/errors.js";
import type { IfScale } from "../arrays/point-array.js";
import { remember } from "../core/cache.js";
import { describe } from "../core/kind.js";
import type { Stated, ValueOf, ValueType } from "../numbers/numeric.js";
import type { UnitLike, UnitName } from "../types/brands.types.js";
import type { CheckedUnit } from "../types/checks.types.js";
import type { Named } from "../types/faults.types.js";
import type { Point } from "../types/point.types.js";
import type { DynamicQuantity, Quantity } from "../types/quantity.types.js";
import { QuantityReader } from "./reader.js";

/** How `parseQuantity` reads. */
export type ParseOptions<Type extends ValueType = ValueType, IsPoint extends boolean = boolean> = {
  /** The value type; `"number"` unless given. No digit passes through a double on its way to another. */
  readonly as?: Type;
  /** Whose rules for suffixes and bare numbers hold. */
  readonly dialect?: Dialect;
  /** The language in which the text is written, such as `"de"`, where `250.000 m` is 250000 m. */
  readonly locale?: string | readonly string[];
  /** The unit of a number that is written without one. */
  readonly bare?: UnitLike;
  /** Reads a point, such as a temperature in `K`. A scale such as `degC` implies it. */
  readonly point?: IsPoint;
} & Stated<Type> &
  (false extends IsPoint ? unknown : { readonly point: boolean });

type Read<N, U extends UnitName, IsPoint> = IsPoint extends true ? Point<N, U> : Quantity<N, U>;

const readers: Map<unknown, QuantityReader> = /* @__PURE__ */ new Map();

/** Reads a quantity as people type it, in the unit in which it is written. It never throws. */
export function parseQuantity(text: string): Result<DynamicQuantity>;
/** Reads a quantity as people type it (`1h30m`, `100 Mbps`), and converts it to `unit`. It never throws. */
export function parseQuantity<
  Passed extends UnitLike,
  Type extends ValueType = "number",
  IsPoint extends boolean = false,
>(
  text: string,
  unit: CheckedUnit<Passed, "either">,
  options?: ParseOptions<Type, IsPoint>,
): Result<Read<ValueOf<Type>, Named<Passed>, IfScale<Passed, true, false> extends true ? true : IsPoint>>;
export function parseQuantity(text: string, unit?: unknown, options?: ParseOptions): Result<unknown> {
  const key = options ? keyOf(unit, options) : unit;
  const known = readers.get(key);
  if (known && typeof text === "string") return known.read(text);
  const made = attempt(() => {
    if (typeof text !== "string")
      fail("syntax", `text is needed, such as "100 MB/s", but this is ${describe(text)}`);
    // With no unit to say otherwise, the caller's type promises a quantity.
    return new QuantityReader(unit, unit === undefined ? { point: false, ...options } : (options ?? {}));
  });
  return made.ok ? remember(readers, key, made.value).read(text) : made;
}

const serials: Map<unknown, number> = /* @__PURE__ */ new Map();
let lastSerial = 0;

/** Equal for the same settings, and no unit's text. An object, such as a dialect, counts by its identity. */
function keyOf(unit: unknown, { as, dialect, bare, point, locale }: ParseOptions): string {
  const settings = [unit, as, dialect, bare, point, locale];
  return `\0${settings.map((each) => serials.get(each) ?? remember(serials, each, ++lastSerial))}`;
}
