import { fail } from "../../units/errors.js";
import { limits } from "../tree/limits.js";
import { fileSystem, paths } from "./host.js";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder; use fromDirectory, or name a file in it",
  ENOTDIR: "it is not a folder",
  ELOOP: "its symbolic links form a loop",
};

export const errnoOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

export function cannotRead(error: unknown): never {
  const code = errnoOf(error) ?? String(error);
  return fail("unreadable", `cannot be read: ${CAUSES[code] ?? code}`);
}

export function absence(kind: "file" | "folder", path: string): string {
  return `there is no ${kind} at ${paths().resolve(path)}: check the path, or create it. In code, { optional: true } lets it be absent`;
}

const CHUNK = 64 * 1024;

/** A file's bytes, or nothing if it is absent. It stops just past the size limit, as a device may never end. */
export function readBytes(path: string): Uint8Array | undefined {
  const fs = fileSystem();
  let file: number | undefined;
  try {
    file = fs.openSync(path, "r");
    const chunks: Uint8Array[] = [];
    for (let size = 0; size <= limits.fileSize; ) {
      const chunk = new Uint8Array(CHUNK);
      const length = fs.readSync(file, chunk);
      if (length === 0) break;
      chunks.push(chunk.slice(0, length));
      size += length;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    return errnoOf(error) === "ENOENT" || errnoOf(error) === "ENOTDIR" ? undefined : cannotRead(error);
  } finally {
    if (file !== undefined) fs.closeSync(file);
  }
}
