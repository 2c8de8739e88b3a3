import { toJsonSchema } from "../config-io/documents/json-schema.js";
import { toMarkdown } from "../config-io/documents/markdown.js";
import { toSample } from "../config-io/documents/sample.js";
import type { Schema } from "../config-io/spec/schema.js";
import { type Command, type CommandResult, json } from "./command.js";
import { fileOptions } from "./inputs.js";
import type { Flags, Option } from "./options.js";
import { loadSchema } from "./schema-module.js";

/** A command that prints something made from the descriptor alone. */
function generator(
  name: string,
  summary: string,
  options: readonly Option[],
  make: (schema: Schema, flags: Flags) => string | object,
): Command {
  return {
    usage: `${name} SCHEMA`,
    summary,
    operands: [1, 1],
    options,
    async run([module = ""]: readonly string[], flags: Flags): Promise<CommandResult> {
      const made = make(await loadSchema(module), flags);
      if (typeof made !== "string") return { status: 0, output: json(made) };
      return { status: 0, output: flags.json ? json({ text: made }) : made };
    },
  };
}

export const docs: Command = generator("docs", "print a Markdown reference", ["env"], (descriptor, { env }) =>
  toMarkdown(descriptor, { envPrefix: env }),
);

export const schema: Command = generator("schema", "print a JSON Schema", [], (descriptor) =>
  toJsonSchema(descriptor),
);

export const sample: Command = generator(
  "sample",
  "print a starter file, in YAML unless told otherwise",
  ["format", "env", "blank"],
  (descriptor, { format = "yaml", env, blank }) =>
    toSample(descriptor, format, { prefix: fileOptions("", { format, ...(env && { env }) }).prefix, blank }),
);
