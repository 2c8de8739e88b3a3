import type { ErrorCode } from "../../units/errors.js";
import { MeasurandError } from "../../units/errors.js";
import type { CheckShape, ObjectShape } from "../spec/spec.js";
import { pathText, printable } from "../tree/display.js";
import { limits } from "../tree/limits.js";
import type { Node, Path } from "../tree/nodes.js";

/** How to write. */
export interface WriteOptions {
  /** `{ unit, value }`, or text like `100 MB/s`, which is the default in `properties` and `dotenv`. */
  readonly quantities?: "object" | "text" | undefined;
  /** Units as symbols (`MB/s`, the default) or by their long names (`megabyte/second`). */
  readonly names?: "symbol" | "long" | undefined;
  /** Lay JSON out on several lines. The default in files. */
  readonly indent?: boolean | undefined;
  /** Write secrets in the clear, or leave their keys out. Without this, a `Secret` in the value is an error. */
  readonly secrets?: "reveal" | "omit" | undefined;
  /** A key to put everything under, as a source's `prefix` reads it. */
  readonly prefix?: string | undefined;
}

export interface Encoding extends WriteOptions {
  /** The groups whose keys are data, which a flat format may not respell. */
  readonly open: Set<Node>;
  /** Which alternative each `oneOf` took. Values of two alternatives can have the same tree. */
  readonly choices: { readonly path: Path; readonly index: number }[];
  /** Present while an alternative is tried. It refuses a value that fits, but may belong to another. */
  readonly exact?: ((shape: ObjectShape | CheckShape, value: unknown, path: Path) => void) | undefined;
}

export function startEncoding(options: WriteOptions): Encoding {
  return { ...options, open: new Set(), choices: [] };
}

export function unwritable(path: Path, reason: string, code: ErrorCode = "invalid"): never {
  throw new MeasurandError(code, printable(`cannot write ${pathText(path) || "the value"}: ${reason}`));
}

export function checkDepth(path: Path): void {
  if (path.length > limits.nesting)
    unwritable(
      path.slice(0, 3),
      `it contains itself, or nests deeper than ${limits.nesting} levels`,
      "limit",
    );
}
