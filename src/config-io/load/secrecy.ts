import type { Run, Slot } from "../read/run.js";
import { MarkedNodes } from "../secrets/marked-nodes.js";
import { type MaskRule, namesSecret } from "../secrets/names.js";
import { hasCredentials } from "../secrets/redact.js";
import type { Place } from "../sources/place.js";
import { eachLeaf } from "../sources/place.js";
import type { Node } from "../tree/nodes.js";

/** Applies the rules in `secrets` to a load that has read everything. */
export class Secrecy {
  readonly isMasked: MaskRule;
  readonly #slots = new Map<Slot, boolean>();
  readonly #marked = new MarkedNodes();

  constructor(run: Run, isMasked: MaskRule) {
    this.isMasked = isMasked;
    for (const { slot, kind } of run.outcomes) {
      if (kind === "group" || !this.hidesSlot(slot)) continue;
      for (const place of slot.places) eachLeaf(place, (node) => this.#marked.mark(node));
    }
    for (const { root, variables = {} } of run.layers) {
      if (root.spelling === "nested")
        eachLeaf(root, (node, keys) => namesSecret(keys, this.isMasked) && this.#marked.mark(node));
      for (const [name, text] of Object.entries(variables))
        if (text && isMasked(name)) this.#marked.markText(text);
    }
  }

  hidesSlot(slot: Slot): boolean {
    let hides = this.#slots.get(slot);
    if (hides === undefined) {
      const names = [slot.step ?? 0, ...(slot.field?.keys.map((key) => key.text) ?? [])];
      hides =
        slot.secret ||
        namesSecret(names, this.isMasked) ||
        (slot.parent !== undefined && this.hidesSlot(slot.parent));
      this.#slots.set(slot, hides);
    }
    return hides;
  }

  hidesLeaf(place: Place, node: Node, keys: readonly (string | number)[]): boolean {
    const { secret, variables } = place.layer;
    return secret || namesSecret(keys, this.isMasked) || this.#marked.has(node, variables !== undefined);
  }

  hasCredentials(node: Node): boolean {
    return "text" in node && hasCredentials(node.text, this.isMasked);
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
