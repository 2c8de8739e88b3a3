import { fail } from "../../units/errors.js";
import { originText, pathText, table } from "../tree/display.js";
import { formatErrors } from "./format-errors.js";
import type { Report, ReportedKey, ReportedValue } from "./report.js";

const WIDEST_VALUE = 48;

function brief(text: string): string {
  if (text === "") return '""';
  return text.length > WIDEST_VALUE ? `${text.slice(0, WIDEST_VALUE - 3)}...` : text;
}

function whence({ origin, variables = [] }: ReportedValue): string {
  return (
    originText(origin) +
    (variables.length > 0 ? ` via ${variables.map((name) => `$${name}`).join(", ")}` : "")
  );
}

// Rows are made as they are needed, as a large report has no room for a copy of itself.
function* keyRows(keys: readonly ReportedKey[], withLoaded: boolean): Generator<string[]> {
  const row = (key: string, written: string, loaded: string, origin: string): string[] =>
    withLoaded ? [key, written, loaded, origin] : [key, written, origin];
  yield row("Key", "Value", "Loaded as", "Origin");
  for (const { path, status, winner, shadowed, default: fallback, loaded } of keys) {
    const text = winner?.text ?? fallback;
    const origin = winner ? whence(winner) : `(${status})`;
    yield row(
      pathText(path),
      text === undefined ? "" : brief(text),
      loaded === undefined ? "" : brief(loaded),
      origin,
    );
    for (const value of shadowed) yield row("  shadows", brief(value.text), "", whence(value));
  }
}

function* unusedRows(unused: Report["unused"]): Generator<string[]> {
  yield ["Unused key", "Origin", "Did you mean"];
  for (const { key, origin, suggestion } of unused) yield [key, originText(origin), suggestion ?? ""];
}

/**
 * A report as text for a terminal: each key's value and origin, what it shadows, the keys that nothing read,
 * and the warnings. With `loaded`, a column shows what each value loaded as, where that is another text.
 */
export function formatReport(
  report: Report,
  options: { readonly loaded?: boolean | undefined } = {},
): string {
  if (!Array.isArray(report?.sources)) fail("invalid", "formatReport takes a report: pass result.report");
  const { sources, keys, unused, warnings = [] } = report;
  const withLoaded = !!options.loaded && keys.some(({ loaded }) => loaded !== undefined);
  const parts = [
    table([["Sources, the first winning"], ...sources.map((source) => [source])]),
    table({ [Symbol.iterator]: () => keyRows(keys, withLoaded) }),
  ];
  if (unused.length > 0) parts.push(table({ [Symbol.iterator]: () => unusedRows(unused) }));
  if (warnings.length > 0) parts.push(`${table([["Warnings"]])}\n${formatErrors(warnings)}`);
  return parts.join("\n\n");
}
