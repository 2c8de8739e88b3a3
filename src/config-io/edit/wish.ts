import { attempt } from "../../units/errors.js";
import { refuseInexact } from "../encode/alternatives.js";
import { encode, untransform } from "../encode/encode.js";
import { checkDepth, startEncoding, unwritable, type WriteOptions } from "../encode/encoding.js";
import { FAILED, type Slot } from "../read/run.js";
import { isSecretValue } from "../secrets/secret.js";
import { coreOf } from "../spec/inspect.js";
import { outlineOf } from "../spec/outline.js";
import type { Core, Field, OneOfShape, Spec } from "../spec/spec.js";
import { canonical, letters } from "../tree/key-names.js";
import { nearest } from "../tree/near-keys.js";
import type { Path } from "../tree/nodes.js";
import { isA, isPlainObject } from "../tree/plain-data.js";
import type { Reader } from "./reader.js";
import { TypedIn } from "./typed-in.js";

/** What is asked of one value. */
export interface Wish {
  readonly spec: Spec;
  readonly change: unknown;
  readonly path: Path;
  /** The change is the whole value, so keys that it lacks go. */
  readonly isWhole: boolean;
  readonly isSecret: boolean;
  /** A foreign schema reads it, and decides for itself whether a text is a number. */
  readonly isForeign: boolean;
  /** It is the case of a tagged group, whose tag stands among its keys. */
  readonly isCase?: boolean;
}

/** A wish for a value that is read directly, and not through a wrapper or an alternative. */
export interface PlainWish extends Wish {
  readonly core: Exclude<Core, { kind: "oneOf" | "standard" }>;
  /** The alternative that reads the value now, where another is wished for. */
  readonly former?: Spec | undefined;
}

const unknown: Spec = { shape: { kind: "unknown" } };

/** Whether a loaded value has all that a change names. */
export function covers(value: unknown, change: unknown, isWhole: boolean): boolean {
  if (Object.is(value, change)) return true;
  if (typeof value !== "object" || typeof change !== "object" || !value || !change) return false;
  if (isSecretValue(value)) return isSecretValue(change) && covers(value.reveal(), change.reveal(), true);
  if (isA(Set, value)) return isA(Set, change) && covers([...value], [...change], true);
  if (Array.isArray(change))
    return (
      Array.isArray(value) &&
      value.length === change.length &&
      change.every((item: unknown, at) => covers(value[at], item, true))
    );
  if (!isPlainObject(change)) return "toJSON" in change && JSON.stringify(value) === JSON.stringify(change);
  const keys = [...Object.keys(change), ...(isWhole ? Object.keys(value) : [])];
  return keys.every((key) => covers(own(value, key), own(change, key), isWhole));
}

const own = (value: object, key: string): unknown =>
  Object.hasOwn(value, key) ? (value as Record<string, unknown>)[key] : undefined;

function merged(value: unknown, change: unknown): unknown {
  if (!isPlainObject(change) || !(isPlainObject(value) || Array.isArray(value))) return change;
  const entries = Object.entries(change).map(([key, part]) => [key, merged(own(value, key), part)]);
  if (!Array.isArray(value)) return { ...value, ...Object.fromEntries(entries) };
  return (Object.assign([...value], Object.fromEntries(entries)) as unknown[]).filter(
    (item) => item !== undefined,
  );
}

function chosen(
  { options }: OneOfShape,
  wish: Wish,
  now: unknown,
  reader: Reader,
  former: Spec | undefined,
): Wish {
  const { change, path, isWhole } = wish;
  if (change instanceof TypedIn) {
    const { text, settings } = change;
    const names = (option: Spec): boolean => {
      const core = coreOf(option);
      return core.kind === "object"
        ? settings.every(({ keys }) => fieldFor(core.fields, keys))
        : core.kind !== "scalar" && core.kind !== "quantity";
    };
    const spec =
      text === undefined
        ? [...(former ? [former] : []), ...options].find(names)
        : options.find((option) => reader.typed(option, text) !== FAILED);
    // Loading the new text says why no alternative takes it.
    return { ...wish, spec: spec ?? unknown };
  }
  for (const value of isWhole ? [change] : [merged(now, change), change]) {
    const fits = (option: Spec, exact: boolean): boolean =>
      attempt(() =>
        encode(
          { ...startEncoding({ secrets: "reveal" }), exact: exact ? refuseInexact : undefined },
          option,
          value,
          path,
        ),
      ).ok;
    const spec =
      options.find((option) => fits(option, true)) ??
      options.find((option) => fits(option, false) && hasKeysOf(option, value));
    if (spec)
      return spec === former && !isWhole
        ? { ...wish, spec }
        : { ...wish, spec, change: value, isWhole: true };
  }
  const partly =
    isWhole || !isPlainObject(change)
      ? undefined
      : options.find((option) => coreOf(option).kind === "object" && hasKeysOf(option, change));
  return partly ? { ...wish, spec: partly } : unwritable(path, "it fits none of its alternatives");
}

function hasKeysOf(option: Spec, value: unknown): boolean {
  const core = coreOf(option);
  if (core.kind === "tagged" && isPlainObject(value)) {
    const { [core.tag.name]: name, ...rest } = value;
    const spec = core.cases.get(name as string);
    return spec !== undefined && hasKeysOf(spec, rest);
  }
  if (core.kind !== "object" || !isPlainObject(value)) return true;
  return Object.keys(value).every(
    (key) => value[key] === undefined || core.fields.some(({ name }) => name === key),
  );
}

/** Looks through wrappers and alternatives. It gives nothing where nothing is to be done. */
export function plainWish(
  given: Wish,
  slot: Slot | undefined,
  reader: Reader,
  { secrets }: WriteOptions,
): PlainWish | undefined {
  checkDepth(given.path);
  let wish = given;
  let former: Spec | undefined;
  const now = (): unknown => (slot ? reader.at(wish.spec, slot) : FAILED);
  for (;;) {
    const { spec, change, path, isWhole } = wish;
    const { shape } = spec;
    const isTyped = change instanceof TypedIn;
    switch (shape.kind) {
      case "lazy":
        wish = { ...wish, spec: shape.resolve() };
        break;
      case "check":
        wish = { ...wish, spec: shape.inner };
        break;
      case "secret":
        if (!isTyped && !isSecretValue(change))
          unwritable(path, "it is not a Secret: wrap it with new Secret(value)");
        if (secrets === "omit") return undefined;
        wish = {
          ...wish,
          spec: shape.inner,
          isSecret: true,
          ...(isSecretValue(change) && { change: change.reveal(), isWhole: true }),
        };
        break;
      case "transform": {
        const value = isTyped ? FAILED : now();
        if (covers(value, change, isWhole)) return undefined;
        const inner = isTyped
          ? {}
          : { change: untransform(shape, isWhole ? change : merged(value, change), path), isWhole: true };
        wish = { ...wish, spec: shape.inner, ...inner };
        break;
      }
      case "oneOf": {
        const reads = slot?.places.length
          ? shape.options.find((option) => reader.at(option, slot) !== FAILED)
          : undefined;
        wish = chosen(shape, wish, now(), reader, reads);
        if (wish.spec !== reads) former ??= reads;
        break;
      }
      case "standard":
        if (slot?.places.length && covers(now(), change, isWhole)) return undefined;
        wish = { ...wish, spec: outlineOf(shape.schema), isForeign: true };
        break;
      case "scalar":
        // A host and port is a single value with parts.
        return {
          ...wish,
          core: shape,
          former,
          change: isWhole || !isPlainObject(change) ? change : merged(now(), change),
        };
      default:
        return { ...wish, core: shape, former };
    }
  }
}

/** The field that some typed keys start with, and how many of them name it. */
export function fieldFor(fields: readonly Field[], typed: readonly string[]): [Field, number] | undefined {
  const spellings = fields.flatMap((field) =>
    [[field.name], ...field.keys.map((key) => key.segments)].map((segments) => ({ field, segments })),
  );
  for (const fold of [String, canonical, letters]) {
    const found = spellings.filter(({ segments }) =>
      segments.every((segment, at) => at < typed.length && fold(segment) === fold(typed[at] as string)),
    );
    const [longest] = found.sort((one, other) => other.segments.length - one.segments.length);
    if (longest) return [longest.field, longest.segments.length];
  }
  return undefined;
}

export function noSuchField(path: Path, key: string, fields: readonly Field[]): never {
  const near = nearest(
    key,
    fields.map(({ name }) => name),
  );
  const fix = near
    ? `: did you mean ${near}?`
    : key.includes(".")
      ? ": give each part of a path as a key of its own"
      : "";
  return unwritable([...path, key], `the descriptor has no such field${fix}`);
}

/** Whether a list may leave items, and parts of them, to other sources. */
export const mergesByIndex = ({ core }: PlainWish): boolean => core.kind === "list" && core.byIndex === true;
