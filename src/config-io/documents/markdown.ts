import { coreOf, descriptionOf, hasDefault, isRequired, isSecret } from "../spec/inspect.js";
import { asDocument } from "../spec/object-shape.js";
import { type Schema, specOf } from "../spec/schema.js";
import type { Field, Spec } from "../spec/spec.js";
import { printable } from "../tree/display.js";
import { variableName } from "../tree/key-names.js";
import { jsonOf } from "../tree/made.js";
import { documentedDefault, type Hiding, hidingOf, MARKED } from "./defaults.js";
import { recurs, summaryOf } from "./summary.js";

/** Text that stays text in a table's cell: no markup, HTML, entity or link comes of it. */
function prose(text: string): string {
  return printable(text.replace(/\s*[\r\n]\s*/g, " "))
    .replace(/[\\`*_[\]|~$@]|:(?=\/\/)|(?<=www)\./gi, "\\$&")
    .replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;" })[character] ?? "&gt;");
}

function code(text: string): string {
  // A code span cannot hold these in a table in every renderer.
  return /[`|<\\]|^ | $|^$/.test(printable(text)) ? prose(JSON.stringify(text)) : `\`${text}\``;
}

interface Position {
  /** The keys that lead here, with `[]` for any index and `<key>` for any key of a record. */
  readonly keys: readonly string[];
  readonly otherKeys: readonly string[];
  readonly conditions: readonly string[];
  readonly within: readonly Spec[];
  readonly hidden: Hiding;
}

interface MarkdownRow extends Position {
  readonly spec: Spec;
  readonly recurs: boolean;
}

const ANY_INDEX = "[]";
const ANY_KEY = "*";

function rowsOf(spec: Spec, outer: Position): MarkdownRow[] {
  const core = coreOf(spec);
  const position = { ...outer, hidden: isSecret(spec) ? MARKED : outer.hidden };
  const row = { ...position, spec, recurs: recurs(spec, outer.within) };
  if (row.recurs) return [row];
  const within = [...outer.within, spec];
  const below = (child: Spec, [key = "", ...otherKeys]: readonly string[], field?: Field): MarkdownRow[] => {
    const hidden = field ? hidingOf(position.hidden, field) : position.hidden;
    return rowsOf(child, { ...position, keys: [...outer.keys, key], otherKeys, within, hidden });
  };
  const beside = (child: Spec, condition: string): MarkdownRow[] =>
    rowsOf(child, { ...position, conditions: [...outer.conditions, condition], within }).filter(
      (each) => each.spec !== child,
    );
  switch (core.kind) {
    case "object": {
      const isTelling =
        descriptionOf(spec) ||
        spec.optional ||
        hasDefault(spec) ||
        spec.shape !== core ||
        outer.otherKeys.length > 0;
      const fields = core.fields.flatMap((field) =>
        below(
          field.spec,
          field.keys.map((key) => key.text),
          field,
        ),
      );
      return isTelling ? [row, ...fields] : fields;
    }
    case "list":
    case "record":
      return [row, ...below(core.item, [core.kind === "list" ? ANY_INDEX : ANY_KEY])];
    case "tuple":
      return [row, ...core.items.flatMap((item, index) => below(item, [`[${index}]`]))];
    case "tagged":
      return [
        row,
        ...below(core.tag.spec, [core.tag.name]),
        ...[...core.cases].flatMap(([name, each]) => beside(each, `${core.tag.name} is ${name}`)),
      ];
    case "scalar":
    case "quantity":
    case "standard":
    case "unknown":
      return [row];
    case "oneOf":
      return [row, ...core.options.flatMap((option, index) => beside(option, `alternative ${index + 1}`))];
  }
}

function defaultCell({ spec, hidden, keys }: MarkdownRow): string {
  if (!hasDefault(spec)) {
    if (keys.at(-1) === ANY_INDEX || keys.at(-1) === ANY_KEY) return "";
    return isRequired(spec) ? "required" : "optional";
  }
  const node = documentedDefault(spec, hidden);
  return node ? code("text" in node ? node.text : jsonOf(node)) : "has a default, not shown";
}

function cellsOf(row: MarkdownRow, prefix: string | undefined): string[] {
  const { spec, keys, otherKeys, conditions } = row;
  const names = [keys, ...otherKeys.map((key) => [...keys.slice(0, -1), key])];
  const key = names.map((each) => code(each.join(".").replace(/\.(?=\[\d*\])/g, ""))).join(" or ");
  const parts = [prefix ?? "", ...keys].map((each) =>
    each === ANY_INDEX ? "0" : each.replace(/^\[(\d+)\]$/, "$1"),
  );
  const when = conditions.length > 0 ? ` (${prose(conditions.join(", "))})` : "";
  return [
    keys.length > 0 ? key + when : "(the whole)",
    ...(prefix === undefined ? [] : [code(variableName(parts))]),
    prose(summaryOf(spec) + (row.recurs ? "; recursive" : "")),
    defaultCell(row),
    prose(descriptionOf(spec) ?? ""),
  ];
}

/**
 * A reference of every key as a Markdown table. With `envPrefix` (which may be `""`), it names each key's
 * environment variable too. Defaults that are or look secret are not shown.
 */
export function toMarkdown(
  descriptor: Schema,
  options: { readonly envPrefix?: string | undefined } = {},
): string {
  const { envPrefix } = options;
  const heading = [
    "Key",
    ...(envPrefix === undefined ? [] : ["Variable"]),
    "Takes",
    "Default",
    "Description",
  ];
  const rows = rowsOf(asDocument(specOf(descriptor)), {
    keys: [],
    otherKeys: [],
    conditions: [],
    within: [],
    hidden: {},
  });
  const lines = [heading, heading.map(() => "---"), ...rows.map((row) => cellsOf(row, envPrefix))];
  return lines.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}
