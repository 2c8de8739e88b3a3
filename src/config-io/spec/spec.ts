import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { KeyName } from "../tree/key-names.js";
import type { Bounds } from "./bounds.js";
import type { Codec } from "./codec.js";
import type { Measure } from "./measure.js";

/** A shape of a kind that not every program uses. Its builder attaches the code for it, so that others bundle none. */
export interface Equipped {
  readonly kit?: object | undefined;
}

export interface ScalarShape extends Bounds, Equipped {
  readonly kind: "scalar";
  readonly codec: Codec;
  readonly patterns?: readonly RegExp[];
}

export interface QuantityShape {
  readonly kind: "quantity";
  readonly kit: object;
  readonly measure: Measure;
}

export interface Field {
  readonly name: string;
  readonly spec: Spec;
  readonly keys: readonly [KeyName, ...KeyName[]];
}

export interface ObjectShape {
  readonly kind: "object";
  readonly fields: readonly Field[];
  /** The fields' keys as declared. A group that has no other keys needs no search for other spellings. */
  readonly declared: ReadonlySet<string>;
}

export interface ListShape extends Bounds, Equipped {
  readonly kind: "list";
  readonly item: Spec;
  readonly set: boolean;
  /** Items of several sources are merged by their index, where otherwise one source gives all. */
  readonly byIndex?: true;
}

export interface TupleShape extends Equipped {
  readonly kind: "tuple";
  readonly items: readonly Spec[];
}

export interface RecordShape extends Bounds, Equipped {
  readonly kind: "record";
  readonly item: Spec;
}

export interface TaggedShape extends Equipped {
  readonly kind: "tagged";
  readonly tag: Field;
  readonly cases: ReadonlyMap<string, Spec>;
  readonly ignoreOthers: boolean;
}

export interface OneOfShape extends Equipped {
  readonly kind: "oneOf";
  readonly options: readonly Spec[];
}

export interface StandardShape {
  readonly kind: "standard";
  readonly schema: StandardSchemaV1;
}

export interface TransformShape {
  readonly kind: "transform";
  readonly inner: Spec;
  readonly read: (value: unknown) => unknown;
  readonly write: ((value: unknown) => unknown) | undefined;
}

export interface CheckShape {
  readonly kind: "check";
  readonly inner: Spec;
  readonly test: (value: unknown) => boolean;
  readonly message: string;
}

export interface SecretShape {
  readonly kind: "secret";
  readonly inner: Spec;
}

export type Wrapper = TransformShape | CheckShape | SecretShape;

/** A shape that reads the input itself, and not through another. */
export type Core =
  | ScalarShape
  | QuantityShape
  | ObjectShape
  | ListShape
  | TupleShape
  | RecordShape
  | TaggedShape
  | OneOfShape
  | StandardShape
  | { readonly kind: "unknown" };

export interface LazyShape extends Equipped {
  readonly kind: "lazy";
  readonly resolve: () => Spec;
}

export type Shape = Core | Wrapper | LazyShape;

/** A descriptor as plain data, which reading, writing and documenting each interpret. */
export interface Spec {
  readonly shape: Shape;
  readonly optional?: true;
  readonly exact?: true;
  readonly fallback?: { readonly value: unknown };
  readonly description?: string | undefined;
  readonly keys?: readonly string[] | undefined;
  readonly source?: string | undefined;
}

export const scalarSpec = (codec: Codec, kit?: object): Spec => ({ shape: { kind: "scalar", codec, kit } });
