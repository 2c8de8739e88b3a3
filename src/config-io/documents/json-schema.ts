import { fail, quote } from "../../units/errors.js";
import type { Bounds } from "../spec/bounds.js";
import type { JsonSchema } from "../spec/codec.js";
import { coreOf, findInward, hasDefault, isOptional, isRequired, kitOf } from "../spec/inspect.js";
import { asDocument } from "../spec/object-shape.js";
import { type Schema, specOf } from "../spec/schema.js";
import type {
  Field,
  LazyShape,
  ListShape,
  ObjectShape,
  OneOfShape,
  RecordShape,
  ScalarShape,
  Shape,
  Spec,
  TaggedShape,
  TupleShape,
} from "../spec/spec.js";
import { jsonOf } from "../tree/made.js";
import { documentedDefault, hidingOf, MARKED } from "./defaults.js";
import { standardSchema } from "./foreign-schema.js";
import { asOpenApi } from "./openapi.js";
import type { SchemaContext } from "./schema-context.js";

/** How a kit writes the JSON Schema of its kind. */
export interface Describes<Of> {
  schema(shape: Of, context: SchemaContext): JsonSchema;
}

// A recursive descriptor made by a function never repeats, so past this many the rest is left open.
const MOST_DEFINITIONS = 200;

function bounds({ min, max }: Bounds, least: string, most: string): JsonSchema {
  return {
    ...(Number.isFinite(Number(min)) && { [least]: Number(min) }),
    ...(Number.isFinite(Number(max)) && { [most]: Number(max) }),
  };
}

function scalarSchema(shape: ScalarShape, context: SchemaContext): JsonSchema {
  const { codec } = shape;
  if (codec.type === "string") return kitOf<Describes<ScalarShape>>(shape).schema(shape, context);
  if (codec.outputSchema && context.side === "output") return codec.outputSchema;
  const schema = { ...codec.schema, ...bounds(shape, "minimum", "maximum") };
  return codec.type === "bigint" ? { anyOf: [schema, { type: "string", pattern: "^-?\\d+$" }] } : schema;
}

export function stringSchema(shape: ScalarShape): JsonSchema {
  // JSON Schema's patterns have no flags, and are compiled as Unicode ones.
  const patterns = (shape.patterns ?? []).filter(isPortable).map(({ source }) => ({ pattern: source }));
  return {
    ...shape.codec.schema,
    ...bounds(shape, "minLength", "maxLength"),
    ...(patterns.length > 1 ? { allOf: patterns } : patterns[0]),
  };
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
  const own = (field: Field): JsonSchema =>
    partSchema(field.spec, { ...context, hidden: hidingOf(context.hidden, field) });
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
  // A closed object must also list the keys that other parts of the schema describe.
  const outer = fields.flatMap(({ keys }) =>
    keys.flatMap(({ segments }) => (segments.length > 1 ? segments.slice(0, 1) : [])),
  );
  if (context.exact)
    properties.unshift(...[...context.tags, ...outer].map((key): [string, JsonSchema] => [key, {}]));
  return {
    ...group(properties, [...new Set(required)]),
    ...(context.exact && { additionalProperties: false }),
    ...(further.length > 0 && { allOf: further }),
  };
}

export function taggedSchema({ tag, cases, ignoreOthers }: TaggedShape, context: SchemaContext): JsonSchema {
  const tagged = (schema: JsonSchema): JsonSchema => group([[tag.name, schema]], [tag.name]);
  const anyOf: JsonSchema[] = [...cases].map(([name, spec]) => ({
    allOf: [tagged({ const: name }), schemaOf(spec, { ...context, tags: [...context.tags, tag.name] })],
  }));
  if (ignoreOthers) anyOf.push({ type: "null" });
  if (ignoreOthers && context.side === "input") anyOf.push(tagged({ not: { enum: [...cases.keys()] } }));
  return { anyOf };
}

export function listSchema(shape: ListShape, context: SchemaContext): JsonSchema {
  return { type: "array", items: partSchema(shape.item, context), ...bounds(shape, "minItems", "maxItems") };
}

export function recordSchema(shape: RecordShape, context: SchemaContext): JsonSchema {
  return {
    type: "object",
    additionalProperties: partSchema(shape.item, context),
    ...bounds(shape, "minProperties", "maxProperties"),
  };
}

export function tupleSchema({ items }: TupleShape, context: SchemaContext): JsonSchema {
  const key = context.target === "draft-07" ? "items" : "prefixItems";
  return {
    type: "array",
    ...(items.length > 0 && { [key]: items.map((item) => partSchema(item, context)) }),
    minItems: items.findLastIndex(isRequired) + 1,
    maxItems: items.length,
  };
}

export function oneOfSchema({ options }: OneOfShape, context: SchemaContext): JsonSchema {
  return { anyOf: options.map((option) => schemaOf(option, context)) };
}

export function lazySchema(shape: LazyShape, context: SchemaContext): JsonSchema {
  const spec = shape.resolve();
  // A definition cannot know of a tag, so a closed case is written in its place.
  if (context.tags.length > 0 && (context.exact || findInward(spec, (each) => each.exact)))
    return schemaOf(spec, context);
  const { open, exact } = context.references;
  const names = context.exact ? exact : open;
  let name = names.get(spec);
  if (name === undefined) {
    if (open.size + exact.size >= MOST_DEFINITIONS) return {};
    name = `Definition${open.size + exact.size + 1}`;
    names.set(spec, name);
    // One definition may serve a secret place too, so it shows no defaults.
    context.definitions[name] = partSchema(spec, { ...context, hidden: MARKED });
  }
  return { $ref: `#/${context.definitionsKey}/${name}` };
}

function shapeSchema({ shape }: Spec, context: SchemaContext): JsonSchema {
  switch (shape.kind) {
    case "scalar":
      return scalarSchema(shape, context);
    case "quantity":
      return shape.measure.schema(context.side);
    case "object":
      return objectSchema(shape, context);
    case "list":
    case "record":
    case "tuple":
    case "tagged":
    case "oneOf":
    case "lazy":
      return kitOf<Describes<Shape>>(shape).schema(shape, context);
    case "standard":
      return standardSchema(shape, context);
    case "secret":
      return context.side === "output"
        ? { type: "string" }
        : { ...schemaOf(shape.inner, { ...context, hidden: MARKED }), writeOnly: true };
    case "transform":
      return context.side === "output" ? {} : schemaOf(shape.inner, context);
    case "check":
      return schemaOf(shape.inner, context);
    case "unknown":
      return {};
  }
}

const partSchema = (spec: Spec, context: SchemaContext): JsonSchema =>
  schemaOf(spec, { ...context, tags: [] });

function schemaOf(spec: Spec, context: SchemaContext): JsonSchema {
  const own = shapeSchema(spec, spec.exact ? { ...context, exact: true } : context);
  const fallback =
    context.side === "input" && hasDefault(spec) ? documentedDefault(spec, context.hidden) : undefined;
  return {
    ...(spec.optional ? { anyOf: [own, { type: "null" }] } : own),
    ...(spec.description !== undefined && { description: spec.description }),
    ...(fallback && { default: JSON.parse(jsonOf(fallback)) }),
  };
}

export function jsonSchemaOf(spec: Spec, target: string, side: SchemaContext["side"]): JsonSchema {
  if (target === "openapi-3.0") return asOpenApi(jsonSchemaOf(spec, "draft-07", side));
  const isOld = target === "draft-07";
  if (!isOld && target !== "draft-2020-12")
    fail(
      "invalid",
      `${quote(String(target))} is not supported: use "draft-2020-12", "draft-07" or "openapi-3.0"`,
    );
  const definitionsKey = isOld ? "definitions" : "$defs";
  const context: SchemaContext = {
    target,
    side,
    definitionsKey,
    definitions: {},
    references: { open: new Map(), exact: new Map() },
    exact: false,
    tags: [],
    hidden: {},
  };
  const $schema = isOld
    ? "http://json-schema.org/draft-07/schema#"
    : "https://json-schema.org/draft/2020-12/schema";
  const schema = schemaOf(asDocument(spec), context);
  const defined = Object.keys(context.definitions).length > 0 && { [definitionsKey]: context.definitions };
  // Its parts are shared with the descriptors, and the caller may change what it is given.
  return JSON.parse(JSON.stringify({ $schema, ...schema, ...defined }));
}

/**
 * A JSON Schema for editors and validators: of one whole JSON or YAML file, with keys spelled as declared. It
 * cannot tell units apart or run checks, so `load` may refuse a file that it accepts. The target `"openapi-3.0"`
 * gives a Schema Object that can stand anywhere in such a document; OpenAPI 3.1 takes the default target.
 */
export function toJsonSchema(
  descriptor: Schema,
  options: { readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined } = {},
): Record<string, unknown> {
  return jsonSchemaOf(specOf(descriptor), options.target ?? "draft-2020-12", "input");
}
