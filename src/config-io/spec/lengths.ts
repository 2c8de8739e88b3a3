import { isA } from "../tree/plain-data.js";
import type { Refusal } from "../tree/verdict.js";
import { refuseLength } from "./bounds.js";
import type { ListShape, RecordShape, ScalarShape } from "./spec.js";

/** How a kit holds a whole value of its kind to the rules of its field. */
export interface Refuses<Of> {
  refuse(shape: Of, value: unknown): Refusal | undefined;
}

const codePointsIn = (text: string): number => (/[\ud800-\udbff]/.test(text) ? [...text] : text).length;

export function refuseString(shape: ScalarShape, value: string): Refusal | undefined {
  const isBounded = shape.min !== undefined || shape.max !== undefined;
  const tooLongOrShort = isBounded && refuseLength(codePointsIn(value), shape, "character");
  if (tooLongOrShort) return tooLongOrShort;
  const unmet = shape.patterns?.find((pattern) => !pattern.test(value));
  return unmet && { code: "invalid", reason: `does not match ${unmet}` };
}

export function refuseCollection(shape: ListShape | RecordShape, value: unknown): Refusal | undefined {
  const size = isA(Set, value) ? value.size : Object.keys(value ?? {}).length;
  return refuseLength(size, shape, shape.kind === "list" ? "item" : "key");
}
