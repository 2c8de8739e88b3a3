import { flagName } from "../keys/names.js";
import type { Node } from "../tree.js";
import { host } from "./host.js";
import { makeLayer, OPEN, type Opened, type Source, type SourcedNode, type SourceOptions } from "./source.js";

/** What `fromArgs` takes. */
export interface ArgsOptions extends SourceOptions {
  /** The arguments, in place of `process.argv.slice(2)`. */
  readonly args?: readonly string[] | undefined;
}

const isFlag = (argument: string): boolean => /^--?[^-\d.]|^--/.test(argument);

/** Each flag's values in order, with `undefined` where it was given none. */
function flagsIn(args: readonly string[]): Map<string, (string | undefined)[]> {
  const flags = new Map<string, (string | undefined)[]>();
  for (let at = 0; at < args.length && args[at] !== "--"; at++) {
    const [, key, attached] =
      /^--([^=]+)(?:=(.*))?$/s.exec(args[at] as string) ??
      /^-([^-\d.=][^=]*)(?:=(.*))?$/s.exec(args[at] as string) ??
      [];
    if (key === undefined) continue;
    const next = args[at + 1];
    const takesNext = attached === undefined && next !== undefined && !isFlag(next) && !key.startsWith("no-");
    const values = flags.get(key) ?? [];
    values.push(takesNext ? args[++at] : attached);
    flags.set(key, values);
  }
  return flags;
}

function entriesOf(source: string, key: string, values: readonly (string | undefined)[]): [string, Node][] {
  const located = { document: { locate: () => ({ source: `${source} --${key}` }) }, position: 0 };
  const nodes = values.map(
    (text): SourcedNode =>
      text === undefined
        ? { kind: "boolean", text: "true", bareFlag: true, ...located }
        : { kind: "string", text, ...located },
  );
  const [first] = nodes as [SourcedNode];
  if (!nodes.every((node) => node.bareFlag))
    return [[key, nodes.length > 1 ? { kind: "list", items: nodes, ...located } : first]];
  if (!key.startsWith("no-")) return [[key, first]];
  // `--no-cache` sets a field `noCache`, or clears a field `cache`.
  const cleared: SourcedNode = { ...first, text: "false", twin: first };
  return [
    [key, first],
    [key.slice(3), cleared],
  ];
}

/**
 * Command-line flags, named `"args"`: `--db.max-rate=5`, `--db-max-rate 5`, `--verbose`, `--no-verbose`. A
 * repeated flag is a list. Other arguments, and all after `--`, are left alone.
 */
export function fromArgs(options: ArgsOptions = {}): Source {
  const { name = "args" } = options;
  const open = (): Opened => {
    const flags = flagsIn(options.args ?? host().argv?.slice(2) ?? []);
    const entries = [...flags].flatMap(([key, values]) => entriesOf(name, key, values));
    return {
      ok: true,
      value: [makeLayer(name, entries, { ...options, spelling: "words", spell: flagName })],
    };
  };
  return { name, [OPEN]: open };
}
