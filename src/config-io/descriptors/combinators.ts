import { fail } from "../../units/errors.js";
import { choiceCodec } from "../spec/codecs.js";
import { type Infer, type Schema, specOf } from "../spec/schema.js";
import type { Field, Spec } from "../spec/spec.js";
import { scalarSpec } from "../spec/spec.js";
import { keyName } from "../tree/key-names.js";
import { Descriptor } from "./descriptor.js";
import { lazyKit, oneOfKit, taggedKit } from "./kits.js";
import type { Flatten } from "./object.js";

type Cases = Readonly<Record<string, Schema<object>>>;

type TaggedOf<Tag extends string, Of extends Cases> = {
  [Name in keyof Of & (string | number)]: Flatten<Record<Tag, `${Name}`> & Infer<Of[Name]>>;
}[keyof Of & (string | number)];

/**
 * One of several groups, chosen by the value of the key `tag`, which is added to the loaded group. With
 * `others: "ignore"`, a group of any other kind, or an empty document, loads as `undefined`.
 */
export function tagged<
  const Tag extends string,
  Of extends Cases,
  Others extends "ignore" | "refuse" = "refuse",
>(
  tag: Tag,
  cases: Of,
  options: { readonly others?: Others } = {},
): Descriptor<TaggedOf<Tag, Of> | ("ignore" extends Others ? undefined : never)> {
  const specs = new Map(
    Object.entries(cases).map(([name, each]) => [name, specOf(each, `the case "${name}"`)]),
  );
  if (specs.size === 0) fail("invalid", "tagged needs at least one case");
  const spec = scalarSpec(choiceCodec([...specs.keys()]));
  const field: Field = { name: tag, spec, keys: [keyName(tag)] };
  return new Descriptor({
    shape: {
      kind: "tagged",
      kit: taggedKit,
      tag: field,
      cases: specs,
      ignoreOthers: options.others === "ignore",
    },
  });
}

/** The first of these that loads. Put the narrowest first: `string()` takes any single value. */
export function oneOf<const Options extends readonly [Schema, ...Schema[]]>(
  ...options: Options
): Descriptor<Infer<Options[number]>> {
  if (options.length === 0) fail("invalid", "oneOf needs at least one alternative");
  return new Descriptor({
    shape: { kind: "oneOf", kit: oneOfKit, options: options.map((each) => specOf(each, "an alternative")) },
  });
}

/** A descriptor that is made when first needed, so that it can contain itself. Annotate its type. */
export function lazy<Value>(make: () => Schema<Value>): Descriptor<Value> {
  let spec: Spec | undefined;
  return new Descriptor({ shape: { kind: "lazy", kit: lazyKit, resolve: () => (spec ??= specOf(make())) } });
}

/** Whatever is there, as plain objects, arrays, strings, numbers, booleans and `null`. */
export function unknown(): Descriptor<unknown> {
  return new Descriptor({ shape: { kind: "unknown" } });
}

/** A Standard Schema (zod, Valibot, ArkType) as a descriptor, for when it needs `.key()`, `.secret()` or the like. */
export function schema<Value>(standard: Schema<Value>): Descriptor<Value> {
  return new Descriptor(specOf(standard, "the schema"));
}
