import * as c from "measurand/config";
import { expect, test } from "vitest";
import { env, errorsOf, faults, yaml } from "../support.js";

const Config = c.object({ servers: c.array(c.object({ host: c.string(), port: c.port() })).byIndex() });
const file = yaml("servers: [{host: a, port: 1}, {host: b, port: 2}]", { name: "app.yaml" });

test("one field of one item is changed, and the report has each one's source", () => {
  const result = c.load(Config, env({ APP_SERVERS_1_PORT: "9" }), file, { strict: true });
  expect(result.value.servers).toEqual([
    { host: "a", port: 1 },
    { host: "b", port: 9 },
  ]);
  expect(result.warnings).toBeUndefined();
  expect(result.report.keys.map(({ winner }) => winner.source)).toEqual([
    "app.yaml",
    "app.yaml",
    "app.yaml",
    "env",
  ]);
});

test("items are added at the end, and whole lists merge too", () => {
  expect(
    c.loadOrThrow(Config, env({ APP_SERVERS_2_HOST: "c", APP_SERVERS_2_PORT: "3" }), file).servers,
  ).toHaveLength(3);
  const Tags = c.object({ tags: c.array(c.string()).byIndex().nonEmpty() });
  expect(c.loadOrThrow(Tags, env({ APP_TAGS: "x" }), yaml("tags: [a, b]"))).toEqual({ tags: ["x", "b"] });
});

test("a gap, a missing field and a bad shadowed item are errors", () => {
  expect(errorsOf(Config, env({ APP_SERVERS_999999999_PORT: "9" }), file)[0].message).toMatch(
    /^item 999999999 is given, but not item 2/,
  );
  expect(errorsOf(Config, env({ APP_SERVERS_2_PORT: "9" }), file)[0].message).toContain(
    "tried APP_SERVERS_2_HOST in env",
  );
  expect(faults(Config, env({ APP_SERVERS_0_PORT: "9" }), yaml("servers: [{host: a, port: x}]"))).toEqual([
    "servers.0.port invalid",
  ]);
});
