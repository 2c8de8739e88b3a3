import { readFileSync } from "node:fs";
import * as c from "measurand/config";
import { expect, test, vi } from "vitest";
import { main } from "../../src/cli/main.js";
import { folder } from "../config-io/support.js";

const Service = c.object({
  name: c.string().optional(),
  debug: c.boolean().optional(),
  timeout: c.quantity("s").optional(),
  keep: c.quantity("h").bare("h").key("log.retention.hours").optional(),
  limits: c.object({ maxRate: c.quantity("MB/s") }).optional(),
  servers: c.array(c.object({ host: c.string(), port: c.port().default(80) })).optional(),
  tags: c.array(c.string()).optional(),
  labels: c.record(c.string()).optional(),
  level: c
    .string()
    .transform((text) => text.length)
    .optional(),
  wait: c.oneOf(c.literal("off"), c.quantity("s")).optional(),
  store: c
    .tagged("kind", { disk: c.object({ path: c.string() }), memory: c.object({ size: c.quantity("B") }) })
    .optional(),
  pin: c.integer().secret().optional(),
  any: c.unknown().optional(),
});

vi.mock("../../src/cli/schema-module.js", () => ({ loadSchema: async () => Service }));

async function set(name, text, ...args) {
  const path = folder({ [name]: text })(name);
  const result = await main(["set", "schema.mjs", path, ...args]);
  return { ...result, text: readFileSync(path, "utf8") };
}

// biome-ignore format: one row for each case
test.each([
  ["a.yaml", "limits:\n  max_rate: 1 MB/s # why\n", ["limits.max-rate=2GB/s"], "limits:\n  max_rate: 2GB/s # why\n"],
  ["a.yaml", "debug: off\n", ["DEBUG=true", "name=a=b", "timeout=1h 30min"], "debug: on\nname: a=b\ntimeout: 1h 30min\n"],
  ["a.yaml", "name: a\ndebug: true\n", ["name=007", "debug-"], 'name: "007"\n'],
  ["a.json", '{"timeout": {"unit": "s", "value": 1}}', ["timeout=2 min"], '{"timeout": {"unit": "min", "value": 2}}'],
  ["a.properties", "log.retention.hours=168\n", ["log.retention.hours=2 d"], "log.retention.hours=48\n"],
  ["a.yaml", "servers:\n- host: a\n", ["servers[0].port=81", "servers.1.host=b"], "servers:\n- host: a\n  port: 81\n- host: b\n"],
  ["a.toml", 'tags = ["a", "b", "c"]\n', ["tags=a,c"], 'tags = ["a", "c"]\n'],
  ["a.yaml", "", ['servers=[{"host":"a","port":81}]'], "servers:\n  - host: a\n    port: 81\n"],
  ["a.yaml", "labels: {}\n", ["labels.app.kubernetes.io/name=a"], "labels: { app.kubernetes.io/name: a }\n"],
  ["a.yaml", "level: a\nwait: off\n", ["level=bb", "wait=5s"], "level: bb\nwait: 5s\n"],
  ["a.yaml", "store:\n  kind: disk\n  path: /a\n", ["store.kind=memory", "store.size=1 GB"], "store:\n  kind: memory\n  size: 1 GB\n"],
  ["a.yaml", 'any: {a: 1, b: "1"}\n', ["any.a=2", "any.b=2", 'any."c.d"=x'], 'any: {a: 2, b: "2", c.d: x}\n'],
  [".env", "LIMITS_MAX_RATE=1MB/s\n", ["LIMITS_MAX_RATE=2GB/s", "SERVERS__0__HOST=a", "LABELS_TEAM_NAME=b"], "LIMITS_MAX_RATE=2GB/s\nSERVERS_0_HOST=a\nLABELS_TEAM_NAME=b\n"],
  ["a.yaml", "name: a\n", ["name-", "name=b"], "name: b\n"],
  ["a.yaml", "timeout: 10s\n", ["--dialect", "go", "timeout=2min"], "timeout: 2m\n"],
  ["a.yaml", "timeout: 10s\n", ["--dialect", "go", "timeout=1h30m"], "timeout: 1h30m\n"],
  ["a.ini", "#max_wait = 1\n", ["--dialect", "postgres", "limits.maxRate=1MB/s", "name=*"], "#max_wait = 1\nname = '*'\n\n[limits]\nmax_rate = 1MB/s\n"],
  [".env", "APP_PIN=1\n", ["--env", "APP", "pin=2"], "APP_PIN=2\n"],
])("%s %j with %j", async (name, text, args, expected) => {
  expect(await set(name, text, ...args)).toMatchObject({ status: 0, text: expected });
});

test("a change to a part is not lost beside one to the whole", async () => {
  expect(await set("a.yaml", "", "tags=a", "tags.1=b")).toMatchObject({
    status: 1,
    text: "",
    complaint: expect.stringContaining("make one after the other"),
  });
});

test.each([
  ["timeout=5 MB", 1, "an amount of information"],
  ["timeout=5", 1, "unit"],
  ["timeuot=5 s", 1, "did you mean timeout?"],
  ["timeout.a=5 s", 1, "no such field"],
  ["wait=soon", 1, "fits none of its alternatives"],
  ["servers.0.port=81", 1, "servers[0].host"],
  ["pin=hunter2", 1, "pin"],
  ["hunter2", 2, "change 1 is neither KEY=VALUE nor KEY-"],
])("%s is refused, and the file stays as it was", async (change, status, message) => {
  const result = await set("a.yaml", "timeout: 1 s\n", change);
  expect(result).toMatchObject({
    status,
    text: "timeout: 1 s\n",
    complaint: expect.stringContaining(message),
  });
  expect(result.complaint).not.toContain("hunter2");
});

test("it tells of a doubtful value, and of whether the file changed", async () => {
  const doubted = await set("a.yaml", "timeout: 1 s\n", "timeout=500Ms");
  expect(doubted).toMatchObject({ status: 0, complaint: expect.stringContaining("500 ms") });
  const same = await set("a.yaml", "timeout: 1 s\n", "timeout=1000 ms", "--json");
  expect(JSON.parse(same.output)).toEqual({ ok: true, changed: false, errors: [], warnings: [] });
});
