import { encodeOneOf, encodeTagged } from "../encode/alternatives.js";
import { encodeList, encodeRecord, encodeTuple } from "../encode/collections.js";
import type { Encodes } from "../encode/encode.js";
import { readOneOf, readTagged } from "../read/alternatives.js";
import { readList } from "../read/lists.js";
import { readQuantity } from "../read/quantity.js";
import type { Reads } from "../read/read.js";
import { readRecord } from "../read/records.js";
import { doubtReplacing } from "../read/replaced-lists.js";
import type {
  ListShape,
  OneOfShape,
  QuantityShape,
  RecordShape,
  TaggedShape,
  TupleShape,
} from "../spec/spec.js";

/** What a kind's builder attaches to its shapes. */
type Kit<Of> = Reads<Of> & Encodes<Of>;

export const listKit: Kit<ListShape> = { read: readList, compare: doubtReplacing, encode: encodeList };
export const tupleKit: Kit<TupleShape> = { read: readList, encode: encodeTuple };
export const recordKit: Kit<RecordShape> = { read: readRecord, encode: encodeRecord };
export const taggedKit: Kit<TaggedShape> = { read: readTagged, encode: encodeTagged };
export const oneOfKit: Kit<OneOfShape> = { read: readOneOf, encode: encodeOneOf };

// A quantity's `Measure` writes and describes it.
export const quantityKit: Reads<QuantityShape> = { read: readQuantity };
