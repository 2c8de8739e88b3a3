import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { quantity } from "measurand";
import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { folder } from "../support.js";

describe("write", () => {
  const Config = c.object({
    maxRate: c.quantity("MB/s"),
    keep: c.quantity("h").key("log.retention"),
    tags: c.array(c.string()),
    servers: c.array(c.object({ host: c.string() })),
    labels: c.record(c.string()),
    none: c.array(c.string()),
    unset: c.string().optional(),
  });
  const value = {
    maxRate: quantity("100 MB/s"),
    keep: quantity("2 h"),
    tags: ["a", "b"],
    servers: [{ host: "" }],
    labels: { cost_centre: "x" },
    none: [],
  };

  test("flat formats get the plainest keys", () => {
    expect(c.write(Config, value, "dotenv", { prefix: "APP" })).toMatchInlineSnapshot(`
      "APP_MAX_RATE="100 MB/s"
      APP_LOG_RETENTION="2 h"
      APP_TAGS=a,b
      APP_SERVERS_0_HOST=""
      APP_LABELS_COST_CENTRE=x
      APP_NONE="[]"
      "
    `);
    expect(c.write(Config, value, "properties")).toMatchInlineSnapshot(`
      "maxRate=100 MB/s
      log.retention=2 h
      tags=a,b
      servers.0.host=
      labels.cost_centre=x
      none=[]
      "
    `);
  });

  test("JSON is compact unless asked", () => {
    const text = c.write(Config, value, "json", { quantities: "text" });
    expect(text).toBe(
      '{"maxRate":"100 MB/s","log":{"retention":"2 h"},"tags":["a","b"],"servers":[{"host":""}],"labels":{"cost_centre":"x"},"none":[]}',
    );
    expect(c.write(Config, value, "json", { quantities: "text", indent: true })).toBe(
      `${JSON.stringify(JSON.parse(text), null, 2)}\n`,
    );
  });

  test("keys that a variable's name cannot spell are written as JSON", () => {
    expect(c.write(c.object({ a: c.record(c.integer()) }), { a: { "EU west": 1 } }, "dotenv")).toBe(
      `A='{"EU west":1}'\n`,
    );
  });

  test("a field that no variable can name is written in JSON too", () => {
    expect(c.write(c.object({ a: c.object({ "": c.port().default(1) }) }), { a: { "": 1 } }, "dotenv")).toBe(
      `A='{"":1}'\n`,
    );
  });

  test("a key that has a value keeps the dots of longer keys", () => {
    const Both = c.object({ on: c.boolean().key("ssl"), store: c.string().key("ssl.store") });
    expect(c.write(Both, { on: true, store: "s" }, "json")).toBe('{"ssl":true,"ssl.store":"s"}');
  });

  const cyclic = {};
  cyclic.a = cyclic;

  test.each([
    [c.port(), 70000, "json", "a: it is out of range"],
    [c.number(), Number.NaN, "yaml", "a: it is not a finite number"],
    [c.string(), undefined, "json", "a: it is missing"],
    [c.quantity("s"), quantity(1, "m"), "json", "a: it is not a quantity such as"],
    [c.quantity("s").positive(), quantity(-1, "s"), "json", "a: it would not load again"],
    [c.integer().check((n) => n > 0, "must be above 0"), 0, "json", "must be above 0"],
    [c.string().transform(Number), 1, "json", "no way back"],
    [c.unknown(), null, "toml", "null"],
    [c.unknown(), 1, "properties", "a: in properties it would read back as another value"],
    [c.unknown(), new Date(0), "json", "not plain data"],
    [c.unknown(), cyclic, "json", "contains itself"],
    [c.oneOf(c.number(), c.string()), "5", "json", "would read back as another value"],
    [
      c.oneOf(c.object({ x: c.port() }), c.object({ x: c.port(), y: c.port() })),
      { x: 1, y: 2 },
      "json",
      "a.y",
    ],
    [
      c.oneOf(c.string(), c.quantity("s")),
      quantity(1, "s"),
      "dotenv",
      "a: in dotenv it would read back as another value",
    ],
    [
      c.oneOf(c.quantity("s", { as: "float32" }), c.quantity("s")),
      quantity(0.1, "s"),
      "json",
      "would read back as another value",
    ],
    [c.string(), "a", "xml", "is not a format"],
  ])("refusal %#", (a, part, format, message) => {
    expect(() => c.write(c.object({ a }), { a: part }, format)).toThrow(message);
  });
});

describe("writeFile", () => {
  const Config = c.object({ a: c.integer() });

  test("replaces the file behind a link, keeps its permissions, and leaves nothing else", () => {
    const at = folder({ "real.json": "{}" });
    chmodSync(at("real.json"), 0o664);
    symlinkSync("real.json", at("link.json"));
    const before = statSync(at("real.json")).ino;
    c.writeFile(Config, { a: 1 }, at("link.json"));
    expect(readFileSync(at("real.json"), "utf8")).toBe('{\n  "a": 1\n}\n');
    expect(statSync(at("real.json")).mode & 0o777).toBe(0o664);
    expect(statSync(at("real.json")).ino).not.toBe(before);
    expect(lstatSync(at("link.json")).isSymbolicLink()).toBe(true);
    expect(readdirSync(at())).toEqual(["link.json", "real.json"]);
  });

  test("leaves the file alone if the value cannot be written", () => {
    const at = folder({ "a.yaml": "old" });
    expect(() => c.writeFile(Config, { a: 0.5 }, at("a.yaml"))).toThrow("cannot write a");
    expect(readFileSync(at("a.yaml"), "utf8")).toBe("old");
  });

  test("a new file with secrets is its owner's alone", () => {
    const path = folder()(".env");
    c.writeFile(c.object({ a: c.string().secret() }), { a: new c.Secret("s") }, path, { secrets: "reveal" });
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });
});
