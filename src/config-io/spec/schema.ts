import type { StandardSchemaV1 } from "@standard-schema/spec";
import { fail } from "../../units/errors.js";
import type { Spec } from "./spec.js";

// Registered, so that the command can use descriptors made by another installed copy of the package.
export const SPEC: unique symbol = Symbol.for("measurand.descriptor");

/** What may stand where a descriptor is asked for: one of ours, or any synchronous Standard Schema. */
export type Schema<Value = unknown> = StandardSchemaV1<unknown, Value>;

/** The type of value that a descriptor loads. */
export type Infer<Of extends Schema> = StandardSchemaV1.InferOutput<Of>;

export function specOf(schema: Schema, role = "the descriptor"): Spec {
  if ((typeof schema === "object" && schema !== null) || typeof schema === "function") {
    if (SPEC in schema) return schema[SPEC] as Spec;
    if ("~standard" in schema) return { shape: { kind: "standard", schema } };
  }
  const fix = typeof schema === "function" ? ": call it, as in c.string()" : "";
  return fail("invalid", `${role} is neither a descriptor nor a Standard Schema${fix}`);
}
