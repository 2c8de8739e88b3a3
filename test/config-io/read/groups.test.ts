import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { env, errorsOf, faults, properties, yaml } from "../support.js";

const Db = c.object({ host: c.string(), port: c.port() });

describe("keys", () => {
  const Config = c.object({ maxHTTPRate: c.integer() });

  test.each([
    yaml("max-http-rate: 1"),
    yaml("max_http_rate: 1"),
    yaml("MaxHttpRate: 1"),
    env({ APP_MAX_HTTP_RATE: "1" }),
    env({ APP_MAXHTTPRATE: "1" }),
    env({ APP__MAX_HTTP_RATE: "1" }, { prefix: "APP_" }),
  ])("spelling %# is found", (source) => expect(c.loadOrThrow(Config, source)).toEqual({ maxHTTPRate: 1 }));

  test("two spellings in one source are an error that names both", () => {
    const [error] = errorsOf(Config, yaml("maxHTTPRate: 1\nmax-http-rate: 2"));
    expect(error).toMatchObject({ code: "conflict", origin: { line: 2 } });
    expect(error.message).toMatch(/"maxHTTPRate" and "max-http-rate".*text:1/);
    expect(faults(Config, env({ APP_MAXHTTPRATE: "1", APP_MAX_HTTP_RATE: "2" }))).toEqual([
      "maxHTTPRate conflict",
    ]);
  });

  test("fields that differ in spelling only each get their own", () => {
    const Both = c.object({ a_b: c.integer(), aB: c.integer().optional(), id: c.integer().optional() });
    expect(c.loadOrThrow(Both, yaml("a_b: 1\n_id: 2"))).toEqual({ a_b: 1 });
  });

  test.each([
    yaml("a.b.c: 1"),
    yaml("a: {b: {c: 1}}"),
    yaml("a: {b.c: 1}"),
    properties("a.b.c=1"),
    env({ APP_A_B_C: "1" }),
  ])("dotted form %# serves a key and a nested group", (source) => {
    expect(c.loadOrThrow(c.object({ x: c.integer().key("a.b.c") }), source, { strict: true })).toEqual({
      x: 1,
    });
    const Nested = c.object({ a: c.object({ b: c.object({ c: c.integer() }) }) });
    expect(c.loadOrThrow(Nested, source, { strict: true })).toEqual({ a: { b: { c: 1 } } });
  });

  test("a dotted key beside its nested form is a conflict", () => {
    expect(faults(c.object({ x: c.integer().key("a.b") }), yaml("a.b: 1\na: {b: 2}"))).toEqual([
      "x conflict",
    ]);
  });

  test("several names are tried in order, within the first source that has any", () => {
    const Named = c.object({ a: c.integer().key("new", "old") });
    expect(c.loadOrThrow(Named, yaml("old: 1\nnew: 2")).a).toBe(2);
    expect(c.loadOrThrow(Named, yaml("old: 1"), yaml("new: 2")).a).toBe(1);
    expect(errorsOf(c.object({ db: Named }), env({}), yaml("", { name: "app.yaml" }))[0].message).toContain(
      "tried APP_DB_NEW or APP_DB_OLD in env, db.new or db.old in app.yaml",
    );
  });

  test("a prefix is an option of the source, or a key of the outermost group", () => {
    const source = (options) => yaml("my: {db: {host: h, port: 1}}\nother: 1", options);
    expect(c.loadOrThrow(Db, source({ prefix: "my.db" }), { strict: true })).toEqual({ host: "h", port: 1 });
    expect(c.loadOrThrow(Db.key("my.db"), source())).toEqual({ host: "h", port: 1 });
  });

  test("a field tied to a source reads no other", () => {
    const Tied = c.object({ a: c.string().from("env") });
    expect(c.loadOrThrow(Tied, yaml("a: file"), env({ APP_A: "env" })).a).toBe("env");
    expect(errorsOf(Tied, yaml("a: file"))[0].message).toContain('only from "env"');
  });

  test("__proto__ and constructor are ordinary keys", () => {
    const text = '{"__proto__": {"x": 1}, "constructor": {"x": 2}}';
    for (const descriptor of [
      c.unknown(),
      c.record(c.record(c.integer())),
      c.object({ ["__proto__"]: c.unknown(), constructor: c.unknown() }),
    ]) {
      const value = c.loadOrThrow(descriptor, c.fromText(text, "json"));
      expect(Object.entries(value)).toEqual(Object.entries(JSON.parse(text)));
      expect(c.write(descriptor, value, "json")).toBe(text.replaceAll(" ", ""));
    }
    expect(faults(c.object({ constructor: c.string() }), yaml("{}"))).toEqual(["constructor missing"]);
    expect({}.x).toBeUndefined();
  });
});

describe("layers", () => {
  test("groups merge key by key, and lists come whole", () => {
    const Config = c.object({ db: Db, tags: c.array(c.string()), limits: c.record(c.integer()) });
    const file = yaml("db: {host: h, port: 1}\ntags: [a, b]\nlimits: {eu-west: 1, us: 2}");
    const value = c.loadOrThrow(
      Config,
      env({ APP_DB_PORT: "2", APP_TAGS: "c", APP_LIMITS_EU_WEST: "3" }),
      file,
    );
    expect(value).toEqual({ db: { host: "h", port: 2 }, tags: ["c"], limits: { "eu-west": 3, us: 2 } });
  });

  test("a bad value in a shadowed source fails", () => {
    const Config = c.object({
      a: c.port(),
      b: c.array(c.port()),
      d: c.integer().check((n) => n > 0, "must be above 0"),
    });
    const errors = errorsOf(
      Config,
      yaml("{a: 1, b: [], d: 1}"),
      yaml("{a: x, b: [y], d: 0}", { name: "low" }),
    );
    expect(errors.map(({ path, origin }) => [path, origin.source])).toEqual([
      [["a"], "low"],
      [["b", 0], "low"],
      [["d"], "low"],
    ]);
  });

  test("unknown values merge too", () => {
    expect(
      c.loadOrThrow(c.unknown(), yaml("a: {b: 1}\nl: [1]"), yaml("a: {b: 2, c: null}\nl: [2, 3]")),
    ).toEqual({ a: { b: 1, c: null }, l: [1] });
  });

  test("a source that cannot be read gives no errors about missing keys, but others still come", () => {
    expect(faults(Db, env({ APP_PORT: "x" }), yaml("host: [a"))).toEqual([" syntax", "port invalid"]);
  });
});

describe("absence", () => {
  test("a group that is partly given is an error", () => {
    for (const db of [Db.optional(), Db.default({ host: "h", port: 1 })]) {
      expect(faults(c.object({ db }), env({ APP_DB_HOST: "h" }))).toEqual(["db.port missing"]);
      expect(faults(c.object({ db }), yaml("db: {host: h}"))).toEqual(["db.port missing"]);
    }
    expect(c.loadOrThrow(c.object({ db: Db.optional() }), yaml(""))).toStrictEqual({});
  });

  test("an absent group gets its fields' defaults", () => {
    expect(c.loadOrThrow(c.object({ db: c.object({ port: c.port().default(1) }) }))).toEqual({
      db: { port: 1 },
    });
  });

  test("an invalid value never falls back to a default", () => {
    const Config = c.object({ a: c.port().default(1), b: c.port().optional(), d: c.port().default(1) });
    expect(faults(Config, yaml("{a: x, b: x, d: null}"))).toEqual(["a invalid", "b invalid", "d invalid"]);
  });

  test("null clears an optional key, and a blank says nothing", () => {
    const Config = c.object({ a: c.port().default(1).optional(), db: Db });
    const low = yaml("a: 2\ndb: {host: h, port: 1}");
    expect(c.loadOrThrow(Config, yaml("a: null\ndb:"), low, { strict: true })).toEqual({
      db: { host: "h", port: 1 },
    });
    expect(c.loadOrThrow(Config, yaml("a:\ndb: {host: h, port: 1}")).a).toBe(1);
  });

  test("a required key with nothing after it is pointed at", () => {
    expect(errorsOf(Db, yaml("port: 1\nhost:"))).toMatchObject([
      { code: "missing", message: expect.stringContaining("nothing after it"), origin: { line: 2 } },
    ]);
  });

  test("each load gets its own copy of a default", () => {
    const Config = c.object({ a: c.array(c.string()).default([]) });
    c.loadOrThrow(Config).a.push("x");
    expect(c.loadOrThrow(Config).a).toEqual([]);
  });

  test("every error comes at once, or the first alone", () => {
    expect(faults(Db, yaml("port: x"))).toEqual(["host missing", "port invalid"]);
    expect(faults(Db, yaml("port: x"), { failFast: true })).toEqual(["host missing"]);
    expect(() => c.loadOrThrow(Db, yaml("port: x"))).toThrow(/host\n {2}missing.*\ntext:1:7 {2}port/);
  });
});

describe("collections", () => {
  test("sets, tuples and non-empty forms", () => {
    expect(c.loadOrThrow(c.set(c.integer()), yaml("[1, 2, 1]"))).toEqual(new Set([1, 2]));
    expect(c.loadOrThrow(c.tuple([c.string(), c.port().default(1)]), yaml("[a]"))).toEqual(["a", 1]);
    expect(faults(c.tuple([c.string()]), yaml("[a, b]"))).toEqual([" invalid"]);
    expect(faults(c.array(c.string()).nonEmpty(), yaml("[]"))).toEqual([" out-of-range"]);
    expect(faults(c.record(c.string()).nonEmpty(), yaml("{}"))).toEqual([" out-of-range"]);
    expect(faults(c.array(c.string()), yaml("a"))).toEqual([" invalid"]);
  });

  test("a descriptor may contain itself", () => {
    const Tree = c.object({
      name: c.string(),
      children: c.array(c.lazy(() => Tree)).default([]),
      next: c.lazy(() => Tree).optional(),
    });
    const leaf = { name: "b", children: [] };
    expect(c.loadOrThrow(Tree, yaml("{name: a, children: [{name: b}]}"))).toEqual({
      name: "a",
      children: [leaf],
    });
    expect(c.loadOrThrow(Tree, env({ APP_NAME: "a", APP_NEXT_NAME: "b" })).next).toEqual(leaf);
  });
});

describe("transforms and checks", () => {
  test("a check on a group sees the merged fields", () => {
    const Range = c
      .object({ a: c.integer(), b: c.integer() })
      .check(({ a, b }) => a < b, "a must be below b");
    expect(c.loadOrThrow(Range, yaml("b: 9"), yaml("{a: 5, b: 1}"))).toEqual({ a: 5, b: 9 });
    expect(errorsOf(Range, yaml("{a: 5, b: 1}"))).toMatchObject([{ message: "a must be below b", path: [] }]);
  });

  test("a transform may fail, applies to a default given before it, and writes back", () => {
    const Config = c.object({
      a: c
        .string()
        .default("x+")
        .key("p")
        .transform(
          (text) => new RegExp(text),
          (pattern) => pattern.source,
        ),
    });
    expect(c.loadOrThrow(Config).a).toEqual(/x+/);
    expect(errorsOf(Config, yaml("p: '('"))).toMatchObject([
      { message: expect.stringContaining("Unterminated"), origin: { line: 1 } },
    ]);
    expect(c.write(Config, { a: /y/ }, "json")).toBe('{"p":"y"}');
  });
});

describe("alternatives", () => {
  const Store = c.tagged("type", { disk: c.object({ path: c.string() }), db: Db });

  test("a tag chooses the case", () => {
    expect(
      c.loadOrThrow(Store, env({ APP_PORT: "2" }), yaml("{type: db, host: h, port: 1}"), { strict: true }),
    ).toEqual({ type: "db", host: "h", port: 2 });
    expect(faults(Store, yaml("type: tape"))).toEqual(["type invalid"]);
    expect(faults(Store, yaml("path: p"))).toEqual(["type missing"]);
  });

  test("a source that names another case is checked but not merged", () => {
    const Sized = c.tagged("type", {
      a: c.object({ size: c.integer().default(1) }),
      b: c.object({ size: c.integer(), more: c.string() }),
    });
    expect(c.loadOrThrow(Sized, yaml("type: a"), yaml("{type: b, size: 5}"))).toEqual({ type: "a", size: 1 });
    expect(faults(Sized, yaml("type: a"), yaml("{type: b, size: x}"))).toEqual(["size invalid"]);
  });

  test("a case may be an instance of a class", () => {
    const Place = c.tagged("type", {
      web: c.object({ at: c.string() }).transform(
        ({ at }) => new URL(at),
        ({ href }) => ({ at: href }),
      ),
    });
    const value = c.loadOrThrow(Place, yaml("{type: web, at: 'https://a/'}"));
    expect([value.type, value.host]).toEqual(["web", "a"]);
    expect(c.write(Place, value, "json")).toBe('{"type":"web","at":"https://a/"}');
  });

  test("other kinds in a stream are ignored, while a listed one is still refused with its line", () => {
    const Stream = c.array(
      c.tagged("kind", { Deployment: c.object({ memory: c.quantity("MiB") }) }, { others: "ignore" }),
    );
    const stream = (memory) =>
      yaml(`kind: Service\nmemory: x\n---\nkind: Deployment\nmemory: ${memory}`, {
        documents: "all",
        dialect: "kubernetes",
      });
    expect(c.loadOrThrow(Stream, stream("64Mi"), { strict: true }).map((each) => each?.memory.value)).toEqual(
      [undefined, 64],
    );
    expect(errorsOf(Stream, stream("200m"))).toMatchObject([
      { code: "inexact", path: [1, "memory"], origin: { line: 5 } },
    ]);
  });

  test("the first that loads wins, and a failure gives each one's errors", () => {
    const Config = c.object({ a: c.oneOf(c.literal("off"), c.quantity("s"), Db) });
    expect(c.loadOrThrow(Config, env({ APP_A: "off" }), yaml("a: {host: h}")).a).toBe("off");
    expect(c.loadOrThrow(Config, env({ APP_A_PORT: "1" }), yaml("a: {host: h}")).a).toEqual({
      host: "h",
      port: 1,
    });
    const errors = errorsOf(Config, yaml("a: {port: x}"));
    expect(errors[0].alternatives.map((each) => each.length)).toEqual([1, 1, 2]);
    expect(c.formatErrors(errors, { style: "tree" })).toMatch(
      /^text:1:4 {2}a: fix any one of\n├─ .*\n├─ .*\n└─ fix all of\n {3}├─ .*a\.host.*\n {3}└─ .*a\.port/,
    );
  });

  test("a lower source cannot choose the alternative", () => {
    const Auth = c.oneOf(c.object({ user: c.string() }), c.object({ id: c.integer() }));
    expect(c.loadOrThrow(Auth, yaml("id: 1"), yaml("user: u"))).toEqual({ id: 1 });
    expect(faults(Auth, yaml("id: x"), yaml("user: u"))).toEqual([" invalid"]);
  });
});
