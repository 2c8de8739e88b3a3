import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv } from "ajv";
import fc from "fast-check";
import * as c from "measurand/config";
import { arbitraryConfig } from "measurand/testing";
import { toZod } from "measurand/zod";
import { expect, test } from "vitest";
import * as z from "zod";
import { descriptors } from "../generated.js";

const target = "openapi-3.0";
const validator = new Validator();

/** Checks a document that has the schema in it against OpenAPI's own schema. */
function inDocument(schema) {
  const requestBody = { content: { "application/json": { schema } } };
  const paths = { "/": { post: { requestBody, responses: { 200: { description: "Done" } } } } };
  return validator.validate({ openapi: "3.0.3", info: { title: "A", version: "1" }, paths });
}

// Ajv knows `nullable`, and refuses one that stands without a type.
const ajv = new Ajv({ ownProperties: true, strictTypes: false, keywords: ["example"] });

const Tree = c.object({ size: c.quantity("B"), parts: c.array(c.lazy(() => Tree)) });
const Body = c.object({
  limit: c.quantity("MB/s").describe("Upstream"),
  note: c.string().optional(),
  level: c.enum(["a", "b"]).optional(),
  pair: c.tuple([c.port(), c.boolean()]).optional(),
  store: c.tagged("type", { disk: c.object({ path: c.string() }), memory: c.object({}) }).optional(),
  tree: Tree.optional(),
});

test("OpenAPI 3.0 takes this target, and not the drafts", async () => {
  expect(await inDocument(c.toJsonSchema(Body, { target }))).toEqual({ valid: true });
  expect(await inDocument(Body["~standard"].jsonSchema.output({ target }))).toEqual({ valid: true });
  const throughZod = z.toJSONSchema(z.object({ body: toZod(Body) }), { target, io: "input" });
  expect(await inDocument(throughZod)).toEqual({ valid: true });
  const { $schema: _, ...draft } = c.toJsonSchema(Body, { target: "draft-07" });
  expect(await inDocument(draft)).toMatchObject({ valid: false });
});

test("it refuses what is plainly wrong, and takes null for what is optional", () => {
  const schema = c.toJsonSchema(Body, { target });
  const accepts = (change) => ajv.validate(schema, { limit: "1 MB/s", ...change });
  expect(schema.properties.note).toEqual({ type: "string", nullable: true });
  expect(accepts({ note: null, level: null, pair: null, store: null, tree: null })).toBe(true);
  const changes = [
    { limit: null },
    { limit: 5 },
    { level: "c" },
    { level: {} },
    { pair: [1] },
    { pair: [1, "x"] },
    { store: { type: "disk" } },
    { tree: { size: "1 B", parts: [{ size: true, parts: [] }] } },
  ];
  expect(changes.filter(accepts)).toEqual([]);
});

test("every descriptor gives a valid schema, which accepts what is written", async () => {
  const cases = descriptors(true).chain((each) => fc.tuple(fc.constant(each), arbitraryConfig(each)));
  await fc.assert(
    fc.asyncProperty(cases, fc.constantFrom("object", "text"), async ([descriptor, value], quantities) => {
      const schema = c.toJsonSchema(descriptor, { target });
      const written = JSON.parse(c.write(descriptor, value, "json", { quantities, secrets: "reveal" }));
      expect(await inDocument(schema)).toEqual({ valid: true });
      expect(ajv.validate(schema, written), ajv.errorsText()).toBe(true);
    }),
    { numRuns: 30 },
  );
});

test("a foreign schema's keywords are translated", async () => {
  const Chain = z.object({ next: z.lazy(() => Chain).optional() });
  const foreign = c.object({
    share: z.number().positive(),
    row: z.tuple([z.string()], z.number()),
    names: z.record(z.string().min(1), z.string().nullable()),
    Chain,
  });
  const schema = c.toJsonSchema(foreign, { target });
  expect(await inDocument(schema)).toEqual({ valid: true });
  expect(schema.properties).toMatchObject({
    share: { minimum: 0, exclusiveMinimum: true },
    row: { items: { anyOf: [{ type: "string" }, { type: "number" }] } },
    names: { additionalProperties: { type: "string", nullable: true } },
    Chain: { properties: { next: {} } },
  });
});

test("descriptors that all refer to each other give a schema of bounded size", () => {
  const all = Array.from({ length: 12 }, () => c.lazy(() => c.tuple(all)));
  expect(JSON.stringify(c.toJsonSchema(all[0], { target })).length).toBeLessThan(1e6);
});
