import { type Format, factsOf, formatOfPath } from "../config-io/formats/format.js";
import { decodeDocument } from "../config-io/formats/parse.js";
import type { ConfigProblem } from "../config-io/load/problems.js";
import { readBytes } from "../config-io/sources/bytes.js";
import { fromEnv } from "../config-io/sources/env.js";
import { type FileOptions, fromFile } from "../config-io/sources/file.js";
import { OPEN, type Source } from "../config-io/sources/source.js";
import { fromText } from "../config-io/sources/text.js";
import { canonical } from "../config-io/tree/key-names.js";
import { limits } from "../config-io/tree/limits.js";
import { attempt, type Result } from "../units/errors.js";
import { type Flags, UsageError } from "./options.js";

/** The flags that say how a file is read. */
export const fileFlags = [
  "dialect",
  "locale",
  "format",
  "encoding",
  "prefix",
  "documents",
  "select",
  "tags",
  "expand",
  "env",
  "files",
  "no-files",
] as const;

const optionInMessage = /(?:the option )?(?:`|\{ )(expand|files|format|tags|documents): "?(\w+)"?(?:`| \})/g;

/** A problem whose fix names the command's flags, where it named a source's options. */
export function inFlags(problem: ConfigProblem): ConfigProblem {
  const flag = (_: string, name: string, value: string): string =>
    value === "true" ? `--${name}` : value === "false" ? `--no-${name}` : `--${name} ${value}`;
  return { ...problem, message: problem.message.replace(optionInMessage, flag) };
}

const readsFiles = (flags: Flags): boolean | undefined => (flags["no-files"] ? false : flags.files);

/** What a document has under a dotted key, however it nests and spells the parts. */
function valuesAt(part: unknown, key: string): unknown[] {
  if (key === "") return [part].flat();
  return Object.entries(typeof part === "object" ? (part ?? {}) : {}).flatMap(([name, child]) => {
    const own = `${canonical(name)}.`;
    return key.startsWith(own) ? valuesAt(child, key.slice(own.length)) : [];
  });
}

/** Keeps the documents that lack a key or give it one of some values, as Spring does for its profiles. */
function selector(select: string): FileOptions["select"] {
  const [, key, values] = /^([^=]+)=(.*)$/s.exec(select) ?? [];
  if (key === undefined) throw new UsageError("--select must be followed by KEY=VALUE, or KEY=VALUE,VALUE");
  const items = (list: unknown): string[] =>
    String(list)
      .split(",")
      .map((each) => each.trim());
  return (document) => {
    const given = valuesAt(document, `${canonical(key)}.`).flatMap(items);
    return given.length === 0 || items(values).some((each) => given.includes(each));
  };
}

/** What the flags mean for one file. The keys of a .env file have the environment's prefix. */
export function fileOptions(file: string, flags: Flags): FileOptions {
  const { dialect, locale, format = formatOfPath(file), encoding, select, tags, expand, env } = flags;
  const { documents = select === undefined ? undefined : "merge" } = flags;
  const prefix = (format && factsOf(format).spelling === "words" ? env : undefined) ?? flags.prefix;
  const chosen = select === undefined ? undefined : selector(select);
  return {
    dialect,
    locale,
    format,
    encoding,
    prefix,
    documents,
    select: chosen,
    tags,
    expand,
    files: readsFiles(flags),
  };
}

export function environment(flags: Flags): Source[] {
  const { env, dialect, locale } = flags;
  return env === undefined ? [] : [fromEnv({ prefix: env, dialect, locale, files: readsFiles(flags) })];
}

const STANDARD_INPUT = "stdin";

/** Stops just past the size limit, as a pipe may never end. */
async function pipedBytes(): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limits.fileSize) break;
  }
  return Buffer.concat(chunks);
}

/** The files that a command was given, with `-` for standard input. */
export interface Inputs {
  readonly sources: readonly Source[];
  /** The text that an origin points into, or none if it cannot be had. */
  textOf(source: string): string;
}

export async function inputsOf(files: readonly string[], flags: Flags): Promise<Inputs> {
  const pipes = files.filter((file) => file === "-").length;
  if (pipes > 1) throw new UsageError("standard input can be read only once: give - once");
  const piped = pipes > 0 ? await pipedBytes() : undefined;
  const formatOf = (file: string): Format | undefined =>
    // Beside standard input, --format is meant for it, and a file's name still tells its own.
    piped ? (formatOfPath(file) ?? flags.format) : (flags.format ?? formatOfPath(file));
  const decoded = (bytes: Uint8Array, source: string): Result<string> =>
    decodeDocument(bytes, formatOf(source), { source, encoding: flags.encoding });
  const sourceOf = (file: string): Source => {
    const format = formatOf(file);
    const options = fileOptions(file, { ...flags, ...(format && { format }) });
    if (!piped || file !== "-") return fromFile(file, options);
    const { format: named = "yaml", encoding: _, ...rest } = options;
    const text = decoded(piped, STANDARD_INPUT);
    const name = STANDARD_INPUT;
    return text.ok ? fromText(text.value, named, { ...rest, name }) : { name, [OPEN]: () => text };
  };
  return {
    sources: files.map(sourceOf),
    textOf(source: string): string {
      const bytes = attempt(() => (piped && source === STANDARD_INPUT ? piped : readBytes(source)));
      const text = bytes.ok && bytes.value ? decoded(bytes.value, source) : undefined;
      return text?.ok ? text.value.replace(/^\ufeff/, "") : "";
    },
  };
}
