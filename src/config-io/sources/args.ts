import { flagName } from "../tree/key-names.js";
import type { Node } from "../tree/nodes.js";
import { host } from "./host.js";
import { makeLayer } from "./layer.js";
import { oddities } from "./oddities.js";
import { makeSource, type Opened, type Source, type SourceOptions, sourceFailure } from "./source.js";
import type { SourcedNode } from "./sourced-node.js";

/** What `fromArgs` takes. */
export interface ArgsOptions extends SourceOptions {
  /** The arguments, in place of `process.argv.slice(2)`. */
  readonly args?: readonly string[] | undefined;
}

const isFlag = (argument: string): boolean => /^--?[^-\d.]|^--/.test(argument);

/** Each flag's values in order. */
function flagsIn(source: string, args: readonly string[]): Map<string, SourcedNode[]> {
  const flags = new Map<string, SourcedNode[]>();
  let previous: SourcedNode | undefined;
  for (let at = 0; at < args.length && args[at] !== "--"; at++) {
    const [, key, attached] =
      /^--([^=]+)(?:=(.*))?$/s.exec(args[at] as string) ??
      /^-([^-\d.=][^=]*)(?:=(.*))?$/s.exec(args[at] as string) ??
      [];
    if (key === undefined) continue;
    const runsOn = /^-[^-][^=]/.test(args[at] as string);
    const next = args[at + 1];
    const takesNext = attached === undefined && next !== undefined && !isFlag(next) && !key.startsWith("no-");
    const text = takesNext ? args[++at] : attached;
    const located = { document: { locate: () => ({ source: `${source} --${key}` }) }, position: 0 };
    const node: SourcedNode = {
      ...(text === undefined ? { kind: "boolean", text: "true", bareFlag: true } : { kind: "string", text }),
      ...(previous?.bareFlag && { follows: previous }),
      ...(runsOn && { runsOn }),
      ...located,
    };
    const values = flags.get(key) ?? [];
    values.push(node);
    flags.set(key, values);
    previous = node;
  }
  return flags;
}

function entriesOf(key: string, nodes: readonly SourcedNode[]): [string, Node][] {
  const [first] = nodes as [SourcedNode];
  const { document, position } = first;
  if (!nodes.every((node) => node.bareFlag))
    return [[key, nodes.length > 1 ? { kind: "list", items: nodes, document, position } : first]];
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
    if (typeof options !== "object" || Array.isArray(options))
      return sourceFailure(name, "invalid", 'fromArgs takes options, such as { args: ["--port=80"] }');
    const flags = flagsIn(name, options.args ?? host().argv?.slice(2) ?? []);
    const entries = [...flags].flatMap(([key, values]) => entriesOf(key, values));
    return {
      ok: true,
      value: [makeLayer(name, entries, { ...options, spelling: "words", spell: flagName, oddities })],
    };
  };
  return makeSource(name, options, open);
}
