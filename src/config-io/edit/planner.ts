import { unwritable } from "../encode/encoding.js";
import { commaText } from "../encode/flatten.js";
import { isUnitSection } from "../formats/ini/lines.js";
import { claim, looksLikeGroup } from "../read/claim.js";
import { entriesOf, plainEntriesOf } from "../read/entries.js";
import { lookupIn, slotOf } from "../read/fields.js";
import { groupsAt } from "../read/groups.js";
import { collate } from "../read/records.js";
import { childSlot, FAILED, narrow, rootSlot, type Slot } from "../read/run.js";
import { find } from "../sources/find.js";
import { inlineTree } from "../sources/inline.js";
import { eachValue, isText, join, nodeAt, type Place, placeAt } from "../sources/place.js";
import { coreOf, hasDefault, isOptional, isRequired } from "../spec/inspect.js";
import { objectShape } from "../spec/object-shape.js";
import type { Field, ObjectShape, Spec } from "../spec/spec.js";
import { isIndex, keyName, type Spelling } from "../tree/key-names.js";
import { jsonOf, madeList, madeMap, madeNull, madeText } from "../tree/made.js";
import {
  isScalar,
  type ListNode,
  type MapNode,
  type Node,
  type Path,
  type ScalarNode,
} from "../tree/nodes.js";
import type { TextStyle } from "../write/text-styles.js";
import { align } from "./align.js";
import { Drafter } from "./drafter.js";
import { type Original, whereIs } from "./original.js";
import { caseWishes, fieldWishes, type MemberChanges, memberWish, partsOf } from "./parts.js";
import { areAlike, likenessOf, type Reader } from "./reader.js";
import { Sites } from "./sites.js";
import { TypedIn } from "./typed-in.js";
import { covers, type PlainWish, plainWish, type Wish } from "./wish.js";

/** Edits the JSON that a single value holds, and gives the same text if nothing changes. */
export type InlineEditor = (json: string, wish: Wish) => string;

/** Puts a value where the document has none. */
type Adder = (node: Node) => void;

const UNSPELLABLE: Partial<Record<Spelling, RegExp>> = {
  words: /^$|^[-_.]|[-_.]$|[^\p{L}\p{M}\p{N}_.-]/u,
  dots: /^$|\[\d+\]/,
};

const isBlank = ({ node }: Place): boolean => node?.kind === "null" && node.text === "";

/** Compares what is wished with what a document loads as, and makes a patch of the differences. */
export class Planner {
  /** The paths of the values that are not as wished. */
  readonly unmet: Path[] = [];
  readonly #original: Original;
  readonly #drafter: Drafter;
  readonly #reader: Reader;
  readonly #sites: Sites;
  readonly #style: TextStyle;
  readonly #editInline: InlineEditor;

  /** The text has been edited already, so the items that were to go from a list have gone. */
  readonly #isEdited: boolean;
  /** Values of a case or an alternative that is given up. */
  readonly #stale = new Set<Node | undefined>();
  #hasShifted = false;

  constructor(original: Original, style: TextStyle, editInline: InlineEditor, isEdited: boolean) {
    this.#isEdited = isEdited;
    this.#original = original;
    this.#drafter = new Drafter(original);
    this.#reader = this.#drafter.reader;
    this.#sites = new Sites(original, this.#drafter, style);
    this.#style = style;
    this.#editInline = editInline;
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
    const before = this.unmet.length;
    const [place] = slot.places;
    if (place) this.#reviseAt(wish, slot, place, given.spec);
    else this.#supply(wish, given, slot, add, like);
    // A foreign schema may turn what it reads into something else, and cannot say what to write for it.
    if (
      this.unmet.length === before &&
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
    if (
      !node ||
      (node.kind === "map" &&
        node.entries.size === 0 &&
        !wish.isWhole &&
        (slot.field || !slot.parent) &&
        now !== undefined)
    )
      return;
    this.unmet.push(wish.path);
    add(node);
  }

  #clear({ spec, path, isForeign }: Wish, slot: Slot, add: Adder): void {
    const [place] = slot.places;
    if (slot.field && isOptional(spec) && hasDefault(spec)) {
      // Without its key, the field would have its default.
      if (this.#reader.at(spec, slot) === undefined) return;
      this.unmet.push(path);
      place ? this.#sites.put(place, madeNull(), claim(spec, place)) : add(madeNull());
      return;
    }
    if (!place) return;
    if (path.length === 0) unwritable(path, "the changes must be given");
    if (slot.field && !isForeign && isRequired(spec))
      unwritable(path, "it is required, so it cannot be removed", "missing");
    this.unmet.push(path);
    for (const each of slot.places)
      this.#sites.remove(slot.field ? claim(spec, each) : this.#entryNodes(spec, each));
  }

  /** All that an item or an entry has, known to its descriptor or not. */
  #entryNodes(spec: Spec, place: Place): Iterable<Node> {
    if (typeof place.token === "string" && /^(?:scalar|quantity)$/.test(coreOf(spec).kind))
      return claim(spec, place);
    if (place.spelling === "words" && !isIndex(place.token)) return claim(spec, place);
    const nodes: Node[] = [];
    eachValue(place, (node) => nodes.push(node));
    return nodes;
  }

  #reviseAt(wish: PlainWish, slot: Slot, place: Place, outer: Spec): void {
    const { node } = place;
    const parts = partsOf(wish, node?.kind === "list");
    if (!parts) {
      this.#single(wish, slot, place, outer);
      return;
    }
    const holdsText = node?.kind === "string" && isText(place) && wish.core.kind !== "unknown";
    if (
      holdsText &&
      (parts.kind === "list" || looksLikeGroup(node)) &&
      this.#inline(wish, parts, place, node)
    )
      return;
    const isTagged = node?.kind === "map" && node.tag !== undefined && !parts.changes.has(node.tag);
    if (parts.kind === "group" && (!node || node.kind === "map" || place.tails) && !isTagged) {
      this.#group(wish, parts, slot, outer);
      return;
    }
    const items = parts.kind === "list" ? itemsAt(place) : undefined;
    if (items && !(parts.isWhole && parts.changes.size === 0 && items.length > 0)) {
      this.#list(wish, parts, slot, items);
      return;
    }
    const draft = this.#drafter.draftPlain(wish);
    if (!draft) return;
    this.unmet.push(wish.path);
    this.#sites.put(place, draft, claim(outer, place));
  }

  #single(wish: PlainWish, slot: Slot, found: Place, outer: Spec): void {
    const spec = { shape: wish.core };
    const isRepeated = found.node?.kind === "list" && found.node.repeated && wish.core.kind !== "unknown";
    const place = isRepeated ? placeAt(found, "", (found.node as ListNode).items.at(-1)) : found;
    const now = this.#reader.at(spec, narrow(slot, [place]));
    const value = this.#drafter.valueOf(wish);
    const isLoose =
      wish.core.kind === "unknown" &&
      (wish.isForeign || wish.change instanceof TypedIn) &&
      typeof now === "string";
    if (
      isLoose
        ? now === (value instanceof Date || value instanceof URL ? value.toJSON() : String(value))
        : areAlike(spec, now, value)
    )
      return;
    this.unmet.push(wish.path);
    const { node } = place;
    const inline =
      node?.kind === "string" && isText(place) && wish.core.kind === "quantity" && looksLikeGroup(node);
    const draft = this.#drafter.single(wish, inline ? madeMap([]) : (node ?? madeMap([])), true);
    if (draft.kind === "map" && !inline && this.#pair(draft, place, spec, value)) return;
    this.#sites.put(place, inline && !isScalar(draft) ? madeText(jsonOf(draft)) : draft, claim(outer, place));
  }

  /** Changes the two parts of a pair where they stand, and its unit only if it must. */
  #pair({ entries }: MapNode, place: Place, spec: Spec, value: unknown): boolean {
    const part = (key: string): Node | undefined => find(place, keyName(key))[0]?.node;
    const [unit, amount] = [part("unit"), part("value") ?? part("point")];
    const count = place.node?.kind === "map" ? place.node.entries.size : 2;
    if (!unit || !amount || !isScalar(unit) || count !== 2) return false;
    const digits = (entries.get("value") ?? entries.get("point")) as ScalarNode;
    const withOldUnit = madeMap([...entries, ["unit", madeText(unit.text)]]);
    const replace = (old: Node, node: Node): void => this.#sites.put(placeAt(place, "", old), node);
    if (!areAlike(spec, this.#reader.node(spec, withOldUnit), value))
      replace(unit, entries.get("unit") as Node);
    if (!isScalar(amount) || amount.text !== digits.text)
      replace(amount, amount.kind === "string" ? madeText(digits.text) : digits);
    return true;
  }

  /** Changes a list or a group that is written as one text. */
  #inline(wish: PlainWish, parts: MemberChanges, place: Place, node: ScalarNode): boolean {
    const tree = inlineTree(node, place.layer);
    if (tree ? (tree.kind === "list") !== (parts.kind === "list") : parts.kind === "group") return false;
    const isIni = !this.#sites.isFlat;
    const joint = (isIni ? /\s*,\s*\n|\n|\s*,\s*/ : /\s*,\s*/).exec(node.text.trim())?.[0];
    const pieces =
      node.text.trim() === ""
        ? []
        : node.text.split(isIni ? /\s*,\s*\n|[,\n]/ : ",").map((item) => item.trim());
    const json = tree ? node.text : JSON.stringify(pieces);
    const edited = this.#editInline(json, wish);
    if (edited === json) return true;
    if (("variables" in node && (tree || !parts.isWhole)) || "unreadable" in node) {
      if (parts.isWhole) return false;
      unwritable(
        wish.path,
        "a part of it comes from a variable, whose value would be written out; give the whole value",
      );
    }
    this.unmet.push(wish.path);
    const list = tree ? undefined : (inlineTree(madeText(edited), place.layer) as ListNode);
    const repeats =
      isIni &&
      list &&
      !joint &&
      list.items.length > 1 &&
      list.items.every(isScalar) &&
      isUnitSection(String(whereIs(whereIs(node).holder).step));
    const commas = list && !this.#style(list, this.#drafter.open) && commaText(list) !== undefined;
    const text = commas
      ? list.items
          .map((item) => (item as ScalarNode).text)
          .join(joint?.includes("\n") ? ", " : (joint ?? ","))
      : edited;
    this.#sites.put(place, repeats ? { ...list, repeated: true } : madeText(text));
    return true;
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
        (!slot.field || (parts.isWhole && (isOptional(outer) || hasDefault(outer)))));
    if (
      group.node ||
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
    const { run } = this.#reader;
    const nodesOf = (shape: ObjectShape, counts: (field: Field, slot: Slot) => boolean): Node[] => {
      const lookups = groups.map((group) => lookupIn(group, shape));
      return shape.fields.flatMap((field) => {
        const each = slotOf(run, slot, lookups, field, field.name);
        return counts(field, each) ? each.places.flatMap((place) => [...claim(field.spec, place)]) : [];
      });
    };
    const kept = new Set(nodesOf(now, (field, each) => this.#reader.at(field.spec, each) !== FAILED));
    const stale = nodesOf(was, (field) => field.name !== tag?.name).filter((node) => !kept.has(node));
    for (const node of stale) this.#stale.add(node);
    this.#sites.remove(stale);
  }

  #list(wish: PlainWish, parts: MemberChanges, slot: Slot, items: readonly Place[]): void {
    const [list] = slot.places as [Place];
    const slotAt = (index: number): Slot => childSlot(slot, index, items.slice(index, index + 1));
    const wishAt = (index: number): Wish => memberWish(wish, index, parts);
    const isNumbered = list.node?.kind !== "list";
    const named = [...parts.changes.keys()].map(Number).sort((one, other) => one - other);
    let plan: { readonly index: number | undefined; readonly origin: number | undefined }[];
    if (!parts.isWhole && this.#isEdited) {
      let gone = 0;
      for (const index of named) {
        if (wishAt(index).change === undefined) gone++;
        else this.#revise(wishAt(index), slotAt(index - gone), () => undefined);
      }
      this.#hasShifted ||= gone > 0;
      return;
    }
    if (!parts.isWhole) {
      const fresh = named.filter(
        (index) => index >= items.length && parts.changes.get(String(index)) !== undefined,
      );
      const gap = fresh.find((index, at) => index !== items.length + at);
      if (gap !== undefined)
        unwritable(
          [...wish.path, gap],
          `the list has ${items.length} items, so a new one is item ${items.length}`,
        );
      const stays = (origin: number): boolean =>
        !parts.changes.has(String(origin)) || parts.changes.get(String(origin)) !== undefined;
      plan = [...items.keys()]
        .filter(stays)
        .map((origin) => ({ index: parts.changes.has(String(origin)) ? origin : undefined, origin }));
      for (const index of fresh) plan.push({ index, origin: undefined });
    } else if (wish.core.kind === "tuple" || (isNumbered && !this.#sites.isFlat)) {
      const length =
        wish.core.kind === "tuple"
          ? named.findLastIndex((index) => parts.changes.get(String(index)) !== undefined) + 1
          : named.length;
      plan = named
        .slice(0, length)
        .map((index) => ({ index, origin: index < items.length ? index : undefined }));
    } else {
      const { spec } = wishAt(0);
      const wanted = (change: unknown): unknown =>
        change instanceof TypedIn ? this.#reader.typed(spec, change.text ?? "") : change;
      const origins = align(
        items.map((_, at) => likenessOf(spec, this.#reader.at(spec, slotAt(at)))),
        named.map((index) => likenessOf(spec, wanted(wishAt(index).change))),
      );
      plan = origins.map((origin, index) => ({ index, origin }));
    }

    const kept = new Set(plan.map(({ origin }) => origin));
    if (plan.length === 0 && items.length > 0) {
      this.unmet.push(wish.path);
      this.#sites.put(list, madeList([]), claim({ shape: wish.core }, list));
      return;
    }
    for (const [origin, item] of items.entries()) {
      if (kept.has(origin)) continue;
      this.unmet.push([...wish.path, origin]);
      eachValue(item, (node) => this.#sites.remove([node]));
    }
    if (isNumbered)
      for (const [at, { origin }] of plan.entries())
        if (origin !== undefined && origin !== at)
          this.#sites.renumber(list, items[origin] as Place, at, wish.path);
    let next = 0;
    for (const [at, { index, origin }] of plan.entries()) {
      if (origin !== undefined) next = origin + 1;
      if (index === undefined) continue;
      const each = wishAt(index);
      if (origin !== undefined && each.change !== undefined)
        this.#revise(each, slotAt(origin), () => undefined);
      else if (origin === undefined || items[origin]?.node?.kind !== "null") {
        const node = this.#drafter.draft(each, items[Math.max(0, next - 1)]?.node) ?? madeNull();
        this.unmet.push(each.path);
        if (origin !== undefined)
          this.#sites.put(items[origin] as Place, node, this.#entryNodes(each.spec, items[origin] as Place));
        else if (isNumbered) this.#sites.add(list, [at], node);
        else this.#sites.insert(list.node as Node, next, node);
      }
    }
  }
}

/** The items of a list, whether it is written as one or by keys that are indices. */
function itemsAt(place: Place): Place[] | undefined {
  const { node, tails } = place;
  if (node?.kind === "list") return node.items.map((item) => placeAt(place, "", item));
  const children =
    node?.kind === "map"
      ? [...node.entries].map(([key, child]) => placeAt(place, key, child))
      : node
        ? []
        : [...(tails?.values() ?? [])];
  const items: Place[] = [];
  for (const child of children) {
    if (!isIndex(child.token) || Number(child.token) >= children.length) return undefined;
    const known = items[Number(child.token)];
    items[Number(child.token)] = known ? join([known, child]) : child;
  }
  return items.length > 0 && Object.keys(items).length === items.length ? items : undefined;
}
