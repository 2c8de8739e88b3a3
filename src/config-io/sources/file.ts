import { attempt } from "../../units/errors.js";
import { type Format, formatOfPath, unknownExtension } from "../formats/format.js";
import type { Includes } from "../formats/options.js";
import { decodeDocument } from "../formats/parse.js";
import { absence, readBytes } from "./bytes.js";
import { pathOfUrl, paths } from "./host.js";
import { makeSource, type Opened, type Source, sourceFailure, type Touch } from "./source.js";
import { openText, type TextOptions } from "./text.js";

/** What `fromFile` takes. */
export interface FileOptions extends TextOptions {
  /** The format, where the file's name does not tell it. */
  readonly format?: Format | undefined;
  /** An absent file is an empty source. One that is there but wrong is still an error. */
  readonly optional?: boolean | undefined;
  /** With `"production"`, `app.production.conf` goes over `app.conf` (and `.env.production` over `.env`) if it exists. */
  readonly profile?: string | undefined;
  /** The encoding of a file that is not UTF-8 and has no byte-order mark, such as `"windows-1252"`. */
  readonly encoding?: string | undefined;
}

function profilePath(path: string, profile: string): string {
  const extension = paths().extname(path);
  return `${path.slice(0, path.length - extension.length)}.${profile}${extension}`;
}

export function includesOf(touch: Touch, encoding: string | undefined): Includes {
  const { dirname, isAbsolute, join } = paths();
  return {
    encoding,
    resolve: (name, from) => (isAbsolute(name) ? name : join(dirname(from), name)),
    read(path) {
      touch(path);
      return readBytes(path);
    },
  };
}

function openFile(path: string, name: string, source: string, options: FileOptions, touch: Touch): Opened {
  const { format, encoding } = options;
  touch(path);
  const bytes = attempt(() => readBytes(path));
  if (!bytes.ok) return sourceFailure(name, bytes.errors[0].code, bytes.errors[0].message);
  if (!bytes.value) {
    if (options.optional) return { ok: true, value: [] };
    return sourceFailure(name, "missing", absence("file", path));
  }
  if (!format) return sourceFailure(name, "invalid", unknownExtension());
  const text = decodeDocument(bytes.value, format, { source: name, encoding });
  if (!text.ok) return text;
  return openText(
    text.value,
    format,
    name,
    { ...options, source },
    { path, includes: includesOf(touch, encoding) },
    touch,
  );
}

/** A file, named by its path unless it is given a `name`, in the format that its name implies. */
export function fromFile(file: string | URL, options: FileOptions = {}): Source {
  const { name = String(file), profile } = options;
  const open = (touch: Touch): Opened => {
    const path = pathOfUrl(file);
    if (typeof path !== "string")
      return sourceFailure(name, "invalid", "fromFile takes a path or a file URL");
    const settled = { ...options, format: options.format ?? formatOfPath(path) };
    const base = openFile(path, options.name ?? path, name, settled, touch);
    if (!profile) return base;
    if (/[\\/]/.test(profile))
      return sourceFailure(name, "invalid", "a profile is a name, and cannot hold a slash");
    const overPath = profilePath(path, profile);
    const over = openFile(
      overPath,
      profilePath(options.name ?? path, profile),
      name,
      { ...settled, optional: true },
      touch,
    );
    if (over.ok && base.ok)
      return {
        ok: true,
        value: [...over.value, ...base.value],
        warnings: [...(over.warnings ?? []), ...(base.warnings ?? [])],
      };
    if (over.ok) return base;
    return base.ok ? over : { ok: false, errors: [...over.errors, ...base.errors] };
  };
  return makeSource(name, options, open);
}
