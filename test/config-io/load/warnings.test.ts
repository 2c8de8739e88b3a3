// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are variables in configuration text.
import * as c from "measurand/config";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { env, errorsOf, faults, folder, properties, warningsOf, yaml } from "../support.js";

const Mode = c.object({ mode: c.integer() });
const octal = yaml("mode: 0744", { name: "app.yaml" });
const warning = {
  code: "doubtful",
  message: '"0744" is read as decimal, though its leading zero may mean octal: write 744, or 0o744 for 484',
  path: ["mode"],
  origin: { source: "app.yaml", line: 1, column: 7 },
};

function printed() {
  const spy = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.flat();
}

describe("every way to load", () => {
  test("load and loadAsync return warnings, and have no such key without any", async () => {
    const said = printed();
    expect(c.load(Mode, octal)).toMatchObject({ ok: true, value: { mode: 744 }, warnings: [warning] });
    expect((await c.loadAsync(Mode, octal)).warnings).toEqual([warning]);
    expect(Object.keys(c.load(Mode, yaml("mode: 744")))).toEqual(["ok", "value", "report"]);
    expect(said()).toEqual([]);
  });

  test("a failed load has them too", () => {
    expect(c.load(Mode.extend({ b: c.string() }), octal)).toMatchObject({ ok: false, warnings: [warning] });
  });

  test("loadOrThrow and watch print them unasked", async () => {
    const said = printed();
    expect(c.loadOrThrow(Mode, octal)).toEqual({ mode: 744 });
    (await c.watch(Mode, octal)).close();
    expect(said()).toEqual([c.formatErrors([warning]), c.formatErrors([warning])]);
  });

  test("onWarning refuses them, drops them or takes them", () => {
    const said = printed();
    const taken = [];
    expect(errorsOf(Mode, octal, { onWarning: "refuse" })).toEqual([warning]);
    expect(() => c.loadOrThrow(Mode, octal, { onWarning: "refuse" })).toThrow(c.ConfigError);
    expect(c.loadOrThrow(Mode, octal, { onWarning: "ignore" })).toEqual({ mode: 744 });
    c.loadOrThrow(Mode, octal, { onWarning: (each) => taken.push(each) });
    expect([taken, said()]).toEqual([[warning], []]);
    expect(errorsOf(Mode, octal, { onWarning: "throw" })[0].message).toMatch(
      /"refuse", "ignore" or a function/,
    );
  });
});

test("a shadowed value, or an alternative that was not taken, is not doubted", () => {
  expect(warningsOf(Mode, env({ APP_MODE: "1" }), octal)).toEqual([]);
  expect(warningsOf(c.oneOf(Mode.extend({ b: c.string() }), c.object({ mode: c.string() })), octal)).toEqual(
    [],
  );
  expect(warningsOf(c.oneOf(c.string(), Mode), octal)).toHaveLength(1);
});

test("a warning is masked as an error is", () => {
  const result = c.load(c.object({ pin: c.integer().secret() }), yaml("pin: 0744"));
  expect(result.warnings).toMatchObject([{ code: "doubtful", secret: true }]);
  expect(JSON.stringify(result)).not.toMatch(/744|484/);
});

test.each([
  ["mode: 010", 1],
  ["mode: -0644", 1],
  ["mode: 07", 0],
  ["mode: 089", 0],
  ["mode: 0o744", 0],
  ["mode: 0", 0],
])("%s has %d warnings of octal", (text, count) => {
  expect(warningsOf(Mode, yaml(text))).toHaveLength(count);
});

test("text is doubted as octal only where it looks like a mode", () => {
  expect(
    ["0644", "0700", "0022", "01234", "007"].map((mode) => warningsOf(Mode, env({ APP_MODE: mode })).length),
  ).toEqual([1, 1, 1, 0, 0]);
  expect(warningsOf(c.object({ mode: c.string() }), octal)).toEqual([]);
});

test("a doubtful quantity warns from any source, but not as a default or a pair", () => {
  const Wait = c.object({ wait: c.quantity("ms") });
  for (const source of [
    yaml("wait: 500Ms"),
    env({ APP_WAIT: "500Ms" }),
    c.fromArgs({ args: ["--wait=500Ms"] }),
  ])
    expect(warningsOf(Wait, source)).toEqual([expect.stringMatching(/^wait: "500Ms"/)]);
  expect(warningsOf(Wait, yaml("wait: { unit: Ms, value: 500 }"))).toEqual([]);
  expect(warningsOf(c.object({ wait: c.quantity("ms").default("500 Ms") }), yaml(""))).toEqual([]);
});

test("a variable that is not expanded warns in a string, a URL and a secret", () => {
  const Db = c.object({ name: c.string(), url: c.url(), password: c.string().secret() });
  const text = "name: ${DB_NAME}\nurl: postgres://h/${DB_NAME}\npassword: ${DB_PASSWORD}";
  expect(warningsOf(Db, yaml(text)).map((each) => /^\w+: .*expand/.test(each))).toEqual([true, true, true]);
  expect(warningsOf(c.unknown(), yaml(text))).toEqual([]);
});

describe("NAME_FILE without the option", () => {
  const Db = c.object({ password: c.string() });
  const lower = yaml("password: old");
  const variable = { APP_PASSWORD_FILE: "/run/secrets/db" };

  test("warns where the field comes from a lower source, a default or nowhere", () => {
    const expected = [expect.stringMatching(/^password: this variable is not read: pass \{ files: true \}/)];
    expect(c.loadOrThrow(Db, env(variable), lower, { onWarning: "ignore" })).toEqual({ password: "old" });
    expect(warningsOf(Db, env(variable), lower)).toEqual(expected);
    expect(warningsOf(Db, env(variable))).toEqual(expected);
    expect(warningsOf(c.object({ password: c.string().default("x") }), env(variable))).toEqual(expected);
    expect(warningsOf(Db, c.fromText("PASSWORD_FILE=/a", "dotenv"), lower)).toEqual(expected);
    expect(warningsOf(c.object({ db: Db.optional() }), env({ APP_DB_PASSWORD_FILE: "/a" }))).toHaveLength(1);
  });

  test("is silent where it would not have mattered", () => {
    expect(warningsOf(Db, lower, env(variable))).toEqual([]);
    expect(warningsOf(Db, env(variable, { files: false }), lower)).toEqual([]);
    expect(warningsOf(Db.extend({ passwordFile: c.string() }), env(variable), lower)).toEqual([]);
    expect(warningsOf(Db, c.fromEnv({ env: { SSL_CERT_FILE: "/a" } }), lower)).toEqual([]);
    const Log = c.object({ log: c.object({ level: c.string().default("info") }) });
    expect(warningsOf(Log, env({ APP_LOG_FILE: "/a" }))).toEqual([]);
    expect(warningsOf(c.object({ labels: c.record(c.string()) }), env({ APP_LABELS_A_FILE: "x" }))).toEqual(
      [],
    );
  });
});

test("a list by index warns where it drops part of a lower list", () => {
  const Dbs = c.object({ dbs: c.array(c.object({ name: c.string(), port: c.port().default(1) })) });
  const first = env({ APP_DBS_0_NAME: "x" });
  const three = yaml("dbs: [{name: a}, {name: b}, {name: c}]", { name: "app.yaml" });
  expect(c.load(Dbs, first, three).value).toEqual({ dbs: [{ name: "x", port: 1 }] });
  expect(warningsOf(Dbs, first, three)).toEqual([
    expect.stringMatching(/^dbs: this replaces the whole list in app.yaml.*byIndex/),
  ]);
  expect(warningsOf(Dbs, properties("dbs[0].name=x"), yaml("dbs: [{name: a, port: 2}]"))).toHaveLength(1);
  expect(warningsOf(Dbs, first, yaml("dbs: [{name: a}]"))).toEqual([]);
  expect(warningsOf(Dbs, env({ APP_DBS: '[{"name":"x"}]' }), three)).toEqual([]);
});

test("a misspelt option warns, with the near name", () => {
  const Port = c.object({ port: c.port().default(1) });
  const path = folder({ "a.json": "{}" });
  expect(warningsOf(Port, c.fromEnv({ prefx: "APP", env: {} }))).toEqual([
    ': there is no option "prefx": did you mean "prefix"?',
  ]);
  expect(warningsOf(Port, c.fromFile(path("a.json"), { optinal: true, colour: 1 }))).toEqual([
    ': there is no option "optinal": did you mean "optional"?',
    ': there is no option "colour": remove it',
  ]);
  expect(warningsOf(Port, yaml(""), { strct: true })).toEqual([
    ': there is no option "strct": did you mean "strict"?',
  ]);
  expect(
    warningsOf(
      Port,
      c.fromFunction("f", () => c.fromObject({}, { secrt: true })),
    ),
  ).toHaveLength(1);
  expect(faults(Port, { port: 80 })).toEqual([" invalid"]);
});
