import { lineage, type Run, type Slot } from "../read/run.js";
import { Labels } from "../secrets/labels.js";
import { MarkedNodes } from "../secrets/marked-nodes.js";
import { isHarmless, type MaskRule, type Naming, namesSecret, namingAt } from "../secrets/names.js";
import { hasCredentials } from "../secrets/redact.js";
import { HIDDEN_KEY, holdsKey } from "../secrets/stray-keys.js";
import type { Place } from "../sources/place.js";
import { eachLeaf, isText } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import type { Core } from "../spec/spec.js";
import { letters } from "../tree/key-names.js";
import type { Node, Path } from "../tree/nodes.js";

/** Applies the rules in `secrets` to a load that has read everything. */
export class Secrecy {
  readonly isMasked: MaskRule;
  readonly #groups = new Map<Slot, Naming>();
  readonly #marked: MarkedNodes;
  /** The variables that a secret took in. */
  readonly #variables = new Set<string>();
  /** The keys of the fields that are marked secret, by their letters. */
  readonly #keys = new Set<string>();
  /** Values that only their names would hide, read by fields that are no passwords. */
  readonly #harmless = new Set<Node>();

  constructor({ layers, outcomes }: Run, isMasked: MaskRule) {
    this.isMasked = isMasked;
    this.#marked = new MarkedNodes(this.isSecretWord);
    const mark = (node: Node): void => {
      this.#marked.mark(node);
      for (const name of (node as SourcedNode).variables ?? []) this.#variables.add(name);
    };
    const labels = new Labels();
    const suspects = new Set<Node>();
    for (const { root, start, variables = {} } of layers) {
      if (root.spelling === "nested")
        eachLeaf(root, (node, keys) => namesSecret(keys, isMasked) && suspects.add(node));
      if (start) eachLeaf(start, (node, keys) => labels.note(node, keys, isMasked));
      for (const [name, text] of Object.entries(variables))
        if (text && isMasked(name)) this.#marked.markText(text);
    }
    for (const { start } of labels.isEmpty ? [] : layers)
      if (start) eachLeaf(start, (node, keys) => labels.covers(keys) && suspects.add(node));
    for (const { slot, kind } of outcomes) {
      if (slot.secret && !slot.parent?.secret)
        for (const { segments } of slot.field?.keys ?? []) this.#keys.add(letters(segments.at(-1) ?? ""));
      if (kind === "group") continue;
      const hides = this.hidesSlot(slot);
      if (!hides && !this.#isHarmless(slot)) continue;
      const spare = (node: Node): unknown =>
        (suspects.delete(node) || this.#isNamed(slot)) && this.#harmless.add(node);
      for (const place of slot.places) eachLeaf(place, hides ? mark : spare);
    }
    for (const node of suspects) mark(node);
  }

  /** Whether a name within a text is a secret's. A slip can join a marked field's key to what is beside it. */
  readonly isSecretWord: MaskRule = (name) =>
    this.isMasked(name) || (this.#keys.size > 0 && holdsKey(name, this.#keys));

  #naming({ parent, step, field, places }: Slot): Naming {
    if (!parent) return {};
    const outer = this.#groups.get(parent) ?? this.#naming(parent);
    this.#groups.set(parent, outer);
    const steps = step === undefined ? [] : [step];
    for (const { text } of field?.keys ?? []) if (text !== step) steps.push(text);
    // `APP_KEY` is the field `key` under the prefix `APP`.
    return namingAt(parent.parent ? outer : { key: places[0]?.layer.prefix }, steps, this.isMasked);
  }

  #isNamed(slot: Slot): boolean {
    const { all, value } = this.#naming(slot);
    const isValue = ({ node }: Place): boolean => node !== undefined && node.kind !== "map";
    return !!(all || (value && (slot.places.length === 0 || slot.places.some(isValue))));
  }

  #isHarmless({ shape, field, places: [place] }: Slot, core: Core | undefined = shape): boolean {
    const node = place?.node;
    const isValid = (): boolean =>
      !place || (!!node && "text" in node && shape?.kind === "scalar" && "value" in shape.codec.read(node));
    return isHarmless(core, field?.name, isValid, this.isMasked);
  }

  /** Whether a slot is marked or named as a secret. `core` is what it is declared, where nothing was read. */
  hidesSlot(slot: Slot, core?: Core): boolean {
    return slot.secret || (!this.#isHarmless(slot, core) && this.#isNamed(slot));
  }

  hidesLeaf({ layer }: Place, node: Node, keys: Path): boolean {
    const isSecret = (name: string): boolean => this.#variables.has(name) || this.isMasked(name);
    return (
      layer.secret ||
      this.#marked.has(node, layer.variables !== undefined) ||
      (!this.#harmless.has(node) &&
        (namesSecret(keys, this.isMasked) || !!(node as SourcedNode).variables?.some(isSecret)))
    );
  }

  hasCredentials(node: Node): boolean {
    return "text" in node && hasCredentials(node.text, this.isSecretWord);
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

  /** Whether the key of a value is itself part of a secret. */
  hidesKey(place: Place, node: Node | undefined): boolean {
    return !!node && this.#marked.isSpilled(node, isText(place));
  }

  /** A slot's path. A key that no field declares is left out if it is part of a secret. */
  pathOf(slot: Slot): (string | number)[] {
    const path: (string | number)[] = [];
    for (const {
      step,
      field,
      places: [place],
    } of lineage(slot)) {
      const isStray = typeof step === "string" && !field && place && this.hidesKey(place, place.node);
      if (step !== undefined) path.push(isStray ? HIDDEN_KEY : step);
    }
    return path.slice();
  }
}
