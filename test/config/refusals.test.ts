import * as c from "measurand/config";
import { expect, test } from "vitest";
import { env, errorsOf, faults, folder, properties, yaml } from "./support.js";

test("whatever a user's function throws is an error of the load", () => {
  const throwing = () => {
    throw Object.create(null);
  };
  expect(faults(c.unknown(), c.fromFunction("own", throwing))).toEqual([" unreadable"]);
  expect(faults(c.object({ a: c.string().transform(throwing) }), yaml("a: x"))).toEqual(["a invalid"]);
});

test("an asynchronous check does not pass", () => {
  expect(
    errorsOf(
      c.string().check(async () => false, "no"),
      yaml("x"),
    ),
  ).toMatchObject([{ code: "invalid", message: expect.stringContaining("asynchronous") }]);
});

test("a collection's default is held to its length", () => {
  const Config = c.object({
    list: c.array(c.string()).default([]).nonEmpty(),
    set: c
      .set(c.port())
      .max(1)
      .default(new Set([1, 2])),
    record: c.record(c.port()).min(1).default({}),
    fits: c.array(c.port()).min(1).default([1]),
  });
  expect(faults(Config, yaml(""))).toEqual(["list out-of-range", "set out-of-range", "record out-of-range"]);
});

test("a password that starts with a dash is not shown as an unused flag", () => {
  const Config = c.object({ password: c.string(), verbose: c.boolean() });
  const args = ["--password", "-hunter2", "--verbose", "--typo"];
  const result = c.load(Config, c.fromArgs({ args }), { strict: true });
  expect(JSON.stringify(result)).not.toContain("hunter2");
  expect(result.errors).toMatchObject([
    { path: ["password"], message: expect.stringContaining('"="') },
    { path: ["typo"], code: "unused" },
  ]);
});

test("two spellings of a variable are named whole", () => {
  expect(
    errorsOf(c.object({ maxRate: c.port() }), env({ APP_MAX_RATE: "1", APP_MAXRATE: "2" })),
  ).toMatchObject([
    {
      origin: { source: "env APP_MAXRATE" },
      message: "given twice in one source (the first is at env APP_MAX_RATE): remove one",
    },
  ]);
});

test("a pair in flat keys has no other keys, though its neighbours may start like it", () => {
  const text = "a.unit=min\na.value=2\na.scale=3";
  const a = c.quantity("s");
  expect(faults(c.object({ a }), properties(text))).toEqual(["a invalid"]);
  const both = c.loadOrThrow(c.object({ a, scale: c.port().key("a.scale") }), properties(text));
  expect([both.a.value, both.scale]).toEqual([120, 3]);
  const entries = c.loadOrThrow(c.record(a), properties("a.unit=min\na.value=2\na.b=3 s"));
  expect([entries.a.value, entries["a.b"].value]).toEqual([120, 3]);
});

test("writing into a folder that is absent names the file and the fix", () => {
  const path = folder()("absent/app.json");
  expect(() => c.writeFile(c.object({}), {}, path)).toThrow(
    `cannot write ${path}: its folder does not exist; create it`,
  );
});
