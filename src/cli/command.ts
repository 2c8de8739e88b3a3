import type { Flags, Option } from "./options.js";

/** What a run comes to. 0 is success, 1 invalid input, 2 wrong usage. */
export interface CommandResult {
  readonly status: 0 | 1 | 2;
  /** For standard output. */
  readonly output?: string;
  /** For standard error. */
  readonly complaint?: string;
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly operands: readonly [least: number, most: number];
  readonly options: readonly Option[];
  run(operands: readonly string[], flags: Flags): CommandResult | Promise<CommandResult>;
}

export function json(value: unknown): string {
  return JSON.stringify(value, null, 2);
}

/** Colours text that is bound for a terminal, unless `NO_COLOR` is set. */
export function paint(text: string, colour: "red" | "green", stream: NodeJS.WriteStream): string {
  if (!stream.isTTY || process.env.NO_COLOR || process.env.TERM === "dumb") return text;
  return `\u001b[${colour === "red" ? 31 : 32}m${text}\u001b[39m`;
}
