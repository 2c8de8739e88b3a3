import { fail } from "../../units/errors.js";
import { abandon, isThenable } from "../tree/plain-data.js";
import type { Core, Equipped, Spec } from "./spec.js";

const MOST_WRAPPERS = 1000;

/** The spec that this one reads through, if it does. */
export function innerOf({ shape }: Spec): Spec | undefined {
  if (shape.kind === "lazy") return shape.resolve();
  return "inner" in shape ? shape.inner : undefined;
}

/** The first of a spec and those that it reads through to pass the test. */
export function findInward(spec: Spec, test: (spec: Spec) => unknown): Spec | undefined {
  let steps = 0;
  for (let current: Spec | undefined = spec; current; current = innerOf(current)) {
    if (test(current)) return current;
    if (++steps > MOST_WRAPPERS) fail("limit", "a lazy descriptor refers to itself with nothing in between");
  }
  return undefined;
}

const isCore = (spec: Spec): boolean => spec.shape.kind !== "lazy" && !("inner" in spec.shape);

export function coreOf(spec: Spec): Core {
  return (findInward(spec, isCore) as Spec).shape as Core;
}

export const isOptional = (spec: Spec): boolean => !!findInward(spec, (each) => each.optional);

export const hasDefault = (spec: Spec): boolean => !!findInward(spec, (each) => each.fallback);

export const isSecret = (spec: Spec): boolean => !!findInward(spec, (each) => each.shape.kind === "secret");

export const descriptionOf = (spec: Spec): string | undefined =>
  findInward(spec, (each) => each.description)?.description;

export function childrenOf(core: Core): readonly Spec[] {
  switch (core.kind) {
    case "object":
      return core.fields.map((field) => field.spec);
    case "list":
    case "record":
      return [core.item];
    case "tuple":
      return core.items;
    case "tagged":
      return [...core.cases.values()];
    case "oneOf":
      return core.options;
    case "scalar":
    case "quantity":
    case "standard":
    case "unknown":
      return [];
  }
}

// A recursive descriptor made by a function has new parts at every level, so a search must stop somewhere.
const MOST_SEARCHED = 100_000;

export function containsSecret(spec: Spec): boolean {
  const specs = new Set([spec]);
  for (const each of specs) {
    if (isSecret(each)) return true;
    if (specs.size < MOST_SEARCHED) for (const child of childrenOf(coreOf(each))) specs.add(child);
  }
  return false;
}

const secretive = /* @__PURE__ */ new WeakMap<Core, boolean>();

/** Whether any part is secret. A value that cannot be taken apart is then secret as a whole. */
export function hasSecretPart(core: Core): boolean {
  if (!secretive.has(core)) secretive.set(core, childrenOf(core).some(containsSecret));
  return secretive.get(core) === true;
}

/** Whether a group must give this key for a load to succeed. */
export function isRequired(spec: Spec): boolean {
  if (isOptional(spec) || hasDefault(spec)) return false;
  const core = coreOf(spec);
  if (core.kind === "object") return core.fields.some((field) => isRequired(field.spec));
  if (core.kind === "oneOf") return core.options.every(isRequired);
  if (core.kind !== "standard") return true;
  const result = core.schema["~standard"].validate(undefined);
  if (!isThenable(result)) return result.issues !== undefined;
  abandon(result);
  return true;
}

export const isLazy = (spec: Spec): boolean => !!findInward(spec, ({ shape }) => shape.kind === "lazy");

export function isRecursive(spec: Spec): boolean {
  return isLazy(spec) || childrenOf(coreOf(spec)).some(isRecursive);
}

/** Whether a shape is a group of keys and nothing else. */
export const takesKeys = ({ kind }: Core): boolean =>
  kind === "object" || kind === "tagged" || kind === "record";

export const refuseOlder = (what: "descriptor" | "source"): never =>
  fail("invalid", `this ${what} comes from an older copy of measurand: install one version`);

/** The part of a shape's kit that one interpreter knows. */
export function kitOf<Part>({ kit }: Equipped): Part {
  return (kit ?? refuseOlder("descriptor")) as Part;
}
