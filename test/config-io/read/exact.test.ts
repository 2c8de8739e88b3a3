import * as c from "measurand/config";
import { expect, test } from "vitest";
import { z } from "zod";
import { env } from "../support.js";

const Loose = c.object({
  maxRate: c.quantity("MB/s").optional(),
  count: c.integer().optional(),
  on: c.boolean().optional(),
  name: c.string().optional(),
  level: c.enum(["low", 1]).optional(),
  id: c.bigint().optional(),
  list: c.array(c.number()).optional(),
  shape: c.tagged("kind", { dot: c.object({ size: c.number() }).check(() => true, "") }).optional(),
  foreign: z.object({ topSpeed: z.number() }).optional(),
});
const Exact = Loose.exact();
const issues = (descriptor, input) =>
  descriptor["~standard"].validate(input).issues?.map(({ path }) => path.join("."));

test("data as declared passes", () => {
  const input = {
    maxRate: "8 Mbps",
    count: 1,
    on: true,
    name: "a",
    level: 1,
    id: "12345678901234567890",
    list: [1],
    shape: { kind: "dot", size: 1 },
    foreign: { topSpeed: 1 },
  };
  expect(Exact["~standard"].validate(input)).toEqual(Loose["~standard"].validate(input));
  expect(issues(Exact, input)).toBeUndefined();
});

test.each([
  [{ max_rate: "1 MB/s" }, ["max_rate"]],
  [{ "shape.kind": "dot", "shape.size": 1 }, ["shape.kind", "shape.size"]],
  [{ extra: 1 }, ["extra"]],
  [{ count: "1" }, ["count"]],
  [{ on: "yes" }, ["on"]],
  [{ on: 1 }, ["on"]],
  [{ name: 5 }, ["name"]],
  [{ level: "LOW" }, ["level"]],
  [{ level: "1" }, ["level"]],
  [{ list: { 0: 1 } }, ["list"]],
  [{ list: ["1"] }, ["list.0"]],
  [{ shape: { kind: "dot", size: 1, colour: 1 } }, ["shape.colour"]],
  [{ foreign: { topSpeed: "1" } }, ["foreign.topSpeed"]],
  [{ foreign: { top_speed: 1 } }, ["foreign.topSpeed"]],
])("%j is refused only by the exact descriptor", (input, paths) => {
  expect([issues(Loose, input), issues(Exact, input)]).toEqual([undefined, paths]);
});

test("another spelling is told the declared one", () => {
  expect(Exact["~standard"].validate({ max_rate: "1 MB/s" }).issues[0].message).toBe(
    'there is no such key: did you mean "maxRate"?',
  );
});

test("a source of text alone reads as usual", () => {
  expect(c.loadOrThrow(Exact, env({ APP_COUNT: "1", APP_ON: "yes" }))).toEqual({ count: 1, on: true });
});

test("the key that chooses a case is declared, in several sources and in a case within a case", () => {
  const Dot = c.tagged("kind", { dot: c.object({ size: c.number() }) });
  const dot = (size) => ({ kind: "dot", size });
  expect(c.loadOrThrow(Dot.exact(), c.fromObject(dot(1)), c.fromObject(dot(2)))).toEqual(dot(1));
  const Nested = c.tagged("version", { one: Dot }).exact();
  expect(issues(Nested, { version: "one", ...dot(1) })).toBeUndefined();
  expect(issues(Nested, { version: "one", ...dot(1), extra: 1 })).toEqual(["extra"]);
});
