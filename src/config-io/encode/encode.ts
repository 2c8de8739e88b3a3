import { isSecretValue } from "../secrets/secret.js";
import { expected, refine } from "../spec/expected.js";
import { coreOf, findInward, isOptional, kitOf } from "../spec/inspect.js";
import type { Core, ObjectShape, Spec, TransformShape } from "../spec/spec.js";
import { made, madeNull } from "../tree/made.js";
import type { MapNode, Node, Path } from "../tree/nodes.js";
import type { Encoding } from "./encoding.js";
import { checkDepth, unwritable } from "./encoding.js";
import { nest } from "./nest.js";
import { encodePlain } from "./plain.js";

/** How a kit encodes its kind. */
export interface Encodes<Of> {
  encode(encoding: Encoding, shape: Of, value: unknown, path: Path): Node | undefined;
}

export const wrongType = (core: Core, path: Path): never => unwritable(path, `it is not ${expected(core)}`);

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
  switch (shape.kind) {
    case "scalar": {
      const node = made(shape.codec.write(value) ?? wrongType(shape, path));
      const reading = refine(shape, shape.codec.read(node));
      return "value" in reading ? node : unwritable(path, `it ${reading.reason}`, reading.code);
    }
    case "quantity":
      return shape.measure.write(value, encoding) ?? wrongType(shape, path);
    case "object":
      return typeof value === "object" && value !== null && !Array.isArray(value)
        ? encodeObject(encoding, shape, value, path)
        : wrongType(shape, path);
    case "list":
    case "tuple":
    case "record":
    case "tagged":
    case "oneOf":
      return kitOf<Encodes<Core>>(shape).encode(encoding, shape, value, path);
    case "lazy":
      return encode(encoding, shape.resolve(), value, path);
    case "check":
      encoding.exact?.(shape, value, path);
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

export const SECRET_UNASKED =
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

function encodeObject(encoding: Encoding, shape: ObjectShape, value: object, path: Path): MapNode {
  const parts = value as Record<string, unknown>;
  encoding.exact?.(shape, value, path);
  const entries = shape.fields.flatMap(({ name, spec, keys }) => {
    const part = Object.hasOwn(value, name) || !(name in Object.prototype) ? parts[name] : undefined;
    const node = encode(encoding, spec, part, [...path, name]);
    return node ? [{ keys: spec.keys ? keys[0].segments : [name], node }] : [];
  });
  return nest(entries);
}
