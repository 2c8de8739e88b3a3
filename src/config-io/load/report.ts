import type { Origin } from "../../units/errors.js";
import { shownDefault } from "../encode/shown-default.js";
import { type Outcome, pathOf, type Run } from "../read/run.js";
import { redact } from "../secrets/redact.js";
import { masked } from "../secrets/secret.js";
import { eachLeaf } from "../sources/place.js";
import type { Spec } from "../spec/spec.js";
import { jsonOf } from "../tree/made.js";
import { type Node, originOf } from "../tree/nodes.js";
import type { Secrecy } from "./secrecy.js";
import { type UnusedKey, unusedKeys } from "./unused.js";

/** A value as one source has it. */
export interface ReportedValue {
  /** The source's name, as in the report's `sources`. */
  readonly source: string;
  /** The text as written, or a fingerprint for a secret. */
  readonly text: string;
  readonly origin: Origin;
  /** The source's text at `origin` is or holds a secret, and must not be shown. */
  readonly secret: boolean;
}

/** What became of one key. */
export interface ReportedKey {
  readonly path: readonly (string | number)[];
  /** `absent` is a key that may be left out and was; `missing` is one that may not. */
  readonly status: "given" | "default" | "absent" | "missing";
  /** The value that won, if a source gave one. */
  readonly winner?: ReportedValue;
  /** The default, as text, if it was used. */
  readonly default?: string;
  /** The values that lost, in order of priority. */
  readonly shadowed: readonly ReportedValue[];
}

/** Where each value came from, and what nothing read. It is plain data that holds no secret. */
export interface Report {
  /** The sources that were read, in order of priority. */
  readonly sources: readonly string[];
  readonly keys: readonly ReportedKey[];
  readonly unused: readonly UnusedKey[];
}

interface ReportRow {
  path: readonly (string | number)[];
  status: ReportedKey["status"];
  winner?: ReportedValue;
  default?: string;
  shadowed: ReportedValue[];
}

/** `{ unit, value }` is shown as one value, the way that it would be typed. */
function textOf(leaves: readonly { node: Node; keys: readonly (string | number)[] }[]): string {
  const texts = leaves.map(({ node }) => ("text" in node ? node.text : jsonOf(node)));
  const names = leaves.map(({ keys }) => keys.join(".").toLowerCase());
  if (names.length === 1 && names[0] === "") return texts.join("");
  const unit = names.indexOf("unit");
  if (names.length === 2 && unit >= 0) return `${texts[1 - unit]} ${texts[unit]}`;
  return `{ ${texts.map((text, at) => `${names[at]}: ${text}`).join(", ")} }`;
}

function valueAt({ slot }: Outcome, secrecy: Secrecy): ReportedValue | undefined {
  const [place] = slot.places;
  if (!place) return undefined;
  const leaves: { node: Node; keys: readonly (string | number)[] }[] = [];
  eachLeaf(place.node ? { ...place, tails: undefined } : place, (node, keys) => leaves.push({ node, keys }));
  const node = place.node ?? leaves[0]?.node;
  if (!node) return undefined;
  const hidden =
    secrecy.hidesSlot(slot) || leaves.some((leaf) => secrecy.hidesLeaf(place, leaf.node, leaf.keys));
  const written = textOf(leaves);
  const text = hidden ? masked(written) : redact(written, secrecy.isMasked);
  return { source: place.layer.name, text, origin: originOf(node), secret: text !== written };
}

function isEmpty(node: Node | undefined): boolean {
  return node?.kind === "list" ? node.items.length === 0 : node?.kind === "map" && node.entries.size === 0;
}

function rowsOf(run: Run, secrecy: Secrecy): ReportRow[] {
  const rows = new Map<string, ReportRow>();
  for (const outcome of run.outcomes) {
    const { slot, kind } = outcome;
    if (kind === "ignored" || (kind === "group" && !(slot.parent && isEmpty(slot.places[0]?.node)))) continue;
    if (slot.shadowed && "spec" in outcome) continue;
    const path = pathOf(slot);
    const id = JSON.stringify(path);
    const row = rows.get(id) ?? { path, status: "absent", shadowed: [] };
    rows.set(id, row);
    if ("spec" in outcome) {
      row.status = outcome.kind;
      if (kind === "default") row.default = defaultText(outcome.spec, secrecy, secrecy.hidesSlot(slot));
      continue;
    }
    const value = valueAt(outcome, secrecy);
    if (value && slot.shadowed) row.shadowed.push(value);
    else if (value) Object.assign(row, { status: "given", winner: value });
  }
  return [...rows.values()];
}

function defaultText(spec: Spec, secrecy: Secrecy, isHidden: boolean): string {
  const node = isHidden ? undefined : shownDefault(spec, secrecy.isMasked);
  if (!node) return "(not shown)";
  return "text" in node ? node.text : jsonOf(node);
}

export function reportOf(run: Run, secrecy: Secrecy): Report {
  return {
    sources: run.layers.map((layer) => layer.name),
    keys: rowsOf(run, secrecy),
    unused: unusedKeys(run, secrecy),
  };
}
