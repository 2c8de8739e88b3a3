import { made } from "../tree/made.js";
import { isA, isPlainObject } from "../tree/plain-data.js";
import type { Verdict } from "../tree/verdict.js";
import { refine } from "./expected.js";
import { kitOf } from "./inspect.js";
import type { Refuses } from "./lengths.js";
import type { Shape, Spec } from "./spec.js";

/** A copy of the plain containers in a value, so that changing one load's result cannot change the next's. */
function fresh(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(fresh);
  if (isA(Set, value) && value.constructor.name === "Set") return new Set([...value].map(fresh));
  if (!isPlainObject(value) || !Object.getPrototypeOf(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, fresh(part)]));
}

/** A spec's own default. A single value or a length is held to the field's rules, which may have been added after it. */
export function defaultOf({ shape, fallback }: Spec): Verdict {
  const value = fallback?.value;
  if (value === undefined) return { value };
  if (shape.kind === "quantity") return shape.measure.adopt(value);
  if (shape.kind === "list" || shape.kind === "record")
    return kitOf<Refuses<Shape>>(shape).refuse(shape, value) ?? { value: fresh(value) };
  if (shape.kind !== "scalar") return { value: fresh(value) };
  const written =
    shape.codec.write(value) ?? (typeof value === "string" && { kind: "string" as const, text: value });
  if (!written) return { code: "invalid", reason: `is not ${shape.codec.expected}` };
  return refine(shape, shape.codec.read(made(written)));
}
