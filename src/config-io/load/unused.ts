import { type Origin, quote } from "../../units/errors.js";
import { hasStopped, keysOf, type Outcome, type Run } from "../read/run.js";
import { HIDDEN_KEY, STRAY_FIX, withoutSecret } from "../secrets/stray-keys.js";
import type { Layer } from "../sources/place.js";
import { eachLeaf } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { pathText } from "../tree/display.js";
import { letters } from "../tree/key-names.js";
import { closest, slip, strayFix } from "../tree/near-keys.js";
import { type Node, originOf, type Path } from "../tree/nodes.js";
import type { ConfigProblem } from "./problems.js";
import type { Secrecy } from "./secrecy.js";

/** A key that a source has and no field reads. Its value is never shown: a misspelt `password` is still one. */
export interface UnusedKey {
  /** The source's name, as in the report's `sources`. */
  readonly source: string;
  /** The key as the source spells it. */
  readonly key: string;
  readonly path: readonly (string | number)[];
  readonly origin: Origin;
  /** A key that is read, and that this one may be a slip for. */
  readonly suggestion?: string;
  /** It or its suggestion looks secret, so the source's text at `origin` must not be shown. */
  readonly secret: boolean;
}

export function usedNodes(run: Run): Set<Node | undefined> {
  const used = new Set<Node | undefined>();
  for (const { slot, kind } of run.outcomes) {
    for (const place of slot.places) {
      used.add(place.node).add((place.node as SourcedNode | undefined)?.twin);
      if (kind === "group") continue;
      // Keys that merely continue a value's key, like `a.b` beside `a`, are not read with it.
      const own = place.node && place.tails && kind === "value" ? { ...place, tails: undefined } : place;
      eachLeaf(own, (node) => used.add(node).add((node as SourcedNode).twin));
    }
  }
  return used;
}

interface KnownKey {
  readonly keys: readonly string[];
  readonly flat: string;
  /** How many letters of it are the last key's. */
  readonly last: number;
  readonly isGroup: boolean;
  readonly isSecret: boolean;
}

const isKnownKey = ({ slot, kind }: Outcome): boolean => !!slot.field && !slot.shadowed && kind !== "group";

function* knownKeys(run: Run, secrecy: Secrecy): Generator<KnownKey> {
  for (const { slot, kind } of run.outcomes.filter(isKnownKey)) {
    const keys = keysOf(slot);
    const last = letters(keys.at(-1) ?? "").length;
    yield {
      keys,
      flat: letters(keys.join("")),
      last,
      isGroup: kind !== "value",
      isSecret: secrecy.hidesSlot(slot),
    };
  }
}

/** How unlike a written key is to a known one. What the two share at the start says nothing either way. */
function unlikeness(ends: readonly string[], known: KnownKey): number {
  const apart = (typed: string): number => {
    if (typed === known.flat) return Infinity;
    const shared = known.flat.slice(0, -known.last);
    const from = typed.startsWith(shared) ? shared.length : 0;
    const limit = from > 0 || shared === "" ? 3 : 2;
    const edits = slip(typed.slice(from), known.flat.slice(from));
    return edits <= limit ? edits : Infinity;
  };
  return Math.min(...(known.isGroup ? ends : ends.slice(-1)).map(apart));
}

/** The letters of a written path, up to each place where a key could end. */
function endsOf(path: readonly (string | number)[]): string[] {
  let flat = "";
  return path
    .flatMap((step) => String(step).split(/[-_.[\]]+/))
    .slice(0, 50)
    .map((word) => (flat += word.toLowerCase()));
}

// Each suggestion looks through every known key, so their number is capped to keep large loads linear.
const MOST_COMPARISONS = 20_000;

function spelled(layer: Layer, path: readonly (string | number)[]): string {
  const { root, prefix } = layer;
  if (root.spelling !== "words") return pathText(prefix ? [prefix.replace(/\.$/, ""), ...path] : path);
  return layer.spell(["x"]).slice(0, -1) + pathText(path);
}

/** The first `most` keys that nothing read. `spend` is told of each, and may refuse to go on. */
export function unusedKeys(
  run: Run,
  secrecy: Secrecy,
  most: number,
  spend?: (path: Path) => void,
): UnusedKey[] {
  // A load that stopped early has not come to all the keys that it would read.
  if (hasStopped(run)) return [];
  const used = usedNodes(run);
  // What follows a flag that lacks its value may be that value, and a password, so it is not shown as a key.
  const refused = new Set<Node | undefined>(run.faults.flatMap((fault) => fault.node ?? []));
  const unused: UnusedKey[] = [];
  const count = run.outcomes.reduce((sum, outcome) => sum + Number(isKnownKey(outcome)), 0);
  let known: KnownKey[] | undefined;
  const guessAt = (path: Path): KnownKey | undefined => {
    if (count === 0 || unused.length >= Math.max(3, MOST_COMPARISONS / count)) return undefined;
    // Very many are worked out anew for each of the few guesses, and never held together.
    if (count <= MOST_COMPARISONS) known ??= [...knownKeys(run, secrecy)];
    const ends = endsOf(path);
    return closest(known ?? knownKeys(run, secrecy), (each) => unlikeness(ends, each));
  };
  for (const layer of run.layers) {
    const { start } = layer;
    if (!start || layer.ambient) continue;
    eachLeaf(start, (node, path) => {
      if (unused.length >= most || used.has(node) || path.length === 0 || isTwinOfReported(node)) return;
      if (refused.has((node as SourcedNode).follows)) return;
      spend?.(path);
      const guess = guessAt(path);
      const shown =
        !guess && ("runsOn" in node || secrecy.hidesKey(start, node, true))
          ? [HIDDEN_KEY]
          : withoutSecret(path, secrecy.isSecretWord);
      const secret =
        shown !== path ||
        secrecy.hidesLeaf(start, node, path) ||
        secrecy.hasCredentials(node) ||
        !!guess?.isSecret;
      const suggestion = guess && { suggestion: layer.spell(guess.keys) };
      unused.push({
        source: layer.name,
        key: spelled(layer, shown),
        path: shown,
        // A flag's or a variable's origin quotes its name.
        origin: shown === path ? originOf(node) : { ...originOf(node), source: layer.name },
        ...suggestion,
        secret,
      });
    });
  }
  return unused;
}

/** An unused key as an error, or as a warning. */
export function unusedProblem(unused: UnusedKey, code: "unused" | "doubtful"): ConfigProblem {
  const { key, path, origin, suggestion, secret } = unused;
  const fix = path.at(-1) === HIDDEN_KEY ? STRAY_FIX : strayFix(suggestion);
  return { code, message: `nothing reads ${quote(key)}: ${fix}`, path, origin, ...(secret && { secret }) };
}

/** `--no-cache` is also read as `cache=false`, and is reported once. */
const isTwinOfReported = (node: Node): boolean => "twin" in node && (node as SourcedNode).text === "false";
