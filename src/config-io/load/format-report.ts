import { fail } from "../../units/errors.js";
import { originText, pathText, table } from "../tree/display.js";
import type { Report, ReportedKey, ReportedValue } from "./report.js";

const WIDEST_VALUE = 48;

function brief(text: string): string {
  if (text === "") return '""';
  return text.length > WIDEST_VALUE ? `${text.slice(0, WIDEST_VALUE - 3)}...` : text;
}

function rowsOf({ path, status, winner, shadowed, default: fallback }: ReportedKey): string[][] {
  const cells = ({ text, origin }: ReportedValue): string[] => [brief(text), originText(origin)];
  const own = winner ? cells(winner) : [fallback === undefined ? "" : brief(fallback), `(${status})`];
  return [[pathText(path), ...own], ...shadowed.map((value) => ["  shadows", ...cells(value)])];
}

/** A report as text for a terminal: each key's value and origin, what it shadows, and the keys that nothing read. */
export function formatReport(report: Report): string {
  if (!Array.isArray(report?.sources)) fail("invalid", "formatReport takes a report: pass result.report");
  const { sources, keys, unused } = report;
  const parts = [
    table([["Sources, the first winning"], ...sources.map((source) => [source])]),
    table([["Key", "Value", "Origin"], ...keys.flatMap(rowsOf)]),
  ];
  const rows = unused.map(({ key, origin, suggestion }) => [key, originText(origin), suggestion ?? ""]);
  if (rows.length > 0) parts.push(table([["Unused key", "Origin", "Did you mean"], ...rows]));
  return parts.join("\n\n");
}
