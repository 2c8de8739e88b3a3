import { Ajv2020 } from "ajv/dist/2020.js";
import { type } from "arktype";
import { quantity } from "measurand";
import * as c from "measurand/config";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { env, errorsOf, faults, yaml } from "../support.js";

describe.each([
  [
    "zod",
    z.object({ port: z.number().max(100), code: z.string(), on: z.boolean(), tags: z.array(z.string()) }),
    z.string().optional(),
  ],
  [
    "Valibot",
    v.object({
      port: v.pipe(v.number(), v.maxValue(100)),
      code: v.string(),
      on: v.boolean(),
      tags: v.array(v.string()),
    }),
    v.optional(v.string()),
  ],
  [
    "ArkType",
    type({ port: "number <= 100", code: "string", on: "boolean", tags: "string[]" }),
    type("string | undefined"),
  ],
])("a schema of %s as a field", (_name, group, optional) => {
  const Config = c.object({ group, optional });
  const value = { group: { port: 80, code: "007", on: true, tags: ["a", "b"] } };
  const variables = {
    APP_GROUP_PORT: "80",
    APP_GROUP_CODE: "007",
    APP_GROUP_ON: "yes",
    APP_GROUP_TAGS: "a,b",
  };

  test("gets each value as the type that it wants", () => {
    expect(
      c.loadOrThrow(Config, yaml("group: {port: '80', code: 007, on: yes, tags: [a, b]}"), { strict: true }),
    ).toEqual(value);
    expect(c.loadOrThrow(Config, env(variables), { strict: true })).toEqual(value);
  });

  test("has its errors placed", () => {
    expect(errorsOf(Config, yaml("group:\n  code: a\n  on: true\n  tags: []\n  port: 101"))).toMatchObject([
      { path: ["group", "port"], origin: { line: 5 } },
    ]);
    expect(errorsOf(Config, env({ ...variables, APP_GROUP_PORT: "101" }))[0].message).toContain("100");
    expect(faults(Config, yaml(""))).toEqual(["group missing"]);
  });

  test("finds other spellings, and leaves other keys unused", () => {
    const { value: loaded, report } = c.load(
      Config,
      yaml("group: {Port: 80, CODE: '007', on: true, tags: [a, b], prot: 1}"),
    );
    expect(loaded).toEqual(value);
    expect(report.unused).toMatchObject([{ key: "group.prot" }]);
  });

  test("is written", () => {
    expect(JSON.parse(c.write(Config, value, "json"))).toEqual(value);
  });
});

describe("foreign schemas", () => {
  test("keep their defaults, and take our modifiers", () => {
    const Config = c.object({ a: z.number().default(1), b: c.schema(z.email()).key("mail").secret() });
    const { a, b } = c.loadOrThrow(Config, yaml("mail: a@b.org"));
    expect([a, b.reveal()]).toEqual([1, "a@b.org"]);
  });

  test("find their keys in any spelling, if they can list them", () => {
    const Config = c.object({
      db: z.object({ maxRate: z.number().default(1), pool: z.object({ minSize: z.number() }) }),
    });
    const value = { db: { maxRate: 5, pool: { minSize: 2 } } };
    expect(c.loadOrThrow(Config, env({ APP_DB_MAX_RATE: "5", APP_DB_POOL_MIN_SIZE: "2" }))).toEqual(value);
    expect(
      c.loadOrThrow(Config, env({ APP_DB_MAX_RATE: "5" }), yaml("db: {maxRate: 3, pool: {min-size: 2}}")),
    ).toEqual(value);
  });

  test("fail on a bad value that is shadowed", () => {
    expect(faults(c.object({ a: z.number() }), yaml("a: 1"), yaml("a: x"))).toEqual(["a invalid"]);
    const Pair = z.object({ a: z.number(), b: z.number() }).refine(({ a, b }) => a < b);
    expect(faults(Pair, yaml("a: 1"), yaml("{a: x, b: 2}"))).toEqual(["a invalid"]);
    expect(c.loadOrThrow(Pair, yaml("a: 1"), yaml("{a: 5, b: 2}"))).toEqual({ a: 1, b: 2 });
  });

  test("never get a rounded integer", () => {
    expect(faults(c.object({ a: z.number() }), yaml("a: 9007199254740993"))).toEqual(["a invalid"]);
    expect(c.loadOrThrow(c.object({ a: z.bigint() }), yaml("a: 9007199254740993")).a).toBe(9007199254740993n);
  });

  test("are refused if asynchronous", () => {
    expect(
      errorsOf(
        z.string().refine(async () => true),
        yaml("a"),
      )[0].message,
    ).toContain("asynchronous");
  });

  test("bring their JSON Schema, references included", () => {
    const Chain = z.object({
      id: z.number(),
      get next() {
        return Chain.optional();
      },
    });
    const validate = new Ajv2020().compile(c.toJsonSchema(c.object({ chain: Chain, free: v.string() })));
    expect(validate({ chain: { id: 1, next: { id: 2 } }, free: "a" })).toBe(true);
    expect(validate({ chain: { id: 1, next: { id: "x" } }, free: "a" })).toBe(false);
  });
});

describe("a descriptor as a Standard Schema", () => {
  test("validates text, stored pairs and quantities", () => {
    const { validate, version, vendor } = c.quantity("MB/s")["~standard"];
    expect([version, vendor]).toEqual([1, "measurand"]);
    for (const input of ["1 GB/s", { unit: "GB/s", value: 1 }, quantity(1, "GB/s")])
      expect(validate(input)).toEqual({ value: quantity(1000, "MB/s") });
    expect(validate(undefined).issues).toHaveLength(1);
    expect(c.object({ a: c.array(c.port()) })["~standard"].validate({ a: [1, "x"] })).toEqual({
      issues: [{ message: '"x" is not a whole number', path: ["a", 1] }],
    });
  });

  test("drops into ArkType", () => {
    const Link = type({ rate: c.quantity("MB/s") });
    expect(String(Link.assert({ rate: "8 Mbit/s" }).rate)).toBe("1 MB/s");
    expect(() => Link.assert({ rate: "8 s" })).toThrow(/time/);
  });

  test("refuses a JSON Schema target that it does not know", () => {
    expect(() => c.string()["~standard"].jsonSchema.input({ target: "draft-03" })).toThrow("draft-07");
  });
});

test("a foreign schema gets a Date, and a key that it lacks is missing", () => {
  const Config = c.object({ job: z.object({ start: z.date(), name: z.string() }) });
  const from = (text) => c.fromText(text, "yaml");
  expect(c.loadOrThrow(Config, from("job: { start: 2024-03-31, name: 2024-03-31 }"))).toEqual({
    job: { start: new Date("2024-03-31"), name: "2024-03-31" },
  });
  expect(c.load(Config, from("job: { start: 2024-03-31 }")).errors).toMatchObject([
    { code: "missing", path: ["job", "name"] },
  ]);
});
