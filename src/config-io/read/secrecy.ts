import type { Place } from "../keys/place.js";
import { type MaskRule, redact } from "../masking.js";
import type { Node } from "../tree.js";
import { eachLeaf } from "./refuse.js";
import type { Run, Slot } from "./run.js";

// Bounds the search for secrets inside other values, which is quadratic.
const MOST_JOINED = 200;

/** Knows, once a load has read everything, which of its values may not be shown. */
export class Secrecy {
  readonly isMasked: MaskRule;
  readonly #slots = new Map<Slot, boolean>();
  /** A YAML alias or a HOCON substitution puts one written value in several places. It is secret in all. */
  readonly #written = new Set<Node>();
  /** HOCON can also join a secret into a longer string. */
  readonly #joinable = new Set<string>();

  constructor(run: Run, isMasked: MaskRule) {
    this.isMasked = isMasked;
    for (const { slot, kind } of run.outcomes) {
      if (kind !== "group" && this.hidesSlot(slot))
        for (const place of slot.places) eachLeaf(place, (node) => this.#add(node));
    }
    for (const layer of run.layers) {
      if (layer.root.spelling !== "nested") continue;
      eachLeaf(layer.root, (node, keys) => this.#names(keys) && this.#add(node));
    }
  }

  #add(node: Node): void {
    if (!("text" in node) || node.kind === "null") return;
    this.#written.add(node);
    if (node.hocon && node.text.length >= 4 && this.#joinable.size < MOST_JOINED)
      this.#joinable.add(node.text);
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
    if (place.layer.secret || this.#written.has(node) || this.#names(keys) || "secret" in node) return true;
    return "hocon" in node && [...this.#joinable].some((secret) => node.text.includes(secret));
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
