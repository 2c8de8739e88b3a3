import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { env, errorsOf, faults, properties, yaml } from "../support.js";

const Server = c.object({ host: c.string(), port: c.port().default(80) });

describe("lists in flat sources", () => {
  const Tags = c.object({ tags: c.array(c.string()) });

  test.each([
    [env({ APP_TAGS: "a, b" }), ["a", "b"]],
    [env({ APP_TAGS_1: "b", APP_TAGS_0: "a,c" }), ["a,c", "b"]],
    [env({ APP_TAGS: '["a,b", ""]' }), ["a,b", ""]],
    [env({ APP_TAGS: "[]" }), []],
    [env({ APP_TAGS: "[::1]:80,[::2]" }), ["[::1]:80", "[::2]"]],
    [properties("tags="), []],
    [properties("tags[0]=a\ntags.1=b"), ["a", "b"]],
  ])("form %#", (source, tags) => {
    expect(c.loadOrThrow(Tags, source, { strict: true })).toEqual({ tags });
  });

  test.each([
    [env({ APP_TAGS: "[a, b]" }), "tags syntax"],
    [env({ APP_TAGS: "'a','b'" }), "tags syntax"],
    [env({ APP_TAGS: "a,,b" }), "tags syntax"],
    [env({ APP_TAGS_0: "a", APP_TAGS_2: "c" }), "tags invalid"],
    [env({ APP_TAGS_999999999: "a" }), "tags invalid"],
    [env({ APP_TAGS: "a", APP_TAGS_0: "b" }), "tags conflict"],
    [properties("tags[0]=a\ntags.0=b"), "tags.0 conflict"],
  ])("mistake %#", (source, fault) => {
    expect(faults(Tags, source)).toEqual([fault]);
  });

  test("items may be groups, and JSON keeps its digits", () => {
    const Config = c.object({ servers: c.array(Server), ids: c.array(c.bigint()) });
    const source = env({
      APP_SERVERS_0_HOST: "a",
      APP_SERVERS_1_HOST: "b",
      APP_SERVERS_1_PORT: "1",
      APP_IDS: "[9007199254740993]",
    });
    expect(c.loadOrThrow(Config, source)).toEqual({
      servers: [
        { host: "a", port: 80 },
        { host: "b", port: 1 },
      ],
      ids: [9007199254740993n],
    });
  });
});

describe("groups in flat sources", () => {
  test("a key may have both a value and longer keys", () => {
    const Config = c.object({ on: c.boolean().key("ssl"), ssl: Server.optional() });
    expect(c.loadOrThrow(Config, properties("ssl=true\nssl.host=h"), { strict: true })).toEqual({
      on: true,
      ssl: { host: "h", port: 80 },
    });
    expect(c.loadOrThrow(Config, properties("ssl=false"))).toEqual({ on: false });
    for (const all of [c.record(c.string()), c.unknown()]) {
      expect(c.loadOrThrow(all, properties("a=1\na.b=2"))).toEqual({ a: "1", "a.b": "2" });
    }
  });

  test("an underscore is a separator or part of a name, as the descriptor has it", () => {
    const Config = c.object({
      db: Server.optional(),
      dbPool: c.integer(),
      ab: c.integer().optional(),
      a: c.object({ b: c.integer() }),
    });
    expect(c.loadOrThrow(Config, env({ APP_DB_POOL: "1", APP_A_B: "2" }))).toEqual({
      dbPool: 1,
      a: { b: 2 },
    });
  });

  test("a record's key is what the item leaves over", () => {
    const Config = c.object({ dbs: c.record(Server), labels: c.record(c.string()), labelsFile: c.string() });
    const variables = {
      APP_DBS_EU_HOST: "a",
      APP_DBS_EU_WEST_HOST: "b",
      APP_DBS_EU_WEST_PORT: "1",
      APP_LABELS_COST_CENTRE: "c",
      APP_LABELS_myTeam: "t",
      APP_LABELS_FILE: "f",
    };
    expect(c.loadOrThrow(Config, env(variables), { strict: true })).toEqual({
      dbs: { eu: { host: "a", port: 80 }, eu_west: { host: "b", port: 1 } },
      labels: { cost_centre: "c", myTeam: "t" },
      labelsFile: "f",
    });
  });

  test("a single value in the place of a group is an error, unless it may be another program's", () => {
    const Config = c.object({ user: Server.optional() });
    expect(faults(Config, env({ APP_USER: "root" }))).toEqual(["user invalid"]);
    expect(c.loadOrThrow(Config, c.fromEnv({ env: { USER: "root", PATH: "/" } }), { strict: true })).toEqual(
      {},
    );
  });

  test("a group may be JSON, with keys set over it", () => {
    const result = c.load(
      c.object({ db: Server }),
      env({ APP_DB: '{"host":"h","port":1,"hots":1}', APP_DB_PORT: "2" }),
    );
    expect(result.value).toEqual({ db: { host: "h", port: 2 } });
    expect(result.report.unused).toMatchObject([{ key: "APP_DB.hots", suggestion: "APP_DB_HOST" }]);
  });

  test("an empty variable is unset, unless the source says otherwise or it is in quotes", () => {
    const Config = c.object({ a: c.string().default("default") });
    const read = (source) => c.loadOrThrow(Config, source).a;
    expect(read(env({ APP_A: "" }))).toBe("default");
    expect(read(env({ APP_A: "" }, { keepEmpty: true }))).toBe("");
    expect(read(c.fromText("A=", "dotenv"))).toBe("default");
    expect(read(c.fromText("A=", "dotenv", { keepEmpty: true }))).toBe("");
    expect(read(c.fromText('A=""', "dotenv"))).toBe("");
  });

  test("quotes around anything but a string are dropped", () => {
    const Config = c.object({ a: c.port(), b: c.boolean(), d: c.quantity("s"), e: c.string() });
    const { a, b, d, e } = c.loadOrThrow(Config, properties(`a="1"\nb='on'\nd="1 min"\ne="x"`));
    expect([a, b, d.value, e]).toEqual([1, true, 60, '"x"']);
  });

  test("an error names the variable", () => {
    expect(errorsOf(Server, env(new Map([["APP_PORT", "x"]])), yaml("host: h"))[0].origin).toEqual({
      source: "env APP_PORT",
    });
  });
});

describe("flags", () => {
  const Config = c.object({
    db: Server.optional(),
    offset: c.integer().optional(),
    cache: c.boolean().default(true),
    verbose: c.boolean().default(false),
    tag: c.array(c.string()).default([]),
  });
  const args = (line) => c.fromArgs({ args: line.split(" ") });

  test("all forms are read", () => {
    const line =
      "run --db.host=a=b --db-port 1 --offset -5 --no-cache file --verbose --tag x,y --tag z -- --offset 9";
    expect(c.loadOrThrow(Config, args(line), { strict: true })).toEqual({
      db: { host: "a=b", port: 1 },
      offset: -5,
      cache: false,
      verbose: true,
      tag: ["x,y", "z"],
    });
  });

  test("a flag that lacks its value, or is repeated, is an error", () => {
    expect(faults(Config, args("--db.host --tag --offset 1 --offset 2"))).toEqual([
      "db.host invalid",
      "offset invalid",
      "tag invalid",
    ]);
  });

  test("an unknown flag is reported once, as typed", () => {
    expect(c.load(Config, args("--verbos --no-colour")).report.unused).toMatchObject([
      { key: "--verbos", suggestion: "--verbose" },
      { key: "--no-colour" },
    ]);
  });
});
