import { formatOfPath } from "../config-io/formats/format.js";
import { formatErrors } from "../config-io/load/format-errors.js";
import { formatReport } from "../config-io/load/format-report.js";
import { type LoadResult, load } from "../config-io/load/load.js";
import type { ConfigProblem } from "../config-io/load/problems.js";
import { fromEnv } from "../config-io/sources/env.js";
import { fromFile } from "../config-io/sources/file.js";
import type { Schema } from "../config-io/spec/schema.js";
import { printable } from "../config-io/tree/display.js";
import { type Command, type CommandResult, json, paint } from "./command.js";
import { Excerpts } from "./excerpt.js";
import type { Flags } from "./options.js";
import { loadSchema } from "./schema-module.js";

const reading = ["dialect", "format", "encoding", "documents", "env", "strict"] as const;

function loadFiles(schema: Schema, files: readonly string[], flags: Flags): LoadResult<unknown> {
  const { dialect, format, encoding, documents, env, strict } = flags;
  const environment = env === undefined ? [] : [fromEnv({ prefix: env, dialect })];
  const prefixOf = (file: string): string | undefined =>
    (format ?? formatOfPath(file)) === "dotenv" ? env : undefined;
  return load(
    schema,
    ...environment,
    ...files.map((file) => fromFile(file, { dialect, format, encoding, documents, prefix: prefixOf(file) })),
    { strict },
  );
}

function errorsOf(result: LoadResult<unknown>): readonly ConfigProblem[] {
  return result.ok ? [] : result.errors;
}

function verdict(
  schema: Schema,
  files: readonly string[],
  result: LoadResult<unknown>,
  flags: Flags,
): string {
  const name = printable(files.join(", ") || "the environment");
  if (result.ok) return `${name}: ${paint("ok", "green", process.stdout)}`;
  const excerpts = new Excerpts(schema, result.report, flags);
  const errors = result.errors.map((error) => [formatErrors([error]), ...excerpts.of(error)].join("\n"));
  const count = errors.length === 1 ? "1 error" : `${errors.length} errors`;
  return [...errors, `${name}: ${paint(count, "red", process.stdout)}`].join("\n\n");
}

export const check: Command = {
  usage: "check SCHEMA FILE...",
  summary: "validate each file, and mark what is wrong",
  operands: [2, Infinity],
  options: [...reading, "merge"],
  async run([module = "", ...files]: readonly string[], flags: Flags): Promise<CommandResult> {
    const schema = await loadSchema(module);
    const groups = flags.merge ? [files] : files.map((file) => [file]);
    const checked = groups.map((group) => ({ group, result: loadFiles(schema, group, flags) }));
    const errors = checked.flatMap(({ result }) => errorsOf(result));
    const status = errors.length > 0 ? 1 : 0;
    if (!flags.json)
      return {
        status,
        output: checked.map(({ group, result }) => verdict(schema, group, result, flags)).join("\n"),
      };
    const refused = checked.flatMap(({ group, result }) => (result.ok ? [] : group));
    return { status, output: json({ ok: status === 0, refused, errors }) };
  },
};

export const explain: Command = {
  usage: "explain SCHEMA [FILE...]",
  summary: "show where each value comes from, the first file winning",
  operands: [1, Infinity],
  options: reading,
  async run([module = "", ...files]: readonly string[], flags: Flags): Promise<CommandResult> {
    const schema = await loadSchema(module);
    const result = loadFiles(schema, files, flags);
    const { ok, report } = result;
    const status = ok ? 0 : 1;
    if (flags.json) return { status, output: json({ ok, errors: errorsOf(result), report }) };
    return { status, output: `${formatReport(report)}\n\n${verdict(schema, files, result, flags)}` };
  },
};
