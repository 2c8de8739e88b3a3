import type { SameDimension } from "../../parser/grammar/dimension.types.js";
import type { Print } from "../../parser/grammar/print.types.js";
import type { ProductOf } from "../../parser/grammar/unit.types.js";
import { dimensionOf, multiply, type Terms } from "../../units/algebra.js";
import { identityOf, single } from "../../units/powers.js";
import type { Combine, Empty, Overflowed, Single } from "../../units/powers.types.js";
import type { Rounding } from "../../units/rounding.js";
import { argument } from "../core/operand.js";
import { make } from "../core/quantity.js";
import { intern } from "../core/unit.js";
import type { AnyOf, Dynamic, NameOf } from "../types/brands.types.js";
import type { Operand, Quantity } from "../types/quantity.types.js";

type FirstLike<Name, Product> = Product extends `,${infer First}:${string},${infer Rest}`
  ? SameDimension<First, Name> extends true
    ? First
    : FirstLike<Name, `,${Rest}`>
  : Name;

type IsFolded<Name, Numbers> = Numbers extends true ? SameDimension<Name, "1"> : false;

type Merge<
  Product,
  Whole,
  Numbers,
  Total = Empty,
> = Product extends `,${infer Name}:${infer Exponent},${infer Rest}`
  ? Merge<
      `,${Rest}`,
      Whole,
      Numbers,
      IsFolded<Name, Numbers> extends true
        ? Total
        : Combine<Total, Single<FirstLike<Name, Whole> & string>, Exponent>
    >
  : Total extends Overflowed
    ? never
    : Print<Total>;

/** The unit that `simplify` gives: `Simplified<"MB*h/s">` is `"MB"`. */
export type Simplified<U, Numbers = false> =
  NameOf<U> extends infer Text
    ? string extends Text
      ? Dynamic
      : Text extends Dynamic | AnyOf<string>
        ? Text
        : Numbers extends boolean
          ? Merge<ProductOf<Text>, ProductOf<Text>, Numbers>
          : never
    : never;

interface SimplifyOptions<Numbers> {
  /** Folds `%`, `ppm` and every other plain number into the value. */
  readonly numbers?: Numbers;
  /** For a `bigint` result that is not whole. */
  readonly rounding?: Rounding;
}

/**
 * Replaces each name by the first one of its dimension, so that they cancel: `MB*h/s` becomes `MB`. With
 * `{ numbers: true }`, 200 MB times 10 % becomes 20 MB.
 */
export function simplify<N, A, Numbers extends boolean = false>(
  quantity: Operand<N, A>,
  options?: Rounding | SimplifyOptions<Numbers>,
): Quantity<N, Simplified<A, NoInfer<Numbers>>>;
export function simplify(quantity: unknown, options?: Rounding | SimplifyOptions<boolean>): unknown {
  const { value, unit, numeric } = argument(quantity, "quantity");
  const { numbers, rounding } =
    typeof options === "string" ? { numbers: false, rounding: options } : (options ?? {});
  const firsts = new Map<string, string>();
  const terms = unit.terms.reduce<Terms>((total, [symbol, exponent]) => {
    const dimension = identityOf(dimensionOf(single(symbol)));
    if (numbers && !dimension) return total;
    const first = firsts.get(dimension) ?? symbol;
    firsts.set(dimension, first);
    return multiply(total, single(first), exponent);
  }, []);
  return make(value, unit, numeric).to(intern({ terms }), rounding);
}
