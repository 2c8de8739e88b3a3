import * as c from "measurand/config";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { env, errorsOf, yaml } from "../support.js";

const foreign = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const even = z.number().refine(async (value) => value % 2 === 0, "must be even");

test("loadAsync and watch wait for a foreign schema, wherever it stands", async () => {
  const name = v.pipeAsync(
    v.string(),
    v.transformAsync(async (text) => text.toUpperCase()),
  );
  const Config = c.object({
    size: even,
    names: c.array(name),
    either: c.oneOf(even, c.string()),
    absent: even.default(4),
  });
  const sources = [env({ APP_SIZE: "2" }), yaml("{ size: 6, names: [a, b], either: 3 }"), { strict: true }];
  const value = { size: 2, names: ["A", "B"], either: "3", absent: 4 };
  expect((await c.loadAsync(Config, ...sources)).value).toEqual(value);
  const watcher = await c.watch(Config, ...sources);
  watcher.close();
  expect(watcher.value).toEqual(value);
});

test("its issues and rejections are errors at their places", async () => {
  const Config = c.object({ a: even, b: foreign(() => Promise.reject(new Error("down"))), c: even, d: even });
  const { errors } = await c.loadAsync(Config, yaml("{ a: 1, b: 1, d: 2 }"), yaml("d: 3"));
  expect(errors.map(({ path, code, message }) => `${path} ${code === "missing" ? code : message}`)).toEqual([
    "a must be even",
    "b down",
    "c missing",
    "d must be even",
  ]);
});

test("a schema is asked each question once", async () => {
  const asked = [];
  const number = foreign(async (value) => {
    asked.push(value);
    return typeof value === "number" ? { value } : { issues: [{ message: "no" }] };
  });
  const result = await c.loadAsync(c.object({ a: number, b: number }), env({ APP_A: "1", APP_B: "2" }), {
    failFast: true,
  });
  expect([result.value, asked]).toEqual([{ a: 1, b: 2 }, ["1", "2", 1, 2]]);
});

test("load names loadAsync", () => {
  expect(errorsOf(c.object({ a: even }), yaml("a: 2"))[0].message).toBe(
    "its schema is asynchronous: use loadAsync",
  );
});

test("an empty list of issues is a failure with a message", async () => {
  const refused = [{ code: "invalid", path: ["a"], message: "refused by its schema, which gave no reason" }];
  expect(errorsOf(c.object({ a: foreign(() => ({ issues: [] })) }), yaml("a: 1"))).toMatchObject(refused);
  expect(
    (await c.loadAsync(c.object({ a: foreign(async () => ({ issues: [] })) }), yaml("a: 1"))).errors,
  ).toMatchObject(refused);
});
