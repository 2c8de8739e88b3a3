import type { Dialect } from "../../parser/lenient/dialects.js";
import type { Problem, Result } from "../../units/errors.js";
import { quote } from "../../units/errors.js";
import { nearest, strayFix } from "../tree/near-keys.js";
import type { Layer } from "./place.js";

/** What every source takes. */
export interface SourceOptions {
  /** What errors, the report and a descriptor's `.from()` call this source. */
  readonly name?: string | undefined;
  /** Read only the keys under this one: `"APP"` in the environment, `"pekko.actor"` in a file. */
  readonly prefix?: string | undefined;
  /** Whose rules hold for sizes and bare numbers. A field's own dialect wins. */
  readonly dialect?: Dialect | undefined;
  /** The language in which quantities are written, such as `"de"`. A field's own locale wins. */
  readonly locale?: string | undefined;
  /** Keep every value of this source out of errors and the report. */
  readonly secret?: boolean | undefined;
}

export type Opened = Result<readonly Layer[]>;

/** Told of each file before it is read or looked for. */
export type Touch = (path: string) => void;

// Registered, so that one installed copy of the package can load from another's sources.
export const OPEN: unique symbol = Symbol.for("measurand.source");

/** Somewhere to load from. Making one reads nothing: each load reads it anew. */
export interface Source {
  /** What errors, the report and a descriptor's `.from()` call this source. */
  readonly name: string;
  /** `owner` names the source that hands this one on, for text and objects that have no name of their own. */
  readonly [OPEN]: (touch: Touch, owner?: string) => Opened | Promise<Opened>;
}

export function isSource(value: unknown): value is Source {
  return typeof value === "object" && value !== null && OPEN in value;
}

export function sourceFailure(source: string, code: Problem["code"], message: string): Result<never> {
  return { ok: false, errors: [{ code, message, path: [], origin: { source } }] };
}

// One object of options may serve several sources, so a name that any of them takes is no mistake.
const OPTIONS =
  "name prefix dialect locale secret env keepEmpty files args expand documents select tags format optional profile encoding nested";

/** A source that also warns of each option that nothing takes. */
export function makeSource(
  name: string,
  options: object,
  open: (touch: Touch, owner?: string) => Opened,
  known: readonly string[] = OPTIONS.split(" "),
): Source {
  const check = (opened: Opened): Opened => {
    const strays = Object.keys(options).filter((key) => !known.includes(key));
    if (!opened.ok || strays.length === 0) return opened;
    const warnings = strays.map((key): Problem => {
      const message = `there is no option ${quote(key)}: ${strayFix(nearest(key, known))}`;
      return { code: "doubtful", message, path: [], origin: { source: name } };
    });
    return { ...opened, warnings: [...warnings, ...(opened.warnings ?? [])] };
  };
  return { name, [OPEN]: (touch, owner) => check(open(touch, owner)) };
}
