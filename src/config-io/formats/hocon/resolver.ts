import { type ErrorCode, quote } from "../../../units/errors.js";
import { limits } from "../../tree/limits.js";
import type { Located, Path } from "../../tree/nodes.js";
import type { DocumentOptions } from "../options.js";
import type { Parsing } from "../parsing.js";
import { isObject, type JoinedPart, joinObjects, joinTexts, numberedItems } from "./join.js";
import { type HoconPiece, mixedConcatenation, type Substitution, type Syntax } from "./syntax.js";
import {
  type Assignment,
  arrayOf,
  broken,
  type Copy,
  type HoconArray,
  type HoconField,
  type HoconValue,
  newField,
} from "./values.js";
import { fromVariable } from "./written.js";

/** Work that asks for the value of a field at a level by yielding it, and so needs no call stack. */
type Task<Outcome = HoconValue | undefined> = Generator<
  readonly [HoconField, number],
  Outcome,
  HoconValue | undefined
>;

/** A path that no field has. A field that is there may still have no value: `undefined`. */
const absent = Symbol("absent");

/** Resolves fields one at a time and on demand. What a later definition hides is never resolved. */
export class Resolver {
  readonly root: HoconField;
  private readonly parsing: Parsing;
  private readonly env: NonNullable<DocumentOptions["env"]>;
  private readonly keepEmpty: boolean;
  private wanted: Path = [];

  constructor(root: Syntax, parsing: Parsing, { env = {}, keepEmpty = false }: DocumentOptions) {
    this.root = newField([root], undefined, 0);
    this.parsing = parsing;
    this.env = env;
    this.keepEmpty = keepEmpty;
  }

  /** The final value of the field at `path`; `undefined` if only unset optional substitutions define it. */
  resolve(field: HoconField, path: Path): HoconValue | undefined {
    const top = field.layers.at(-1);
    if (top && "text" in top) return top;
    const known = field.resolved.at(-1);
    if (known !== undefined) return known ?? undefined;
    if (top?.kind === "object" && field.layers.length === 1 && !field.under) {
      // Most groups are written once, and so wait for nothing.
      field.resolved[0] = joinObjects(undefined, [top], { field, index: 0 }, top, this.parsing);
      return field.resolved[0];
    }
    this.wanted = path;
    const tasks = [this.evaluate(field, field.visible)];
    let value: HoconValue | undefined;
    for (let task = tasks.at(-1); task; task = tasks.at(-1)) {
      const step = task.next(value);
      if (step.done) {
        value = step.value;
        tasks.pop();
        continue;
      }
      const [next, level] = step.value;
      const place = top as Located;
      this.parsing.spend("substitutionSteps", 1, place);
      const resolved = level > 0 ? next.resolved[level - 1] : undefined;
      if (resolved !== undefined) value = resolved ?? undefined;
      else if (level === 0 && !next.under) value = undefined;
      else if (tasks.push(this.evaluate(next, level)) > limits.substitutionChain) {
        this.parsing.exceed("substitutionChain", place);
      }
    }
    return value;
  }

  private *evaluate(field: HoconField, level: number): Task {
    const syntax = field.layers[level - 1];
    if (!syntax) return field.under && (yield [field.under, field.under.visible]);
    const { visible } = field;
    field.visible = level - 1;
    const value = yield* this.definition(syntax, { field, index: level - 1 });
    field.visible = visible;
    field.resolved[level - 1] = value ?? null;
    return value;
  }

  private *definition(syntax: Syntax | Copy, layer: Assignment): Task {
    const parts: JoinedPart[] = [];
    for (const piece of syntax.kind === "concatenation" ? syntax.pieces : [syntax]) {
      let part: JoinedPart | HoconValue | undefined;
      if (piece.kind === "copy") part = yield [piece.field, piece.field.visible];
      else
        part = piece.kind === "substitution" ? yield* this.substitute(piece, layer) : literal(piece, layer);
      if (part?.kind === "broken") return broken;
      if (part) parts.push(part);
    }
    if (parts.length === 0) return yield [layer.field, layer.index];
    if (parts.every((part) => "text" in part)) return joinTexts(parts, syntax, this.parsing);

    const solid = parts.filter((part) => part.kind !== "blank");
    if (!solid.every(isObject)) return this.joinArrays(solid, syntax, layer);
    const isFirst = layer.index === 0 && !layer.field.under;
    const under = isFirst ? undefined : yield [layer.field, layer.index];
    if (under?.kind === "broken") return broken;
    return joinObjects(under, solid, layer, syntax, this.parsing);
  }

  private joinArrays(parts: readonly JoinedPart[], syntax: Syntax | Copy, layer: Assignment): HoconValue {
    const arrays: HoconArray[] = [];
    for (const part of parts) {
      const value = isObject(part) ? this.asArray(part, layer) : part;
      if (value?.kind !== "items") {
        const [first] = syntax.kind === "concatenation" ? syntax.pieces : [];
        const appends = first?.kind === "substitution" && !first.path;
        return this.fail(
          "invalid",
          appends ? "+= adds to a list, but the earlier value is not one" : mixedConcatenation,
          syntax,
        );
      }
      arrays.push(value);
    }
    const array = arrays.length === 1 && arrays[0] ? arrays[0] : arrayOf(arrays, syntax);
    if (array.size > limits.values) this.parsing.exceed("values", syntax);
    return array;
  }

  private asArray(
    object: Extract<JoinedPart, { fields: unknown }>,
    layer: Assignment,
  ): HoconArray | undefined {
    this.parsing.spend("substitutionSteps", object.fields.size, object);
    return numberedItems(joinObjects(undefined, [object], layer, object, this.parsing));
  }

  private *substitute(substitution: Substitution, layer: Assignment): Task {
    const { path, optional, document, position } = substitution;
    if (!path) return yield [layer.field, layer.index];
    const found = yield* this.find(substitution, path, layer);
    if (found !== absent && found !== undefined) return found;
    const name = path.join(".");
    const text = found === absent && Object.hasOwn(this.env, name) ? this.env[name] : undefined;
    if (text || (text === "" && this.keepEmpty))
      return fromVariable({ kind: "string", text, hocon: true, document, position });
    if (optional) return undefined;
    if (found === undefined) {
      const message = `the substitution of ${quote(name)} has no value: it depends on itself, or only on optional substitutions that are unset`;
      return this.fail("invalid", message, substitution);
    }
    const message = `the substitution of ${quote(name)} finds no such key, and the environment variable is unset or empty; set one, or start the path with "?" to make it optional`;
    return this.fail("missing", message, substitution);
  }

  private *find(
    { prefix, sharedKeys }: Substitution,
    path: readonly string[],
    layer: Assignment,
  ): Task<HoconValue | undefined | typeof absent> {
    const prefixed = prefix.length === 0 ? path : [...prefix, ...path];
    // A field that names itself means its earlier value, from inside an object that it concatenates too.
    for (let outer: Assignment | undefined = layer; outer && sharedKeys > 0; outer = outer.field.holder) {
      const { field, index }: Assignment = outer;
      if (field.depth > sharedKeys || field.depth <= prefix.length) continue;
      if (outer === layer || field.layers[index]?.kind === "concatenation") {
        const earlier = yield* descend(field, index, prefixed.slice(field.depth));
        if (earlier !== absent && earlier !== undefined) return earlier;
      }
      if (outer === layer || field.depth === prefixed.length) return undefined;
    }
    const found = yield* descend(this.root, 1, prefixed);
    return found === absent && prefix.length > 0 ? yield* descend(this.root, 1, path) : found;
  }

  private fail(code: ErrorCode, message: string, place: Located): HoconValue {
    this.parsing.report(code, message, place, this.wanted);
    return broken;
  }
}

function* descend(
  from: HoconField,
  level: number,
  path: readonly string[],
): Task<HoconValue | undefined | typeof absent> {
  let value = yield [from, level];
  for (const key of path) {
    if (value?.kind === "broken") return broken;
    const field = value?.kind === "fields" ? value.fields.get(key) : undefined;
    if (!field) return absent;
    value = yield [field, field.visible];
  }
  return value;
}

function literal(piece: Exclude<HoconPiece, Substitution>, layer: Assignment): JoinedPart {
  if (piece.kind !== "array") return piece;
  const items = piece.items.map((item) => newField([item], layer, Number.POSITIVE_INFINITY));
  return arrayOf(items, piece);
}
