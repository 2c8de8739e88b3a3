import { kindOf } from "../../quantity/core/kind.js";
import type { Measured } from "../../quantity/core/measured.js";
import { parseQuantity } from "../../quantity/text/parse-quantity.js";
import { encode } from "../encode/encode.js";
import { startEncoding, unwritable } from "../encode/encoding.js";
import { type Keyed, nest } from "../encode/nest.js";
import { factsOf } from "../formats/format.js";
import { isJsonNumber } from "../formats/numbers.js";
import { FAILED } from "../read/run.js";
import { expected } from "../spec/expected.js";
import { hasDefault, isOptional, isRequired } from "../spec/inspect.js";
import type { Measure } from "../spec/measure.js";
import type { Field } from "../spec/spec.js";
import { made, madeList, madeMap, madeNull, madeText } from "../tree/made.js";
import { isScalar, type MapNode, type Node, type Path, type ScalarNode } from "../tree/nodes.js";
import { isA } from "../tree/plain-data.js";
import { amountText, isForeignTo, numeral, pairOf } from "./amount.js";
import { dateLike, Habits, truthLike } from "./habits.js";
import type { Original } from "./original.js";
import { caseWishes, fieldWishes, type MemberChanges, memberWish, partsOf } from "./parts.js";
import { childOf } from "./patch.js";
import { areAlike, Reader } from "./reader.js";
import { TypedIn } from "./typed-in.js";
import { mergesByIndex, type PlainWish, plainWish, type Wish } from "./wish.js";

/** Writes new values as trees, in the manner of one document. */
export class Drafter {
  readonly reader: Reader;
  /** The new groups whose keys are data. */
  readonly open: Set<Node> = new Set();
  /** The paths of new items, which no other source can complete. */
  readonly items: Path[] = [];
  readonly #original: Original;
  #habits: Habits | undefined;

  constructor(original: Original) {
    this.#original = original;
    this.reader = new Reader(original.layers, original.editable.format === "hocon");
  }

  get habits(): Habits {
    this.#habits ??= new Habits(this.#original.written, this.#original.editable.text);
    return this.#habits;
  }

  /** The tree of a value that the document does not have, or nothing if its key is left out. `like` is a neighbour. */
  draft(given: Wish, like?: Node): Node | undefined {
    const { spec, change, path, isWhole } = given;
    if (change === undefined) {
      if (isWhole && !given.isForeign && isRequired(spec)) unwritable(path, "it is missing", "missing");
      return isOptional(spec) && hasDefault(spec) ? madeNull() : undefined;
    }
    const wish = plainWish(given, undefined, this.reader, this.#original.editable.options);
    return wish && this.draftPlain(wish, like);
  }

  draftPlain(wish: PlainWish, like?: Node): Node | undefined {
    const parts = partsOf(wish, false);
    if (!parts) return this.single(wish, like, false);
    if (parts.kind === "list") return this.#list(wish, parts, like);
    const { core } = wish;
    const isWords = factsOf(this.#original.editable.format).spelling === "words";
    const keysOf = (field: Field): readonly string[] =>
      isWords ? field.keys[0].segments : this.habits.keysOf(field, like);
    if (core.kind === "tagged") {
      const { rest, name } = caseWishes(wish, parts, undefined, (text) =>
        this.reader.typed(core.tag.spec, text),
      );
      const [key = ""] = keysOf(core.tag);
      return madeMap([
        [key, madeText(name)],
        ...((this.draft(rest, like) as MapNode | undefined)?.entries ?? []),
      ]);
    }
    const keyed = (keys: readonly string[], each: Wish): Keyed[] => {
      const node = this.draft(each, keys.reduce(childOf, like));
      return node ? [{ keys, node }] : [];
    };
    const entries =
      core.kind === "object"
        ? fieldWishes(wish, core.fields, parts).flatMap(([field, each]) => keyed(keysOf(field), each))
        : [...parts.changes].flatMap(([key, change]) =>
            change === undefined ? [] : keyed([key], memberWish(wish, key, parts)),
          );
    if (entries.length === 0 && parts.changes.size > 0 && !parts.isWhole) return undefined;
    const node = nest(entries);
    if (core.kind !== "object") this.open.add(node);
    return node;
  }

  /** A new item of a list. */
  item(list: PlainWish, wish: Wish, like: Node | undefined): Node | undefined {
    if (!mergesByIndex(list)) this.items.push(wish.path);
    return this.draft(wish, like);
  }

  #list(wish: PlainWish, parts: MemberChanges, like: Node | undefined): Node | undefined {
    const indices = [...parts.changes].flatMap(([key, change]) =>
      parts.isWhole || change !== undefined ? Number(key) : [],
    );
    const gap = indices.sort((one, other) => one - other).find((index, at) => index !== at);
    if (gap !== undefined && !mergesByIndex(wish))
      unwritable([...wish.path, gap], "the text does not have the items before it: give the whole list");
    const items = indices.map((index) => this.item(wish, memberWish(wish, index, parts), childOf(like, 0)));
    if (gap !== undefined)
      return madeMap(items.flatMap((item, at) => (item ? [[String(indices[at]), item]] : [])));
    const length = wish.core.kind === "tuple" ? items.findLastIndex(Boolean) + 1 : items.length;
    if (length === 0 && !parts.isWhole) return undefined;
    return madeList(items.slice(0, length).map((item) => item ?? madeNull()));
  }

  /** The value that a wish for a single one comes to, as it would be loaded. */
  valueOf({ core, change, path, isSecret }: PlainWish): unknown {
    if (change instanceof TypedIn) {
      const { text, settings } = change;
      if (text === undefined)
        unwritable([...path, ...(settings[0]?.keys ?? [])], "the descriptor has no such field");
      if (core.kind !== "unknown") return this.reader.typed({ shape: core }, text);
      return isJsonNumber(text) && String(Number(text)) === text
        ? Number(text)
        : /^(?:true|false|null)$/.test(text)
          ? JSON.parse(text)
          : text;
    }
    if (core.kind !== "quantity") return change;
    if (typeof change === "string")
      unwritable(path, "it is text: read it with quantity() or parseQuantity()");
    if (!kindOf(change)) unwritable(path, `it is not ${expected(core)}`);
    const verdict = core.measure.adopt(change);
    if ("value" in verdict) return verdict.value;
    const isHidden = isSecret || this.#original.editable.options.secret;
    return unwritable(path, (!isHidden && verdict.hint) || `it ${verdict.reason}`, verdict.code);
  }

  /** A single value, in the form of the one that it `replaces` or stands beside. */
  single(wish: PlainWish, old: Node | undefined, replaces: boolean): Node {
    // A .properties file has no quotes, but around a number or a quantity they are read as such.
    const [, mark, inner] = (old?.kind === "string" && /^(["'])([^"']*)\1$/.exec(old.text)) || [];
    if (inner === undefined || this.#original.editable.format !== "properties")
      return this.#single(wish, old, replaces);
    const node = this.#single(wish, madeText(inner), replaces) as ScalarNode;
    const spec = { shape: wish.core };
    const quoted = `${mark}${node.text}${mark}`;
    return areAlike(spec, this.reader.typed(spec, quoted), this.valueOf(wish)) ? madeText(quoted) : node;
  }

  #single(wish: PlainWish, old: Node | undefined, replaces: boolean): Node {
    const { core, change, path } = wish;
    if (wish.isSecret && this.#original.editable.options.secrets !== "reveal")
      unwritable(
        path,
        'it is secret: pass { secrets: "reveal" } to write it in the clear, or "omit" to leave it as it is',
      );
    const value = this.valueOf(wish);
    const typed = change instanceof TypedIn ? (change.text as string) : undefined;
    // Loading the new text says what is wrong with it.
    if (value === FAILED) return madeText(typed as string);
    const was =
      old && isScalar(old) && old.kind !== "null" && !("variables" in old || "unreadable" in old)
        ? old
        : undefined;
    const spec = { shape: core };
    const takesText = core.kind !== "unknown" || typed !== undefined || wish.isForeign;
    const node =
      core.kind === "quantity"
        ? this.#amount(wish, core.measure, value as Measured, was ?? old, replaces)
        : this.#scalar(wish, value);
    if (!was || !isScalar(node) || node.kind === "null" || !takesText) return node;
    const isBoolean = typeof value === "boolean" && core.kind === "scalar";
    const alike = isBoolean ? truthLike(value, was) : isA(Date, value) && dateLike(node, was);
    if (alike && areAlike(spec, this.reader.node(spec, alike), value)) return alike;
    // A number in quotes stays in them: the tool that owns the file may want a string there.
    const wasQuoted =
      was.kind === "string" &&
      (isJsonNumber(was.text) || /^(?:true|false)$/.test(was.text) || core.kind === "unknown");
    const quoted = madeText(node.text);
    return wasQuoted && (core.kind === "unknown" || areAlike(spec, this.reader.node(spec, quoted), value))
      ? quoted
      : node;
  }

  #scalar({ core, change, path, isForeign }: PlainWish, value: unknown): Node {
    if (isForeign && typeof value === "bigint") return made({ kind: "number", text: String(value) });
    if (isForeign && (isA(Date, value) || isA(URL, value))) return madeText(value.toJSON());
    const node = encode(startEncoding({}), { shape: core }, value, path) as Node;
    return change instanceof TypedIn &&
      node.kind === "string" &&
      core.kind === "scalar" &&
      !core.codec.choices
      ? madeText(change.text as string)
      : node;
  }

  #amount(
    { change, core, path }: PlainWish,
    measure: Measure,
    value: Measured,
    old: Node | undefined,
    replaces: boolean,
  ): Node {
    const { format, options } = this.#original.editable;
    const typed = change instanceof TypedIn ? (change.text as string).trim() : undefined;
    const asTyped = typed === undefined ? undefined : parseQuantity(typed);
    const spec = { shape: core };
    const isMeant = asTyped?.ok && areAlike(spec, asTyped.value, value);
    const given = typed === undefined ? (change as object) : isMeant ? asTyped.value : value;
    const oldForm = old && old.kind !== "null" ? (isScalar(old) ? "text" : "object") : undefined;
    const form =
      (replaces ? oldForm : undefined) ??
      options.quantities ??
      oldForm ??
      (this.habits.hasPairs ? "object" : "text");
    if (form === "object") return pairOf(given);
    const oldText = old && isScalar(old) && old.kind !== "null" ? (old as ScalarNode).text : undefined;
    const wasBare =
      oldText !== undefined &&
      isJsonNumber(oldText) &&
      this.reader.typed(spec, oldText) !== FAILED &&
      (measure.settings.bare !== undefined || Number(oldText) !== 0);
    const dialect = measure.settings.dialect ?? options.dialect ?? (format === "hocon" ? "hocon" : undefined);
    if (typed !== undefined && !wasBare && !(dialect && isForeignTo(dialect, typed))) return numeral(typed);
    const hasSuffix = /^\s*[-+]?[\d.]+\s*\p{L}/u.test(oldText ?? "");
    const text = amountText(given, value, {
      measure,
      reader: this.reader,
      dialect,
      old: oldText,
      gap: hasSuffix ? undefined : this.habits.gap,
    });
    return text === undefined
      ? replaces
        ? unwritable(path, "no text reads back as this amount")
        : pairOf(given)
      : numeral(text);
  }
}
