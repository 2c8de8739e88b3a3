import { type ErrorCode, MeasurandError } from "../../units/errors.js";
import { type Keyed, nest } from "../encode/nest.js";
import type { Format } from "../formats/format.js";
import { endOfLine } from "../formats/scan.js";
import { madeMap } from "../tree/made.js";
import { isScalar, type ListNode, type Node, type Path } from "../tree/nodes.js";
import { TextDocument } from "../tree/text-document.js";
import { Layout, type Reordering } from "./layout.js";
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
  type Setting,
  Unprintable,
} from "./notations/notation.js";
import { toml } from "./notations/toml.js";
import { yaml } from "./notations/yaml.js";
import type { Original } from "./original.js";
import { type Addition, type Patch, patched } from "./patch.js";
import { spliced } from "./splice.js";

const notations: Readonly<Record<Format, Notate>> = { json, yaml, toml, hocon, properties, dotenv, ini };

/** A member, with where it stands. The index of a section is among the sections. */
interface Mention {
  readonly member: Member;
  readonly container: Phrase;
  readonly index: number;
  readonly isSection: boolean;
  /** How many of its keys lead to the node in question. If that is all of them, it gives that node's value. */
  readonly depth: number;
  readonly margin: string;
}

const gives = ({ member, depth }: Mention): boolean => depth === member.keys.length;

const SHARED =
  "it stands in a value that an alias shares with another key; change it at the anchor, or write the value out here first";

/** Carries a patch out on the text. */
class Rewriting {
  readonly #text: string;
  readonly #notation: FormatEditor;
  readonly #layout: Layout;
  /** The members that say something of each node to be patched, in the order of the text. */
  readonly #mentions = new Map<Patch, Mention[]>();
  /** Where the last include or substitution that may give a node's keys ends. */
  readonly #overruled = new Map<Patch, number>();
  readonly #reorderings = new Map<Phrase, Reordering & { readonly margin: string }>();
  readonly #newSections = new Map<Member | undefined, string[]>();
  readonly #escape: (node: Node) => Node;
  readonly #isOwn: (node: Node) => boolean;
  #separator: string | undefined;

  constructor({ editable: { text, format, options }, tree, layers }: Original) {
    const document = new TextDocument("", text);
    const expands = options.expand && format !== "dotenv";
    this.#text = document.text;
    this.#notation = notations[format](document, tree, options);
    this.#layout = new Layout(document.text, this.#notation);
    this.#escape = expands ? withDollarsDoubled : (node) => node;
    this.#isOwn = (node) => (node.document as TextDocument).source === layers[0]?.name;
  }

  run(patch: Patch): Layout["splices"] {
    const { root } = this.#notation;
    const member = { keys: [], start: root.start, keyEnd: -1, end: root.end, value: root };
    this.#mentions.set(patch, [
      { member, container: root, index: -1, isSection: false, depth: 0, margin: "" },
    ]);
    this.#survey(root, patch, "");
    this.#carryOut(patch, -1);
    // What goes into an inner container comes before what follows that container.
    const innerFirst = [...this.#reorderings].sort(
      ([one], [other]) => other.start - one.start || one.end - other.end,
    );
    for (const [container, reordering] of innerFirst)
      this.#layout.reorder(container, reordering, reordering.margin);
    for (const [before, blocks] of this.#newSections)
      this.#layout.addBlocks(blocks, before, this.#notation.paths ? "\n" : "");
    return this.#layout.splices;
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
      for (const mention of mentions) this.#drop(mention);
      return;
    }
    if (patch.renamed !== undefined && own) {
      const { start, keyEnd } = own.member;
      const written = this.#text.slice(start, keyEnd).replace(/^(export\s+)?.*/s, "$1");
      this.#layout.splices.push({ start, end: keyEnd, text: written + this.#notation.key?.(patch.renamed) });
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
    if (patch.added.length > 0)
      this.#add(
        patch,
        patch.added.map((each) => ({ ...each, node: this.#escape(each.node) })),
        -1,
      );
    if (patch.inserted.size > 0) this.#insert(patch, own, mentions);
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
    for (const splice of splices ?? []) this.#layout.splices.push(splice);
    // A later value hides an earlier one, except that groups merge.
    const mayStay = this.#notation.paths === "again" && node.kind !== "map";
    for (const mention of mentions)
      if (!mayStay && !(splices && mention === own) && !mention.member.isVoid && mention.index >= 0)
        this.#drop(mention);
    if (splices) return;
    if (!patch.parent)
      this.#add(
        patch,
        [...(node.kind === "map" ? node.entries : [])].map(([key, child]) => ({ keys: [key], node: child })),
        -1,
      );
    else if (typeof patch.step === "number")
      refuse(patch.path, "it cannot take the place of the item that is there; give the whole list");
    else
      this.#add(
        patch.parent,
        [{ keys: [patch.step], node, beside: patch }],
        Math.max(overruled, mayStay ? (last?.member.end ?? -1) - 1 : -1),
      );
  }

  #reordering(container: Phrase, margin: string): Reordering {
    const known = this.#reorderings.get(container) ?? {
      dropped: new Set<Member>(),
      added: new Map(),
      margin,
    };
    this.#reorderings.set(container, known);
    return known;
  }

  #drop({ member, container, isSection, margin }: Mention): void {
    if (isSection) this.#layout.dropSection(member);
    else this.#reordering(container, margin).dropped.add(member);
  }

  #settingAt(container: Phrase, index: number): Setting {
    const between = ({ keyEnd, value, keys }: Member): string | undefined => {
      const text = this.#text.slice(keyEnd, value.start);
      const isUsual =
        typeof keys[0] === "string" && value.end > value.start && /^[ \t]*[=:][ \t]*$/.test(text);
      return isUsual ? text.replace(/[ \t]+/g, " ") : undefined;
    };
    const anywhere = ({ members = [], sections = [] }: Phrase): string | undefined => {
      for (const member of [...members, ...sections]) {
        const found = between(member) ?? anywhere(member.value);
        if (found) return found;
      }
      return undefined;
    };
    const model = container.members?.[Math.max(index, 0)];
    this.#separator ??= anywhere(this.#notation.root) ?? "";
    return { container, model, separator: (model && between(model)) ?? (this.#separator || undefined) };
  }

  #put(container: Phrase, margin: string, index: number, text: string): void {
    const { added } = this.#reordering(container, margin);
    if (!added.get(index)?.push(text)) added.set(index, [text]);
  }

  #putSection(before: Member | undefined, text: string): void {
    if (!this.#newSections.get(before)?.push(text)) this.#newSections.set(before, [text]);
  }

  /** Adds keys to a map, where they come after the position `after`. */
  #add(patch: Patch, entries: readonly Addition[], after: number): void {
    const notation = this.#notation;
    const canHold = (each: Mention): boolean =>
      gives(each) ? each.member.value.layout !== undefined : notation.paths !== undefined && !each.isSection;
    const usable = (this.#mentions.get(patch) ?? []).filter(
      (each) => canHold(each) && (gives(each) ? each.member.value : each.container).end >= after,
    );
    const host = usable.findLast(gives) ?? usable.at(-1);
    const { parent, step, path } = patch;
    if (!host) {
      if (!notation.paths || !parent || typeof step === "number")
        refuse([...path, ...(entries[0]?.keys ?? [])], SHARED);
      const lifted = entries.map(({ keys, node }) => ({ keys: [step, ...keys], node }));
      const section =
        path.every((each) => typeof each === "string") &&
        guarded(path, () =>
          notation.section?.(path, nest(entries), this.#settingAt(notation.root, Number.POSITIVE_INFINITY)),
        );
      section ? this.#putSection(undefined, section) : this.#add(parent, lifted, after);
      return;
    }
    const container = gives(host) ? host.member.value : host.container;
    const margin = gives(host) ? (indentOf(this.#text, host.member) ?? host.margin) : host.margin;
    const prefix = gives(host) ? [] : host.member.keys.slice(0, host.depth);
    const { members = [] } = container;
    const besides = new Map(
      entries.map(({ keys, beside }) => [keys[0], beside && this.#mentions.get(beside)?.at(-1)]),
    );
    const optional = new Map(
      members.flatMap(({ keys, value }, at) =>
        value.refers === "optional" && value.start > after ? [[keys.join("\0"), at]] : [],
      ),
    );
    // Keys that pass through a map which is there already must not define it anew.
    const isLifted = ({ keys }: Keyed): boolean =>
      keys.length > 1 && notation.paths !== undefined && patch.children.has(keys[0] as string);
    const nested = [...nest(entries.filter((each) => !isLifted(each))).entries].map(([key, node]) => ({
      keys: [key],
      node,
    }));
    for (const { keys, node } of [...entries.filter(isLifted), ...nested]) {
      const neighbour = [besides.get(keys[0]), gives(host) ? undefined : host].find(
        (each) => each?.container === container && !each.isSection && each.member.end > after,
      );
      const usual = neighbour?.index ?? members.length - 1;
      const setting = this.#settingAt(container, usual);
      guarded([...path, ...keys], () => {
        const mayOpen =
          container.layout !== "brackets" && gives(host) && path.every((each) => typeof each === "string");
        const section =
          mayOpen && notation.paths ? notation.section?.([...path, ...keys], node, setting) : undefined;
        if (section) return this.#putSection(undefined, section);
        // `port = ${?PORT}` goes on overruling a value that is put before it.
        const index = (optional.get([...prefix, ...keys].join("\0")) ?? usual + 1) - 1;
        this.#put(container, margin, index, notation.member([...prefix, ...keys], node, setting));
      });
    }
  }

  #insert(patch: Patch, own: Mention | undefined, mentions: readonly Mention[]): void {
    const notation = this.#notation;
    const { sections = [] } = notation.root;
    // Without brackets of its own, a list is a run of sections, or of lines that repeat a key.
    const starts = mentions.filter(({ member, depth }) => member.keys.length === depth + 1);
    for (const [index, nodes] of patch.inserted) {
      const path = [...patch.path, index];
      const near = starts[Math.max(0, index - 1)];
      for (const node of nodes.map(this.#escape)) {
        guarded(path, () => {
          if (near ? near.isSection : own?.member.value.sections) {
            const next = near
              ? (starts[index]?.member ?? sections[(mentions.at(-1) as Mention).index + 1])
              : sections[index];
            const text = notation.section?.(
              path,
              node,
              this.#settingAt(notation.root, Number.POSITIVE_INFINITY),
            );
            return this.#putSection(
              next,
              text ?? refuse(path, "an item of this list of tables must be a group with keys"),
            );
          }
          const { member, margin } = (near ?? own) as Mention;
          const container = near?.container ?? member.value;
          const at = near ? near.index - (index === 0 ? 1 : 0) : index - 1;
          const text = notation.member([index], node, this.#settingAt(container, near?.index ?? at));
          this.#put(container, near ? margin : (indentOf(this.#text, member) ?? margin), at, text);
        });
      }
    }
  }
}

/** A patch cannot be carried out. The path is of keys as they are written, which may be secret. */
export class Unpatchable extends MeasurandError {
  readonly path: Path;

  constructor(path: Path, reason: string, code: ErrorCode) {
    super(code, reason);
    this.path = path;
  }
}

function refuse(path: Path, reason: string, code: ErrorCode = "invalid"): never {
  throw new Unpatchable(path, reason, code);
}

function guarded<Value>(path: Path, print: () => Value): Value {
  try {
    return print();
  } catch (error) {
    if (error instanceof Unprintable) refuse(path, error.message, error.code);
    throw error;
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
