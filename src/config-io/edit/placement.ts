import { type ErrorCode, MeasurandError } from "../../units/errors.js";
import { nest } from "../encode/nest.js";
import type { Node, Path } from "../tree/nodes.js";
import { Layout, type Reordering } from "./layout.js";
import {
  type FormatEditor,
  indentOf,
  type Member,
  type Phrase,
  type Setting,
  type Splice,
  Unprintable,
} from "./notations/notation.js";
import type { Patch } from "./patch.js";

/** A member, with where it stands. The index of a section is among the sections. */
export interface Mention {
  readonly member: Member;
  readonly container: Phrase;
  readonly index: number;
  readonly isSection: boolean;
  /** How many of its keys lead to the node in question. If that is all of them, it gives that node's value. */
  readonly depth: number;
  readonly margin: string;
}

export const gives = ({ member, depth }: Mention): boolean => depth === member.keys.length;

/** A patch cannot be carried out. The path is of keys as they are written, which may be secret. */
export class Unpatchable extends MeasurandError {
  readonly path: Path;

  constructor(path: Path, reason: string, code: ErrorCode) {
    super(code, reason);
    this.path = path;
  }
}

export function refuse(path: Path, reason: string, code: ErrorCode = "invalid"): never {
  throw new Unpatchable(path, reason, code);
}

export function guarded<Value>(path: Path, print: () => Value): Value {
  try {
    return print();
  } catch (error) {
    if (error instanceof Unprintable) refuse(path, error.message, error.code);
    throw error;
  }
}

/** A new key. It must stand after the position `after`, and is best put right after the member `beside`. */
export interface Newcomer {
  readonly keys: readonly string[];
  readonly node: Node;
  readonly after: number;
  readonly beside?: Mention | undefined;
}

/** Finds the container, and the place in it, of each member or section that comes or goes. */
export class Placement {
  readonly #text: string;
  readonly #notation: FormatEditor;
  readonly #layout: Layout;
  readonly #reorderings = new Map<Phrase, Reordering & { readonly margin: string }>();
  readonly #newSections = new Map<Member | undefined, string[]>();
  readonly #overrides = new Map<Phrase, Map<string, number>>();
  #separator: string | undefined;

  constructor(text: string, notation: FormatEditor) {
    this.#text = text;
    this.#notation = notation;
    this.#layout = new Layout(text, notation);
  }

  splices(): readonly Splice[] {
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

  #reordering(container: Phrase, margin: string): Reordering {
    const known = this.#reorderings.get(container) ?? {
      dropped: new Set<Member>(),
      added: new Map(),
      margin,
    };
    this.#reorderings.set(container, known);
    return known;
  }

  drop({ member, container, isSection, margin }: Mention): void {
    if (isSection) this.#layout.dropSection(member);
    else this.#reordering(container, margin).dropped.add(member);
  }

  #settingAt(container: Phrase, index: number): Setting {
    const between = ({ keyEnd, value, keys }: Member): string | undefined => {
      const text = this.#text.slice(keyEnd, value.start);
      const isUsual =
        typeof keys[0] === "string" &&
        value.end > value.start &&
        this.#text[value.start] !== "\n" &&
        /^[ \t]*[=:][ \t]*$/.test(text);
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

  /** The index of a member such as `port = ${?PORT}`, which goes on overruling a value that is put before it. */
  #overrideOf(container: Phrase, keys: Path, after: number): number | undefined {
    const { members = [] } = container;
    if (!this.#overrides.has(container)) {
      const optional = members.flatMap((member, at) =>
        member.value.refers === "optional" ? [[member.keys.join("\0"), at] as const] : [],
      );
      this.#overrides.set(container, new Map(optional));
    }
    const index = this.#overrides.get(container)?.get(keys.join("\0"));
    return (members[index ?? -1]?.end ?? -1) > after ? index : undefined;
  }

  /** Opens a section for a group, if the format has them and no list is on its path. */
  #opens(path: Path, node: Node, setting: Setting): boolean {
    const isPlain = this.#notation.paths && path.every((step) => typeof step === "string");
    const section = isPlain && guarded(path, () => this.#notation.section?.(path, node, setting));
    if (section) this.#putSection(undefined, section);
    return Boolean(section);
  }

  /** Adds keys to a map, unless the text has no place that could hold them. */
  add({ path }: Patch, mentions: readonly Mention[], newcomers: readonly Newcomer[]): boolean {
    const notation = this.#notation;
    const latest = newcomers.reduce((most, { after }) => Math.max(most, after), -1);
    const holderOf = (each: Mention): Phrase => (gives(each) ? each.member.value : each.container);
    const canHold = (each: Mention): boolean =>
      gives(each) ? each.member.value.layout !== undefined : notation.paths !== undefined && !each.isSection;
    const usable = mentions.filter((each) => canHold(each) && holderOf(each).end >= latest);
    const host = usable.findLast(gives) ?? usable.at(-1);
    if (!host)
      return this.#opens(path, nest(newcomers), this.#settingAt(notation.root, Number.POSITIVE_INFINITY));

    const container = holderOf(host);
    const margin = (gives(host) ? indentOf(this.#text, host.member) : undefined) ?? host.margin;
    const prefix = gives(host) ? [] : host.member.keys.slice(0, host.depth);
    for (const { keys, node, after, beside } of newcomers) {
      const neighbour = [beside, gives(host) ? undefined : host].find(
        (each) => each?.container === container && !each.isSection && each.member.end > after,
      );
      const usual = neighbour?.index ?? (container.members?.length ?? 0) - 1;
      const setting = this.#settingAt(container, usual);
      if (container.layout !== "brackets" && gives(host) && this.#opens([...path, ...keys], node, setting))
        continue;
      const written = [...prefix, ...keys];
      const index = (this.#overrideOf(container, written, after) ?? usual + 1) - 1;
      this.#put(
        container,
        margin,
        index,
        guarded([...path, ...keys], () => notation.member(written, node, setting)),
      );
    }
    return true;
  }

  insert(
    patch: Patch,
    own: Mention | undefined,
    mentions: readonly Mention[],
    escaped: (node: Node) => Node,
  ): void {
    const notation = this.#notation;
    const { sections = [] } = notation.root;
    // Without brackets of its own, a list is a run of sections, or of lines that repeat a key.
    const starts = mentions.filter(({ member, depth }) => member.keys.length === depth + 1);
    for (const [index, nodes] of patch.inserted) {
      const path = [...patch.path, index];
      const near = starts[Math.max(0, index - 1)];
      for (const node of nodes.map(escaped)) {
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
