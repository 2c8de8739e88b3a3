import { type Schema, specOf } from "../config-io/descriptors/descriptor.js";
import { decode } from "../config-io/formats/decode.js";
import { formatOfPath } from "../config-io/formats/index.js";
import type { ConfigProblem } from "../config-io/load/problems.js";
import type { Report } from "../config-io/load/report.js";
import { isSecretName, redact } from "../config-io/secrets/redact.js";
import { readBytes } from "../config-io/sources/bytes.js";
import { printable } from "../config-io/tree/display.js";
import { attempt } from "../units/errors.js";
import { paint } from "./command.js";
import type { Flags } from "./options.js";

const MASK = "********";
const WIDTH = 60;

function declaresSecret(schema: Schema): boolean {
  const parts = new Set<unknown>([specOf(schema)]);
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    const { kind, resolve } = part as { kind?: string; resolve?: () => unknown };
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
  readonly #flags: Flags;
  /** The text of each value that is no secret, by its place. */
  readonly #open: ReadonlyMap<string, string>;

  constructor(schema: Schema, report: Report, flags: Flags) {
    const values = report.keys.flatMap(({ winner, shadowed }) => (winner ? [winner, ...shadowed] : shadowed));
    this.#open = new Map(
      values.filter(({ secret }) => !secret).map(({ origin, text }) => [JSON.stringify(origin), text]),
    );
    this.#declaresSecret = declaresSecret(schema);
    this.#flags = flags;
  }

  #file(source: string): { lines: string[]; guarded: boolean } {
    const known = this.#files.get(source);
    if (known) return known;
    const { format = formatOfPath(source), encoding } = this.#flags;
    const bytes = attempt(() => readBytes(source));
    const decoded = bytes.ok && bytes.value ? decode(bytes.value, { source, format, encoding }) : undefined;
    const text = decoded?.ok ? decoded.value.replace(/^\ufeff/, "") : "";
    const guarded =
      this.#declaresSecret ||
      text.split(/[^\w.-]+/).some(isSecretName) ||
      redact(text, isSecretName) !== text;
    const file = { lines: text.split(/\r\n?|\n/), guarded };
    this.#files.set(source, file);
    return file;
  }

  /**
   * In a file that may hold secrets, a line may hold one beside the error, or part of one. So only what is known
   * to be harmless is shown: the error's own key, and its value if the report shows that too.
   */
  #harmless({ secret, origin, path }: ConfigProblem, before: string, after: string): [string, string] {
    const key = /(?:^[\s-]*(?:export )?|(?<=[\s,{]))["']?[\w.-]+["']?\s*[:=]\s*$/.exec(
      before.slice(-WIDTH),
    )?.[0];
    const lead = path.length === 0 || key === undefined ? "" : key;
    const value = secret ? undefined : this.#open.get(JSON.stringify(origin));
    const [mark = ""] = /^["']?/.exec(after) ?? [];
    const shown = value !== undefined && after.startsWith(mark + value + mark) ? mark + value + mark : MASK;
    return [lead === before || /^[\s-]*$/.test(before) ? before : `... ${lead}`, shown];
  }

  /** The line of an error and a mark under its column; nothing where there is no such line. */
  of(error: ConfigProblem): string[] {
    const { source = "", line, column = 1 } = error.origin ?? {};
    if (line === undefined || error.code === "missing") return [];
    const { lines, guarded } = this.#file(source);
    const text = lines[line - 1];
    if (!text) return [];
    const parts = [text.slice(0, column - 1), text.slice(column - 1)] as const;
    const [before, after] = guarded || error.secret ? this.#harmless(error, ...parts) : parts;
    const plain = (part: string): string => printable(part.replaceAll("\t", " "));
    const left = plain(before.length > WIDTH ? `... ${before.slice(-WIDTH)}` : before);
    const right = plain(after.length > WIDTH ? `${after.slice(0, WIDTH)} ...` : after);
    const gutter = " ".repeat(`${line}`.length);
    return [
      `  ${line} | ${left}${right}`,
      `  ${gutter} | ${" ".repeat(left.length)}${paint("^", "red", process.stdout)}`,
    ];
  }
}
