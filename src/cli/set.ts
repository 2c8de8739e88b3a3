import { editedFile } from "../config-io/edit/file.js";
import { TypedIn } from "../config-io/edit/typed-in.js";
import { ConfigError } from "../config-io/load/config-error.js";
import { formatErrors } from "../config-io/load/format-errors.js";
import { specOf } from "../config-io/spec/schema.js";
import { printable } from "../config-io/tree/display.js";
import { type Command, type CommandResult, json } from "./command.js";
import { fileFlags, fileOptions, inFlags } from "./inputs.js";
import { type Flags, UsageError } from "./options.js";
import { loadSchema } from "./schema-module.js";

const KEY = /^(?:"[^"]*"|[^"=])+/;
const STEP = /"([^"]*)"|[^".[\]]+/g;

/** `a.b=text` sets a value and `a.b-` removes it. An operand is never quoted in a message, as it may be a password. */
function settingOf(operand: string, index: number): TypedIn["settings"][number] {
  const key = KEY.exec(operand)?.[0] ?? "";
  const removes = key === operand && key.endsWith("-");
  const keys = [...(removes ? key.slice(0, -1) : key).matchAll(STEP)].map(([step, quoted]) => quoted ?? step);
  if (keys.length === 0 || !(removes || operand[key.length] === "="))
    throw new UsageError(
      `change ${index + 1} is neither KEY=VALUE nor KEY-; put a value with blanks in quotes, as in "timeout=30 s"`,
    );
  return { keys, text: removes ? undefined : operand.slice(key.length + 1) };
}

export const set: Command = {
  usage: "set SCHEMA FILE KEY=VALUE...",
  summary: "change values in a file and keep the rest; KEY- removes one",
  operands: [3, Infinity],
  options: [...fileFlags.filter((flag) => !flag.endsWith("files")), "in-place"],
  async run([module = "", file = "", ...operands]: readonly string[], flags: Flags): Promise<CommandResult> {
    if (file === "-") throw new UsageError("set changes a file, and cannot take standard input");
    const changes = new TypedIn(operands.map(settingOf));
    const spec = specOf(await loadSchema(module));
    const name = printable(file);
    try {
      const options = { ...fileOptions(file, flags), secrets: "reveal", inPlace: flags["in-place"] } as const;
      const { changed, warnings } = editedFile(spec, file, changes, options);
      if (flags.json) return { status: 0, output: json({ ok: true, changed, errors: [], warnings }) };
      const output = `${name}: ${changed ? "changed" : "already as given"}`;
      return {
        status: 0,
        output,
        ...(warnings.length > 0 && { complaint: formatErrors(warnings.map(inFlags)) }),
      };
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      if (flags.json) return { status: 1, output: json({ ok: false, changed: false, errors: error.errors }) };
      return { status: 1, complaint: `${formatErrors(error.errors.map(inFlags))}\n\n${name}: not changed` };
    }
  },
};
