import type { ListShape, RecordShape, TupleShape } from "../spec/spec.js";
import { madeList, madeMap, madeNull } from "../tree/made.js";
import type { Node, Path } from "../tree/nodes.js";
import { isA, isPlainObject } from "../tree/plain-data.js";
import { encode, wrongType } from "./encode.js";
import type { Encoding } from "./encoding.js";

export function encodeList(encoding: Encoding, shape: ListShape, value: unknown, path: Path): Node {
  if (!(shape.set ? isA(Set, value) : Array.isArray(value))) return wrongType(shape, path);
  return madeList(
    Array.from(
      value as Iterable<unknown>,
      (part, at) => encode(encoding, shape.item, part, [...path, at]) ?? madeNull(),
    ),
  );
}

export function encodeTuple(encoding: Encoding, shape: TupleShape, value: unknown, path: Path): Node {
  if (!Array.isArray(value) || value.length !== shape.items.length) return wrongType(shape, path);
  const items = shape.items.map((each, at) => encode(encoding, each, value[at], [...path, at]));
  return madeList(items.slice(0, items.findLastIndex(Boolean) + 1).map((node) => node ?? madeNull()));
}

export function encodeRecord(encoding: Encoding, shape: RecordShape, value: unknown, path: Path): Node {
  if (!isPlainObject(value)) return wrongType(shape, path);
  const node = madeMap(
    Object.entries(value).map(([key, part]) => [
      key,
      encode(encoding, shape.item, part, [...path, key]) ?? madeNull(),
    ]),
  );
  encoding.open.add(node);
  return node;
}
