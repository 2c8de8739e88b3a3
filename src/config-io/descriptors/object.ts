import { fail, quote } from "../../units/errors.js";
import { coreOf } from "../spec/inspect.js";
import { objectShape } from "../spec/object-shape.js";
import type { Infer, Schema } from "../spec/schema.js";
import { SPEC, specOf } from "../spec/schema.js";
import type { Core, ObjectShape, Spec } from "../spec/spec.js";
import { Descriptor } from "./descriptor.js";

export type Flatten<Value> = { [Key in keyof Value]: Value[Key] } & {};

type Fields = Readonly<Record<string, Schema>>;

type MayLack<Value> = unknown extends Value ? false : undefined extends Value ? true : false;

// The compiler writes these two out wrongly in the declaration of a generic function, unless it can name them.

/** The part of a group's value that is always there. `Infer` gives the whole. */
export type RequiredFields<Of extends Fields> = {
  -readonly [Key in keyof Of as MayLack<Infer<Of[Key]>> extends true ? never : Key]: Infer<Of[Key]>;
};

/** The part of a group's value that may be absent. `Infer` gives the whole. */
export type OptionalFields<Of extends Fields> = {
  -readonly [Key in keyof Of as MayLack<Infer<Of[Key]>> extends true ? Key : never]?: Infer<Of[Key]>;
};

type ObjectOf<Of extends Fields> = Flatten<RequiredFields<Of> & OptionalFields<Of>>;

/** Some fields, as zod names them: `{ name: true }`. */
type FieldMask<Name extends PropertyKey> = { readonly [Key in Name]: true };

type Chosen = PropertyKey | FieldMask<string>;

type MadeOptional<Of extends Fields, Name> = {
  [Key in keyof Of]: Key extends Name ? Descriptor<Infer<Of[Key]> | undefined> : Of[Key];
};

const declared: WeakMap<Core, Fields> = /* @__PURE__ */ new WeakMap();

function shapeOf(fields: Fields): ObjectShape {
  const shape = objectShape(
    Object.entries(fields).map(([name, field]) => [name, specOf(field, `the field "${name}"`)]),
  );
  declared.set(shape, Object.freeze({ ...fields }));
  return shape;
}

/** The same spec around other fields. `keepsMeaning` says that its checks still see all that they saw. */
function refit(spec: Spec, fields: Fields, method: string, keepsMeaning = false): Spec {
  const { shape, fallback } = spec;
  if (fallback) fail("invalid", `the group's default would not fit: call .${method}() before .default()`);
  if (shape.kind !== "check") return { ...spec, shape: shapeOf(fields) };
  if (!keepsMeaning)
    fail("invalid", `the group's check needs its fields as they are: call .${method}() before .check()`);
  return { ...spec, shape: { ...shape, inner: refit(shape.inner, fields, method, true) } };
}

/** The group with each field changed, or left out, by whether it is among those chosen. */
function select(
  from: ObjectDescriptor<Fields>,
  method: string,
  chosen: readonly Chosen[],
  change: (field: Schema, isChosen: boolean) => Schema | false,
): ObjectDescriptor<Fields> {
  const { shape } = from;
  const names = chosen.flatMap((each) =>
    typeof each === "object" ? Object.keys(each).filter((name) => each[name]) : String(each),
  );
  const stranger = names.find((name) => !Object.hasOwn(shape, name));
  if (stranger !== undefined)
    fail(
      "invalid",
      `the group has no field ${quote(stranger)}: choose from ${Object.keys(shape).join(", ")}`,
    );
  const fields = Object.entries(shape).map(([name, field]) => [name, change(field, names.includes(name))]);
  return new ObjectDescriptor(
    refit(from[SPEC], Object.fromEntries(fields.filter(([, field]) => field)), method),
  );
}

/** Describes a group of named fields. A group that has a `check` can only gain fields. */
export class ObjectDescriptor<Of extends Fields> extends Descriptor<ObjectOf<Of>> {
  /** The fields, as they were given. */
  get shape(): Of {
    return declared.get(coreOf(this[SPEC])) as Of;
  }

  /** Refuses a group that fails the test, which sees all its fields. */
  override check(
    test: (value: Exclude<ObjectOf<Of>, undefined>) => boolean,
    message: string,
  ): ObjectDescriptor<Of> {
    return new ObjectDescriptor(super.check(test, message)[SPEC]);
  }

  /** The group with more fields. One of the same name is replaced. */
  extend<More extends Fields>(fields: More): ObjectDescriptor<Flatten<Omit<Of, keyof More> & More>> {
    const onlyAdds = Object.keys(fields).every((name) => !Object.hasOwn(this.shape, name));
    return new ObjectDescriptor(refit(this[SPEC], { ...this.shape, ...fields }, "extend", onlyAdds));
  }

  /** The group with these fields only: `.pick({ host: true })`. */
  pick<Name extends keyof Of>(mask: FieldMask<Name>): ObjectDescriptor<Flatten<Pick<Of, Name>>>;
  /** The group with these fields only: `.pick("host", "port")`. */
  pick<Name extends keyof Of>(...names: readonly Name[]): ObjectDescriptor<Flatten<Pick<Of, Name>>>;
  pick(...names: readonly Chosen[]): unknown {
    return select(this as never, "pick", names, (field, isChosen) => isChosen && field);
  }

  /** The group without these fields: `.omit({ password: true })`. */
  omit<Name extends keyof Of>(mask: FieldMask<Name>): ObjectDescriptor<Flatten<Omit<Of, Name>>>;
  /** The group without these fields: `.omit("password")`. */
  omit<Name extends keyof Of>(...names: readonly Name[]): ObjectDescriptor<Flatten<Omit<Of, Name>>>;
  omit(...names: readonly Chosen[]): unknown {
    return select(this as never, "omit", names, (field, isChosen) => !isChosen && field);
  }

  /** The group with these fields optional: `.partial({ host: true })`. Defaults still apply. */
  partial<Name extends keyof Of>(mask: FieldMask<Name>): ObjectDescriptor<Flatten<MadeOptional<Of, Name>>>;
  /** The group with these fields optional, or all of them if none is named. Defaults still apply. */
  partial<Name extends keyof Of = keyof Of>(
    ...names: readonly Name[]
  ): ObjectDescriptor<Flatten<MadeOptional<Of, Name>>>;
  partial(...names: readonly Chosen[]): unknown {
    return select(this as never, "partial", names, (field, isChosen) =>
      isChosen || names.length === 0 ? new Descriptor(specOf(field)).optional() : field,
    );
  }
}

/** A group of named fields. `maxRate` finds `max-rate`, `max_rate` and `MAX_RATE` too. */
export function object<Of extends Fields>(fields: Of): ObjectDescriptor<Of> {
  return new ObjectDescriptor({ shape: shapeOf(fields) });
}
