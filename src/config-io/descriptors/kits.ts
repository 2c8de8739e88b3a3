import {
  type Describes,
  lazySchema,
  listSchema,
  oneOfSchema,
  recordSchema,
  stringSchema,
  taggedSchema,
  tupleSchema,
} from "../documents/json-schema.js";
import { encodeOneOf, encodeTagged } from "../encode/alternatives.js";
import { encodeList, encodeRecord, encodeTuple } from "../encode/collections.js";
import type { Encodes } from "../encode/encode.js";
import { readOneOf, readTagged } from "../read/alternatives.js";
import { readList } from "../read/lists.js";
import type { Reads } from "../read/read.js";
import { readRecord } from "../read/records.js";
import { doubtReplacing } from "../read/replaced-lists.js";
import { type Joins, joinedAt } from "../read/scalar.js";
import { type Expects, expectedOfOneOf, expectedOfTuple } from "../spec/expected.js";
import { type Refuses, refuseCollection, refuseString } from "../spec/lengths.js";
import type {
  LazyShape,
  ListShape,
  OneOfShape,
  RecordShape,
  ScalarShape,
  TaggedShape,
  TupleShape,
} from "../spec/spec.js";

/** What a kind's builder attaches to its shapes. */
type Kit<Of> = Reads<Of> & Encodes<Of> & Describes<Of>;

export const stringKit: Refuses<ScalarShape> & Describes<ScalarShape> = {
  refuse: refuseString,
  schema: stringSchema,
};
export const joiningKit: Joins = { joinedAt };
export const listKit: Kit<ListShape> & Refuses<ListShape> = {
  refuse: refuseCollection,
  read: readList,
  compare: doubtReplacing,
  encode: encodeList,
  schema: listSchema,
};
export const tupleKit: Kit<TupleShape> & Expects<TupleShape> = {
  expected: expectedOfTuple,
  read: readList,
  encode: encodeTuple,
  schema: tupleSchema,
};
export const recordKit: Kit<RecordShape> & Refuses<RecordShape> = {
  refuse: refuseCollection,
  read: readRecord,
  encode: encodeRecord,
  schema: recordSchema,
};
export const taggedKit: Kit<TaggedShape> = { read: readTagged, encode: encodeTagged, schema: taggedSchema };
export const oneOfKit: Kit<OneOfShape> & Expects<OneOfShape> = {
  expected: expectedOfOneOf,
  read: readOneOf,
  encode: encodeOneOf,
  schema: oneOfSchema,
};
export const lazyKit: Describes<LazyShape> = { schema: lazySchema };
