import { fail } from "../../units/errors.js";
import type { WriteOptions } from "../encode/encoding.js";
import { type Format, formatOfPath, unknownExtension } from "../formats/format.js";
import { pathOfUrl } from "../sources/host.js";
import type { Infer, Schema } from "../spec/schema.js";
import { replaceFile, type StoreOptions } from "./replace.js";
import { write } from "./write.js";

/**
 * Writes a file in the format that its name implies, so that the old text is never lost before the new is whole.
 * An existing file keeps its permissions and its links. A new file with revealed secrets is readable by its owner
 * only. To keep a file's comments, use `editFile`.
 */
export function writeFile<Of extends Schema>(
  descriptor: Of,
  value: Infer<Of>,
  file: string | URL,
  options: WriteOptions & StoreOptions & { readonly format?: Format | undefined } = {},
): void {
  const path = pathOfUrl(file);
  if (typeof path !== "string")
    fail("invalid", "writeFile takes a descriptor, a value, and then a path or a file URL");
  const format =
    options.format ?? formatOfPath(path) ?? fail("invalid", `cannot write ${path}: ${unknownExtension()}`);
  const text = write(descriptor, value, format, { ...options, indent: options.indent ?? true });
  const newMode = options.secrets === "reveal" ? 0o600 : 0o666;
  replaceFile(path, { content: Buffer.from(text), newMode, inPlace: options.inPlace });
}
