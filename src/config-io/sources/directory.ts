import { attempt } from "../../units/errors.js";
import { decode } from "../formats/decode.js";
import { dottedName } from "../tree/key-names.js";
import type { Node } from "../tree/nodes.js";
import { absence, cannotRead, errnoOf, readBytes } from "./bytes.js";
import { fileSystem, pathOfUrl, paths } from "./host.js";
import { makeLayer } from "./layer.js";
import {
  makeSource,
  type Opened,
  type Source,
  type SourceOptions,
  sourceFailure,
  type Touch,
} from "./source.js";
import type { SourcedNode } from "./sourced-node.js";

/** What `fromDirectory` takes. */
export interface DirectoryOptions extends SourceOptions {
  /** An absent folder is an empty source. */
  readonly optional?: boolean | undefined;
  /** The encoding of files that are not UTF-8 and have no byte-order mark. */
  readonly encoding?: string | undefined;
}

function valueIn(path: string, source: string, encoding: string | undefined): SourcedNode | undefined {
  const located = { kind: "string", document: { locate: () => ({ source }) }, position: 0 } as const;
  const bytes = attempt(() => (isFile(path) ? readBytes(path) : undefined));
  const text = bytes.ok ? bytes.value && decode(bytes.value, { source, encoding }) : bytes;
  // A key store among the secrets is not text, which matters only if a field reads it.
  if (!text?.ok) return text && { ...located, text: "", unreadable: text.errors[0] };
  return { ...located, text: text.value.replaceAll("\r\n", "\n").replace(/\n$/, "") };
}

function isFile(path: string): boolean {
  try {
    return fileSystem().statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch (error) {
    return cannotRead(error);
  }
}

function namesIn(path: string): string[] | undefined {
  const fs = fileSystem();
  try {
    return fs.readdirSync(path).sort();
  } catch (error) {
    return errnoOf(error) === "ENOENT" ? undefined : cannotRead(error);
  }
}

/**
 * A folder of one-value files, as Docker and Kubernetes mount secrets: `db.password`, `db-password` and
 * `DB_PASSWORD` all hold `db.password`. One final line end is dropped. Hidden files and folders within are
 * skipped. Its values are kept out of errors and the report, unless `secret` is `false`.
 */
export function fromDirectory(directory: string | URL, options: DirectoryOptions = {}): Source {
  const { name = String(directory), secret = true } = options;
  const open = (touch: Touch): Opened => {
    const folder = pathOfUrl(directory);
    touch(folder);
    const names = namesIn(folder);
    if (!names) {
      if (options.optional) return { ok: true, value: [] };
      return sourceFailure(name, "missing", absence("folder", folder));
    }
    const entries = names.flatMap((key): [string, Node][] => {
      if (key.startsWith(".")) return [];
      const path = paths().join(folder, key);
      touch(path);
      const node = valueIn(path, options.name === undefined ? path : `${name}/${key}`, options.encoding);
      return node ? [[key, node]] : [];
    });
    return {
      ok: true,
      value: [makeLayer(name, entries, { ...options, secret, spelling: "words", spell: dottedName })],
    };
  };
  return makeSource(name, options, open);
}
