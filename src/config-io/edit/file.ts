import { attempt, fail } from "../../units/errors.js";
import { formatOfPath, unknownExtension } from "../formats/format.js";
import { decodeDocument } from "../formats/parse.js";
import { ConfigError } from "../load/config-error.js";
import { readBytes } from "../sources/bytes.js";
import { type FileOptions, includesOf } from "../sources/file.js";
import { pathOfUrl, paths } from "../sources/host.js";
import { type Infer, type Schema, specOf } from "../spec/schema.js";
import type { Spec } from "../spec/spec.js";
import { replaceFile, type StoreOptions } from "../write/replace.js";
import type { Changes, EditOptions } from "./changes.js";
import { type Edited, edited } from "./edit.js";
import { encodedLike } from "./encodings.js";

/** How the file is read, as for `fromFile`, and how it is written. With `optional`, an absent file is created. */
export interface EditFileOptions
  extends EditOptions,
    StoreOptions,
    Pick<FileOptions, "format" | "encoding" | "optional"> {}

/** Edits a file, and tells whether that changed it. */
export function editedFile(
  spec: Spec,
  file: string | URL,
  change: unknown,
  options: EditFileOptions,
): Edited & { readonly changed: boolean } {
  const path = pathOfUrl(file);
  if (typeof path !== "string")
    fail("invalid", "editFile takes a descriptor, a path or a file URL, and then the changes");
  if ("profile" in options && options.profile)
    fail("invalid", `cannot edit ${path}: a profile has a file of its own, so name the file to change`);
  const { encoding, inPlace } = options;
  const read = attempt(() => readBytes(path));
  if (!read.ok) fail(read.errors[0].code, `${path} ${read.errors[0].message}`);
  if (!read.value && !options.optional)
    fail(
      "missing",
      `cannot edit ${path}: there is no file at ${paths().resolve(path)}; check the path, or create it`,
    );
  const format =
    options.format ?? formatOfPath(path) ?? fail("invalid", `cannot edit ${path}: ${unknownExtension()}`);
  const bytes = read.value ?? new Uint8Array();
  const decoded = decodeDocument(bytes, format, { source: options.name ?? path, encoding });
  if (!decoded.ok) throw new ConfigError(decoded.errors);

  const text = decoded.value;
  const includes = includesOf(() => undefined, encoding);
  const result = edited(spec, { text, format, options, file: { path, includes } }, change);
  if (result.text === text) return { ...result, changed: false };
  const decode = (each: Uint8Array): string | undefined => {
    const again = decodeDocument(each, format, { source: path, encoding });
    return again.ok ? again.value : undefined;
  };
  const content = encodedLike({ path, bytes, text, encoding, decode }, result.text);
  replaceFile(path, {
    content,
    newMode: options.secrets === "reveal" ? 0o600 : 0o666,
    expected: bytes,
    inPlace,
  });
  return { ...result, changed: true };
}

/**
 * Changes some values of a file as `edit` does, keeps its encoding, and stores it as safely as `writeFile`. If it
 * throws, the file is as it was; the code is `conflict` where the file changed between the read and the write.
 *
 * @example
 * editFile(Service, "app.yaml", { port: 9090 });
 */
export function editFile<Of extends Schema>(
  descriptor: Of,
  file: string | URL,
  changes: Changes<Infer<Of>>,
  options: EditFileOptions = {},
): void {
  editedFile(specOf(descriptor), file, changes, options);
}
