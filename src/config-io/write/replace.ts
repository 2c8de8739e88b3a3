import type { Stats } from "node:fs";
import { builtin } from "#builtin";
import { fail } from "../../units/errors.js";
import { errnoOf } from "../sources/bytes.js";
import { fileSystem, host, paths } from "../sources/host.js";

/** How a file is stored. */
export interface StoreOptions {
  /**
   * Write into the file, where otherwise a new one takes its name. That keeps what Node cannot see, such as extended
   * attributes, but a reader may meet a part of the text. Unless given, it is done only where it must be.
   */
  readonly inPlace?: boolean | undefined;
}

export interface Replacement extends StoreOptions {
  readonly content: Uint8Array;
  /** The permissions of a file that is not there yet. */
  readonly newMode: number;
  /** What the file must still hold. One that is absent holds nothing. */
  readonly expected?: Uint8Array | undefined;
}

const MOST_LINKS = 40;
const STALE_LOCK_MS = 10_000;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist; create it",
  ENOTDIR: "a part of its path is not a folder",
  EACCES: "permission is denied; it or its folder must be writable",
  EPERM: "permission is denied; it or its folder must be writable",
  EROFS: "its file system is read-only; write elsewhere",
  EBUSY:
    "it is mounted or in use, so it cannot be replaced; leave out { inPlace: false }, or close what has it open",
  ENOSPC: "its disk is full",
  EDQUOT: "the disk quota is used up",
};

const isDenied = (error: unknown): boolean => /^E(?:ACCES|PERM|ROFS)$/.test(errnoOf(error) ?? "");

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

function withFile<Value>(path: string, flags: string, mode: number, work: (file: number) => Value): Value {
  const file = fileSystem().openSync(path, flags, mode);
  try {
    return work(file);
  } finally {
    fileSystem().closeSync(file);
  }
}

/** Makes a new name last through a power cut. Windows and some file systems cannot, and the file is written all the same. */
function syncFolder(path: string): void {
  try {
    withFile(paths().dirname(path), "r", 0, (folder) => fileSystem().fsyncSync(folder));
  } catch (error) {
    if (errnoOf(error) === "EIO") throw error;
  }
}

const unusedName = (folder: string, extension: string): string =>
  paths().join(folder, `.${host().pid}-${Math.random().toString(36).slice(2)}.${extension}`);

/** Writes a new file whole, or not at all. */
function create(path: string, content: Uint8Array, mode: number, prepare?: (file: number) => void): void {
  const fs = fileSystem();
  withFile(path, "wx", mode, (file) => {
    try {
      fs.writeFileSync(file, content);
      prepare?.(file);
      fs.fsyncSync(file);
    } catch (error) {
      fs.rmSync(path, { force: true });
      throw error;
    }
  });
}

/** Gives a new file the old one's owner and permissions, and tells whether it has them all. It never gets more. */
function keepAccess(file: number, { uid, gid, mode }: Stats): boolean {
  const fs = fileSystem();
  // Only root may give a file away, but a member may keep its group.
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(file, owner, gid);
      break;
    } catch (error) {
      if (!/^E(?:PERM|INVAL|NOTSUP|NOSYS)$/.test(errnoOf(error) ?? "")) throw error;
    }
  }
  const now = fs.fstatSync(file);
  const isSame = now.uid === uid && now.gid === gid;
  const shared = mode & (mode >> 3) & 0o7;
  fs.fchmodSync(
    file,
    isSame ? mode & 0o7777 : now.gid === gid ? mode & 0o777 : (mode & 0o700) | (shared * 0o11),
  );
  return isSame;
}

/**
 * Where a file has an access control list, its group's permissions stand for all whom the list names. A copy of them
 * without the list, or with the folder's, would go to others. Node cannot see a list, but `ls` marks one with a plus.
 */
function hasAccessList({ mode }: Stats, files: readonly string[]): boolean {
  if (((mode >> 3) & ~mode & 0o7) === 0 || host().platform === "win32") return false;
  try {
    const listed = builtin("node:child_process")?.spawnSync("/bin/ls", ["-ldn", "--", ...files], {
      encoding: "latin1",
      env: {},
      timeout: 5000,
    });
    return /^-\S{9}\+/m.test(listed?.stdout ?? "");
  } catch {
    // The runtime may not let a program start others.
    return false;
  }
}

/** Runs the last step of a write if the file is still as expected. A lock keeps two edits from both finding it so. */
function ifUnchanged(path: string, target: string, expected: Uint8Array | undefined, step: () => void): void {
  if (!expected) {
    step();
    return;
  }
  const fs = fileSystem();
  const refuse = (): never =>
    fail("conflict", `cannot write ${path}: it has changed since it was read; edit it again`);
  let lock: string | undefined = paths().join(
    paths().dirname(target),
    `.${paths().basename(target).slice(0, 60)}.edit-lock`,
  );
  try {
    const held = fs.lstatSync(lock, { throwIfNoEntry: false });
    if (held && Math.abs(Date.now() - held.mtimeMs) > STALE_LOCK_MS) fs.rmSync(lock, { force: true });
    fs.closeSync(fs.openSync(lock, "wx", 0o600));
  } catch (error) {
    if (errnoOf(error) === "EEXIST") refuse();
    if (!isDenied(error)) throw error;
    lock = undefined;
  }
  try {
    const held = fs.existsSync(target) ? fs.readFileSync(target) : Buffer.alloc(0);
    if (targetOf(path) !== target || !held.equals(expected)) refuse();
    step();
  } finally {
    if (lock) fs.rmSync(lock, { force: true });
  }
}

/** A copy for its writer's eyes only, beside the file if that folder can be written. */
function backUp(target: string, content: Uint8Array): string {
  const copyIn = (folder: string): string => {
    const copy = unusedName(folder, `${paths().basename(target).slice(-60)}.old`);
    create(copy, content, 0o600);
    syncFolder(copy);
    return copy;
  };
  try {
    return copyIn(paths().dirname(target));
  } catch (error) {
    if (!isDenied(error)) throw error;
    return copyIn(builtin("node:os")?.tmpdir() ?? "/tmp");
  }
}

/** The old text is on the disk in a copy until the new is whole, and is put back if that fails. */
function overwrite(path: string, target: string, { content, expected }: Replacement): void {
  const fs = fileSystem();
  withFile(target, "r+", 0, (file) => {
    const fill = (bytes: Uint8Array): void => {
      for (let done = 0; done < bytes.length; )
        done += fs.writeSync(file, bytes, done, bytes.length - done, done);
      fs.ftruncateSync(file, bytes.length);
      fs.fsyncSync(file);
    };
    const old = expected ?? fs.readFileSync(file);
    let copy: string | undefined = backUp(target, old);
    const write = (): void => {
      try {
        fill(content);
      } catch (error) {
        const kept = copy;
        try {
          fill(old);
        } catch {
          copy = undefined;
          fail(
            "invalid",
            `cannot write ${path}: it was left incomplete (${errnoOf(error)}); its old text is in ${kept}`,
          );
        }
        throw error;
      }
    };
    try {
      ifUnchanged(path, target, expected, write);
    } finally {
      if (copy) fs.rmSync(copy, { force: true });
    }
  });
}

function isWritable(target: string): boolean {
  try {
    return withFile(target, "r+", 0, () => true);
  } catch {
    return false;
  }
}

/** Lets a new file take the target's name, unless that fails or loses something and the target `mayStay`. */
function swap(
  path: string,
  target: string,
  old: Stats | undefined,
  { content, newMode, expected }: Replacement,
  mayStay: boolean,
): boolean {
  const fs = fileSystem();
  const temporary = unusedName(paths().dirname(target), "tmp");
  let isAlike = true;
  try {
    create(temporary, content, old ? 0o600 : newMode, (file) => {
      // Whoever a list lets in could open the copy as soon as it has the old permissions.
      if (old && hasAccessList(old, [target, temporary])) isAlike = false;
      const access = old && !isAlike ? { ...old, mode: old.mode & (0o707 | ((old.mode & 0o7) << 3)) } : old;
      if (access && !keepAccess(file, access as Stats)) isAlike = false;
    });
    if (!isAlike && mayStay && isWritable(target)) return false;
    ifUnchanged(path, target, expected, () => fs.renameSync(temporary, target));
  } catch (error) {
    // A file that is mounted on its own, as in a container, cannot be renamed over.
    if (mayStay && (isDenied(error) || errnoOf(error) === "EBUSY" || errnoOf(error) === "EXDEV"))
      return false;
    throw error;
  } finally {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
  syncFolder(target);
  return true;
}

/** Stores a file's new content, so that the old is not lost before the new is whole and nobody gains access. */
export function replaceFile(path: string, replacement: Replacement): void {
  try {
    const target = targetOf(path);
    const old = fileSystem().statSync(target, { throwIfNoEntry: false });
    if (old && !old.isFile()) fail("invalid", `cannot write ${path}: it is not a regular file`);
    const { inPlace } = replacement;
    const stays = old && (inPlace ?? old.nlink > 1);
    if (stays || !swap(path, target, old, replacement, old !== undefined && inPlace === undefined))
      overwrite(path, target, replacement);
  } catch (error) {
    // The system's own message names the temporary file, which means nothing to the caller.
    const cause = CAUSES[errnoOf(error) ?? ""];
    if (cause) fail("invalid", `cannot write ${path}: ${cause}`);
    throw error;
  }
}
