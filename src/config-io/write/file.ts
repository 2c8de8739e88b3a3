import { fail } from "../../units/errors.js";
import type { WriteOptions } from "../encode/encoding.js";
import { type Format, formatOfPath } from "../formats/format.js";
import { errnoOf } from "../sources/bytes.js";
import { UNKNOWN_EXTENSION } from "../sources/file.js";
import { fileSystem, pathOfUrl, paths } from "../sources/host.js";
import type { Infer, Schema } from "../spec/schema.js";
import { write } from "./write.js";

const MOST_LINKS = 40;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist; create it",
  EACCES: "permission is denied; the file is replaced, so its folder must be writable",
  EROFS: "its file system is read-only; write elsewhere",
};

/** The file that a path leads to, which may not exist yet. Renaming onto a link would replace the link. */
function targetOf(path: string): string {
  const fs = fileSystem();
  let target = path;
  for (let links = 0; fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); links++) {
    if (links === MOST_LINKS) fail("invalid", `cannot write ${path}: its symbolic links form a loop`);
    target = paths().resolve(fs.realpathSync(paths().dirname(target)), fs.readlinkSync(target));
  }
  return target;
}

function keepOwner(file: number, { uid, gid }: { uid: number; gid: number }): void {
  const fs = fileSystem();
  // Only root may give a file away, but a member may keep its group.
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(file, owner, gid);
      return;
    } catch (error) {
      if (errnoOf(error) !== "EPERM" && errnoOf(error) !== "EINVAL") throw error;
    }
  }
}

function replaceFile(path: string, text: string, newMode: number): void {
  const fs = fileSystem();
  const target = targetOf(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) fail("invalid", `cannot write ${path}: it is not a regular file`);
  const temporary = paths().join(paths().dirname(target), `.${crypto.randomUUID()}.tmp`);
  const file = fs.openSync(temporary, "wx", old ? 0o600 : newMode);
  try {
    try {
      fs.writeFileSync(file, text);
      if (old) {
        keepOwner(file, old);
        fs.fchmodSync(file, old.mode & 0o7777);
      }
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Writes a file in the format that its name implies, so that a reader sees the old text or the new and never a
 * part. An existing file keeps its permissions, and a symbolic link stays one. A new file with revealed secrets
 * is readable by its owner only.
 */
export function writeFile<Of extends Schema>(
  descriptor: Of,
  value: Infer<Of>,
  file: string | URL,
  options: WriteOptions & { readonly format?: Format | undefined } = {},
): void {
  const path = pathOfUrl(file);
  if (typeof path !== "string")
    fail("invalid", "writeFile takes a descriptor, a value, and then a path or a file URL");
  const format =
    options.format ?? formatOfPath(path) ?? fail("invalid", `cannot write ${path}: ${UNKNOWN_EXTENSION}`);
  const text = write(descriptor, value, format, { ...options, indent: options.indent ?? true });
  try {
    replaceFile(path, text, options.secrets === "reveal" ? 0o600 : 0o666);
  } catch (error) {
    // The system's own message names the temporary file, which means nothing to the caller.
    const cause = CAUSES[errnoOf(error) ?? ""];
    if (cause) fail("invalid", `cannot write ${path}: ${cause}`);
    throw error;
  }
}
