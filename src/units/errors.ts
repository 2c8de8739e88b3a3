/** What kind of mistake an error is. Later releases may add codes. */
export type ErrorCode =
  | "unit-mismatch"
  | "unknown-unit"
  | "missing-unit"
  | "ambiguous"
  | "inexact"
  | "out-of-range"
  | "syntax"
  | "encoding"
  | "duplicate-key"
  | "limit"
  | "missing"
  | "unreadable"
  | "unused"
  | "invalid"
  | "conflict"
  | "doubtful";

/** Where a value was written. Lines and columns count from 1. */
export interface Origin {
  readonly source: string;
  readonly line?: number;
  readonly column?: number;
}

/** One mistake, as data. `path` is the keys and indices that lead to it, and is empty outside config. */
export interface Problem {
  readonly code: ErrorCode;
  readonly message: string;
  readonly path: readonly (string | number)[];
  readonly origin?: Origin;
}

/** A value, or at least one error. `warnings` is there only if something was probably meant otherwise. */
export type Result<Value> =
  | { readonly ok: true; readonly value: Value; readonly warnings?: readonly Problem[] }
  | { readonly ok: false; readonly errors: readonly [Problem, ...Problem[]] };

/** What the library throws for a mistake in units or values. */
export class MeasurandError extends Error {
  /** A class with a brand of its own also knows the errors of other copies of the package, for `instanceof`. */
  static readonly "~brand": symbol = /* @__PURE__ */ Symbol.for("measurand.MeasurandError");
  override readonly name: string = "MeasurandError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
    for (let type = new.target; type["~brand"]; type = Object.getPrototypeOf(type))
      Object.defineProperty(this, type["~brand"], {});
  }

  // biome-ignore-start lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.hasOwn(this, "~brand") ? this["~brand"] in Object(value) : super[Symbol.hasInstance](value);
  }
  // biome-ignore-end lint/complexity/noThisInStatic: see above.
}

export function fail(code: ErrorCode, message: string): never {
  throw new MeasurandError(code, message);
}

/** Turns a thrown `MeasurandError` into a result. Anything else is a fault of the program, and passes. */
export function attempt<Value>(work: () => Value): Result<Value> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (!(error instanceof MeasurandError)) throw error;
    return { ok: false, errors: [{ code: error.code, message: error.message, path: [] }] };
  }
}

/** What the work gives, or nothing if it fails with a `MeasurandError`. */
export function unlessRefused<Value>(work: () => Value): Value | undefined {
  const result = attempt(work);
  return result.ok ? result.value : undefined;
}

/** Quotes a user's text for a message: shortened, and with no character that a terminal would obey. */
export function quote(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return JSON.stringify(shown).replace(
    /[\p{Cc}\p{Cf}\u2028\u2029]/gu,
    (character) => `\\u${character.codePointAt(0)?.toString(16).padStart(4, "0")}`,
  );
}
