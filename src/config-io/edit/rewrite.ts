import { nest } from "../encode/nest.js";
import type { Format } from "../formats/format.js";
import { endOfLine } from "../formats/scan.js";
import { madeMap } from "../tree/made.js";
import { isScalar, type ListNode, type Node } from "../tree/nodes.js";
import { TextDocument } from "../tree/text-document.js";
import { dotenv, properties } from "./notations/flat.js";
import { hocon } from "./notations/hocon.js";
import { ini } from "./notations/ini.js";
import { json } from "./notations/json.js";
import {
  type FormatEditor,
  indentOf,
  type Member,
  type Notate,
  type Phrase,
  type Splice,
} from "./notations/notation.js";
import { toml } from "./notations/toml.js";
import { yaml } from "./notations/yaml.js";
import type { Original } from "./original.js";
import { type Addition, type Patch, patched } from "./patch.js";
import { gives, guarded, type Mention, type Newcomer, Placement, refuse } from "./placement.js";
import { spliced } from "./splice.js";

const notations: Readonly<Record<Format, Notate>> = { json, yaml, toml, hocon, properties, dotenv, ini };

const SHARED =
  "it stands in a value that an alias shares with another key; change it at the anchor, or write the value out here first";

/** Carries a patch out on the text. */
class Rewriting {
  readonly #text: string;
  readonly #notation: FormatEditor;
  readonly #placement: Placement;
  /** The members that say something of each node to be patched, in the order of the text. */
  readonly #mentions = new Map<Patch, Mention[]>();
  /** Where the last include or substitution that may give a node's keys ends. */
  readonly #overruled = new Map<Patch, number>();
  /** The keys that a map gets because those below it have no place of their own. */
  readonly #lifted = new Map<Patch, Newcomer[]>();
  readonly #splices: Splice[] = [];
  readonly #escape: (node: Node) => Node;
  readonly #isOwn: (node: Node) => boolean;

  constructor({ editable: { text, format, options }, written, layers }: Original) {
    const document = new TextDocument("", text);
    const expands = options.expand && format !== "dotenv";
    this.#text = document.text;
    this.#notation = notations[format](document, written, options);
    this.#placement = new Placement(document.text, this.#notation);
    this.#escape = expands ? withDollarsDoubled : (node) => node;
    this.#isOwn = (node) => (node.document as TextDocument).source === layers[0]?.name;
  }

  run(patch: Patch): Splice[] {
    const { root } = this.#notation;
    const member = { keys: [], start: root.start, keyEnd: -1, end: root.end, value: root };
    this.#mentions.set(patch, [
      { member, container: root, index: -1, isSection: false, depth: 0, margin: "" },
    ]);
    this.#survey(root, patch, "");
    this.#carryOut(patch, -1);
    return [...this.#splices, ...this.#placement.splices()];
  }

  #survey(container: Phrase, patch: Patch, margin: string): void {
    const visit = (member: Member, index: number, isSection: boolean): void => {
      let reached: Patch | undefined = patch;
      for (const [at, key] of member.keys.entries()) {
        reached = reached.children.get(key);
        if (!reached) return;
        const mention = { member, container, index, isSection, depth: at + 1, margin };
        if (!this.#mentions.get(reached)?.push(mention)) this.#mentions.set(reached, [mention]);
      }
      if (member.value.refers === "always" && this.#notation.paths === "again")
        this.#overruled.set(reached, member.value.members ? member.value.start : member.end);
      if (member.value.members) this.#survey(member.value, reached, indentOf(this.#text, member) ?? margin);
    };
    for (const [index, member] of container.members?.entries() ?? []) visit(member, index, false);
    for (const [index, member] of container.sections?.entries() ?? []) visit(member, index, true);
  }

  #carryOut(patch: Patch, overruledAbove: number): void {
    const mentions = this.#mentions.get(patch) ?? [];
    const own = mentions.findLast((each) => gives(each) && each.member.value.refers !== "optional");
    const overruled = Math.max(overruledAbove, this.#overruled.get(patch) ?? -1);
    const { node, parent } = patch;
    if (patch.removed) {
      if (mentions.length === 0)
        refuse(
          patch.path,
          "it comes from an alias, a substitution or an include, so there is nothing here to remove; remove it there, or give it another value",
        );
      for (const mention of mentions) this.#placement.drop(mention);
      return;
    }
    if (patch.renamed !== undefined && own) {
      const { start, keyEnd } = own.member;
      const written = this.#text.slice(start, keyEnd).replace(/^(export\s+)?.*/s, "$1");
      this.#splices.push({ start, end: keyEnd, text: written + this.#notation.key?.(patch.renamed) });
    }
    const isEmptied =
      patch.isEmptied && parent && (!own || !/^(?:brackets|section)$/.test(own.member.value.layout ?? ""));
    const isUnwritten = !parent && own?.member.value.members === undefined;
    const whole =
      patch.replacement ??
      (isEmptied ? madeMap([]) : undefined) ??
      (isUnwritten || (node.kind === "list" && !this.#showsItems(patch, own, overruledAbove))
        ? this.#copy(patch)
        : undefined);
    if (whole) {
      this.#replace(patch, this.#escape(whole), mentions, own, overruledAbove);
      return;
    }
    for (const child of patch.children.values()) this.#carryOut(child, overruled);
    this.#add(patch, patch.added, mentions);
    if (patch.inserted.size > 0) this.#placement.insert(patch, own, mentions, this.#escape);
  }

  /** Whether a list is written out item by item, and not put together from others. */
  #showsItems(patch: Patch, own: Mention | undefined, overruled: number): boolean {
    if (!own || own.member.isVoid) return this.#mentions.has(patch);
    const { members, sections, refers, start } = own.member.value;
    const isWhole = sections !== undefined || members?.length === (patch.node as ListNode).items.length;
    return isWhole && !refers && (start > overruled || start === patch.node.position);
  }

  /** A patched value written out in full, which must not put what a variable holds into the text. */
  #copy(patch: Patch): Node {
    return patched(patch.node, patch, (kept) => {
      const { text } = kept.document as TextDocument;
      if (
        "variables" in kept ||
        "unreadable" in kept ||
        ("hocon" in kept &&
          /^(?:"[^"]*"|[^,\]"])*?\$\{/.test(text.slice(kept.position, endOfLine(text, kept.position))))
      )
        refuse(
          patch.path,
          "it is put together from several lists, and writing it out would fix the value of a variable; change it by hand",
        );
    });
  }

  #replace(
    patch: Patch,
    node: Node,
    mentions: readonly Mention[],
    own: Mention | undefined,
    overruled: number,
  ): void {
    const last = mentions.findLast((each) => each.member.value.refers !== "optional" || !gives(each));
    const wins =
      own === last &&
      own &&
      (own.member.end > overruled ||
        (this.#isOwn(patch.node) && patch.node.position === own.member.value.start));
    const splices = wins
      ? guarded(patch.path, () => this.#notation.replace(own.member, node, patch.node, own.container))
      : undefined;
    for (const splice of splices ?? []) this.#splices.push(splice);
    // A later value hides an earlier one, except that groups merge.
    const mayStay = this.#notation.paths === "again" && node.kind !== "map";
    for (const mention of mentions)
      if (!mayStay && !(splices && mention === own) && !mention.member.isVoid && mention.index >= 0)
        this.#placement.drop(mention);
    if (splices) return;
    const { parent, step } = patch;
    const after = Math.max(overruled, mayStay ? (last?.member.end ?? 0) - 1 : -1);
    if (parent && typeof step === "string") this.#lift(parent, [{ keys: [step], node, after, beside: last }]);
    else if (parent || node.kind !== "map")
      refuse(patch.path, "it cannot take the place of the value that is there; give the whole list or group");
    else
      this.#placement.add(
        patch,
        mentions,
        [...node.entries].map(([key, child]) => ({ keys: [key], node: child, after })),
      );
  }

  #lift(patch: Patch, newcomers: readonly Newcomer[]): void {
    const known = this.#lifted.get(patch) ?? [];
    for (const each of newcomers) known.push(each);
    this.#lifted.set(patch, known);
  }

  /** Adds a map's new keys where it is written, or else under longer keys in the map that holds it. */
  #add(patch: Patch, additions: readonly Addition[], mentions: readonly Mention[]): void {
    const besides = new Map(
      additions.map(({ keys, beside }) => [keys[0], beside && this.#mentions.get(beside)?.at(-1)]),
    );
    const own = [...nest(additions).entries].map(([key, node]) => ({
      keys: [key],
      node: this.#escape(node),
      after: -1,
      beside: besides.get(key),
    }));
    const newcomers = [...(this.#lifted.get(patch) ?? []), ...own];
    const [first] = newcomers;
    if (!first || this.#placement.add(patch, mentions, newcomers)) return;
    const { parent, step } = patch;
    if (!this.#notation.paths || !parent || typeof step === "number")
      refuse([...patch.path, ...first.keys], SHARED);
    this.#lift(
      parent,
      newcomers.map((each) => ({ ...each, keys: [step, ...each.keys] })),
    );
  }
}

/** Where variables are expanded, `$$` stands for a dollar sign. */
function withDollarsDoubled(node: Node): Node {
  if (isScalar(node)) return { ...node, text: node.text.replaceAll("$", "$$$$") };
  if (node.kind === "list") return { ...node, items: node.items.map(withDollarsDoubled) };
  return madeMap([...node.entries].map(([key, child]) => [key, withDollarsDoubled(child)]));
}

/** The text with its patch carried out. */
export const rewritten = (original: Original): string =>
  spliced(original.editable.text, new Rewriting(original).run(original.patch));
