import type { Node } from "./nodes.js";

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Sets a key that may be `__proto__`. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** `instanceof` for a built-in class, which also knows the instances of another realm, as in Jest. */
export function isA<Instance>(
  type: abstract new (...args: never[]) => Instance,
  value: unknown,
): value is Instance {
  return value instanceof type || Object.prototype.toString.call(value) === `[object ${type.name}]`;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";
}

/** Drops a promise that nobody will wait for, so that its rejection does not end the process. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => undefined);
}

/** A tree as `JSON.parse` would give it, for a program to look at. Its numbers may be rounded. */
export function plainData(node: Node): unknown {
  if (node.kind === "list") return node.items.map(plainData);
  if (node.kind === "map")
    return Object.fromEntries([...node.entries].map(([key, child]) => [key, plainData(child)]));
  if (node.kind === "number") return Number(node.decimal ?? node.text);
  if (node.kind === "boolean") return /^t/i.test(node.text);
  return node.kind === "null" ? null : node.text;
}
