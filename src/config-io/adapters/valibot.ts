import * as v from "valibot";
import { containsSecret } from "../spec/inspect.js";
import { type Infer, type Schema, specOf } from "../spec/schema.js";
import type { Path } from "../tree/nodes.js";
import { absenceOf, type FieldOptions, loadField, type MayBeAbsent } from "./field.js";

/** The Valibot schema that `toValibot` gives for a descriptor of this value. */
export type ValibotField<Value> =
  MayBeAbsent<Value> extends true
    ? v.OptionalSchema<v.GenericSchema<unknown, Value>, undefined>
    : v.GenericSchema<unknown, Value>;

function stepsOf(path: Path, root: unknown): v.IssuePathItem[] {
  let value = root;
  return path.map((key) => {
    const input = value;
    value = (Object(input) as Record<string | number, unknown>)[key];
    return { type: typeof key === "number" ? "array" : "object", origin: "value", input, key, value };
  }) as v.IssuePathItem[];
}

/**
 * A descriptor as a schema of Valibot 1. Our errors become its issues.
 *
 * @example
 * const Body = v.object({ limit: toValibot(c.quantity("MB/s").positive()) });
 */
export function toValibot<Of extends Schema>(
  descriptor: Of,
  options: FieldOptions = {},
): ValibotField<Infer<Of>> {
  const spec = specOf(descriptor);
  const load = v.rawTransform(({ dataset, addIssue }) =>
    loadField(spec, dataset.value, options, ({ message, path }) => {
      const shown = containsSecret(spec) ? undefined : dataset.value;
      const [first, ...rest] = stepsOf(path, shown);
      const input = first ? (rest.at(-1) ?? first).value : shown;
      addIssue({ message, input, ...(first && { path: [first, ...rest] }) });
    }),
  );
  const schemas = {
    error: v.pipe(v.unknown(), load),
    undefined: v.optional(v.pipe(v.unknown(), load)),
    // An object asks a schema about an absent key only if it has a default. The descriptor gives the real one.
    default: v.pipe(
      v.optional(v.unknown(), () => undefined),
      load,
    ),
  };
  return schemas[absenceOf(spec)] as unknown as ValibotField<Infer<Of>>;
}
