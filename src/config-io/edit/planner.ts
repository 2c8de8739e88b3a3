import { unwritable } from "../encode/encoding.js";
import { claim, looksLikeGroup } from "../read/claim.js";
import { entriesOf, plainEntriesOf } from "../read/entries.js";
import { lookupIn, slotOf } from "../read/fields.js";
import { groupsAt } from "../read/groups.js";
import { collate } from "../read/records.js";
import { childSlot, FAILED, narrow, rootSlot, type Slot } from "../read/run.js";
import { find } from "../sources/find.js";
import { isText, join, nodeAt, type Place } from "../sources/place.js";
import { coreOf, hasDefault, isOptional, isRequired } from "../spec/inspect.js";
import { objectShape } from "../spec/object-shape.js";
import type { Field, ObjectShape, Spec } from "../spec/spec.js";
import { isIndex, keyName, type Spelling } from "../tree/key-names.js";
import { madeMap, madeNull } from "../tree/made.js";
import type { Node } from "../tree/nodes.js";
import type { Drafter } from "./drafter.js";
import { itemSlot, itemsAt, type ListEdit, namedIndices, reviseList, valuesAt } from "./lists.js";
import type { Original } from "./original.js";
import { caseWishes, fieldWishes, type MemberChanges, memberWish, partsOf } from "./parts.js";
import type { Planning } from "./planning.js";
import { areAlike, type Reader } from "./reader.js";
import { reviseInline, reviseSingle } from "./singles.js";
import type { Sites } from "./sites.js";
import { staleNodes } from "./stale.js";
import { TypedIn } from "./typed-in.js";
import { covers, mergesByIndex, type PlainWish, plainWish, type Wish } from "./wish.js";

/** Puts a value where the document has none. */
type Adder = (node: Node) => void;

const UNSPELLABLE: Partial<Record<Spelling, RegExp>> = {
  words: /^$|^[-_.]|[-_.]$|[^\p{L}\p{M}\p{N}_.-]/u,
  dots: /^$|\[\d+\]/,
};

const isBlank = ({ node }: Place): boolean => node?.kind === "null" && node.text === "";

const isNothing = ({ node }: Place): boolean =>
  node?.kind === "null" ||
  (node?.kind === "string" && node.text === "" && !("variables" in node || "unreadable" in node));

/** Compares what is wished with what a document loads as, and makes a patch of the differences. */
export class Planner {
  readonly #planning: Planning;
  readonly #original: Original;
  readonly #drafter: Drafter;
  readonly #reader: Reader;
  readonly #sites: Sites;
  /** Values of a case or an alternative that is given up. */
  readonly #stale = new Set<Node | undefined>();
  #hasShifted = false;

  constructor(planning: Planning) {
    this.#planning = planning;
    this.#original = planning.original;
    this.#drafter = planning.drafter;
    this.#reader = planning.reader;
    this.#sites = planning.sites;
  }

  plan(wish: Wish): void {
    const { roots, editable } = this.#original;
    const prefix = editable.options.prefix?.replace(/\.$/, "");
    const keys = [prefix, wish.spec.keys?.[0]].flatMap((key) => (key ? key.split(".") : []));
    const [root] = roots as [Place];
    let starts = roots;
    if (prefix) {
      const found = roots
        .map((each) => find(each, keyName(prefix)))
        .filter((places) => places.length > 0)
        .map(join);
      starts =
        root.spelling === "words"
          ? found.flatMap((each) => (each.tails ? { ...each, node: undefined } : []))
          : found;
    }
    let slot = rootSlot(starts);
    if (wish.spec.keys) {
      const shape = objectShape([["", wish.spec]]);
      slot = slotOf(
        this.#reader.run,
        slot,
        starts.map((start) => lookupIn(start, shape)),
        shape.fields[0] as Field,
        undefined,
      );
    }
    const trimmed = root.spelling === "words" ? keys.map((key) => key.replace(/_+$/, "")) : keys;
    this.#revise(wish, slot, (node) =>
      keys.length > 0 ? this.#sites.add(root, trimmed, node) : this.#sites.put(root, node),
    );
  }

  #revise(given: Wish, found: Slot, add: Adder, like?: Node): void {
    const whole =
      this.#stale.size > 0 && this.#stale.has(nodeAt(found.places[0])) && found.field
        ? narrow(found, [])
        : found;
    if (given.change === undefined) {
      this.#clear(given, whole, add);
      return;
    }
    const stated = whole.places.filter((place) => !isBlank(place));
    const slot = stated.length > 0 ? narrow(whole, stated) : whole;
    const wish = plainWish(given, slot, this.#reader, this.#original.editable.options);
    if (!wish) return;
    const before = this.#planning.unmet.length;
    const [place] = slot.places;
    if (place) this.#reviseAt(wish, slot, place, given.spec);
    else this.#supply(wish, given, slot, add, like);
    // A foreign schema may turn what it reads into something else, and cannot say what to write for it.
    if (
      this.#planning.unmet.length === before &&
      wish.isForeign &&
      !given.isForeign &&
      place &&
      !this.#hasShifted &&
      !(given.change instanceof TypedIn)
    ) {
      const now = this.#reader.at({ shape: coreOf(given.spec) }, slot);
      if (now !== FAILED && !covers(now, wish.change, false))
        unwritable(given.path, "its schema reads this as another value");
    }
  }

  #supply(wish: PlainWish, given: Wish, slot: Slot, add: Adder, like: Node | undefined): void {
    const now = this.#reader.at(given.spec, slot);
    // A whole value holds its defaults, which need not be written.
    if (
      given.isWhole &&
      slot.field &&
      (areAlike(given.spec, now, given.change) || covers(now, given.change, true))
    )
      return;
    const node = this.#drafter.draftPlain(wish, like);
    // `{}` changes nothing in a group that loads without being written, or whose fields other sources must give.
    const isThere =
      (slot.field || !slot.parent) && now !== undefined && (now !== FAILED || wish.core.kind === "object");
    if (!node || (node.kind === "map" && node.entries.size === 0 && !wish.isWhole && isThere)) return;
    this.#planning.unmet.push(wish.path);
    add(node);
  }

  #clear({ spec, path, isForeign }: Wish, slot: Slot, add: Adder): void {
    const [place] = slot.places;
    if (slot.field && isOptional(spec) && hasDefault(spec)) {
      // Without its key, the field would have its default.
      if (this.#reader.at(spec, slot) === undefined) return;
      this.#planning.unmet.push(path);
      place ? this.#sites.put(place, madeNull(), claim(spec, place)) : add(madeNull());
      return;
    }
    if (!place) return;
    if (slot.field && !isForeign && isRequired(spec))
      unwritable(path, "it is required, so it cannot be removed", "missing");
    this.#planning.unmet.push(path);
    for (const each of slot.places)
      this.#sites.remove(slot.field ? claim(spec, each) : entryNodes(spec, each));
  }

  #reviseAt(wish: PlainWish, slot: Slot, place: Place, outer: Spec): void {
    const { node } = place;
    const parts = partsOf(wish, node?.kind === "list");
    if (!parts) {
      reviseSingle(this.#planning, wish, slot);
      return;
    }
    const holdsText = node?.kind === "string" && isText(place) && wish.core.kind !== "unknown";
    if (
      holdsText &&
      (parts.kind === "list" || looksLikeGroup(node)) &&
      reviseInline(this.#planning, wish, parts, place)
    )
      return;
    const losesTag = node?.kind === "map" && node.tag !== undefined && !parts.changes.has(node.tag);
    const items = parts.kind === "list" ? itemsAt(place) : undefined;
    const hasGaps = items && [...items.keys()].some((index) => index >= items.size);
    if (parts.kind === "group" && (!node || node.kind === "map" || place.tails) && !losesTag)
      this.#group(wish, parts, slot, outer);
    else if (
      items &&
      !parts.isWhole &&
      (hasGaps || this.#planning.isEdited || (mergesByIndex(wish) && node?.kind !== "list"))
    )
      this.#inPlace({ wish, parts, slot, items }, place);
    else if (items && !hasGaps)
      reviseList(this.#planning, { wish, parts, slot, items }, (each, at) =>
        this.#revise(each, at, () => undefined),
      );
    else {
      const takesAnyKind = wish.former || wish.isForeign || (wish.core.kind === "unknown" && slot.parent);
      if (!parts.isWhole && !takesAnyKind && !isNothing(place))
        unwritable(
          wish.path,
          `only a part of a ${parts.kind} is given, but the text has another kind of value here, or a variable, which would be lost; write the ${parts.kind} out first`,
        );
      const draft = this.#drafter.draftPlain(wish);
      if (!draft) return;
      this.#planning.unmet.push(wish.path);
      this.#sites.put(place, draft, claim(outer, place));
    }
  }

  /** Changes by index that move no item: the others are other sources' to give, or have moved already. */
  #inPlace(edit: ListEdit, list: Place): void {
    const closesUp = this.#planning.isEdited && !(mergesByIndex(edit.wish) && list.node?.kind !== "list");
    let gone = 0;
    for (const index of namedIndices(edit.parts)) {
      const wish = memberWish(edit.wish, index, edit.parts);
      if (closesUp && wish.change === undefined) gone++;
      else
        this.#revise(
          wish,
          itemSlot(edit, index - gone),
          (node) => closesUp || this.#sites.add(list, [index], node),
        );
    }
    this.#hasShifted ||= gone > 0;
  }

  #group(wish: PlainWish, parts: MemberChanges, slot: Slot, outer: Spec): void {
    const { core, former } = wish;
    const { run } = this.#reader;
    const end = slot.places.findIndex((place) => place.node && place.node.kind !== "map" && !place.tails);
    const places = end < 0 ? slot.places : slot.places.slice(0, end);
    const groups = core.kind === "unknown" ? places : groupsAt(run, narrow(slot, places), core);
    const [group] = groups as [Place];
    const before = this.#sites.additions;
    if (core.kind === "tagged") {
      const lookups = groups.map((each) => lookupIn(each, { fields: [core.tag], declared: new Set() }));
      const tagSlot = slotOf(run, slot, lookups, core.tag, core.tag.name);
      const current = this.#reader.at(core.tag.spec, tagSlot) as string;
      const { tag, rest, name } = caseWishes(wish, parts, current, (text) =>
        this.#reader.typed(core.tag.spec, text),
      );
      this.#revise(tag, tagSlot, this.#adder(group, core.tag));
      if (name !== current)
        this.#dropStale(core.cases.get(current) ?? former, rest.spec, slot, groups, core.tag);
      this.#revise(rest, slot, () => undefined);
      return;
    }
    this.#dropStale(former, { shape: core }, slot, groups);
    if (core.kind === "object") this.#fields(wish, core, parts, slot, groups);
    else {
      const entries = new Map(
        collate(run, slot, groups, (place, known) =>
          "item" in core ? entriesOf(place, core.item, known) : plainEntriesOf(place, known),
        ),
      );
      const like = entries.values().next().value?.[0]?.node;
      for (const key of new Set([...parts.changes.keys(), ...(parts.isWhole ? entries.keys() : [])])) {
        const each = memberWish(wish, key, parts);
        const add: Adder = (node) => {
          if (UNSPELLABLE[group.spelling]?.test(key))
            unwritable(
              each.path,
              `${this.#original.editable.format} has no way to spell this key; give the group as JSON text first`,
            );
          this.#sites.add(group, [key], node, true);
        };
        this.#revise(each, childSlot(slot, key, entries.get(key) ?? []), add, like);
      }
    }
    // Where only its keys show that a group is there, it would go with the last of them.
    const mustStay =
      core.kind === "record" ||
      (core.kind === "object" &&
        (!slot.field ||
          ((parts.isWhole || !this.#sites.isFlat) && (isOptional(outer) || hasDefault(outer)))));
    if (
      group.node ||
      wish.isCase ||
      !mustStay ||
      this.#sites.additions > before ||
      slot.parent === undefined ||
      slot.field?.name === ""
    )
      return;
    if (this.#sites.areRemoved(claim(outer, group))) this.#sites.put(group, madeMap([]));
  }

  #adder(group: Place, field: Field): Adder {
    return (node) =>
      this.#sites.add(
        group,
        group.spelling === "words"
          ? field.keys[0].segments
          : this.#drafter.habits.keysOf(field, this.#sites.mapOf(group)),
        node,
      );
  }

  #fields(
    wish: PlainWish,
    shape: ObjectShape,
    parts: MemberChanges,
    slot: Slot,
    groups: readonly Place[],
  ): void {
    const { run } = this.#reader;
    const lookups = groups.map((group) => lookupIn(group, shape));
    for (const [field, each] of fieldWishes(wish, shape.fields, parts))
      this.#revise(
        each,
        slotOf(run, slot, lookups, field, field.name),
        this.#adder(groups[0] as Place, field),
      );
  }

  /** Removes the keys of a case or an alternative that is given up, but for those that the next one can read. */
  #dropStale(former: Spec | undefined, next: Spec, slot: Slot, groups: readonly Place[], tag?: Field): void {
    const [was, now] = [former && coreOf(former), coreOf(next)];
    if (was?.kind !== "object" || now.kind !== "object") return;
    const stale = staleNodes(this.#reader, was, now, slot, groups, tag);
    for (const node of stale) this.#stale.add(node);
    this.#sites.remove(stale);
  }
}

/** All that an item or an entry has, known to its descriptor or not. In a variable's name, an entry's key has no clear end. */
function entryNodes(spec: Spec, place: Place): Iterable<Node> {
  const isSingle = /^(?:scalar|quantity)$/.test(coreOf(spec).kind);
  return isSingle || (place.spelling === "words" && !isIndex(place.token))
    ? claim(spec, place)
    : valuesAt(place);
}
