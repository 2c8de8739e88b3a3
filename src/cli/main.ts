import { readFileSync } from "node:fs";
import { printable } from "../config-io/tree/display.js";
import { distance } from "../parser/lenient/distance.js";
import { MeasurandError, quote } from "../units/errors.js";
import { check, explain } from "./check.js";
import { type Command, type CommandResult, json } from "./command.js";
import { convert } from "./convert.js";
import { docs, sample, schema } from "./generate.js";
import { type Option, optionHelp, readArguments, UsageError } from "./options.js";
import { set } from "./set.js";
import { units } from "./units.js";

const commands: ReadonlyMap<string, Command> = new Map(
  Object.entries({ convert, units, check, explain, set, docs, schema, sample }),
);
const everywhere: readonly Option[] = ["json", "help", "version"];

function columns(rows: readonly (readonly [string, string])[]): string {
  const entry = ([left, right]: readonly [string, string]): string =>
    left.length < 26 ? `  ${left.padEnd(26)}${right}` : `  ${left}\n${" ".repeat(28)}${right}`;
  return rows.map(entry).join("\n");
}

function help(command: Command | undefined): string {
  const opening = command
    ? `Usage: measurand ${command.usage} [options]\n\n  ${command.summary}`
    : `Usage: measurand COMMAND [options]\n\n${columns([...commands.values()].map(({ usage, summary }) => [usage, summary]))}`;
  return [
    opening,
    `Options:\n${columns([...(command?.options ?? []), ...everywhere].map(optionHelp))}`,
    ...(command?.usage.includes("SCHEMA") === false
      ? []
      : [
          "SCHEMA is a module whose default export is a descriptor, or MODULE#NAME for another export. It is run.",
        ]),
    ...(command?.usage.includes("FILE...")
      ? ["A FILE may be - for standard input, which is YAML without --format."]
      : []),
    ...(command ? [] : ["measurand COMMAND --help lists a command's own options."]),
    "Exit status: 0 for success, 1 for invalid input, 2 for wrong usage.",
  ].join("\n\n");
}

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

function dispatch(args: readonly string[]): CommandResult | Promise<CommandResult> {
  const { operands: words, flags } = readArguments(args);
  const [name, ...operands] = words;
  const command = commands.get(name ?? "");
  if (flags.version) return { status: 0, output: flags.json ? json({ version: version() }) : version() };
  if (name === "help") return { status: 0, output: help(commands.get(operands[0] ?? "")) };
  if (name === undefined)
    return flags.help ? { status: 0, output: help(undefined) } : { status: 2, complaint: help(undefined) };
  if (!command) {
    const near = [...commands.keys()].find((each) => distance(each, name) <= 2);
    throw new UsageError(`there is no command ${quote(name)}${near ? `: did you mean ${near}?` : ""}`);
  }
  if (flags.help) return { status: 0, output: help(command) };
  const stray = Object.keys(flags).find(
    (flag) => ![...command.options, ...everywhere].includes(flag as Option),
  );
  if (stray) throw new UsageError(`${name} has no option --${stray}`);
  const [least, most] = command.operands;
  if (operands.length < least || operands.length > most)
    throw new UsageError(`usage: measurand ${command.usage}`);
  return command.run(operands, flags);
}

export async function main(args: readonly string[]): Promise<CommandResult> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof MeasurandError)) throw error;
    const [status, code] = error instanceof UsageError ? ([2, "usage"] as const) : ([1, error.code] as const);
    if (args.includes("--json"))
      return { status, output: json({ ok: false, errors: [{ code, message: error.message, path: [] }] }) };
    return {
      status,
      complaint: `measurand: ${printable(error.message)}${status === 2 ? "\nSee measurand --help." : ""}`,
    };
  }
}
