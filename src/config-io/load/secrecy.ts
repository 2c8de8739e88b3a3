import type { Run, Slot } from "../read/run.js";
import type { SecretsInText } from "../secrets/in-text.js";
import { Labels } from "../secrets/labels.js";
import { isHarmless, type MaskRule, type Naming, namingAt, pathRule } from "../secrets/names.js";
import { hasCredentials } from "../secrets/redact.js";
import { HIDDEN_KEY, holdsKey } from "../secrets/stray-keys.js";
import type { Place } from "../sources/place.js";
import { eachLeaf, isText } from "../sources/place.js";
import type { Core } from "../spec/spec.js";
import { letters } from "../tree/key-names.js";
import type { Node, Path } from "../tree/nodes.js";

/** Applies the rules in `secrets` to a load that has read everything. */
export class Secrecy {
  readonly isMasked: MaskRule;
  readonly #namesSecret: (keys: Path) => boolean;
  /** The slot that was last asked about at each depth. Questions come in the order of the tree. */
  readonly #recent: [Slot, Naming][] = [];
  readonly #nodes = new Set<Node>();
  /** The keys of the fields that are marked secret, by their letters. */
  readonly #keys = new Set<string>();
  /** Values that only their names would hide, read by fields that are no passwords. */
  readonly #harmless = new Set<Node>();
  readonly #inText: SecretsInText | undefined;

  constructor({ layers, outcomes }: Run, isMasked: MaskRule) {
    this.isMasked = isMasked;
    this.#namesSecret = pathRule(isMasked);
    const nodes = this.#nodes;
    const labels = new Labels();
    for (const { root, start } of layers) {
      if (root.spelling === "nested")
        eachLeaf(root, (node, keys) => this.#namesSecret(keys) && nodes.add(node));
      if (start) eachLeaf(start, (node, keys) => labels.note(node, keys, isMasked));
    }
    for (const { start } of labels.isEmpty ? [] : layers)
      if (start) eachLeaf(start, (node, keys) => labels.covers(keys) && nodes.add(node));

    const hidden: Node[] = [];
    for (const { slot, kind } of outcomes) {
      if (slot.secret && !slot.parent?.secret)
        for (const { segments } of slot.field?.keys ?? []) this.#keys.add(letters(segments.at(-1) ?? ""));
      const hides = kind !== "group" && this.hidesSlot(slot);
      const spare = (node: Node): unknown =>
        (nodes.delete(node) || this.#isNamed(slot)) && this.#harmless.add(node);
      for (const place of hides || this.#isHarmless(slot) ? slot.places : [])
        eachLeaf(place, hides ? (node) => hidden.push(node) : spare);
    }
    // One value may be read by several fields, and is secret if it is to any.
    for (const node of hidden) nodes.add(node);
    const InText = layers.find((layer) => layer.secretsInText)?.secretsInText;
    this.#inText = InText && new InText(nodes, layers, this.isSecretWord);
  }

  /** Whether a name within a text is a secret's. A slip can join a marked field's key to what is beside it. */
  readonly isSecretWord: MaskRule = (name) =>
    this.isMasked(name) || (this.#keys.size > 0 && holdsKey(name, this.#keys));

  #naming(slot: Slot): Naming {
    const { parent, step, field, places, depth } = slot;
    const [known, naming] = this.#recent[depth] ?? [];
    if (!parent || known === slot) return parent ? (naming as Naming) : {};
    const steps = step === undefined ? [] : [step];
    for (const { text } of field?.keys ?? []) if (text !== step) steps.push(text);
    // `APP_KEY` is the field `key` under the prefix `APP`.
    const outer = parent.parent ? this.#naming(parent) : { key: places[0]?.layer.prefix };
    this.#recent[depth] = [slot, namingAt(outer, steps, this.isMasked)];
    return this.#recent[depth][1];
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
    return slot.secret || (this.#isNamed(slot) && !this.#isHarmless(slot, core));
  }

  hidesLeaf({ layer }: Place, node: Node, keys: Path): boolean {
    return !!(
      layer.secret ||
      "secret" in node ||
      this.#nodes.has(node) ||
      this.#inText?.has(node, layer) ||
      (!this.#harmless.has(node) && this.#namesSecret(keys))
    );
  }

  hasCredentials(node: Node): boolean {
    return "text" in node && hasCredentials(node.text, this.isSecretWord);
  }

  /** Whether a message about a slot could give away something at or below it. */
  hidesAnyOf(slot: Slot): boolean {
    let hides = this.hidesSlot(slot);
    for (const place of hides ? [] : slot.places) {
      hides ||= !slot.field && this.hidesKey(place, place.node);
      eachLeaf(place, (node, keys) => {
        hides ||= this.hidesLeaf(place, node, keys) || this.hasCredentials(node);
      });
    }
    return hides;
  }

  /** Whether the key of a value is itself part of a secret. */
  hidesKey(place: Place | undefined, node: Node | undefined, isUnused = false): boolean {
    return !!(place && node && this.#inText?.isSpilled(node, isText(place), isUnused));
  }

  /** A slot's path. A key that no field declares is left out if it is part of a secret. */
  pathOf({ parent, step, field, places: [place] }: Slot): Path {
    const path = parent ? this.pathOf(parent) : [];
    // What is taken for a tag may be a password that starts with "!".
    const isTag =
      parent?.places.some(({ node }) => node?.kind === "map" && node.tag === step) && this.hidesSlot(parent);
    const isStray = typeof step === "string" && !field && (isTag || this.hidesKey(place, place?.node));
    return step === undefined ? path : path.concat(isStray ? HIDDEN_KEY : step);
  }
}
