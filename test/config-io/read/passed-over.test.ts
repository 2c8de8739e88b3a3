// A value that a source gives must be used or refused, and never lose in silence to a default or a lower source.
import * as c from "measurand/config";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { env, errorsOf, folder, yaml } from "../support.js";

const x = (descriptor, ...sources) => c.loadOrThrow(c.object({ x: descriptor }), ...sources).x;

describe("an alternative made of defaults", () => {
  const Local = c.object({ host: c.string().default("localhost") });
  const Remote = c.object({ url: c.url() });

  test.each([yaml("x: { url: nope }"), env({ APP_X_URL: "nope" }), env({ APP_X: '{"url":"nope"}' })])(
    "does not hide a wrong value of another (%#)",
    (source) => {
      for (const either of [c.oneOf(Remote, Local), c.oneOf(Local, Remote)])
        expect(errorsOf(c.object({ x: either }), source)[0].message).toMatch(/url: "nope"/);
    },
  );

  test("does not hide a wrong unit", () => {
    const Config = c.object({ x: c.oneOf(c.quantity("s"), Local) });
    expect(errorsOf(Config, yaml("x: { unit: kg, value: 1 }"))[0].message).toContain("mass");
  });

  test("yields to one that reads the keys", () => {
    expect(x(c.oneOf(Local, c.object({ b: c.integer() })), yaml("x: { b: 2 }"))).toEqual({ b: 2 });
  });

  test.each(["x: {}", "x: { other: 1 }", "y: 1"])("wins for %s, which no other reads", (text) => {
    expect(x(c.oneOf(c.string(), Remote, Local), yaml(text))).toEqual({ host: "localhost" });
  });
});

describe("a variable overrides the entry that a file has", () => {
  const file = yaml("x: { eu-west: { read: 1, write: 2 }, eu: { read: 5 } }");
  const variables = env({ APP_X_EU_WEST_READ: "3", APP_X_US_READ: "4" });

  test("in a record of records", () => {
    expect(x(c.record(c.record(c.integer())), variables, file)).toEqual({
      "eu-west": { read: 3, write: 2 },
      eu: { read: 5 },
      us: { read: 4 },
    });
  });

  test("in a plain tree", () => {
    expect(x(c.unknown(), variables, file)).toEqual({
      "eu-west": { read: "3", write: 2 },
      eu: { read: 5 },
      us_read: "4",
    });
    const both = yaml("x: { pool: { size: 1 }, pool_size: 2, db: 1 }");
    expect(x(c.unknown(), env({ APP_X_POOL_SIZE: "3", APP_X_DB_HOST: "a" }), both)).toEqual({
      pool: { size: 1 },
      pool_size: "3",
      db: 1,
      db_host: "a",
    });
  });
});

describe.each([
  [
    "zod",
    z
      .discriminatedUnion("t", [
        z.object({ t: z.literal("a"), maxRate: z.number().default(1) }),
        z.object({ t: z.literal("b") }),
      ])
      .nullable(),
    z.record(z.string(), z.object({ maxRate: z.number().default(1) })),
    z.union([z.object({ a: z.number() }), z.record(z.string(), z.number())]),
  ],
  [
    "Valibot",
    v.variant("t", [
      v.object({ t: v.literal("a"), maxRate: v.optional(v.number(), 1) }),
      v.object({ t: v.literal("b") }),
    ]),
    v.record(v.string(), v.object({ maxRate: v.optional(v.number(), 1) })),
    v.union([v.object({ a: v.number() }), v.record(v.string(), v.number())]),
  ],
])("other spellings reach %s", (_, union, record, open) => {
  test("in a union", () => {
    for (const source of [env({ APP_X_T: "a", APP_X_MAX_RATE: "3" }), yaml("x: { t: a, max-rate: 3 }")])
      expect(x(union, source)).toEqual({ t: "a", maxRate: 3 });
  });

  test("in a record", () => {
    for (const source of [env({ APP_X_EU_MAX_RATE: "3" }), yaml("x: { eu: { max-rate: 3 } }")])
      expect(x(record, source)).toEqual({ eu: { maxRate: 3 } });
  });

  test("and a union with free keys sees them all", () => {
    expect(x(open, yaml("x: { b-c: 1 }"))).toEqual({ "b-c": 1 });
  });
});

test("an object that keeps its values out of sight is refused, and an empty one is not", () => {
  const Config = c.object({ a: c.integer().default(1) });
  class Getter {
    get a() {
      return 2;
    }
  }
  for (const value of [new URLSearchParams("a=2"), Object.create({ a: 2 }), new Getter()])
    expect(errorsOf(Config, c.fromObject(value))[0].message).toContain("no keys of its own");
  for (const value of [{}, new Map(), new (class {})(), Object.create(Object.create(null))])
    expect(c.loadOrThrow(Config, c.fromObject(value))).toEqual({ a: 1 });
});

test("a HOCON profile that includes its base appends to it", () => {
  const at = folder({ "app.conf": "x = [1]", "app.prod.conf": 'include "app.conf"\nx += 2' });
  expect(x(c.array(c.integer()), c.fromFile(at("app.conf"), { profile: "prod" }))).toEqual([1, 2]);
});

test("a set that is too small says that equal items count once", () => {
  expect(errorsOf(c.set(c.string()).min(2), yaml("[a, a]"))[0].message).toContain("equal ones count once");
});
