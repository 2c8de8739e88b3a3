import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { jsonSchemaOf } from "../documents/json-schema.js";
import { loadValue } from "../load/load.js";
import type { Spec } from "../spec/spec.js";

export function standardProps<Value>(
  spec: Spec,
): StandardSchemaV1.Props<unknown, Value> & StandardJSONSchemaV1.Props<unknown, Value> {
  // The input is the value itself, and not a document that has it under a key.
  const own = { ...spec, keys: undefined };
  return {
    version: 1,
    vendor: "measurand",
    validate(input) {
      const { outcome, warnings } = loadValue<Value>(spec, input);
      if (outcome.ok) return { value: outcome.value, ...(warnings.length > 0 && { warnings }) };
      return { issues: outcome.errors.map(({ message, path }) => ({ message, path })) };
    },
    jsonSchema: {
      input: ({ target }) => jsonSchemaOf(own, target, "input"),
      output: ({ target }) => jsonSchemaOf(own, target, "output"),
    },
  };
}
