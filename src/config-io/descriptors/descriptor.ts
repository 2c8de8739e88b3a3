import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { isSecretValue, type Secret } from "../secrets/secret.js";
import type { Source } from "../sources/source.js";
import { SPEC } from "../spec/schema.js";
import type { Shape, Spec, Wrapper } from "../spec/spec.js";
import { standardProps } from "./standard.js";

type Absent<Value> = unknown extends Value ? never : Extract<Value, undefined>;
type Present<Value> = Exclude<Value, undefined>;
type Revealed<Value> = Value extends Secret<infer Inner> ? Inner : never;

function withDefault(spec: Spec, value: unknown): Spec {
  const { shape } = spec;
  if (shape.kind !== "secret" && shape.kind !== "check") return { ...spec, fallback: { value } };
  const inner = withDefault(
    shape.inner,
    shape.kind === "secret" && isSecretValue(value) ? value.reveal() : value,
  );
  return { ...spec, shape: { ...shape, inner } };
}

/** Says how to read, write and document one value. Each method gives a new descriptor. */
export class Descriptor<Value, Default = Value | Revealed<Value>> {
  declare readonly [SPEC]: Spec;

  constructor(spec: Spec) {
    // Not enumerable, so that logging a descriptor does not print a secret's default.
    Object.defineProperty(this, SPEC, { value: spec });
  }

  /** Standard Schema and Standard JSON Schema, for tools that take them. */
  get "~standard"(): StandardSchemaV1.Props<unknown, Value> & StandardJSONSchemaV1.Props<unknown, Value> {
    return standardProps<Value>(this[SPEC]);
  }

  /** The value when no source has the key. A key that is given but wrong is still an error. */
  default(value: Default): this {
    return derive(this, withDefault(this[SPEC], value));
  }

  /** Lets the key be absent or `null`. A group that is partly given is still an error. */
  optional(): Descriptor<Value | undefined> {
    return new Descriptor({ ...this[SPEC], optional: true });
  }

  /**
   * Takes data only as it is declared, as suits a request body: no other spellings of keys, no further keys, and
   * no text for a number or a boolean. It holds for all that is within. Sources of text alone read as usual.
   */
  exact(): this {
    return derive(this, { ...this[SPEC], exact: true });
  }

  /** Text for the reference, the sample file and the JSON Schema. */
  describe(description: string): this {
    return derive(this, { ...this[SPEC], description });
  }

  /**
   * The field's key in the sources, in place of its name; further keys are tried in order, and the first is
   * written. Dots separate levels, so `"log.retention.hours"` finds both that flat key and the nested form.
   */
  key(key: string, ...others: string[]): this {
    return derive(this, { ...this[SPEC], keys: [key, ...others] });
  }

  /** Reads the field from one source only, given itself or by name, such as `"env"`. */
  from(source: Source | string): this {
    return derive(this, { ...this[SPEC], source: typeof source === "string" ? source : source.name });
  }

  /** Wraps the value in a `Secret`, and keeps it and all that is within it out of errors and the report. */
  secret(): Descriptor<Secret<Present<Value>> | Absent<Value>> {
    return wrapped<Secret<Present<Value>> | Absent<Value>>(this, { kind: "secret", inner: this[SPEC] });
  }

  /**
   * Turns the loaded value into another. `read` refuses a value by throwing, and its message becomes the
   * error's. Without `write`, which is the way back, the field can be loaded but not written.
   */
  transform<Next>(
    read: (value: Present<Value>) => Next,
    write?: (value: NoInfer<Next>) => Present<Value>,
  ): Descriptor<Next | Absent<Value>> {
    return wrapped(this, { kind: "transform", inner: this[SPEC], read, write } as Wrapper);
  }

  /** Refuses a value that fails the test, with the message. On a group, the test sees all its fields. */
  check(test: (value: Present<Value>) => boolean, message: string): Descriptor<Value> {
    return wrapped(this, { kind: "check", inner: this[SPEC], test, message } as Wrapper);
  }
}

type Described = { readonly [SPEC]: Spec };

function derive<Same extends Described>(from: Same, spec: Spec): Same {
  return new (from.constructor as new (spec: Spec) => Same)(spec);
}

/** The same kind of descriptor with some of its shape changed. */
export function reshape<Same extends Described>(from: Same, changes: Partial<Shape>): Same {
  // After a spread that comes first, V8 gives each shape a class of its own, which slows every value's reading.
  return derive(from, { ...from[SPEC], shape: Object.assign({}, from[SPEC].shape, changes) as Shape });
}

function wrapped<Value>(from: Described, shape: Wrapper): Descriptor<Value> {
  const { keys, source } = from[SPEC];
  return new Descriptor({ shape, keys, source });
}
