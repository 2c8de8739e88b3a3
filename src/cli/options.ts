import { parseArgs } from "node:util";
import { formats } from "../config-io/formats/format.js";
import { dialects } from "../parser/lenient/dialects.js";
import { quote } from "../units/errors.js";

interface Description {
  readonly help: string;
  /** The word for its value in the help, or its possible values. A switch has neither. */
  readonly value?: string | readonly string[];
}

export const options = {
  dialect: { value: dialects, help: "whose rules for sizes and bare numbers hold" },
  format: { value: formats, help: "the file format, where no file name tells it" },
  encoding: { value: "NAME", help: "the files' encoding, if it is not UTF-8" },
  locale: { value: "TAG", help: "the language of numbers and unit names, such as de" },
  prefix: { value: "KEY", help: "read only what the files have under this key" },
  documents: {
    value: ["all", "merge"],
    help: "read a YAML stream as a list, or as layers, the later winning",
  },
  select: { value: "KEY=VALUE", help: "leave out the documents that give this key another value" },
  tags: { value: ["keep"], help: "read past YAML tags such as !Ref" },
  expand: { help: "put environment variables into the files' values" },
  files: { help: "read the file that a variable NAME_FILE names" },
  "no-files": { help: "leave such variables unread, with no warning" },
  env: { value: "PREFIX", help: "use environment variables that have this prefix" },
  merge: { help: "check the files as one, the first winning" },
  strict: { help: "refuse keys that nothing reads" },
  "refuse-warnings": { help: "count warnings as errors" },
  blank: { help: "leave required keys commented out, so that check fails until they are set" },
  "in-place": { help: "write into the file, which keeps its extended attributes" },
  json: { help: "print JSON, errors too" },
  help: { help: "show this help" },
  version: { help: "show the version" },
} as const satisfies Record<string, Description>;

export type Option = keyof typeof options;

type FlagValue<Described> = Described extends { value: readonly (infer Choice)[] }
  ? Choice
  : Described extends { value: string }
    ? string
    : true;

export type Flags = { readonly [Name in Option]?: FlagValue<(typeof options)[Name]> };

const shortForms: ReadonlyMap<string, string> = new Map([
  ["-h", "--help"],
  ["-v", "--version"],
]);

function checkValue(name: Option, given: string | undefined): string | true {
  const { value }: Description = options[name];
  if (value === undefined && given !== undefined) throw new UsageError(`--${name} takes no value`);
  if (value === undefined) return true;
  const choices = typeof value === "string" ? undefined : value;
  if (given !== undefined && !given.startsWith("--") && (choices?.includes(given) ?? true)) return given;
  throw new UsageError(
    `--${name} must be followed by ${choices ? `one of ${choices.join(", ")}` : `a ${value}`}`,
  );
}

export function readArguments(args: readonly string[]): { operands: string[]; flags: Flags } {
  const types = Object.entries(options).map(([name, each]) => [
    name,
    { type: "value" in each ? "string" : "boolean" },
  ]);
  // `-40 degC` is a value and no option, so the parser is shown something else in its place.
  const shown = args.map((each) =>
    /^-(?:[\d.]|P[T\d]|Infinity)/.test(each) ? "value" : (shortForms.get(each) ?? each),
  );
  const { tokens } = parseArgs({
    args: shown,
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });
  const operands: string[] = [];
  const flags: Record<string, string | true> = {};
  for (const token of tokens) {
    if (token.kind === "positional") operands.push(args[token.index] ?? "");
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name))
      throw new UsageError(`there is no option ${quote(token.rawName)}`);
    flags[token.name] = checkValue(token.name as Option, token.value);
  }
  return { operands, flags };
}

export function optionHelp(name: Option): [string, string] {
  const { value, help }: Description = options[name];
  const operand = typeof value === "object" ? value.join("|") : value;
  return [operand ? `--${name} ${operand}` : `--${name}`, help];
}

/** The command was called wrongly, as opposed to being given bad input. */
export class UsageError extends Error {}
