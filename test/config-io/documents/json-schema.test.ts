import { Ajv2020 } from "ajv/dist/2020.js";
import * as c from "measurand/config";
import { expect, test } from "vitest";

test("the schema of an exact descriptor refuses the keys that loading does, and no others", () => {
  const Disk = c.object({ path: c.string(), next: c.lazy(() => Disk).optional() });
  const Strict = c.object({
    hours: c.integer().key("log.hours").optional(),
    store: c.tagged("type", { disk: c.lazy(() => Disk), memory: c.object({}) }).optional(),
    disk: Disk.optional(),
  });
  const Body = c.object({ loose: Disk.optional(), strict: Strict.exact().optional() });
  const validate = new Ajv2020().compile(c.toJsonSchema(Body));
  const other = { path: "a", next: { path: "b", other: 1 } };
  const cases = [
    [{ other: 1, loose: other }, true],
    [{ strict: { log: { hours: 1 }, store: { type: "disk", path: "a", next: { path: "b" } } } }, true],
    [{ strict: { other: 1 } }, false],
    [{ strict: { disk: other } }, false],
    [{ strict: { store: { type: "memory", path: "a" } } }, false],
    [{ strict: { store: { type: "disk", path: "a", next: { type: "disk", path: "b" } } } }, false],
  ];
  for (const [body, fits] of cases)
    expect([body, validate(body), c.load(Body, c.fromObject(body)).ok]).toEqual([body, fits, fits]);
});

test("changing a schema leaves the descriptor as it was", () => {
  const level = c.enum(["a"]);
  c.toJsonSchema(level).enum.push("b");
  expect(c.toJsonSchema(level).enum).toEqual(["a"]);
});
