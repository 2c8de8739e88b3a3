import { unwritable } from "../encode/encoding.js";
import { expected } from "../spec/expected.js";
import { coreOf } from "../spec/inspect.js";
import type { Core, Field, Spec } from "../spec/spec.js";
import { isIndex } from "../tree/key-names.js";
import { isA, isPlainObject } from "../tree/plain-data.js";
import { TypedIn } from "./typed-in.js";
import { fieldFor, noSuchField, type PlainWish, type Wish } from "./wish.js";

/** The wishes for the members of a group or a list. */
export interface MemberChanges {
  readonly kind: "group" | "list";
  readonly isWhole: boolean;
  readonly changes: ReadonlyMap<string, unknown>;
}

/** Digits stay text, as `JSON.parse` would round them. */
function typedJson(text: string): unknown {
  try {
    JSON.parse(text);
  } catch {
    return undefined;
  }
  const quoted = text.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*|true|false)/g, (all, bare) =>
    bare ? `"${bare}"` : all,
  );
  const typed = (value: unknown): unknown => {
    if (typeof value === "string") return TypedIn.of(value);
    if (Array.isArray(value)) return value.map(typed);
    return isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, typed(part)]))
      : undefined;
  };
  return typed(JSON.parse(quoted));
}

/** A list or a group that was typed as one text: JSON, or items between commas. */
function spelled(text: string, takesCommas: boolean): unknown {
  const json = /^\s*[[{]/.test(text) ? typedJson(text) : undefined;
  if (json !== undefined || !takesCommas) return json;
  return text.trim() === "" ? [] : text.split(",").map((item) => TypedIn.of(item.trim()));
}

const fieldsOf = (core: Core): readonly Field[] =>
  core.kind === "object" ? core.fields : core.kind === "tagged" ? [core.tag] : [];

const isSingle = (spec: Spec): boolean => /^(?:scalar|quantity)$/.test(coreOf(spec).kind);

/** The member that some typed keys start with, and what is left of them. A key may be a variable's name: `DB_MAX_IDLE`. */
function stepOf(core: Core, keys: readonly string[]): [string, readonly string[]] {
  if (core.kind === "record" && isSingle(core.item)) return [keys.join("."), []];
  const fields = fieldsOf(core);
  const named = fieldFor(fields, keys);
  if (named) return [named[0].name, keys.slice(named[1])];
  const [first = "", ...others] = keys;
  const name = /\p{Ll}/u.test(first) ? first : first.toLowerCase();
  for (const { 0: joint, index } of [...name.matchAll(/(?<=[^_])_+(?=[^_])/g)].reverse()) {
    const head = name.slice(0, index);
    const [field] = fieldFor(fields, [head]) ?? [];
    if (field ? !isSingle(field.spec) : core.kind === "list" && isIndex(head))
      return [field?.name ?? head, [name.slice(index + joint.length), ...others]];
  }
  return [first, others];
}

/** Takes a change apart, unless it is for a single value. `isList` says that the text has a list there. */
export function partsOf(
  { core, change: given, path, isWhole: wholly, isForeign }: PlainWish,
  isList: boolean,
): MemberChanges | undefined {
  if (core.kind === "scalar" || core.kind === "quantity") return undefined;
  const wantsList = core.kind === "list" || core.kind === "tuple";
  const isOpen = core.kind === "unknown" || isForeign;
  const text = given instanceof TypedIn ? given.text : undefined;
  const change = text === undefined ? given : spelled(text, wantsList || (isOpen && isList));
  const isWhole = wholly || text !== undefined;

  if (Array.isArray(change) || isA(Set, change)) {
    const changes = new Map([...change].map((item, index) => [String(index), item]));
    const fits = core.kind === "tuple" ? changes.size <= core.items.length : wantsList || isOpen;
    if (fits) return { kind: "list", isWhole: true, changes };
  } else if (change instanceof TypedIn || isPlainObject(change)) {
    const changes =
      change instanceof TypedIn
        ? change.parted((keys) => stepOf(core, keys))
        : new Map(
            Object.entries(change).map(([key, part]) => [
              text === undefined ? key : (fieldFor(fieldsOf(core), [key])?.[0].name ?? key),
              part,
            ]),
          );
    const isByIndex = !isWhole && [...changes.keys()].every(isIndex);
    if (wantsList ? isByIndex : isList && isOpen && isByIndex) return { kind: "list", isWhole, changes };
    if (!wantsList) return { kind: "group", isWhole, changes };
  }
  return isOpen ? undefined : unwritable(path, `it is not ${expected(core)}`);
}

const unknown: Spec = { shape: { kind: "unknown" } };

/** Stands in a path for a key within a secret, which is a part of it. */
export const HIDDEN_KEY = "***";

/** The wish for a member that is no field. */
export function memberWish(
  wish: PlainWish,
  step: string | number,
  { changes, isWhole }: MemberChanges,
): Wish {
  const { core, path, isSecret, isForeign } = wish;
  const spec = core.kind === "tuple" ? core.items[step as number] : "item" in core ? core.item : unknown;
  if (!spec) unwritable([...path, step], "the tuple has no such item");
  const shown = isSecret && typeof step === "string" ? HIDDEN_KEY : step;
  return { spec, change: changes.get(String(step)), path: [...path, shown], isWhole, isSecret, isForeign };
}

/** The fields that a change names, or all of them if it is whole, each with its wish. */
export function fieldWishes(
  { path, isSecret, isForeign }: Wish,
  fields: readonly Field[],
  { changes, isWhole }: MemberChanges,
): [Field, Wish][] {
  const named = fields.filter(({ name }) => changes.has(name));
  if (named.length < changes.size) {
    const names = new Set(named.map(({ name }) => name));
    for (const [key, change] of changes)
      if (!names.has(key) && !(isWhole && change === undefined)) noSuchField(path, key, fields);
  }
  return (isWhole ? fields : named).map((field) => [
    field,
    {
      spec: field.spec,
      change: changes.get(field.name),
      path: [...path, field.name],
      isWhole,
      isSecret,
      isForeign,
    },
  ]);
}

/** The wishes for the tag of a tagged group, if it is named, and for its case. `current` is the tag in the text. */
export function caseWishes(
  wish: PlainWish,
  parts: MemberChanges,
  current: unknown,
  read: (text: string) => unknown,
): { tag: Wish; rest: Wish; name: string } {
  const { tag: field, cases } = wish.core as Extract<PlainWish["core"], { kind: "tagged" }>;
  const given = parts.changes.get(field.name);
  const name = (given instanceof TypedIn ? read(given.text ?? "") : (given ?? current)) as string;
  const path = [...wish.path, field.name];
  const spec =
    cases.get(name) ??
    unwritable(
      path,
      given === undefined
        ? "the text does not name a case that the descriptor has: give it too"
        : `it is not ${expected(coreOf(field.spec))}`,
    );
  const core = coreOf(spec);
  const declaresTag = core.kind === "object" && core.fields.some((each) => each.name === field.name);
  const others = [...parts.changes].filter(([key]) => declaresTag || key !== field.name);
  const change =
    wish.change instanceof TypedIn && !parts.isWhole
      ? new TypedIn(wish.change.settings.filter(({ keys }) => !fieldFor([field], keys)))
      : Object.fromEntries(others);
  return {
    name,
    tag: { ...wish, spec: field.spec, change: name, path },
    rest: { ...wish, spec, change, isWhole: parts.isWhole, isCase: true },
  };
}
