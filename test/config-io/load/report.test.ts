import * as c from "measurand/config";
import { expect, test } from "vitest";
import { env, errorsOf, yaml } from "../support.js";

const Config = c.object({
  db: c.object({ host: c.string(), port: c.port().default(5432) }),
  timeout: c.quantity("s"),
  cache: c.object({ size: c.integer() }).optional(),
  tags: c.array(c.string()),
});
const sources = [
  env({ APP_DB_HOST: "prod", APP_DB_PROT: "1", OTHER: "x" }),
  yaml("db:\n  host: dev\ntimeout: {unit: min, value: 2}\ntags: []\ncahce:\n  size: 1\nzebra: 1", {
    name: "app.yaml",
  }),
];

test("the report has winners, shadowed values, defaults and unused keys", () => {
  const { report } = c.load(Config, ...sources);
  expect(report.keys[0]).toEqual({
    path: ["db", "host"],
    status: "given",
    winner: { source: "env", text: "prod", origin: { source: "env APP_DB_HOST" }, secret: false },
    shadowed: [
      { source: "app.yaml", text: "dev", origin: { source: "app.yaml", line: 2, column: 9 }, secret: false },
    ],
  });
  expect(c.formatReport(report)).toMatchInlineSnapshot(`
    "Sources, the first winning
    --------------------------
    env
    app.yaml

    Key        Value  Origin
    ---------  -----  ---------------
    db.host    prod   env APP_DB_HOST
      shadows  dev    app.yaml:2:9
    db.port    5432   (default)
    timeout    2 min  app.yaml:3:10
    cache             (absent)
    tags       []     app.yaml:4:7

    Unused key   Origin           Did you mean
    -----------  ---------------  ------------
    APP_DB_PROT  env APP_DB_PROT  APP_DB_PORT
    cahce.size   app.yaml:6:9     cache
    zebra        app.yaml:7:8"
  `);
});

test("a failed load has a report too", () => {
  const { report } = c.load(Config, yaml("timeout: x"));
  expect(report.keys.map(({ status }) => status)).toEqual([
    "missing",
    "default",
    "given",
    "absent",
    "missing",
  ]);
  expect(report.unused).toEqual([]);
});

test("strict mode fails on unused keys", () => {
  const errors = errorsOf(Config, ...sources, { strict: true });
  expect(errors.map(({ code }) => code)).toEqual(["unused", "unused", "unused"]);
  expect(c.formatErrors(errors, { style: "table" })).toMatchInlineSnapshot(`
    "Key         Origin           Code    Problem
    ----------  ---------------  ------  ------------------------------------------------
    DB_PROT     env APP_DB_PROT  unused  nothing reads "APP_DB_PROT": did you mean "APP_DB_PORT"?
    cahce.size  app.yaml:6:9     unused  nothing reads "cahce.size": did you mean "cache"?
    zebra       app.yaml:7:8     unused  nothing reads "zebra": remove it"
  `);
});

test("users' text cannot steer a terminal", () => {
  const text = "\u001b[2J\n\u202e";
  const result = c.load(
    c.record(
      c.string().transform((value) => {
        throw new Error(value);
      }),
    ),
    c.fromObject({ [text]: text }, { name: text }),
  );
  const printed = [
    c.formatReport(result.report),
    ...["list", "table", "tree"].map((style) => c.formatErrors(result.errors, { style })),
  ];
  for (const each of printed) {
    expect(each).toContain("\\u001b[2J\\n\\u202e");
    expect(each.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

test("the report is worked out once, and runs no transform again", () => {
  let calls = 0;
  const result = c.load(
    c.string().transform(() => ++calls),
    yaml("a"),
  );
  expect(result.report).toBe(result.report);
  expect(calls).toBe(1);
});

test("the report has what each value loaded as, but for a secret", () => {
  const size = c.quantity("MB");
  const { report } = c.load(
    c.object({ a: size, b: size.default("1 GB"), c: c.boolean(), d: size, e: size.secret() }),
    yaml("a: 8 Mbit\nc: yes\nd: 1 MB\ne: 8 Mbit"),
  );
  expect(report.keys.map(({ loaded }) => loaded)).toEqual(["1 MB", "1000 MB", "true", undefined, undefined]);
  expect(c.formatReport(report, { loaded: true })).toMatch(/^a +8 Mbit +1 MB +text:1:4$/m);
});

test("the report names the variables that a value took in, and hides what a secret shares", () => {
  const variables = { HOST: "h", PORT: "1", X: "hunter2", DB_PW: "xyzzy" };
  const { report } = c.load(
    c.object({ a: c.string(), b: c.string().secret(), c: c.string(), d: c.string() }),
    yaml("a: $HOST:$PORT\nb: $X\nc: is $X\nd: is $DB_PW", { expand: true, env: variables }),
  );
  expect(report.keys[0].winner.variables).toEqual(["HOST", "PORT"]);
  expect(c.formatReport(report)).toMatch(/^a +h:1 +text:1:4 via \$HOST, \$PORT$/m);
  expect(JSON.stringify(report)).not.toMatch(/hunter2|xyzzy/);
});

test("each item of a list that is merged by index has its own source, however long the list", () => {
  const ports = Array.from({ length: 2500 }, (_, at) => at);
  const { keys } = c.load(
    c.object({ ports: c.array(c.port()).byIndex() }),
    env({ APP_PORTS_1: "80" }),
    c.fromObject({ ports }, { name: "base" }),
  ).report;
  expect(keys).toHaveLength(ports.length);
  expect(
    keys.slice(0, 2).map(({ winner, shadowed }) => [winner, ...shadowed].map(({ source }) => source)),
  ).toEqual([["base"], ["env", "base"]]);
});

test("the report has the warnings, masked as errors are", () => {
  const wait = c.quantity("s");
  const { report, warnings } = c.load(c.object({ a: wait, b: wait.secret() }), yaml("a: 500Ms\nb: 777Ms"));
  expect([report.warnings, warnings.length]).toEqual([warnings, 2]);
  expect(c.formatReport(report)).toMatch(/Warnings\n-+\ntext:1:4 {2}a\n {2}"500Ms"/);
  expect(c.formatReport(report)).not.toContain("777");
  expect(c.load(wait, yaml("1 s")).report).not.toHaveProperty("warnings");
});

test.each([c.unknown(), c.object({})])(
  "a report whose paths would not fit is refused, each time",
  (descriptor) => {
    const result = c.load(
      descriptor,
      c.fromText(JSON.stringify({ ["k".repeat(1e6)]: Array(100).fill(1) }), "json"),
    );
    expect(result.ok).toBe(true);
    for (const _ of [1, 2]) expect(() => result.report).toThrow(expect.objectContaining({ code: "limit" }));
  },
);
