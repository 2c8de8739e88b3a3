import type { Stats } from "node:fs";
import { attempt } from "../../units/errors.js";
import { decode } from "../formats/decode.js";
import { dottedName } from "../tree/key-names.js";
import type { Node } from "../tree/nodes.js";
import { originOf } from "../tree/nodes.js";
import { absence, cannotRead, errnoOf, readBytes } from "./bytes.js";
import { fileSystem, pathOfUrl, paths } from "./host.js";
import { makeLayer } from "./layer.js";
import type { PassedOver } from "./place.js";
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
  /** Read the files in folders within too: `db/password` holds `db.password`. */
  readonly nested?: boolean | undefined;
  /** The encoding of files that are not UTF-8 and have no byte-order mark. */
  readonly encoding?: string | undefined;
}

const DEEPEST = 8;
const MOST_NESTED = 10_000;
const SKIPPED =
  "this file is in a folder within, and is not read: pass { nested: true } to read it, or { nested: false } to leave it";
const MOST_TRIES = 100;

function valueIn(path: string, node: SourcedNode, encoding: string | undefined): SourcedNode | undefined {
  const bytes = attempt(() => (kindAt(path)?.isFile() ? readBytes(path) : undefined));
  const text = bytes.ok
    ? bytes.value && decode(bytes.value, { source: originOf(node).source, encoding })
    : bytes;
  // A key store among the secrets is not text, which matters only if a field reads it.
  if (!text?.ok) return text && { ...node, unreadable: text.errors[0] };
  return { ...node, text: text.value.replaceAll("\r\n", "\n").replace(/\n$/, "") };
}

function kindAt(path: string): Stats | undefined {
  try {
    return fileSystem().statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    return cannotRead(error);
  }
}

function namesIn(path: string): string[] | undefined {
  const fs = fileSystem();
  try {
    return fs.readdirSync(path).filter((name) => !name.startsWith("."));
  } catch (error) {
    return errnoOf(error) === "ENOENT" ? undefined : cannotRead(error);
  }
}

function linkAt(path: string): string | undefined {
  const fs = fileSystem();
  try {
    return fs.readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** The folder of a volume's present files. Kubernetes swaps the link to it, and then removes the old one. */
function generationOf(folder: string): string | undefined {
  const link = linkAt(paths().join(folder, "..data"));
  return link && paths().resolve(folder, link);
}

/** The path of each file by its key's parts, which "/" joins. Those of a generation come from it alone. */
function filesIn(
  folder: string,
  generation: string | undefined,
  touch: Touch,
): Map<string, string> | undefined {
  const { join } = paths();
  const files = new Map<string, string>();
  const visited = new Set<string>();
  const visit = (key: string, path: string, depth: number): void => {
    touch(join(folder, key));
    const stats = attempt(() => kindAt(path));
    if (!stats.ok || !stats.value?.isDirectory()) return void files.set(key, path);
    // Links may lead in a circle, and a folder that nobody asked for may be large or closed.
    const id = `${stats.value.dev} ${stats.value.ino}`;
    if (depth >= DEEPEST || visited.has(id) || visited.size + files.size > MOST_NESTED) return;
    visited.add(id);
    const names = attempt(() => namesIn(path));
    for (const name of (names.ok && names.value?.sort()) || [])
      visit(`${key}/${name}`, join(path, name), depth + 1);
  };
  const outer = namesIn(folder);
  if (!outer) return undefined;
  const current = new Set(generation === undefined ? [] : namesIn(generation));
  for (const name of [...new Set([...outer, ...current])].sort()) {
    if (current.has(name)) visit(name, join(generation as string, name), 0);
    // A link into `..data` that this generation lacks belongs to another.
    else if (!linkAt(join(folder, name))?.startsWith("..data/")) visit(name, join(folder, name), 0);
  }
  return files;
}

/**
 * A folder of one-value files, as Docker and Kubernetes mount secrets: `db.password`, `db-password` and
 * `DB_PASSWORD` all hold `db.password`. One final line end is dropped. Hidden files are skipped, and so are
 * folders within unless `nested` is set. Its values are kept out of errors and the report, unless `secret` is `false`.
 */
export function fromDirectory(directory: string | URL, options: DirectoryOptions = {}): Source {
  const { name = String(directory), secret = true, nested } = options;
  const readAll = (folder: string, generation: string | undefined, touch: Touch): Opened => {
    const files = filesIn(folder, generation, touch);
    if (!files)
      return options.optional
        ? { ok: true, value: [] }
        : sourceFailure(name, "missing", absence("folder", folder));
    const entries: [string, Node][] = [];
    const passedOver: PassedOver[] = [];
    for (const [parts, path] of files) {
      const source = options.name === undefined ? paths().join(folder, parts) : `${name}/${parts}`;
      const located: SourcedNode = {
        kind: "string",
        text: "",
        document: { locate: () => ({ source }) },
        position: 0,
      };
      const key = parts.replaceAll("/", ".");
      const node = (nested || key === parts) && valueIn(path, located, options.encoding);
      if (node) entries.push([key, node]);
      else if (nested === undefined && key !== parts)
        passedOver.push({ key, node: located, message: SKIPPED });
    }
    // All that a volume holds was put there to be read.
    const isVolume = generation !== undefined;
    const warnings = isVolume ? passedOver.splice(0) : [];
    const layer = makeLayer(name, entries, {
      ...options,
      secret,
      spelling: "words",
      spell: dottedName,
      passedOver,
    });
    return {
      ok: true,
      value: [layer],
      warnings: warnings.map(({ node, message }) => ({
        code: "doubtful",
        message,
        path: [],
        origin: originOf(node),
      })),
    };
  };
  const open = (touch: Touch): Opened => {
    const folder = pathOfUrl(directory);
    touch(folder);
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const generation = generationOf(folder);
      const opened = readAll(folder, generation, touch);
      if (generationOf(folder) === generation) return opened;
    }
    return sourceFailure(
      name,
      "unreadable",
      `it changed during each of ${MOST_TRIES} readings: load it again later`,
    );
  };
  return makeSource(name, options, open);
}
