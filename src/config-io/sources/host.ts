import type * as Fs from "node:fs";
import type * as Path from "node:path";
import { fail } from "../../units/errors.js";
import { isA } from "../tree/plain-data.js";

/** Node's `process`, where there is one. */
export const host = (): Partial<NodeJS.Process> => globalThis.process ?? {};

// Asked for when called, and never imported, so that a bundle for a browser needs no stand-ins.
function builtin(name: string): unknown {
  return (
    host().getBuiltinModule?.(name) ??
    fail("unreadable", "this runtime has no files: use fromText or fromObject")
  );
}

export const fileSystem = (): typeof Fs => builtin("node:fs") as typeof Fs;

export const paths = (): typeof Path => builtin("node:path") as typeof Path;

export function pathOfUrl(path: string | URL): string {
  if (!isA(URL, path)) return path;
  return (builtin("node:url") as { fileURLToPath(url: string): string }).fileURLToPath(path.href);
}
