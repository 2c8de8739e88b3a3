import { isA } from "../tree/plain-data.js";
import { shortHash } from "./sha256.js";

const BRAND = Symbol.for("measurand.secret");

/** How a secret's text is shown: enough of its SHA-256 hash to tell whether two are the same. */
export function masked(text: string): string {
  return `Secret(${fingerprintOf(text)})`;
}

function fingerprintOf(text: string): string {
  return `sha256:${shortHash(text)}`;
}

function textOf(value: unknown): string {
  if (typeof value !== "object" || value === null || isA(URL, value)) return String(value);
  try {
    return JSON.stringify(value, (_key, part: unknown) => {
      if (isA(Set, part) || isA(Map, part)) return [...part];
      return typeof part === "bigint" ? String(part) : part;
    });
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** A value that must be opened on purpose. Printed, logged or turned into JSON, it shows a fingerprint. */
export class Secret<Value> {
  readonly #value: Value;
  /** The first eight digits of the value's SHA-256 hash. A short or common value can be guessed from it. */
  readonly fingerprint: string;

  /** Wraps a value, for a test or for writing. */
  constructor(value: Value) {
    this.#value = value;
    this.fingerprint = fingerprintOf(textOf(value));
    Object.defineProperties(this, {
      [BRAND]: { value: true },
      [Symbol.for("nodejs.util.inspect.custom")]: { value: this.toString },
    });
  }

  // biome-ignore-start lint/complexity/noThisInStatic: a subclass inherits this, and must not claim every secret.
  /** `instanceof Secret` holds for a secret from another copy of the package too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return this === Secret ? isSecretValue(value) : Function[Symbol.hasInstance].call(this, value);
  }
  // biome-ignore-end lint/complexity/noThisInStatic: see above.

  /** The value itself. */
  reveal(): Value {
    return this.#value;
  }

  /** `Secret(sha256:…)`. */
  toString(): string {
    return `Secret(${this.fingerprint})`;
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }
}

export function isSecretValue(value: unknown): value is Secret<unknown> {
  return typeof value === "object" && value !== null && BRAND in value;
}
