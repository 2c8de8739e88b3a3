import type { ConfigProblem } from "../config-io/load/problems.js";
import type { Report } from "../config-io/load/report.js";
import { harmlessParts, mayHoldSecrets } from "../config-io/secrets/excerpts.js";
import { isSecretName } from "../config-io/secrets/names.js";
import { type Schema, specOf } from "../config-io/spec/schema.js";
import { printable } from "../config-io/tree/display.js";
import { paint } from "./command.js";
import type { Inputs } from "./inputs.js";

const WIDTH = 60;

function declaresSecret(schema: Schema): boolean {
  const parts = new Set<unknown>([specOf(schema)]);
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    const { kind, resolve, name } = part as { kind?: string; resolve?: () => unknown; name?: unknown };
    if (typeof name === "string" && isSecretName(name)) return true;
    // A recursive descriptor may make new parts without end.
    if (kind === "secret" || parts.size > 100_000) return true;
    if (kind === "lazy") parts.add(resolve?.());
    else if (kind !== "standard")
      for (const child of part instanceof Map ? part.values() : Object.values(part)) parts.add(child);
  }
  return false;
}

/** Shows the lines that errors point at. */
export class Excerpts {
  readonly #files: Map<string, { lines: string[]; guarded: boolean }> = new Map();
  readonly #declaresSecret: boolean;
  readonly #inputs: Inputs;
  /** The text of each value that is no secret, by its place. */
  readonly #open: ReadonlyMap<string, string>;

  constructor(schema: Schema, report: Report, inputs: Inputs) {
    const values = report.keys.flatMap(({ winner, shadowed }) => (winner ? [winner, ...shadowed] : shadowed));
    this.#open = new Map(
      values.filter(({ secret }) => !secret).map(({ origin, text }) => [JSON.stringify(origin), text]),
    );
    this.#declaresSecret = declaresSecret(schema);
    this.#inputs = inputs;
  }

  #file(source: string): { lines: string[]; guarded: boolean } {
    const known = this.#files.get(source);
    if (known) return known;
    const text = this.#inputs.textOf(source);
    const guarded = this.#declaresSecret || mayHoldSecrets(text);
    const file = { lines: text.split(/\r\n?|\n/), guarded };
    this.#files.set(source, file);
    return file;
  }

  /** The line of an error and a mark under its column; nothing where there is no such line. */
  of(error: ConfigProblem, stream: NodeJS.WriteStream = process.stdout): string[] {
    const { source = "", line, column = 1 } = error.origin ?? {};
    if (line === undefined || error.code === "missing") return [];
    const { lines, guarded } = this.#file(source);
    const text = lines[line - 1];
    if (!text) return [];
    const parts = [text.slice(0, column - 1), text.slice(column - 1)] as const;
    const open = error.secret ? undefined : this.#open.get(JSON.stringify(error.origin));
    const [before, after] =
      guarded || error.secret ? harmlessParts(parts, { path: error.path, open, width: WIDTH }) : parts;
    const plain = (part: string): string => printable(part.replaceAll("\t", " "));
    const left = plain(before.length > WIDTH ? `... ${before.slice(-WIDTH)}` : before);
    const right = plain(after.length > WIDTH ? `${after.slice(0, WIDTH)} ...` : after);
    const gutter = " ".repeat(`${line}`.length);
    return [
      `  ${line} | ${left}${right}`,
      `  ${gutter} | ${" ".repeat(left.length)}${paint("^", "red", stream)}`,
    ];
  }
}
