import type { JsonSchema } from "../spec/codec.js";
import { foreignJsonSchema } from "../spec/outline.js";
import type { StandardShape } from "../spec/spec.js";
import type { SchemaContext } from "./schema-context.js";

/** A foreign schema's own JSON Schema, with its references moved to where it now stands. */
export function standardSchema({ schema }: StandardShape, context: SchemaContext): JsonSchema {
  const { $schema: _draft, ...own } = foreignJsonSchema(schema, context.side, context.target) ?? {};
  const name = `Schema${Object.keys(context.definitions).length + 1}`;
  const home = `#/${context.definitionsKey}/${name}`;
  let refers = false;
  const text = JSON.stringify(own, function (this: unknown, key, value: unknown) {
    if (key === "$ref" && typeof value === "string" && value.startsWith("#")) {
      refers = true;
      return home + value.slice(1);
    }
    // Which of its keys are secret is not known here, so none of its defaults is shown.
    return key === "default" && !isPropertyList(this, own) ? undefined : value;
  });
  if (!refers) return JSON.parse(text);
  context.definitions[name] = JSON.parse(text);
  return { $ref: home };
}

function isPropertyList(candidate: unknown, within: unknown): boolean {
  if (typeof within !== "object" || within === null) return false;
  return (
    (within as JsonSchema).properties === candidate ||
    Object.values(within).some((part) => isPropertyList(candidate, part))
  );
}
