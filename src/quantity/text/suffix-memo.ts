import { findAtom } from "../../units/names.js";
import type { Ratio } from "../../units/ratio.js";
import { forgetIfRedefined, remember } from "../core/cache.js";
import type { UnitValue } from "../core/data.js";
import { NumberQuantity } from "../core/quantity.js";

/** A factor whose two parts are exact doubles. NaN stands for a suffix that needs the full reader. */
interface Multiple {
  readonly suffix: string;
  readonly numerator: number;
  readonly denominator: number;
  /** It has a word that is no unit's exact name, which a unit that is defined later may take. */
  readonly yields: boolean;
}

const EXACT = 2 ** 53;

// After a suffix like this, the value is proportional to the number: it has no digits but exponents.
const proportional = /^(?: ?[a-zµμΩ%°/](?:[!-/:-~ µμΩ°·²³]|(?<=\^-?)\d)*)?$/i;

/**
 * Reads the commonest values, a few plain digits and a suffix that has been seen before, with one division.
 * Both sides of it are exact, so the result is the one that the full reader would give.
 */
export class QuickReader {
  readonly #unit: UnitValue;
  readonly #sizeOf: (suffix: string) => Ratio | undefined;
  readonly #multiples: Map<string, Multiple> = new Map();
  #last: Multiple | undefined;

  /** `sizeOf` gives the amount that a 1 before the suffix stands for, or nothing if that is an error. */
  constructor(unit: UnitValue, sizeOf: (suffix: string) => Ratio | undefined) {
    this.#unit = unit;
    this.#sizeOf = sizeOf;
  }

  clear(): void {
    this.#multiples.clear();
    this.#last = undefined;
  }

  read(text: string): NumberQuantity | undefined {
    let digits = 0;
    let scale = 1;
    let end = 0;
    let dot = -1;
    for (; end < text.length; end++) {
      const digit = text.charCodeAt(end) - 48;
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
        if (dot >= 0) scale *= 10;
      } else if (digit === -2 && dot < 0) dot = end;
      else break;
    }
    if (end === dot + 1 || end > 17 || text.length > 80) return undefined;
    const last = this.#last;
    const same =
      last !== undefined && last.suffix.length === text.length - end && endsWith(text, last.suffix, end);
    const { numerator, denominator, yields } = same ? last : this.#multiple(text.slice(end));
    if (yields) forgetIfRedefined();
    if (!this.#last) return undefined;
    const top = digits * numerator;
    const bottom = scale * denominator;
    return top < EXACT && bottom < EXACT ? new NumberQuantity(top / bottom, this.#unit) : undefined;
  }

  #multiple(suffix: string): Multiple {
    let multiple = this.#multiples.get(suffix);
    if (!multiple) {
      const [numerator, denominator] = (proportional.test(suffix) && this.#sizeOf(suffix)) || [NaN, NaN];
      const yields = suffix.split(/[ /]/).some((name) => name && !findAtom(name));
      multiple = { suffix, yields, numerator: Number(numerator), denominator: Number(denominator) };
      remember(this.#multiples, suffix, multiple, this);
    }
    this.#last = multiple;
    return multiple;
  }
}

function endsWith(text: string, suffix: string, start: number): boolean {
  for (let index = 0; index < suffix.length; index++) {
    if (text.charCodeAt(start + index) !== suffix.charCodeAt(index)) return false;
  }
  return true;
}
