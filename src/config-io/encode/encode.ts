import { MeasurandError } from "../../units/errors.js";
import { isSecretValue } from "../secrets/secret.js";
import { expected, refine } from "../spec/expected.js";
import { coreOf, findInward, isOptional } from "../spec/inspect.js";
import type { ObjectShape, OneOfShape, Spec, TaggedShape, TransformShape } from "../spec/spec.js";
import { made, madeList, madeMap, madeNull, madeText } from "../tree/made.js";
import type { MapNode, Node, Path } from "../tree/nodes.js";
import { isA, isPlainObject } from "../tree/plain-data.js";
import type { Encoding } from "./encoding.js";
import { checkDepth, unwritable } from "./encoding.js";
import { nest } from "./nest.js";
import { encodePlain } from "./plain.js";

/** The tree for a value, or nothing for one that is written by leaving its key out. */
export function encode(encoding: Encoding, spec: Spec, value: unknown, path: Path): Node | undefined {
  checkDepth(path);
  const { shape } = spec;
  if (value === undefined) {
    const core = coreOf(spec);
    if (isOptional(spec))
      return findInward(spec, (each) => each.fallback)?.fallback?.value !== undefined
        ? madeNull()
        : undefined;
    if (core.kind === "standard" || (core.kind === "tagged" && core.ignoreOthers)) return undefined;
    if (core.kind !== "oneOf") unwritable(path, `it is missing, and needs ${expected(core)}`, "missing");
  }
  const wrongType = (): never => unwritable(path, `it is not ${expected(coreOf(spec))}`);
  const item = (itemSpec: Spec, part: unknown, step: string | number): Node | undefined =>
    encode(encoding, itemSpec, part, [...path, step]);
  switch (shape.kind) {
    case "scalar": {
      const node = made(shape.codec.write(value) ?? wrongType());
      const reading = refine(shape, shape.codec.read(node));
      return "value" in reading ? node : unwritable(path, `it ${reading.reason}`, reading.code);
    }
    case "quantity":
      return shape.measure.write(value, encoding) ?? wrongType();
    case "object":
      return typeof value === "object" && value !== null && !Array.isArray(value)
        ? encodeObject(encoding, shape, value, path)
        : wrongType();
    case "list":
      if (!(shape.set ? isA(Set, value) : Array.isArray(value))) return wrongType();
      return madeList(
        Array.from(value as Iterable<unknown>, (part, at) => item(shape.item, part, at) ?? madeNull()),
      );
    case "tuple": {
      if (!Array.isArray(value) || value.length !== shape.items.length) return wrongType();
      const items = shape.items.map((each, at) => item(each, value[at], at));
      return madeList(items.slice(0, items.findLastIndex(Boolean) + 1).map((node) => node ?? madeNull()));
    }
    case "record": {
      if (!isPlainObject(value)) return wrongType();
      const node = madeMap(
        Object.entries(value).map(([key, part]) => [key, item(shape.item, part, key) ?? madeNull()]),
      );
      encoding.open.add(node);
      return node;
    }
    case "tagged":
      return encodeTagged(encoding, shape, value, path);
    case "oneOf":
      return encodeOneOf(encoding, shape, value, path);
    case "lazy":
      return encode(encoding, shape.resolve(), value, path);
    case "check":
      if (encoding.exact && !shape.test(value)) unwritable(path, shape.message);
      return encode(encoding, shape.inner, value, path);
    case "transform":
      return encode(encoding, shape.inner, untransform(shape, value, path), path);
    case "secret":
      if (!isSecretValue(value))
        return unwritable(path, "it is not a Secret: wrap it with new Secret(value)");
      return mayReveal(encoding, path) ? encode(encoding, shape.inner, value.reveal(), path) : undefined;
    case "standard":
    case "unknown":
      return encodePlain(encoding, value, path);
  }
}

const SECRET_UNASKED =
  'it is secret: pass { secrets: "reveal" } to write it in the clear, or "omit" to leave it out';

function mayReveal({ secrets }: Encoding, path: Path): boolean {
  return secrets === undefined ? unwritable(path, SECRET_UNASKED) : secrets === "reveal";
}

export function untransform({ write }: TransformShape, value: unknown, path: Path): unknown {
  if (!write) return unwritable(path, "its transform has no way back: give .transform() a second function");
  try {
    return write(value);
  } catch {
    return unwritable(path, "the second function of its transform threw");
  }
}

function encodeObject(encoding: Encoding, { fields }: ObjectShape, value: object, path: Path): MapNode {
  const parts = value as Record<string, unknown>;
  if (encoding.exact) {
    const names = new Set(fields.map((field) => field.name));
    const extra = Object.keys(value).find((key) => !names.has(key) && parts[key] !== undefined);
    if (extra !== undefined) unwritable([...path, extra], "the descriptor has no such field");
    if (!isPlainObject(value)) unwritable(path, "it is not a plain object");
  }
  const entries = fields.flatMap(({ name, spec, keys }) => {
    const part = Object.hasOwn(value, name) || !(name in Object.prototype) ? parts[name] : undefined;
    const node = encode(encoding, spec, part, [...path, name]);
    return node ? [{ keys: spec.keys ? keys[0].segments : [name], node }] : [];
  });
  return nest(entries);
}

function encodeTagged(
  encoding: Encoding,
  { tag, cases }: TaggedShape,
  value: unknown,
  path: Path,
): Node | undefined {
  const { [tag.name]: name, ...rest } = (value ?? {}) as Record<string, unknown>;
  const spec = cases.get(name as string);
  if (!spec) return unwritable([...path, tag.name], `it is not ${expected(coreOf(tag.spec))}`);
  const core = coreOf(spec);
  const declaresTag = core.kind !== "object" || core.fields.some((field) => field.name === tag.name);
  const node = encode(encoding, spec, declaresTag || !isPlainObject(value) ? value : rest, path);
  if (node && node.kind !== "map") return unwritable(path, "a tagged case must be a group of keys");
  return madeMap([[tag.name, madeText(name as string)], ...(node?.entries ?? [])]);
}

function encodeOneOf(
  encoding: Encoding,
  { options }: OneOfShape,
  value: unknown,
  path: Path,
): Node | undefined {
  const reasons: string[] = [];
  const { choices } = encoding;
  for (const [index, option] of options.entries()) {
    const before = choices.length;
    try {
      choices.push({ path, index });
      return encode({ ...encoding, exact: true }, option, value, path);
    } catch (error) {
      choices.length = before;
      if (
        error instanceof MeasurandError &&
        (error.code === "limit" || error.message.endsWith(SECRET_UNASKED))
      )
        throw error;
      reasons.push(error instanceof MeasurandError ? error.message.slice(0, 200) : "its check threw");
    }
  }
  return unwritable(path, `it fits none of its alternatives (${reasons.join("; ")})`);
}
