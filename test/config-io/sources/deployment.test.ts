import fs, { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import * as c from "measurand/config";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { env, errorsOf, faults, folder, warningsOf, yaml } from "../support.js";

describe("files: true", () => {
  const Db = c.object({ password: c.string() });
  const files = (variables) => env(variables, { files: true });

  test("reads NAME_FILE as a secret, without its last line end", () => {
    const path = folder({ pin: "12\n34\r\n" })("pin");
    const result = c.load(c.object({ pin: c.string() }), files({ APP_PIN_FILE: path }), yaml("pin: old"), {
      strict: true,
    });
    expect(result.value).toEqual({ pin: "12\n34" });
    expect(result.report.keys[0].winner).toMatchObject({
      secret: true,
      origin: { source: "env APP_PIN_FILE" },
    });
  });

  test("serves any field, in groups, lists and records, and from a .env file", () => {
    const path = folder({ a: "5 s\n", b: "x,y" });
    const Config = c.object({
      db: c.object({ wait: c.quantity("s") }).optional(),
      tags: c.array(c.string()),
      keys: c.record(c.string()),
      zod: z.object({ name: z.string() }),
      items: c.array(c.string()),
    });
    const variables = {
      APP_DB_WAIT_FILE: path("a"),
      APP_TAGS_FILE: path("b"),
      APP_KEYS_EU_FILE: path("b"),
      APP_KEYS_US: "z",
      APP_ZOD_NAME_FILE: path("b"),
      APP_ITEMS: "a",
    };
    expect(c.loadOrThrow(Config, files(variables), { strict: true })).toMatchObject({
      db: { wait: { value: 5 } },
      tags: ["x", "y"],
      keys: { eu: "x,y", us: "z" },
      zod: { name: "x,y" },
    });
    expect(c.loadOrThrow(Db, c.fromText(`PASSWORD_FILE=${path("b")}`, "dotenv", { files: true }))).toEqual({
      password: "x,y",
    });
  });

  test("leaves a field that is itself named so, and opens no file that no field asks for", () => {
    const Log = c.object({ log: c.string().default("on"), logFile: c.string() });
    expect(c.loadOrThrow(Log, files({ APP_LOG_FILE: "/absent", APP_PID_FILE: "/absent" }))).toEqual({
      log: "on",
      logFile: "/absent",
    });
  });

  test("both names are a conflict, and a bad file is an error that quotes no path", () => {
    const path = folder({ a: "x", binary: Buffer.from([0xff, 0]) });
    expect(faults(Db, files({ APP_PASSWORD: "x", APP_PASSWORD_FILE: path("a") }))).toEqual([
      "password conflict",
    ]);
    expect(faults(Db, files({ APP_PASSWORD_FILE: path("binary") }))).toEqual(["password encoding"]);
    const errors = errorsOf(Db.partial(), files({ APP_PASSWORD_FILE: "hunter2" }));
    expect(errors).toMatchObject([{ code: "unreadable", origin: { source: "env APP_PASSWORD_FILE" } }]);
    expect(JSON.stringify(errors)).not.toContain("hunter2");
  });
});

test("two spellings of a variable conflict only if they differ", () => {
  const Proxied = c.object({ httpProxy: c.string() });
  const both = (other) => c.fromEnv({ env: { HTTP_PROXY: "http://p", http_proxy: other } });
  expect(c.loadOrThrow(Proxied, both("http://p"), { strict: true })).toEqual({ httpProxy: "http://p" });
  expect(faults(Proxied, both("http://q"))).toEqual(["httpProxy conflict"]);
});

test("a variable of blanks is unset for a field that cannot take it", () => {
  const Config = c.object({
    port: c.port().default(1),
    wait: c.quantity("s").optional(),
    name: c.string(),
    on: c.boolean(),
    size: z.number().default(2),
    tags: c.array(c.string()),
  });
  const blanks = env(
    Object.fromEntries(["PORT", "WAIT", "NAME", "ON", "SIZE", "TAGS"].map((name) => [`APP_${name}`, " "])),
  );
  expect(c.loadOrThrow(Config, blanks, yaml("on: true"), { strict: true })).toEqual({
    port: 1,
    name: " ",
    on: true,
    size: 2,
    tags: [],
  });
  expect(faults(c.object({ port: c.port() }), blanks)).toEqual(["port missing"]);
});

test.each([c.object({ port: c.port() }), z.object({ port: z.number() })])(
  "a Kubernetes service's variable warns where it loses, and is explained where it wins",
  (Port) => {
    const link = c.fromEnv({ env: { PORT: "tcp://10.0.0.7:80" } });
    expect(c.load(Port, yaml("port: 1"), link)).toMatchObject({
      value: { port: 1 },
      warnings: [{ code: "doubtful", path: ["port"], message: expect.stringContaining("Kubernetes") }],
    });
    expect(errorsOf(Port, link, yaml("port: 1"))[0].message).toContain("enableServiceLinks");
    expect(faults(Port, yaml("port: 1"), c.fromEnv({ env: { PORT: "eighty" } }))).toEqual(["port invalid"]);
  },
);

describe("documents: merge", () => {
  const text =
    "server: { port: 1, host: a }\n---\nprofile: docker\nserver.port: 2\n---\nprofile: test\nserver.port: x";
  const Server = c.object({ server: c.object({ port: c.port(), host: c.string() }) });
  const select = (document) => [undefined, "docker"].includes(document.profile);

  test("lets later documents win, of those selected", () => {
    expect(c.loadOrThrow(Server, yaml(text, { documents: "merge", select }))).toEqual({
      server: { port: 2, host: "a" },
    });
    expect(errorsOf(Server, yaml(text, { documents: "merge" }))).toMatchObject([{ origin: { line: 7 } }]);
    expect(c.loadOrThrow(c.array(c.unknown()), yaml(text, { documents: "all", select }))).toHaveLength(2);
    expect(c.loadOrThrow(c.unknown(), yaml(text, { documents: "merge", select: () => false }))).toEqual({});
  });

  test("select alone is refused", () => {
    expect(errorsOf(Server, yaml(text, { select }))[0].message).toContain('documents: "merge"');
  });
});

test("a kept tag is data to unknown(), and is refused by name elsewhere", () => {
  const tagged = yaml("a: !Ref x", { tags: "keep" });
  expect(c.loadOrThrow(c.object({ a: c.unknown() }), tagged, yaml("a: { b: 1 }"))).toEqual({
    a: { "!Ref": "x" },
  });
  for (const a of [
    c.string(),
    c.quantity("s"),
    c.record(c.string()),
    c.array(c.string()),
    c.object({}).optional(),
  ])
    expect(errorsOf(c.object({ a }), tagged)).toMatchObject([
      { path: ["a"], message: expect.stringContaining('the tag "!Ref"') },
    ]);
});

describe("an INI file", () => {
  const ini = (text) => c.fromText(text, "ini");

  test("repeats a key for a list, and elsewhere the last wins with a warning", () => {
    const twice = ini("a = 1\na = 2");
    expect(c.load(c.object({ a: c.array(c.integer()) }), twice)).toEqual({
      ok: true,
      value: { a: [1, 2] },
      report: expect.anything(),
    });
    expect(
      c.load(
        c.object({
          a: c
            .integer()
            .secret()
            .transform((a) => a.reveal()),
        }),
        twice,
        { strict: true },
      ),
    ).toMatchObject({ value: { a: 2 }, warnings: [{ origin: { line: 2 } }] });
  });

  test("gives its last value to unknown() and to a foreign schema that wants no list", () => {
    const twice = ini("a = 1\na = 2");
    expect(c.load(c.unknown(), twice)).toMatchObject({ value: { a: "2" }, warnings: [{ path: ["a"] }] });
    expect(c.load(z.object({ a: z.number() }), twice)).toMatchObject({
      value: { a: 2 },
      warnings: [{ path: ["a"] }],
    });
    expect(c.loadOrThrow(z.object({ a: z.array(z.number()) }), twice, { onWarning: "refuse" })).toEqual({
      a: [1, 2],
    });
  });

  test("has lists and groups in text, and a key alone is true", () => {
    const Config = c.object({ a: c.array(c.string()), b: c.array(c.array(c.integer())), on: c.boolean() });
    expect(c.loadOrThrow(Config, ini("a = x, y\nb = [[1], []]\non"))).toEqual({
      a: ["x", "y"],
      b: [[1], []],
      on: true,
    });
    expect(errorsOf(c.object({ password: c.string() }), ini("password"))[0].message).toContain(
      "the key has no value",
    );
  });
});

describe("a mounted volume", () => {
  function volume() {
    const path = folder();
    let generation = 0;
    const swap = () => {
      generation++;
      mkdirSync(path(`..${generation}/db`), { recursive: true });
      for (const name of ["a", "b", "db/pin"])
        writeFileSync(path(`..${generation}/${name}`), `${generation}`);
      symlinkSync(`..${generation}`, path("..next"));
      renameSync(path("..next"), path("..data"));
      rmSync(path(`..${generation - 1}`), { recursive: true, force: true });
    };
    swap();
    for (const name of ["a", "b", "db"]) symlinkSync(`..data/${name}`, path(name));
    return { path, swap };
  }

  test.each([0, 1])("is read in one generation, when it is swapped before file %d", (before) => {
    const { path, swap } = volume();
    const { openSync } = fs;
    let opened = 0;
    const spy = vi.spyOn(fs, "openSync").mockImplementation((file, flags, ...rest) => {
      if (flags === "r" && String(file).startsWith(path()) && opened++ === before) swap();
      return openSync(file, flags, ...rest);
    });
    onTestFinished(() => spy.mockRestore());
    expect(c.loadOrThrow(c.unknown(), c.fromDirectory(path(), { nested: true }))).toEqual({
      a: "2",
      b: "2",
      "db.pin": "2",
    });
  });

  test("warns of nested files, or reads them", () => {
    const { path } = volume();
    const Pin = c.object({ db: c.object({ pin: c.string().default("none") }) });
    expect(c.load(Pin, c.fromDirectory(path()))).toMatchObject({
      value: { db: { pin: "none" } },
      warnings: [{ origin: { source: path("db/pin") } }],
    });
    expect(c.loadOrThrow(Pin, c.fromDirectory(path(), { nested: true }))).toEqual({ db: { pin: "1" } });
    expect(warningsOf(Pin, c.fromDirectory(path(), { nested: false }))).toEqual([]);
  });

  test("another folder warns only of a nested file that a field would take", () => {
    const path = folder({ "db/pin": "1", "kubernetes.io/serviceaccount/token": "x" });
    symlinkSync(path(), path("db/circle"));
    expect(warningsOf(c.object({ db: c.object({ pin: c.string() }) }), c.fromDirectory(path()))).toEqual([
      expect.stringMatching(/^db.pin: .*nested: true/),
    ]);
  });
});

test("values of another realm load and are written as this one's are", () => {
  const value = runInNewContext(
    '({ at: new Date(0), tags: new Set(["a"]), limits: new Map([["a", 1]]), bytes: new Uint8Array([1, 2]) })',
  );
  const Config = c.object({
    at: c.date(),
    tags: c.set(c.string()),
    limits: c.record(c.integer()),
    bytes: c.array(c.integer()),
  });
  expect(c.loadOrThrow(Config, c.fromObject(value))).toEqual({
    at: new Date(0),
    tags: new Set(["a"]),
    limits: { a: 1 },
    bytes: [1, 2],
  });
  expect(c.write(Config.pick("at", "tags"), value, "json")).toBe(
    '{"at":"1970-01-01T00:00:00.000Z","tags":["a"]}',
  );
});

test("a structured clone of a loaded value loads again", () => {
  const Config = c.object({
    size: c.quantity("B", { as: "bigint" }),
    wait: c.quantity("s"),
    at: c.point("degC"),
  });
  const value = c.loadOrThrow(Config, yaml("{ size: 1 EiB, wait: 1 min, at: 20 degC }"));
  expect(c.loadOrThrow(Config, c.fromObject(structuredClone(value)))).toEqual(value);
});

test("an unused short flag is not shown with what is joined to it", () => {
  const result = c.load(
    c.object({ verbose: c.boolean().optional() }),
    c.fromArgs({ args: ["-phunter2", "-verbos"] }),
    { strict: true },
  );
  expect(result.report.unused.map(({ key }) => key)).toEqual(["--***", "--verbos"]);
  expect(JSON.stringify(result)).not.toContain("hunter2");
});
