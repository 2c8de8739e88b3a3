import { fail, quote } from "../../units/errors.js";
import { shownDefault } from "../encode/shown-default.js";
import { isSecretName } from "../secrets/names.js";
import type { Bounds } from "../spec/bounds.js";
import type { JsonSchema } from "../spec/codec.js";
import { coreOf, hasDefault, isOptional, isRequired } from "../spec/inspect.js";
import { asDocument } from "../spec/object-shape.js";
import { type Schema, specOf } from "../spec/schema.js";
import type { Field, ObjectShape, ScalarShape, Spec, TaggedShape } from "../spec/spec.js";
import { jsonOf } from "../tree/made.js";
import { standardSchema } from "./foreign-schema.js";
import type { SchemaContext } from "./schema-context.js";

const DRAFTS: Readonly<Record<string, string>> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
};

// A recursive descriptor made by a function never repeats, so past this many the rest is left open.
const MOST_DEFINITIONS = 200;

function bounds({ min, max }: Bounds, least: string, most: string): JsonSchema {
  return {
    ...(min !== undefined && { [least]: Number(min) }),
    ...(max !== undefined && { [most]: Number(max) }),
  };
}

function scalarSchema(shape: ScalarShape, { side }: SchemaContext): JsonSchema {
  const { codec } = shape;
  if (codec.outputSchema && side === "output") return structuredClone(codec.outputSchema);
  const range =
    codec.type === "string" ? bounds(shape, "minLength", "maxLength") : bounds(shape, "minimum", "maximum");
  // JSON Schema's patterns have no flags, and are compiled as Unicode ones.
  const patterns = (shape.patterns ?? []).filter(isPortable).map(({ source }) => ({ pattern: source }));
  const schema = {
    ...structuredClone(codec.schema),
    ...range,
    ...(patterns.length > 1 ? { allOf: patterns } : patterns[0]),
  };
  return codec.type === "bigint" ? { anyOf: [schema, { type: "string", pattern: "^-?\\d+$" }] } : schema;
}

function isPortable({ source, flags }: RegExp): boolean {
  try {
    return !/[imsv]/.test(flags) && new RegExp(source, "u").unicode;
  } catch {
    return false;
  }
}

function group(
  properties: readonly (readonly [string, JsonSchema])[],
  required: readonly string[],
): JsonSchema {
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
  };
}

/** The schema that demands a value at a path, in its nested form or with its dots. */
function demand([first = "", ...rest]: readonly string[]): JsonSchema {
  if (rest.length === 0) return group([[first, {}]], [first]);
  return { anyOf: [group([[first, demand(rest)]], [first]), demand([[first, ...rest].join(".")])] };
}

function objectSchema({ fields }: ObjectShape, context: SchemaContext): JsonSchema {
  const own = (field: Field): JsonSchema => {
    const hidden = context.hidden || [field.name, ...field.keys.map((key) => key.text)].some(isSecretName);
    return schemaOf(field.spec, { ...context, hidden });
  };
  if (context.side === "output") {
    const present = fields.filter(
      ({ spec }) => !isOptional(spec) && (coreOf(spec).kind !== "standard" || isRequired(spec)),
    );
    return group(
      fields.map((field) => [field.name, own(field)]),
      present.map((field) => field.name),
    );
  }
  const properties: [string, JsonSchema][] = [];
  const required: string[] = [];
  const further: JsonSchema[] = [];
  for (const field of fields) {
    const { keys, spec } = field;
    const schema = own(field);
    for (const { text, segments } of keys) {
      properties.push([text, schema]);
      // An outer key that is no group belongs to another field, and is no concern of this one.
      const nested = (inner: JsonSchema, key: string): JsonSchema => ({
        anyOf: [{ not: { type: "object" } }, group([[key, inner]], [])],
      });
      if (segments.length > 1) further.push(segments.reduceRight(nested, schema));
    }
    // A field tied to one source may well be absent from the file.
    if (!isRequired(spec) || spec.source !== undefined) continue;
    if (keys.length === 1 && keys[0].segments.length === 1) required.push(keys[0].text);
    else further.push({ anyOf: keys.map((key) => demand(key.segments)) });
  }
  return { ...group(properties, [...new Set(required)]), ...(further.length > 0 && { allOf: further }) };
}

function taggedSchema({ tag, cases, ignoreOthers }: TaggedShape, context: SchemaContext): JsonSchema {
  const tagged = (schema: JsonSchema): JsonSchema => group([[tag.name, schema]], [tag.name]);
  const anyOf: JsonSchema[] = [...cases].map(([name, spec]) => ({
    allOf: [tagged({ const: name }), schemaOf(spec, context)],
  }));
  if (ignoreOthers) anyOf.push({ type: "null" });
  if (ignoreOthers && context.side === "input") anyOf.push(tagged({ not: { enum: [...cases.keys()] } }));
  return { anyOf };
}

function reference(spec: Spec, context: SchemaContext): JsonSchema {
  let name = context.references.get(spec);
  if (name === undefined) {
    if (context.references.size >= MOST_DEFINITIONS) return {};
    name = `Definition${context.references.size + 1}`;
    context.references.set(spec, name);
    // One definition may serve a secret place too, so it shows no defaults.
    context.definitions[name] = schemaOf(spec, { ...context, hidden: true });
  }
  return { $ref: `#/${context.definitionsKey}/${name}` };
}

function shapeSchema({ shape }: Spec, context: SchemaContext): JsonSchema {
  const of = (spec: Spec): JsonSchema => schemaOf(spec, context);
  switch (shape.kind) {
    case "scalar":
      return scalarSchema(shape, context);
    case "quantity":
      return shape.measure.schema(context.side);
    case "object":
      return objectSchema(shape, context);
    case "list":
      return { type: "array", items: of(shape.item), ...bounds(shape, "minItems", "maxItems") };
    case "record":
      return {
        type: "object",
        additionalProperties: of(shape.item),
        ...bounds(shape, "minProperties", "maxProperties"),
      };
    case "tuple": {
      const items = shape.items.length > 0 && {
        [context.target === "draft-07" ? "items" : "prefixItems"]: shape.items.map(of),
      };
      return {
        type: "array",
        ...items,
        minItems: shape.items.findLastIndex(isRequired) + 1,
        maxItems: shape.items.length,
      };
    }
    case "tagged":
      return taggedSchema(shape, context);
    case "oneOf":
      return { anyOf: shape.options.map(of) };
    case "lazy":
      return reference(shape.resolve(), context);
    case "standard":
      return standardSchema(shape, context);
    case "secret":
      return context.side === "output"
        ? { type: "string" }
        : { ...schemaOf(shape.inner, { ...context, hidden: true }), writeOnly: true };
    case "transform":
      return context.side === "output" ? {} : of(shape.inner);
    case "check":
      return of(shape.inner);
    case "unknown":
      return {};
  }
}

function schemaOf(spec: Spec, context: SchemaContext): JsonSchema {
  const own = shapeSchema(spec, context);
  const fallback =
    context.side === "input" && !context.hidden && hasDefault(spec)
      ? shownDefault(spec, isSecretName)
      : undefined;
  return {
    ...(spec.optional ? { anyOf: [own, { type: "null" }] } : own),
    ...(spec.description !== undefined && { description: spec.description }),
    ...(fallback && { default: JSON.parse(jsonOf(fallback)) }),
  };
}

export function jsonSchemaOf(spec: Spec, target: string, side: SchemaContext["side"]): JsonSchema {
  if (!Object.hasOwn(DRAFTS, target))
    fail("invalid", `${quote(String(target))} is not supported: use "draft-2020-12" or "draft-07"`);
  const definitionsKey = target === "draft-07" ? "definitions" : "$defs";
  const context: SchemaContext = {
    target,
    side,
    definitionsKey,
    definitions: {},
    references: new Map(),
    hidden: false,
  };
  const schema = schemaOf(asDocument(spec), context);
  const defined = Object.keys(context.definitions).length > 0 && { [definitionsKey]: context.definitions };
  return { $schema: DRAFTS[target], ...schema, ...defined };
}

/**
 * A JSON Schema for editors and validators: of one whole JSON or YAML file, with keys spelled as declared. It
 * cannot tell units apart or run checks, so `load` may refuse a file that it accepts.
 */
export function toJsonSchema(
  descriptor: Schema,
  options: { readonly target?: "draft-2020-12" | "draft-07" | undefined } = {},
): Record<string, unknown> {
  return jsonSchemaOf(specOf(descriptor), options.target ?? "draft-2020-12", "input");
}
