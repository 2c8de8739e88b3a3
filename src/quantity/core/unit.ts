import { isAScale } from "../../parser/grammar/messages.js";
import { aboveAndBelow, print, printScale } from "../../parser/grammar/print.js";
import { parseScale } from "../../parser/grammar/unit.js";
import { dimensionOf, factorBetween, multiply, type ScaleData, type Terms } from "../../units/algebra.js";
import { fail } from "../../units/errors.js";
import { identityOf } from "../../units/powers.js";
import { MINUS_ONE, ONE, type Ratio, ratioText } from "../../units/ratio.js";
import { Conversion } from "../numbers/conversion.js";
import type { ValueType } from "../numbers/numeric.js";
import { cannot, type Verb } from "../types/messages.js";
import { exponentOf } from "./arithmetic.js";
import { remember } from "./cache.js";
import { sizeOfCollection } from "./collection-size.js";
import type { UnitValue } from "./data.js";
import { describe, inspect, type Kind, kind, kindOf } from "./kind.js";
import { fromValue, type QuantityValue } from "./quantity.js";

export type { UnitValue };

const byText: Map<string, UnitValue> = /* @__PURE__ */ new Map();

/** What stands behind the type `Unit`. */
class InternedUnit implements UnitValue {
  // These two are the only visible fields, so that structural equality sees spellings of one unit as equal.
  declare readonly identity: string;
  /** A clone keeps the order of these keys, and so how the unit prints. Equality does not look at it. */
  declare readonly powers: Readonly<Record<string, string>>;
  readonly #scale: ScaleData;
  readonly #text: string;
  readonly #products: Map<UnitValue, UnitValue> = new Map();
  readonly #quotients: Map<UnitValue, UnitValue> = new Map();
  readonly #conversions: Map<unknown, Conversion> = new Map();
  // A unit mostly meets the same partner again, which these answer without a look-up.
  #factor: UnitValue | undefined;
  #product: UnitValue = this;
  #divisor: UnitValue | undefined;
  #quotient: UnitValue = this;
  #target = "";
  #toTarget: Conversion | undefined;

  constructor(scale: ScaleData, text: string) {
    this.identity = scale.zero ? text : identityOf(scale.terms);
    this.powers = Object.fromEntries(scale.terms.map(([name, power]) => [name, ratioText(power)]));
    this.#scale = scale;
    this.#text = text;
  }

  get terms(): Terms {
    return this.#scale.terms;
  }

  get zero(): Ratio | undefined {
    return this.#scale.zero;
  }

  get [kind](): Kind {
    return "unit";
  }

  clear(): void {
    this.#products.clear();
    this.#quotients.clear();
    this.#conversions.clear();
    this.#factor = this.#divisor = undefined;
    this.#product = this.#quotient = this;
  }

  product(other: UnitValue): UnitValue {
    if (other !== this.#factor) {
      this.#product = this.#products.get(other) ?? this.#combine(this.#products, other, ONE);
      this.#factor = other;
    }
    return this.#product;
  }

  quotient(other: UnitValue): UnitValue {
    if (other !== this.#divisor) {
      this.#quotient = this.#quotients.get(other) ?? this.#combine(this.#quotients, other, MINUS_ONE);
      this.#divisor = other;
    }
    return this.#quotient;
  }

  #combine(cache: Map<UnitValue, UnitValue>, other: UnitValue, exponent: Ratio): UnitValue {
    return remember(cache, other, intern({ terms: multiply(this.terms, other.terms, exponent) }), this);
  }

  conversion(target: UnitValue, verb: Verb = "convert"): Conversion {
    return (
      this.#conversions.get(target) ?? remember(this.#conversions, target, convert(this, target, verb), this)
    );
  }

  conversionTo(name: unknown): Conversion {
    if (typeof name !== "string") return this.conversion(unitOf(name));
    if (name !== this.#target || !this.#toTarget) {
      this.#toTarget =
        this.#conversions.get(name) ?? remember(this.#conversions, name, this.conversion(unitOf(name)), this);
      this.#target = name;
    }
    return this.#toTarget;
  }

  named(name: unknown): UnitValue {
    return scaleOf(name);
  }

  of(value: unknown, type?: ValueType): QuantityValue {
    return fromValue(value, unitOf(this), type);
  }

  count(collection: unknown, type?: ValueType): QuantityValue {
    return this.of(sizeOfCollection(collection), type);
  }

  counts(): this {
    return this;
  }

  times(other: unknown): UnitValue {
    return this.product(scaleOf(other));
  }

  per(other: unknown): UnitValue {
    return this.quotient(scaleOf(other));
  }

  pow(exponent: unknown): UnitValue {
    return intern({ terms: multiply([], this.terms, exponentOf(exponent)) });
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }

  [inspect](): string {
    return this.#text;
  }
}

function convert(from: UnitValue, to: UnitValue, verb: Verb): Conversion {
  const [left, right] = verb === "convert" ? [from, to] : [to, from];
  const [first, second] = [dimensionOf(left.terms), dimensionOf(right.terms)];
  if (identityOf(first) !== identityOf(second)) {
    const reason = `${left} measures ${print(first)}, and ${right} measures ${print(second)}`;
    fail("unit-mismatch", `${cannot(verb, `${left}`, `${right}`)}: ${reason}`);
  }
  return new Conversion(factorBetween(from.terms, to.terms));
}

export function intern({ terms, zero }: ScaleData): UnitValue {
  const scale = { terms: aboveAndBelow(terms).flat(), zero };
  const text = printScale(scale);
  return byText.get(text) ?? remember(byText, text, new InternedUnit(scale, text));
}

/** The unit that a caller names by text or by value. It may be a scale of points. */
export function scaleOf(name: unknown): UnitValue {
  if (typeof name === "string") return byText.get(name) ?? remember(byText, name, intern(parseScale(name)));
  if (name instanceof InternedUnit) return name;
  if (kindOf(name) === "unit") return scaleOf(`${name}`);
  return fail("invalid", `a unit is needed, such as "MB/s", but this is ${describe(name)}`);
}

/** The unit that a caller names for a quantity. */
export function unitOf(name: unknown): UnitValue {
  return typeof name === "string" && name === last.text && last.unit ? last.unit : lookUp(name);
}

const last: { text: string; unit: UnitValue | undefined } = { text: "", unit: undefined };

function lookUp(name: unknown): UnitValue {
  const unit = scaleOf(name);
  if (unit.zero) fail("unit-mismatch", isAScale(`${unit}`));
  if (typeof name === "string") {
    last.text = name;
    last.unit = unit;
  }
  return unit;
}
