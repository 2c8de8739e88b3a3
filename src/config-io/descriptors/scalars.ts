import { fail } from "../../units/errors.js";
import {
  bigintCodec,
  booleanCodec,
  type Choice,
  choiceCodec,
  integerCodec,
  numberCodec,
  stringCodec,
} from "../spec/codecs.js";
import { SPEC } from "../spec/schema.js";
import type { ScalarShape } from "../spec/spec.js";
import { scalarSpec } from "../spec/spec.js";
import { Descriptor, reshape } from "./descriptor.js";
import { stringKit } from "./kits.js";

/** Describes a string. */
export class StringDescriptor extends Descriptor<string> {
  /** The fewest characters, counted in code points. */
  min(length: number): this {
    return reshape(this, { min: length });
  }

  /** The most characters, counted in code points. */
  max(length: number): this {
    return reshape(this, { max: length });
  }

  /** Refuses the empty string. */
  nonEmpty(): this {
    return this.min(Math.max(1, Number((this[SPEC].shape as ScalarShape).min ?? 0)));
  }

  /** Refuses a string in which the pattern finds no match. */
  matches(pattern: RegExp): this {
    if (typeof pattern?.source !== "string")
      fail("invalid", "matches takes a regular expression, such as /^a/");
    // With `g` or `y`, a pattern would remember where its last match ended.
    const stateless = new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ""));
    return reshape(this, { patterns: [...((this[SPEC].shape as ScalarShape).patterns ?? []), stateless] });
  }
}

/** Describes a number, an integer or a bigint. */
export class NumberDescriptor<Value extends number | bigint> extends Descriptor<Value> {
  /** The least value allowed. */
  min(min: Value): this {
    return reshape(this, { min });
  }

  /** The greatest value allowed. */
  max(max: Value): this {
    return reshape(this, { max });
  }
}

/** Any single value, as it was written: YAML's `no`, `1.10` and `007` keep their text. */
export function string(): StringDescriptor {
  return new StringDescriptor(scalarSpec(stringCodec, stringKit));
}

/** A finite number. An integer that a `number` cannot hold is an error. */
export function number(): NumberDescriptor<number> {
  return new NumberDescriptor(scalarSpec(numberCodec));
}

/** A whole number up to `Number.MAX_SAFE_INTEGER` in size. */
export function integer(): NumberDescriptor<number> {
  return new NumberDescriptor(scalarSpec(integerCodec));
}

/** A whole number of any size, read from its digits. */
export function bigint(): NumberDescriptor<bigint> {
  return new NumberDescriptor(scalarSpec(bigintCodec));
}

/** `true`, `yes`, `on` or `1`, or `false`, `no`, `off` or `0`, in any letter case. */
export function boolean(): Descriptor<boolean> {
  return new Descriptor(scalarSpec(booleanCodec));
}

/** Exactly this value. */
export function literal<const Value extends Choice>(value: Value): Descriptor<Value> {
  return new Descriptor(scalarSpec(choiceCodec([value])));
}

/** One of these values. Letter case counts only where it tells two of them apart. */
export function enumeration<const Value extends Choice>(values: readonly Value[]): Descriptor<Value> {
  if (!Array.isArray(values) || values.length === 0)
    fail("invalid", 'enum takes a list of values: c.enum(["a", "b"])');
  return new Descriptor(scalarSpec(choiceCodec([...values])));
}

/** A port number from 0 to 65535. `.min(1)` refuses 0, which asks the system for any free port. */
export function port(): NumberDescriptor<number> {
  const codec = { ...integerCodec, expected: "a port number", example: 8080 };
  return new NumberDescriptor<number>(scalarSpec(codec)).min(0).max(65535);
}
