import type { Origin } from "../../units/errors.js";
import { isA } from "./plain-data.js";

/** Text with no character that a terminal would obey, or that would reorder what is shown. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, (character) => {
    const short = JSON.stringify(character).slice(1, -1);
    return short.length === 2 ? short : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** A path as `servers[0].port`. */
export function pathText(path: readonly (string | number)[]): string {
  return path
    .map((step, at) =>
      typeof step === "number" ? `[${step}]` : `${at > 0 ? "." : ""}${step === "" ? '""' : step}`,
    )
    .join("");
}

// One long cell should not push every other row's columns off the screen.
const WIDEST_COLUMN = 48;

/** Rows in aligned columns, under the first row as their heading. It goes through them twice, and keeps none. */
export function table(rows: Iterable<readonly string[]>): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries())
      widths[column] = Math.max(widths[column] ?? 0, Math.min(WIDEST_COLUMN, printable(cell).length));
  }
  const lines: string[] = [];
  const add = (row: readonly string[]): number =>
    lines.push(
      row
        .map((cell, column) => printable(cell).padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    );
  for (const row of rows) if (add(row) === 1) add(widths.map((width) => "-".repeat(width)));
  return lines.join("\n");
}

export function originText({ source, line, column }: Origin): string {
  return [source, line, line === undefined ? undefined : column]
    .filter((part) => part !== undefined)
    .join(":");
}

export function messageOf(error: unknown): string {
  try {
    return String(isA(Error, error) ? error.message : error);
  } catch {
    return "something was thrown that has no text: throw an Error";
  }
}
