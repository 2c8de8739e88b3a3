/** Marks our objects in a way that every installed copy of the package knows, unlike `instanceof`. */
export const kind: unique symbol = /* @__PURE__ */ Symbol.for("measurand.kind");

export const inspect: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export type Kind = "unit" | "quantity" | "point" | "array" | "array of points";

export function kindOf(value: unknown): Kind | undefined {
  return (value as { [kind]?: Kind } | null | undefined)?.[kind];
}

/** The class of a built-in object, such as `Map`. Unlike `instanceof`, it holds for one of another realm. */
export function tagOf(value: unknown): string | undefined {
  return (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];
}

/** Names what a JavaScript caller passed in the place of something else. */
export function describe(value: unknown): string {
  const ours = kindOf(value);
  if (ours) return `the ${ours} ${value}`;
  return value === null || value === undefined ? `${value}` : `a plain ${typeof value}`;
}
