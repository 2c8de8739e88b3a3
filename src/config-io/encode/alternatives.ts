import { MeasurandError } from "../../units/errors.js";
import { expected } from "../spec/expected.js";
import { coreOf } from "../spec/inspect.js";
import type { CheckShape, ObjectShape, OneOfShape, TaggedShape } from "../spec/spec.js";
import { madeMap, madeText } from "../tree/made.js";
import type { Node, Path } from "../tree/nodes.js";
import { isPlainObject } from "../tree/plain-data.js";
import { encode, SECRET_UNASKED } from "./encode.js";
import type { Encoding } from "./encoding.js";
import { unwritable } from "./encoding.js";

export function encodeTagged(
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

/** Among alternatives, a value that fails a check or has more keys than its descriptor belongs to another. */
export function refuseInexact(shape: ObjectShape | CheckShape, value: unknown, path: Path): void {
  if (shape.kind === "check") {
    if (!shape.test(value)) unwritable(path, shape.message);
    return;
  }
  const names = new Set(shape.fields.map((field) => field.name));
  const parts = value as Record<string, unknown>;
  const extra = Object.keys(parts).find((key) => !names.has(key) && parts[key] !== undefined);
  if (extra !== undefined) unwritable([...path, extra], "the descriptor has no such field");
  if (!isPlainObject(value)) unwritable(path, "it is not a plain object");
}

export function encodeOneOf(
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
      return encode({ ...encoding, exact: refuseInexact }, option, value, path);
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
