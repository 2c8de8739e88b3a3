import type { StandardSchemaV1 } from "@standard-schema/spec";
import { objectShape } from "./object-shape.js";
import type { JsonSchema, Spec } from "./spec.js";

/** A foreign schema's own JSON Schema, if it has one. */
export function foreignJsonSchema(
  schema: StandardSchemaV1,
  side: "input" | "output",
  target: string,
): JsonSchema | undefined {
  const { jsonSchema } = schema["~standard"] as {
    jsonSchema?: Record<string, (options: object) => JsonSchema>;
  };
  try {
    return jsonSchema?.[side]?.({ target, libraryOptions: { unrepresentable: "any" } });
  } catch {
    // Standard JSON Schema says by throwing that a schema has none.
    return undefined;
  }
}

/** The parts of a JSON Schema, and of a Valibot schema (which comes without one), that list keys. */
interface Listing {
  readonly type?: unknown;
  readonly properties?: Readonly<Record<string, Listing>>;
  readonly additionalProperties?: unknown;
  readonly patternProperties?: unknown;
  readonly items?: Listing;
  readonly entries?: Readonly<Record<string, Listing>>;
  readonly item?: Listing;
  readonly wrapped?: Listing;
}

function outline(listing: Listing | undefined): Spec {
  if (listing?.wrapped) return outline(listing.wrapped);
  const { type, properties, additionalProperties, patternProperties, entries, items, item } = listing ?? {};
  if (type === "array") return { shape: { kind: "list", item: outline(items ?? item), set: false } };
  // A schema that has a rule for other keys must be shown them.
  const listed =
    type === "object" && (additionalProperties ?? patternProperties) === undefined && (properties ?? entries);
  if (!listed) return { shape: { kind: "unknown" } };
  return { shape: objectShape(Object.entries(listed).map(([name, each]) => [name, outline(each)])) };
}

const outlines: WeakMap<object, Spec> = /* @__PURE__ */ new WeakMap();

/** The keys that a foreign schema is known to read, so that other spellings of them can be found. */
export function outlineOf(schema: StandardSchemaV1): Spec {
  const isValibot = schema["~standard"].vendor === "valibot";
  const known =
    outlines.get(schema) ??
    outline(isValibot ? (schema as Listing) : foreignJsonSchema(schema, "input", "draft-2020-12"));
  outlines.set(schema, known);
  return known;
}
