import { inspect } from "node:util";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { quantity } from "measurand";
import * as c from "measurand/config";
import { arbitraryConfig } from "measurand/testing";
import { toValibot } from "measurand/valibot";
import { toZod } from "measurand/zod";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { descriptors } from "../generated.js";

const fields = {
  limit: c.quantity("MB/s").positive(),
  wait: c.quantity("ms").default("2 s").describe("How long"),
  size: c.quantity("B").optional(),
  pause: c.quantity("s").default("1 min").optional(),
  pool: c.object({ idle: c.quantity("s").default("5 s") }),
  steps: c.array(c.object({ after: c.quantity("s") })).optional(),
};
const adapted = (adapt, given = fields, options = {}) =>
  Object.fromEntries(Object.entries(given).map(([key, field]) => [key, adapt(field, options)]));

describe.each([
  ["zod", toZod, z.object],
  ["zod/mini", toZod, mini.object],
  ["Valibot", toValibot, v.object],
])("inside %s", (_, adapt, object) => {
  const validate = (input, ...given) =>
    object({ body: object(adapted(adapt, ...given)) })["~standard"].validate({ body: input });
  const issuesOf = (...given) =>
    validate(...given).issues.map(({ path, message }) => [
      path.map((step) => step.key ?? step).join("."),
      message,
    ]);

  test("defaults hold, and an optional key stays absent", () => {
    expect(validate({ limit: "1 GB/s" }).value.body).toStrictEqual({
      limit: quantity(1000, "MB/s"),
      wait: quantity(2000, "ms"),
      pause: quantity(60, "s"),
      pool: { idle: quantity(5, "s") },
    });
    expect(validate({ limit: "1 GB/s", wait: undefined, size: null, pause: null }).value.body).toMatchObject({
      wait: quantity(2000, "ms"),
      size: undefined,
      pause: undefined,
    });
  });

  test("our messages arrive at their paths", () => {
    const input = { limit: "0 MB/s", size: "5 s", steps: [{ after: "1 s" }, { after: "1 kg" }] };
    const own = c.object(fields)["~standard"].validate(input).issues;
    expect(own.map(({ path }) => path.join("."))).toEqual(["limit", "size", "steps.1.after"]);
    expect(issuesOf(input)).toEqual(own.map(({ path, message }) => [`body.${path.join(".")}`, message]));
    expect(issuesOf({}).map(([path]) => path)).toEqual(["body.limit"]);
  });

  test("a doubtful value is printed, handed over or refused", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    const input = { limit: "1 MB/s", wait: "500Ms" };
    expect(validate(input).issues).toBeUndefined();
    expect(warn.mock.calls).toEqual([[expect.stringContaining("500 ms")]]);
    warn.mockRestore();
    const onWarning = vi.fn();
    validate(input, fields, { onWarning });
    expect(onWarning.mock.calls).toMatchObject([[{ code: "doubtful" }]]);
    expect(issuesOf(input, fields, { onWarning: "refuse" })).toEqual([
      ["body.wait", expect.stringContaining("500 ms")],
    ]);
  });

  test("an issue holds no secret", () => {
    const login = adapt(c.object({ word: c.string().min(20).secret() }));
    const { issues } = login["~standard"].validate({ word: "hunter2" });
    expect(issues).toHaveLength(1);
    expect(inspect(issues, { depth: 9 })).not.toContain("hunter2");
  });
});

describe("z.encode", () => {
  const Body = z.object(adapted(toZod));

  test("gives JSON data", () => {
    expect(z.encode(Body, Body.parse({ limit: "1 GB/s" }))).toStrictEqual({
      limit: "1000 MB/s",
      wait: "2000 ms",
      pause: "60 s",
      pool: { idle: "5 s" },
    });
    const pair = toZod(fields.limit, { quantities: "object" });
    expect(z.encode(pair, quantity(2, "MB/s"))).toEqual({ unit: "MB/s", value: 2 });
  });

  test("refuses what could not be decoded", () => {
    const good = Body.parse({ limit: "1 GB/s" });
    const issuesOf = (changes) => z.safeEncode(Body, { ...good, ...changes }).error.issues;
    expect(issuesOf({ limit: quantity(0, "MB/s") })).toMatchObject([
      { path: ["limit"], params: { code: "out-of-range" } },
    ]);
    expect(issuesOf({ size: quantity(1, "s") })).toMatchObject([{ path: ["size"] }]);
    expect(z.safeEncode(toZod(c.unknown()), Number.NaN).error.message).toContain("finite");
  });

  test("writes a secret only when told to", () => {
    const login = c.object({ word: c.string().secret() });
    const value = { word: new c.Secret("hunter2") };
    expect(z.safeEncode(toZod(login), value).error.message).toContain("it is secret");
    expect(z.encode(toZod(login, { secrets: "reveal" }), value)).toEqual({ word: "hunter2" });
    expect(z.encode(toZod(login, { secrets: "omit" }), value)).toEqual({});
  });

  test("is undone by decoding, and fits the JSON Schema", () => {
    const cases = descriptors(true).chain((each) => fc.tuple(fc.constant(each), arbitraryConfig(each)));
    const ajv = new Ajv2020({ ownProperties: true, strictTuples: false });
    fc.assert(
      fc.property(cases, ([descriptor, value]) => {
        const schema = z.object({ a: toZod(descriptor, { secrets: "reveal", onWarning: "ignore" }) });
        const data = z.encode(schema, { a: value });
        expect(z.encode(schema, schema.parse(data))).toEqual(data);
        expect(ajv.validate(z.toJSONSchema(schema, { io: "input" }), data), ajv.errorsText()).toBe(true);
      }),
      { numRuns: 30 },
    );
  });
});

describe("z.toJSONSchema", () => {
  test("has what is required, the defaults and the descriptions", () => {
    const schema = z.toJSONSchema(z.object(adapted(toZod)), { io: "input" });
    const { $schema: _, ...wait } = c.toJsonSchema(fields.wait);
    expect(schema.required).toEqual(["limit"]);
    expect(schema.properties.wait).toEqual(wait);
    expect(wait).toMatchObject({ default: "2 s", description: "How long" });
  });

  test("keeps the schema under zod's own methods", () => {
    const schema = z.toJSONSchema(toZod(c.port()).describe("Where").array(), { io: "input" });
    expect(schema.items).toEqual({ type: "integer", minimum: 0, maximum: 65535, description: "Where" });
  });

  test.each([
    ["draft-2020-12", Ajv2020],
    ["draft-7", Ajv],
  ])("holds recursive descriptors, in %s", (target, Validator) => {
    const Tree = c.object({ size: c.quantity("B"), parts: c.array(c.lazy(() => Tree)) });
    const Chain = z.object({ name: z.string(), next: z.lazy(() => Chain).optional() });
    const Body = z.object({ tree: toZod(Tree), chain: toZod(c.object({ first: Chain })).optional() });
    const validate = new Validator().compile(z.toJSONSchema(Body, { io: "input", target }));
    const tree = (size) => ({ size: "1 B", parts: [{ size: "1 B", parts: [{ size, parts: [] }] }] });
    const chain = (name) => ({ first: { name: "a", next: { name: "b", next: { name } } } });
    expect(validate({ tree: tree("1 kB"), chain: chain("c") })).toBe(true);
    expect(validate({ tree: tree(true) })).toBe(false);
    expect(validate({ tree: tree("1 kB"), chain: chain(1) })).toBe(false);
  });
});
