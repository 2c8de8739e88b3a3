import { eachLeaf } from "../read/refuse.js";
import type { Run, Slot } from "../read/run.js";
import { type MaskRule, redact } from "../secrets/redact.js";
import type { Place } from "../sources/place.js";
import type { Node, ScalarNode } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";

// The search for secrets inside other values is quadratic. Past this many, every joined value is hidden.
const MOST_JOINED = 200;

const textOf = (node: Node): string | undefined => (node.document as Partial<TextDocument>).text;

/** What a node's position counts in. Outside text, positions tell no two nodes apart. */
const holderOf = (node: Node): unknown => (textOf(node) === undefined ? node : node.document);

/** Whether a value stands in its file just as it reads, and so is not joined from others. */
function isWrittenOut(node: ScalarNode): boolean {
  const source = textOf(node) ?? "";
  return source.startsWith(node.text, node.position + (source[node.position] === '"' ? 1 : 0));
}

/** Knows, once a load has read everything, which of its values may not be shown. */
export class Secrecy {
  readonly isMasked: MaskRule;
  readonly #slots = new Map<Slot, boolean>();
  /** A YAML alias or a HOCON substitution puts one written value in several places. It is secret in all. */
  readonly #written = new Map<unknown, Set<number>>();
  /** HOCON can also join a secret into a longer string. */
  readonly #joinable = new Set<string>();

  constructor(run: Run, isMasked: MaskRule) {
    this.isMasked = isMasked;
    for (const { slot, kind } of run.outcomes) {
      if (kind === "group" || !this.hidesSlot(slot)) continue;
      for (const place of slot.places) eachLeaf(place, (node) => this.#add(node));
    }
    for (const { root, variables = {} } of run.layers) {
      if (root.spelling === "nested") eachLeaf(root, (node, keys) => this.#names(keys) && this.#add(node));
      for (const [name, text] of Object.entries(variables))
        if (text && isMasked(name)) this.#joinable.add(text);
    }
  }

  #add(node: Node): void {
    if (!("text" in node) || node.kind === "null") return;
    const holder = holderOf(node);
    this.#written.set(holder, (this.#written.get(holder) ?? new Set<number>()).add(node.position));
    if (node.hocon && node.text !== "") this.#joinable.add(node.text);
  }

  #mayHaveJoined({ layer }: Place, node: Node): boolean {
    if (!layer.variables || !("text" in node) || this.#joinable.size === 0 || isWrittenOut(node))
      return false;
    return (
      this.#joinable.size > MOST_JOINED || [...this.#joinable].some((secret) => node.text.includes(secret))
    );
  }

  #names(keys: readonly (string | number)[]): boolean {
    return keys.some((key) => typeof key === "string" && this.isMasked(key));
  }

  hidesSlot(slot: Slot): boolean {
    let hides = this.#slots.get(slot);
    if (hides === undefined) {
      const names = [slot.step ?? 0, ...(slot.field?.keys.map((key) => key.text) ?? [])];
      hides = slot.secret || this.#names(names) || (slot.parent !== undefined && this.hidesSlot(slot.parent));
      this.#slots.set(slot, hides);
    }
    return hides;
  }

  hidesLeaf(place: Place, node: Node, keys: readonly (string | number)[]): boolean {
    if (place.layer.secret || "secret" in node || this.#names(keys)) return true;
    return this.#written.get(holderOf(node))?.has(node.position) === true || this.#mayHaveJoined(place, node);
  }

  hasCredentials(node: Node): boolean {
    return "text" in node && redact(node.text, this.isMasked) !== node.text;
  }

  /** Whether a message about a slot could give away something at or below it. */
  hidesAnyOf(slot: Slot): boolean {
    let hides = this.hidesSlot(slot);
    for (const place of hides ? [] : slot.places) {
      eachLeaf(place, (node, keys) => {
        hides ||= this.hidesLeaf(place, node, keys) || this.hasCredentials(node);
      });
    }
    return hides;
  }
}
