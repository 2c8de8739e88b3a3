import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema } from "./codec.js";
import { objectShape } from "./object-shape.js";
import type { Spec } from "./spec.js";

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
interface SchemaOutline {
  readonly type?: unknown;
  readonly properties?: Readonly<Record<string, SchemaOutline>>;
  readonly additionalProperties?: unknown;
  readonly patternProperties?: unknown;
  readonly items?: SchemaOutline;
  readonly entries?: Readonly<Record<string, SchemaOutline>>;
  readonly item?: SchemaOutline;
  readonly wrapped?: SchemaOutline;
  readonly value?: SchemaOutline;
  readonly anyOf?: readonly SchemaOutline[];
  readonly oneOf?: readonly SchemaOutline[];
  readonly options?: readonly SchemaOutline[];
}

const KEYLESS = /^(?:string|number|integer|boolean|null|undefined|literal|picklist|array)$/;

/** The forms that a value may take, with unions and wrappers undone. */
function formsOf(listing: SchemaOutline = {}): readonly SchemaOutline[] {
  const { type, wrapped, anyOf, oneOf, options } = listing;
  if (wrapped) return formsOf(wrapped);
  const members = type === "union" || type === "variant" ? options : type ? undefined : (anyOf ?? oneOf);
  return members?.flatMap((member) => formsOf(member)) ?? [listing];
}

/** All the keys of an object. A schema that has a rule for other keys lists none, as it must be shown them. */
function keysOf(form: SchemaOutline): SchemaOutline["properties"] {
  const isClosed =
    form.type === "object" && (form.additionalProperties ?? form.patternProperties) === undefined;
  return isClosed ? (form.properties ?? form.entries) : undefined;
}

function recordItemOf(form: SchemaOutline): SchemaOutline | undefined {
  if (form.type === "record") return form.value;
  const isRecord = form.type === "object" && !form.properties && !form.patternProperties;
  return isRecord ? (form.additionalProperties as SchemaOutline | undefined) : undefined;
}

function outline(listing: SchemaOutline | undefined): Spec {
  const forms = formsOf(listing);
  const groups = forms.filter(({ type }) => !KEYLESS.test(String(type)));
  const lists = forms.filter(({ type }) => type === "array");
  if (groups.length === 0 && lists.length > 0) {
    const item = outline({ anyOf: lists.map((list) => list.items ?? list.item ?? {}) });
    return { shape: { kind: "list", item, set: false } };
  }
  const items = groups.map(recordItemOf);
  if (groups.length > 0 && items.every((item) => item !== undefined)) {
    const item = outline({ anyOf: items });
    if (item.shape.kind === "object") return { shape: { kind: "record", item } };
  }
  if (groups.length === 0 || !groups.every(keysOf)) return { shape: { kind: "unknown" } };
  const keys = new Map<string, SchemaOutline[]>();
  for (const [name, each] of groups.flatMap((group) => Object.entries(keysOf(group) ?? {})))
    keys.set(name, [...(keys.get(name) ?? []), each]);
  return { shape: objectShape([...keys].map(([name, anyOf]) => [name, outline({ anyOf })])) };
}

const outlines: WeakMap<object, Spec> = /* @__PURE__ */ new WeakMap();

/** The keys that a foreign schema is known to read, so that other spellings of them can be found. */
export function outlineOf(schema: StandardSchemaV1): Spec {
  const isValibot = schema["~standard"].vendor === "valibot";
  const known =
    outlines.get(schema) ??
    outline(isValibot ? (schema as SchemaOutline) : foreignJsonSchema(schema, "input", "draft-2020-12"));
  outlines.set(schema, known);
  return known;
}
