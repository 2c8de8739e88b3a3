import fc from "fast-check";
import * as c from "measurand/config";

const leaves = [
  c.string(),
  c.string().nonEmpty().max(5),
  c.string().secret(),
  c.string().transform(
    (text) => ({ text }),
    ({ text }) => text,
  ),
  c.number(),
  c.integer().min(-5).max(5).default(0),
  c.bigint(),
  c.boolean(),
  c.enum(["no", "1.10", 7, true]),
  c.url(),
  c.uuid(),
  c.hostPort({ defaultPort: 80 }),
  c.date(),
  c.quantity("m/s^2"),
  c.quantity("MB/s").positive().default("1 GB/s"),
  c.quantity("ms").min("1 s").max("1 h").integer(),
  c.quantity("B", { as: "bigint" }),
  c.quantity("kg", { as: "float32" }),
  c.quantity("%"),
  c.point("degC"),
  c.point("s", { as: "bigint" }),
  c.oneOf(c.literal("off"), c.quantity("s")),
];

const plainNames = [
  "a",
  "maxRate",
  "user_name",
  "time-out",
  "s3Bucket",
  "constructor",
  "value",
  "unit",
  "include",
];
// No other name is "x": two fields that read one key cannot be given values apart.
const awkwardNames = ["a", "aB", "a_b", "A", "b", "a.x", "__proto__", "", "0", "é x", "unit", "aUnit"];

/** Descriptors of a whole file. If `holdable`, every format can hold every value of each. */
export function descriptors(holdable) {
  const { group } = fc.letrec((tie) => {
    const any = tie("any");
    const field = fc
      .tuple(any, fc.nat(3))
      .map(([each, roll]) => (roll === 0 && !(holdable && hasDefault.has(each)) ? each.optional() : each));
    const names = fc.constantFrom(...(holdable ? plainNames : awkwardNames));
    const awkward = holdable
      ? []
      : [fc.constant(c.unknown()), fc.tuple(any, any).map((pair) => c.oneOf(...pair)), field.map(c.array)];
    return {
      group: fc
        .array(fc.tuple(names, field), { maxLength: 4 })
        .map((fields) => c.object(Object.fromEntries(fields))),
      any: fc.oneof(
        { maxDepth: 3, depthSize: "medium" },
        { arbitrary: fc.constantFrom(...leaves), weight: 6 },
        tie("group"),
        any.map(c.array),
        any.map(c.set),
        any.map(c.record),
        fc.array(any, { maxLength: 3 }).map((items) => c.tuple(items)),
        fc.tuple(tie("group"), tie("group")).map(([one, two]) => c.tagged("kind", { one, two })),
        ...awkward,
      ),
    };
  });
  return group;
}

// Clearing an optional field that has a default takes a null, which not every format has.
const hasDefault = new Set(leaves.filter((leaf) => c.load(leaf).ok));
