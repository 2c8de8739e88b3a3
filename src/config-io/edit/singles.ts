import { unwritable } from "../encode/encoding.js";
import { commaText } from "../encode/flatten.js";
import { isUnitSection } from "../formats/ini/lines.js";
import { claim, looksLikeGroup } from "../read/claim.js";
import { narrow, type Slot } from "../read/run.js";
import { find } from "../sources/find.js";
import { inlineTree } from "../sources/inline.js";
import { isText, type Place, placeAt } from "../sources/place.js";
import type { Spec } from "../spec/spec.js";
import { keyName } from "../tree/key-names.js";
import { jsonOf, madeMap, madeText } from "../tree/made.js";
import { isScalar, type ListNode, type MapNode, type Node, type ScalarNode } from "../tree/nodes.js";
import { isPlainObject } from "../tree/plain-data.js";
import { numeral } from "./amount.js";
import { whereIs } from "./original.js";
import type { MemberChanges } from "./parts.js";
import type { Planning } from "./planning.js";
import { areAlike } from "./reader.js";
import { TypedIn } from "./typed-in.js";
import type { PlainWish } from "./wish.js";

/** Changes the two parts of a pair where they stand, and its unit only if it must. */
function revisePair(
  { reader, sites }: Planning,
  { entries }: MapNode,
  place: Place,
  spec: Spec,
  value: unknown,
): boolean {
  const part = (key: string): Node | undefined => find(place, keyName(key))[0]?.node;
  const [unit, amount] = [part("unit"), part("value") ?? part("point")];
  const hasOthers = place.node?.kind === "map" && place.node.entries.size > 2;
  if (!unit || !amount || !isScalar(unit) || hasOthers) return false;
  const replace = (old: Node, node: Node): void => sites.put(placeAt(place, "", old), node);
  const withOldUnit = madeMap([...entries, ["unit", madeText(unit.text)]]);
  if (!areAlike(spec, reader.node(spec, withOldUnit), value)) replace(unit, entries.get("unit") as Node);
  const digits = (entries.get("value") ?? entries.get("point")) as ScalarNode;
  if (!isScalar(amount) || amount.text !== digits.text)
    replace(amount, amount.kind === "string" ? madeText(digits.text) : digits);
  return true;
}

/** Changes a value that has no members, unless it loads as wished. */
export function reviseSingle(planning: Planning, wish: PlainWish, slot: Slot): void {
  const { reader, drafter, sites } = planning;
  const { core, path } = wish;
  const spec = { shape: core };
  const [found] = slot.places as [Place];
  const lastLine = found.node?.kind === "list" && found.node.repeated && found.node.items.at(-1);
  const place = lastLine && core.kind !== "unknown" ? placeAt(found, "", lastLine) : found;
  const now = reader.at(spec, narrow(slot, [place]));
  const value = drafter.valueOf(wish);
  // Where nothing says what type a value has, a text stands for any that is written like it.
  const isLoose =
    core.kind === "unknown" && (wish.isForeign || wish.change instanceof TypedIn) && typeof now === "string";
  if (
    isLoose
      ? now === String((value as Partial<Date> | null)?.toJSON?.() ?? value)
      : areAlike(spec, now, value)
  )
    return;

  const { node } = place;
  if (node && "twin" in node)
    unwritable(path, "it is in the file that its _FILE variable names; change that file");
  planning.unmet.push(path);
  if (node?.kind === "map" && core.kind === "scalar" && isPlainObject(value) && !node.tag) {
    // A host and port may be written as a group.
    const parts = Object.entries(value).map(
      ([key, part]) => [key, node.entries.get(key), String(part)] as const,
    );
    for (const [key, old, text] of parts) {
      const fresh = old?.kind === "string" ? madeText(text) : numeral(text);
      if (!old) sites.add(place, [key], fresh);
      else if (!isScalar(old) || old.text !== text) sites.put(placeAt(place, key, old), fresh);
    }
    return;
  }
  const isJson = node?.kind === "string" && isText(place) && core.kind === "quantity" && looksLikeGroup(node);
  const draft = drafter.single(wish, node && !isJson ? node : madeMap([]), true);
  if (draft.kind === "map" && !isJson && revisePair(planning, draft, place, spec, value)) return;
  const own = claim(spec, place, wish.former && claim(wish.former, place));
  sites.put(place, isJson && !isScalar(draft) ? madeText(jsonOf(draft)) : draft, own);
}

/** Changes a list or a group that is written as one text, unless the text is no such thing. */
export function reviseInline(
  planning: Planning,
  wish: PlainWish,
  parts: MemberChanges,
  place: Place,
): boolean {
  const { sites, style, drafter } = planning;
  const node = place.node as ScalarNode;
  const tree = inlineTree(node, place.layer);
  if (tree ? (tree.kind === "list") !== (parts.kind === "list") : parts.kind === "group") return false;
  const text = node.text.trim();
  const between = sites.isFlat ? / *, */ : / *, *\n|\n| *, */;
  const json = tree
    ? node.text
    : JSON.stringify(text === "" ? [] : text.split(between).map((item) => item.trim()));
  const isUnknown = "unreadable" in node;
  const edited = isUnknown ? undefined : planning.editInline(json, wish);
  if (edited === json) return true;
  if (edited === undefined || "variables" in node) {
    if (parts.isWhole) return false;
    unwritable(
      wish.path,
      "a part of it comes from a variable, whose value would be written out; give the whole value",
    );
  }
  planning.unmet.push(wish.path);
  const list = tree ? undefined : (inlineTree(madeText(edited), place.layer) as ListNode);
  const joint = between.exec(text)?.[0];
  const isInUnit = !sites.isFlat && isUnitSection(String(whereIs(whereIs(node).holder).step));
  if (list && isInUnit && !joint && list.items.length > 1 && list.items.every(isScalar)) {
    // To systemd a comma is text, and a list is a key that is given again.
    sites.put(place, { ...list, repeated: true });
  } else if (list && !style(list, drafter.open) && commaText(list) !== undefined) {
    const items = list.items.map((item) => (item as ScalarNode).text);
    sites.put(place, madeText(items.join(joint ?? ",")));
  } else sites.put(place, madeText(edited));
  return true;
}
