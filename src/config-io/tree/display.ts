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

/** Rows in aligned columns, under the first row as their heading. */
export function table(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((width, row) => Math.max(width, Math.min(WIDEST_COLUMN, row[column]?.length ?? 0)), 0),
  );
  cells.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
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
