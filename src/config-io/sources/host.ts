import type * as Fs from "node:fs";
import type * as Path from "node:path";
import { builtin } from "#builtin";
import { fail } from "../../units/errors.js";
import { isA } from "../tree/plain-data.js";

/** Node's `process`, where there is one. */
export const host = (): Partial<NodeJS.Process> => globalThis.process ?? {};

const required = (name: Parameters<typeof builtin>[0]): unknown =>
  builtin(name) ?? fail("unreadable", "this runtime has no files: use fromText or fromObject");

export const fileSystem = (): typeof Fs => required("node:fs") as typeof Fs;

export const paths = (): typeof Path => required("node:path") as typeof Path;

export function pathOfUrl(path: string | URL): string {
  if (!isA(URL, path)) return path;
  return (required("node:url") as { fileURLToPath(url: string): string }).fileURLToPath(path.href);
}
