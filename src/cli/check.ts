import { formatErrors } from "../config-io/load/format-errors.js";
import { formatReport } from "../config-io/load/format-report.js";
import { type LoadResult, loadAsync } from "../config-io/load/load.js";
import type { ConfigProblem } from "../config-io/load/problems.js";
import type { Report } from "../config-io/load/report.js";
import { unusedProblem } from "../config-io/load/unused.js";
import type { Source } from "../config-io/sources/source.js";
import { counted } from "../config-io/spec/bounds.js";
import type { Schema } from "../config-io/spec/schema.js";
import { printable } from "../config-io/tree/display.js";
import { attempt } from "../units/errors.js";
import { type Command, type CommandResult, json, paint } from "./command.js";
import { Excerpts } from "./excerpt.js";
import { environment, fileFlags, type Inputs, inFlags, inputsOf } from "./inputs.js";
import { type Flags, UsageError } from "./options.js";
import { loadSchema } from "./schema-module.js";

const loading = [...fileFlags, "strict", "refuse-warnings"] as const;

/** What came of loading some files as one. */
interface Checked {
  readonly names: readonly string[];
  readonly errors: readonly ConfigProblem[];
  readonly warnings: readonly ConfigProblem[];
  readonly report: Report;
}

function loadSources(schema: Schema, sources: readonly Source[], flags: Flags): Promise<LoadResult<unknown>> {
  return loadAsync(schema, ...environment(flags), ...sources, { strict: flags.strict });
}

function checkedOf(result: LoadResult<unknown>, sources: readonly Source[], flags: Flags): Checked {
  // A file that is too large for a report can still be valid.
  const made = attempt(() => result.report);
  const report = made.ok ? made.value : { sources: [], keys: [], unused: [] };
  const slips = flags.strict ? [] : report.unused.filter(({ suggestion }) => suggestion !== undefined);
  const warnings = [...(result.warnings ?? []), ...slips.map((key) => unusedProblem(key, "doubtful"))];
  const errors = result.ok ? [] : result.errors;
  const names = sources.map(({ name }) => name);
  return flags["refuse-warnings"]
    ? { names, errors: [...errors, ...warnings], warnings: [], report }
    : { names, errors, warnings, report };
}

/** Errors and the verdict are the output. Warnings are apart, so that a script sees the same output with them. */
function tell(
  schema: Schema,
  { names, errors, warnings, report }: Checked,
  inputs: Inputs,
  flags: Flags,
): [string, string] {
  const name = printable(names.join(", ") || (flags.env === undefined ? "the defaults" : "the environment"));
  let excerpts: Excerpts | undefined;
  const marked = (problem: ConfigProblem, stream: NodeJS.WriteStream): string => {
    excerpts ??= new Excerpts(schema, report, inputs);
    return [formatErrors([inFlags(problem)]), ...excerpts.of(problem, stream)].join("\n");
  };
  const verdict =
    errors.length > 0
      ? paint(counted(errors.length, "error"), "red", process.stdout)
      : paint("ok", "green", process.stdout);
  return [
    [...errors.map((each) => marked(each, process.stdout)), `${name}: ${verdict}`].join("\n\n"),
    warnings.map((each) => `warning: ${marked(each, process.stderr)}\n`).join("\n"),
  ];
}

export const check: Command = {
  usage: "check SCHEMA [FILE...]",
  summary: "validate each file, or the environment alone, and mark what is wrong",
  operands: [1, Infinity],
  options: [...loading, "merge"],
  async run([module = "", ...files]: readonly string[], flags: Flags): Promise<CommandResult> {
    if (files.length === 0 && flags.env === undefined)
      throw new UsageError("usage: measurand check SCHEMA FILE..., or measurand check SCHEMA --env PREFIX");
    const schema = await loadSchema(module);
    const inputs = await inputsOf(files, flags);
    const groups =
      flags.merge || files.length === 0 ? [inputs.sources] : inputs.sources.map((each) => [each]);
    const checked: Checked[] = [];
    for (const sources of groups)
      checked.push(checkedOf(await loadSources(schema, sources, flags), sources, flags));
    const errors = checked.flatMap((each) => each.errors);
    const status = errors.length > 0 ? 1 : 0;
    if (flags.json) {
      const refused = checked.flatMap((each) => (each.errors.length > 0 ? each.names : []));
      const warnings = checked.flatMap((each) => each.warnings);
      return {
        status,
        output: json({ ok: status === 0, refused, errors, ...(warnings.length > 0 && { warnings }) }),
      };
    }
    const told = checked.map((each) => tell(schema, each, inputs, flags));
    return {
      status,
      output: told.map(([output]) => output).join("\n"),
      complaint: told.flatMap(([, warnings]) => warnings || []).join("\n"),
    };
  },
};

export const explain: Command = {
  usage: "explain SCHEMA [FILE...]",
  summary: "show each value as written and as loaded, and its origin, the first file winning",
  operands: [1, Infinity],
  options: loading,
  async run([module = "", ...files]: readonly string[], flags: Flags): Promise<CommandResult> {
    const schema = await loadSchema(module);
    const inputs = await inputsOf(files, flags);
    const result = await loadSources(schema, inputs.sources, flags);
    const { report } = result;
    const checked = checkedOf(result, inputs.sources, flags);
    const { errors, warnings } = checked;
    const status = errors.length > 0 ? 1 : 0;
    if (flags.json)
      return {
        status,
        output: json({ ok: status === 0, errors, ...(warnings.length > 0 && { warnings }), report }),
      };
    // The report shows the warnings and the unused keys, unless they are refused and so among the errors.
    const shown = flags["refuse-warnings"] ? [] : (report.warnings ?? []).map(inFlags);
    const [verdict] = tell(schema, { ...checked, warnings: [] }, inputs, flags);
    return {
      status,
      output: `${formatReport({ ...report, warnings: shown }, { loaded: true })}\n\n${verdict}`,
    };
  },
};
