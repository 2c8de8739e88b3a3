import { createHash } from "node:crypto";
import { inspect } from "node:util";
import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { env, errorsOf, folder, formats, yaml } from "../support.js";
import { shown } from "./outputs.js";

const SECRET = "hunter2-xyzzy";
const tell = (value) => {
  throw new Error(
    `bad ${JSON.stringify(value, (_key, part) => (part instanceof c.Secret ? part.reveal() : part))}`,
  );
};

describe("a Secret", () => {
  test("opens on purpose, and otherwise shows the start of its SHA-256 hash", () => {
    const { key } = c.loadOrThrow(c.object({ key: c.string().secret() }), yaml(`key: ${SECRET}`));
    const text = `Secret(sha256:${createHash("sha256").update(SECRET).digest("hex").slice(0, 8)})`;
    expect(key.reveal()).toBe(SECRET);
    expect([`${key}`, inspect(key), JSON.parse(JSON.stringify(key))]).toEqual([text, text, text]);
    expect(
      inspect([key, { ...key }, structuredClone(key)], { customInspect: false, showHidden: true }),
    ).not.toContain(SECRET);
    expect(key).toEqual(new c.Secret(SECRET));
    expect(key).not.toEqual(new c.Secret("other"));
  });

  test("wraps a default, given before or after", () => {
    for (const key of [
      c.string().default("a").secret(),
      c.string().secret().default("a"),
      c.string().secret().default(new c.Secret("a")),
    ]) {
      expect(c.loadOrThrow(c.object({ key })).key.reveal()).toBe("a");
    }
  });

  test.each(formats)("is written to %s only when asked", (format) => {
    const Config = c.object({ user: c.string(), key: c.string().secret() });
    const value = { user: "u", key: new c.Secret(SECRET) };
    expect(() => c.write(Config, value, format)).toThrow(/cannot write key: it is secret/);
    expect(c.write(Config, value, format, { secrets: "reveal" })).toContain(SECRET);
    expect(c.write(Config, value, format, { secrets: "omit" })).not.toMatch(/key|hunter/i);
  });
});

describe("no secret shows", () => {
  const one = (a) => c.object({ a });
  const given = yaml(`a: ${SECRET}`);
  const inGroup = yaml(`a: {b: ${SECRET}}`);
  const address = yaml(`a: postgres://user:${SECRET}@host/${"x".repeat(80)}`);

  test.each([
    ["in a refused value", one(c.integer().secret()), given],
    ["in a refused quantity", one(c.quantity("s").secret()), yaml(`a: 5 ${SECRET}`)],
    ["in a suggestion's wake", one(c.enum(["x", "y"]).secret()), given],
    ["in a shadowed value", one(c.integer().secret()), yaml("a: 1"), given],
    ["in a shadowed value of another kind", one(c.array(c.string()).secret()), yaml("a: []"), inGroup],
    ["under a secret group", one(c.object({ b: c.integer() }).secret()), inGroup],
    ["in an unused key of a secret group", one(c.object({}).secret()), inGroup, { strict: true }],
    ["under a secret unknown", one(c.unknown().secret()), inGroup],
    ["under a key named like one", c.object({ dbPassword: c.integer() }), env({ APP_DB_PASSWORD: SECRET })],
    [
      "under a group named like one",
      c.object({ credentials: c.record(c.integer()) }),
      yaml(`credentials: {b: ${SECRET}}`),
    ],
    ["under another name for one", one(c.integer().key("b", "api_key")), yaml(`api_key: ${SECRET}`)],
    ["in a record", c.record(c.integer()), yaml(`token: ${SECRET}`)],
    ["in an unknown", c.unknown(), yaml(`a: [{secret: ${SECRET}}]`)],
    ["in a group where a string belongs", one(c.string()), yaml(`a: {password: ${SECRET}}`)],
    ["in an unused key", c.object({}), yaml(`pasword: ${SECRET}`), { strict: true }],
    ["in a transform's message", one(c.string().transform(tell).secret()), given],
    ["in the message of a transform after it", one(c.string().secret().transform(tell)), given],
    ["in the message of its group's transform", c.object({ a: c.string().secret() }).transform(tell), given],
    ["in a message about its default", c.object({ password: c.string().default(SECRET) }).transform(tell)],
    ["in what a check throws", one(c.string().check(tell, "no").secret()), given],
    [
      "in a schema's message",
      one(c.schema(z.string().refine(() => false, { error: (issue) => issue.input })).secret()),
      given,
    ],
    [
      "in a schema's message on a group",
      one(z.any().refine(() => false, { error: (issue) => JSON.stringify(issue.input) })),
      yaml(`a: {password: ${SECRET}}`),
    ],
    ["in another alternative's error", one(c.oneOf(c.boolean(), c.integer().secret())), given],
    [
      "in another alternative's field",
      one(c.oneOf(c.object({ b: c.boolean() }), c.object({ b: c.integer().secret() }))),
      inGroup,
    ],
    ["in a URL", one(c.url()), address],
    ["in a refused URL", one(c.url({ protocols: ["https"] })), address],
    ["in a URL taken for a quantity", one(c.quantity("s")), address],
    ["in a URL's query", one(c.url()), yaml(`a: https://host/?x=1&access_token=${SECRET}`)],
    ["as a URL's user", one(c.string()), yaml(`a: https://${SECRET}@host/`)],
    ["in a connection string", one(c.string()), yaml(`a: Server=h;Password=${SECRET};`)],
    [
      "in a list of URLs",
      one(c.array(c.port())),
      env({ APP_A: `amqp://u:${SECRET}@a,amqp://u:${SECRET}@b` }),
    ],
    ["in part of a URL cut at a comma", one(c.array(c.port())), env({ APP_A: `amqp://u:${SECRET},1@a` })],
    ["in JSON within a variable", one(c.string()), env({ APP_A: `{"password": "${SECRET}"}` })],
    [
      "through a YAML alias",
      c.object({ a: c.string().secret(), b: c.integer() }),
      yaml(`a: &s ${SECRET}\nb: *s`),
    ],
    [
      "through a HOCON substitution",
      c.object({ b: c.integer() }),
      c.fromText(`password = ${SECRET}\nb = x\${password}`, "hocon"),
    ],
    [
      "through a HOCON variable",
      c.object({ b: c.integer() }),
      c.fromText(`b = x\${DB_PASSWORD}`, "hocon", { env: { DB_PASSWORD: SECRET } }),
    ],
    [
      "through a whole HOCON value",
      c.object({ b: c.integer() }),
      c.fromText(`token = ${SECRET}\nb = \${token}`, "hocon"),
    ],
    ["from a secret source", one(c.integer()), yaml(`a: ${SECRET}`, { secret: true })],
    ["from a Secret in an object", one(c.integer()), c.fromObject({ a: new c.Secret(SECRET) })],
    ["in a default", c.object({ a: c.string().default(SECRET).secret(), token: c.string().default(SECRET) })],
    ["in a syntax error", one(c.string()), yaml(`a: "${SECRET}`)],
    ["under the user's own rule", one(c.integer()), given, { mask: (key) => key === "a" }],
  ])("%s", (_name, descriptor, ...sources) => {
    expect(shown(descriptor, ...sources)).not.toMatch(/hunter|xyzzy/);
  });

  test("from a folder", () => {
    expect(shown(one(c.integer()), c.fromDirectory(folder({ a: SECRET })()))).not.toContain(SECRET);
  });

  test("in generated documents", () => {
    const Config = c.object({
      a: c.string().default(SECRET).secret(),
      password: c.string().default(SECRET),
      group: c.object({ b: c.string().default(SECRET) }).secret(),
      whole: c.object({ b: c.string().secret() }).default({ b: new c.Secret(SECRET) }),
      named: c.record(c.string()).default({ token: SECRET }),
      address: c.url().default(new URL(`https://u:${SECRET}@host`)),
      foreign: z.object({ password: z.string().default(SECRET) }),
    });
    const documents = [
      inspect(Config, { depth: null }),
      c.toMarkdown(Config),
      JSON.stringify(c.toJsonSchema(Config)),
      ...formats.map((format) => c.toSample(Config, format)),
    ];
    expect(documents.join()).not.toContain(SECRET);
  });

  test("in an error from writing", () => {
    const Config = one(c.string().max(3).secret());
    expect(() => c.write(Config, { a: new c.Secret(SECRET) }, "json", { secrets: "reveal" })).toThrow(
      /^cannot write a: it is too long: it needs at most 3 characters$/,
    );
  });
});

test("an error says that its place is secret, and other errors keep their values", () => {
  const Config = c.object({ key: c.integer().secret(), port: c.port(), contact: c.port() });
  const errors = errorsOf(Config, yaml("key: a\nport: b\ncontact: me@example.com"));
  expect(errors.map(({ message, secret }) => [message, secret])).toEqual([
    ["the value is not a whole number", true],
    ['"b" is not a whole number', undefined],
    ['"me@example.com" is not a whole number', undefined],
  ]);
});

test("a HOCON value is not hidden for merely looking like a secret one", () => {
  expect(shown(c.object({ a: c.string() }), c.fromText("password = test, a = test-db", "hocon"))).toContain(
    "test-db",
  );
});

test("the user's rule replaces the default one", () => {
  expect(shown(c.object({ token: c.integer() }), yaml("token: 4096"), { mask: () => false })).toContain(
    "4096",
  );
});

describe("nothing of a secret shows", () => {
  const pin = c.string().secret();
  const user = c.object({ name: c.string(), pin });
  test.each([
    ["a list with an empty item", c.array(pin), env({ APP_X: "hunter2,abc," })],
    ["a single value for a list", c.array(pin), yaml("x: hunter2")],
    ["a list that is not JSON", c.array(user), env({ APP_X: "[{'name':'a','pin':'hunter2'}]" })],
    ["a group for a list", c.array(user), yaml("x: { name: a, pin: hunter2 }")],
    ["a tuple that is too long", c.tuple(c.string(), pin), yaml("x: [root, hunter2, more]")],
    ["a single value for a group", user, yaml("x: hunter2")],
    ["a key without its space", user, yaml("x: { name: a, pin:hunter2 }")],
    ["a flag with a colon", user, c.fromArgs({ args: ["--x.pin:hunter2.hunter2", "--password:hunter2"] })],
    ["a storage key", c.url(), env({ APP_X: "AccountName=a;AccountKey=hunter2==" })],
    ["a signed URL", c.port(), env({ APP_X: "https://example.com/?sv=1&sig=hunter2" })],
    ["a header", c.port(), env({ APP_X: "Authorization: Bearer hunter2" })],
  ])("in %s", (_, x, source) => {
    const result = c.load(c.object({ x }), source, { strict: true });
    expect(JSON.stringify(result)).not.toContain("hunter2");
    expect(result.errors.some((error) => error.secret)).toBe(true);
  });
});
