import type { ScaleData } from "../../units/algebra.js";
import type { Powers } from "../../units/powers.js";
import { deltas } from "../../units/prefixes.js";
import { magnitude, type Ratio, ratioText } from "../../units/ratio.js";

/** How the parts of a unit are written. */
export interface Notation {
  readonly times: string;
  /** `last` marks the last name above the line, which is the one that takes a plural. */
  power(symbol: string, exponent: Ratio, last: boolean): string;
}

export function caret(name: string, exponent: Ratio): string {
  const digits = ratioText(exponent);
  if (digits === "1") return name;
  return exponent[1] > 1n ? `${name}^(${digits})` : `${name}^${digits}`;
}

const symbols: Notation = { times: "*", power: caret };

/** The order in which a product is printed: what is above the line, then what is below. */
export function aboveAndBelow(product: Powers): [Powers, Powers] {
  return [product.filter(([, [top]]) => top > 0n), product.filter(([, [top]]) => top < 0n)];
}

/** `kg*m/s^2`, `J/(kg*K)`, `1/s`. It prints dimensions as well. Mirrors the type `Print`. */
export function print(product: Powers, notation: Notation = symbols): string {
  const [above, below] = aboveAndBelow(product);
  const side = (part: Powers): string =>
    part
      .map((term) => {
        const [symbol, [top, bottom]] = term;
        return notation.power(symbol, [magnitude(top), bottom], term === above.at(-1));
      })
      .join(notation.times);
  const numerator = side(above) || "1";
  if (below.length === 0) return numerator;
  return below.length > 1 ? `${numerator}/(${side(below)})` : `${numerator}/${side(below)}`;
}

export function printScale({ terms, zero }: ScaleData): string {
  return print(terms).slice(zero ? deltas[0].length : 0);
}
