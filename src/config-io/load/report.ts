import { fail, type Origin } from "../../units/errors.js";
import { shownDefault } from "../encode/shown-default.js";
import { type Outcome, pathOf, type Run, type Slot } from "../read/run.js";
import { redact } from "../secrets/redact.js";
import { masked } from "../secrets/secret.js";
import { eachLeaf } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { defaultOf } from "../spec/defaults.js";
import { coreOf, findInward } from "../spec/inspect.js";
import type { Core, Spec } from "../spec/spec.js";
import { jsonOf } from "../tree/made.js";
import { type Node, originOf, type Path } from "../tree/nodes.js";
import type { ConfigProblem } from "./problems.js";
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
  /** The variables that expansion took in, if it took any. */
  readonly variables?: readonly string[];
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
  /** What the value or the default loaded as, before any transform, where that is another text and no secret. */
  readonly loaded?: string;
  /** The values that lost, in order of priority. */
  readonly shadowed: readonly ReportedValue[];
}

/** Where each value came from, and what nothing read. It is plain data that holds no secret. */
export interface Report {
  /** The sources that were read, in order of priority. */
  readonly sources: readonly string[];
  readonly keys: readonly ReportedKey[];
  readonly unused: readonly UnusedKey[];
  /** The load's warnings, if it has any. */
  readonly warnings?: readonly ConfigProblem[];
}

interface ReportRow {
  path: readonly (string | number)[];
  status: ReportedKey["status"];
  winner?: ReportedValue;
  default?: string;
  loaded?: string;
  shadowed: readonly ReportedValue[];
}

/** `{ unit, value }` is shown as one value, the way that it would be typed. */
function textOf(leaves: readonly { node: Node; keys: readonly (string | number)[] }[]): string {
  const [only] = leaves;
  if (only?.keys.length === 0 && leaves.length === 1 && "text" in only.node) return only.node.text;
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
  eachLeaf(place.node && place.tails ? { ...place, tails: undefined } : place, (node, keys) =>
    leaves.push({ node, keys }),
  );
  const node = place.node ?? leaves[0]?.node;
  if (!node) return undefined;
  const hidden =
    secrecy.hidesSlot(slot) ||
    (!slot.field && secrecy.hidesKey(place, place.node)) ||
    leaves.some((leaf) => secrecy.hidesLeaf(place, leaf.node, leaf.keys));
  const written = textOf(leaves);
  const text = hidden ? masked(written) : redact(written, secrecy.isSecretWord);
  const value = { source: place.layer.name, text, origin: originOf(node), secret: text !== written };
  const variables = leaves.flatMap((leaf) => (leaf.node as SourcedNode).variables ?? []);
  return variables.length > 0 ? { ...value, variables: [...new Set(variables)] } : value;
}

function noteLoaded(row: ReportRow, written: string, core: Core | undefined, loaded: unknown): void {
  if (loaded === undefined) return;
  const text =
    core?.kind === "scalar" ? core.codec.write(loaded)?.text : core?.kind === "quantity" && `${loaded}`;
  if (text && text !== written) row.loaded = text;
}

function noteDefault(row: ReportRow, { slot }: Outcome, spec: Spec, secrecy: Secrecy): void {
  const core = coreOf(spec);
  const node = secrecy.hidesSlot(slot, core) ? undefined : shownDefault(spec, secrecy.isMasked);
  row.default = node ? ("text" in node ? node.text : jsonOf(node)) : "(not shown)";
  // Only a quantity's default is shown as it was written.
  const holder = node && findInward(spec, (each) => each.fallback);
  const reading =
    holder?.shape.kind === "quantity" && typeof holder.fallback?.value === "string" && defaultOf(holder);
  if (reading && "value" in reading) noteLoaded(row, row.default, core, reading.value);
}

function isEmpty(node: Node | undefined): boolean {
  return node?.kind === "list" ? node.items.length === 0 : node?.kind === "map" && node.entries.size === 0;
}

function isShown({ slot, kind }: Outcome): boolean {
  if (kind === "group") return !!slot.parent && isEmpty(slot.places[0]?.node);
  return kind === "value" || (kind !== "ignored" && !slot.shadowed);
}

const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

const idOf = (slot: Slot): string => JSON.stringify(pathOf(slot));

/** It empties `outcomes` as it goes: a row takes about the memory that its outcome gives back. */
function rowsOf(outcomes: Outcome[], secrecy: Secrecy): ReportRow[] {
  const rows: ReportRow[] = [];
  // A shadowed value may come long after its key's row. All else about a key comes together.
  const contested = new Map<string, ReportRow | undefined>();
  const recent = new Map<string, ReportRow | undefined>();
  for (const { slot } of outcomes) if (slot.shadowed) contested.set(idOf(slot), undefined);
  outcomes.reverse();
  for (let outcome = outcomes.pop(); outcome; outcome = outcomes.pop()) {
    if (!isShown(outcome)) continue;
    const { slot } = outcome;
    const id = idOf(slot);
    const index = contested.has(id) ? contested : recent;
    let row = index.get(id);
    if (!row) {
      if (recent.size > 1000) recent.clear();
      row = { path: secrecy.pathOf(slot), status: "absent", shadowed: NONE };
      index.set(id, row);
      rows.push(row);
    }
    if ("spec" in outcome) {
      row.status = outcome.kind;
      if (outcome.kind === "default") noteDefault(row, outcome, outcome.spec, secrecy);
      continue;
    }
    const value = valueAt(outcome, secrecy);
    if (value && slot.shadowed) row.shadowed = [...row.shadowed, value];
    else if (value) {
      row.status = "given";
      row.winner = value;
      if (!value.secret) noteLoaded(row, value.text, slot.shape, outcome.loaded);
    }
  }
  return rows;
}

/** What the paths of a report may take, each step counting as eight characters more than it has. */
const MOST_PATH_TEXT = 64_000_000;

/** It can be made once for a run, whose outcomes it uses up. One that is too large is refused before that. */
export function reportOf(run: Run, secrecy: Secrecy, warnings: readonly ConfigProblem[] = []): Report {
  let left = MOST_PATH_TEXT;
  const spend = (path: Path): void => {
    for (const step of path) left -= 8 + (typeof step === "string" ? step.length : 0);
    if (left < 0)
      fail(
        "limit",
        `the report's paths are past the limit of ${MOST_PATH_TEXT} characters; load fewer values at once, or nest them less deeply`,
      );
  };
  for (const outcome of run.outcomes) if (isShown(outcome)) spend(pathOf(outcome.slot));
  const unused = unusedKeys(run, secrecy, Infinity, spend);
  // The documents of one file are layers of one name.
  const sources = run.layers.map((layer) => layer.name).filter((name, at, all) => name !== all[at - 1]);
  return { sources, keys: rowsOf(run.outcomes, secrecy), unused, ...(warnings.length > 0 && { warnings }) };
}
