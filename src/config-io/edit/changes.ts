import type { Spelled } from "../../quantity/types/brands.types.js";
import type { WriteOptions } from "../encode/encoding.js";
import type { Secret } from "../secrets/secret.js";
import type { TextOptions } from "../sources/text.js";

/** How the text is read, as for `fromText`, and how new values are written. */
export interface EditOptions extends TextOptions, Pick<WriteOptions, "secrets"> {
  /** The form of a quantity that the text does not have yet. Unless given, it is that of the text's others. */
  readonly quantities?: WriteOptions["quantities"];
}

interface AnyMeasured {
  readonly "~spelling": Spelled<unknown>;
  readonly "~kind": unknown;
  readonly "~dimension": unknown;
}

/** A quantity or point in any unit of the same dimension. */
type InAnyUnit<Value extends AnyMeasured> = Pick<Value, "~kind" | "~dimension">;

type Indivisible = string | number | bigint | boolean | null | undefined | Date | URL;

/** A value with all its parts, where each quantity may be in any like unit. */
type Entire<Value> = Value extends Indivisible
  ? Value
  : Value extends AnyMeasured
    ? InAnyUnit<Value>
    : Value extends Secret<infer Inner>
      ? Secret<Entire<Inner>>
      : Value extends ReadonlySet<infer Item>
        ? ReadonlySet<Entire<Item>>
        : Value extends (...parameters: never) => unknown
          ? Value
          : { readonly [Key in keyof Value]: Entire<Value[Key]> };

/** `length` keeps an array of partial items from passing as changes by index. */
type ByIndex<Item> = { readonly [index: number]: Changes<Item> | undefined; readonly length?: never };

/**
 * What to change in a loaded value. A group names only the keys that change, and `undefined` removes one. A list is
 * given whole, or by index: `{ 1: { port: 81 } }`. A quantity may be in any unit of its field's dimension.
 */
export type Changes<Value> = unknown extends Value
  ? unknown
  : Value extends
        | Indivisible
        | AnyMeasured
        | Secret<unknown>
        | ReadonlySet<unknown>
        | ((...parameters: never) => unknown)
    ? Entire<Value>
    : Value extends readonly (infer Item)[]
      ? Entire<Value> | ByIndex<Item>
      : { readonly [Key in keyof Value]?: Changes<Value[Key]> | undefined };
