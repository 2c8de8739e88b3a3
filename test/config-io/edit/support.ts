import { Secret } from "measurand/config";

/** A value with its secrets opened, so that they are compared by more than their fingerprints. */
export function opened(value) {
  if (value instanceof Secret) return { secret: opened(value.reveal()) };
  if (Array.isArray(value)) return value.map(opened);
  if (value instanceof Set) return { set: [...value].map(opened) };
  if (value instanceof URL) return value.href;
  const isPlain =
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? new Map(Object.entries(value).map(([key, part]) => [key, opened(part)])) : value;
}
