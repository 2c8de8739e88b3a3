import * as c from "measurand/config";
import { expect, test } from "vitest";
import { env, errorsOf, faults, folder, properties, yaml } from "../support.js";

test("whatever a user's function throws is an error of the load", () => {
  const throwing = () => {
    throw Object.create(null);
  };
  expect(faults(c.unknown(), c.fromFunction("own", throwing))).toEqual([" unreadable"]);
  expect(faults(c.object({ a: c.string().transform(throwing) }), yaml("a: x"))).toEqual(["a invalid"]);
});

test("an asynchronous check does not pass", () => {
  expect(
    errorsOf(
      c.string().check(async () => false, "no"),
      yaml("x"),
    ),
  ).toMatchObject([{ code: "invalid", message: expect.stringContaining("asynchronous") }]);
});

test("a collection's default is held to its length", () => {
  const Config = c.object({
    list: c.array(c.string()).default([]).nonEmpty(),
    set: c
      .set(c.port())
      .max(1)
      .default(new Set([1, 2])),
    record: c.record(c.port()).min(1).default({}),
    fits: c.array(c.port()).min(1).default([1]),
  });
  expect(faults(Config, yaml(""))).toEqual(["list out-of-range", "set out-of-range", "record out-of-range"]);
});

test("a password that starts with a dash is not shown as an unused flag", () => {
  const Config = c.object({ password: c.string(), verbose: c.boolean() });
  const args = ["--password", "-hunter2", "--verbose", "--typo"];
  const result = c.load(Config, c.fromArgs({ args }), { strict: true });
  expect(JSON.stringify(result)).not.toContain("hunter2");
  expect(result.errors).toMatchObject([
    { path: ["password"], message: expect.stringContaining('"="') },
    { path: ["typo"], code: "unused" },
  ]);
});

test("two spellings of a variable are named whole", () => {
  expect(
    errorsOf(c.object({ maxRate: c.port() }), env({ APP_MAX_RATE: "1", APP_MAXRATE: "2" })),
  ).toMatchObject([
    {
      origin: { source: "env APP_MAXRATE" },
      message: "given twice in one source (the first is at env APP_MAX_RATE): remove one",
    },
  ]);
});

test("a pair in flat keys has no other keys, though its neighbours may start like it", () => {
  const text = "a.unit=min\na.value=2\na.scale=3";
  const a = c.quantity("s");
  expect(faults(c.object({ a }), properties(text))).toEqual(["a invalid"]);
  const both = c.loadOrThrow(c.object({ a, scale: c.port().key("a.scale") }), properties(text));
  expect([both.a.value, both.scale]).toEqual([120, 3]);
  const entries = c.loadOrThrow(c.record(a), properties("a.unit=min\na.value=2\na.b=3 s"));
  expect([entries.a.value, entries["a.b"].value]).toEqual([120, 3]);
});

test("writing into a folder that is absent names the file and the fix", () => {
  const path = folder()("absent/app.json");
  expect(() => c.writeFile(c.object({}), {}, path)).toThrow(
    `cannot write ${path}: its folder does not exist; create it`,
  );
});

test.each(["0,5 s", "1,500 ms,2 s", "2 s, 1,5s", "1,000,000 ms"])(
  "the comma in the list %s is ambiguous",
  (L) => {
    for (const item of [c.quantity("s"), c.quantity("s").bare("s"), c.oneOf(c.integer(), c.quantity("s"))]) {
      expect(errorsOf(c.object({ l: c.array(item) }), env({ APP_L: L }))).toMatchObject([
        { code: "ambiguous", path: ["l"], message: expect.stringContaining("may be one item or two") },
      ]);
    }
  },
);

test("a comma that can only part two items does so", () => {
  const listed = (list, L) => c.loadOrThrow(c.object({ l: list }), env({ APP_L: L })).l.join("|");
  const seconds = c.array(c.quantity("s").bare("s"));
  expect(listed(seconds, "0, 5 s")).toBe("0 s|5 s");
  expect(listed(seconds, "1,500,2e3")).toBe("1 s|500 s|2000 s");
  expect(listed(seconds, "1s,2s")).toBe("1 s|2 s");
  expect(listed(c.array(c.quantity("m^2")), "1 m^2,3 m^2")).toBe("1 m^2|3 m^2");
  expect(listed(c.tuple(c.integer(), c.quantity("s")), "3,5 s")).toBe("3|5 s");
  expect(listed(c.array(c.string()), "0,5 s")).toBe("0|5 s");
});

test("a list whose commas would be ambiguous is written another way", () => {
  const Config = c.object({ l: c.array(c.oneOf(c.integer(), c.quantity("s"))) });
  const value = c.loadOrThrow(Config, yaml("l: [3, 5 s]"));
  expect(c.loadOrThrow(Config, properties(c.write(Config, value, "properties")))).toEqual(value);
});

test("a value that is hidden for its key's name still gets its cause, and the reason for hiding it", () => {
  expect(errorsOf(c.object({ password: c.integer() }), yaml("password: 36.5"))[0].message).toBe(
    "the value is not a whole number (it is not shown, as its key is named like a secret)",
  );
});

test("arguments of the wrong kind are named", () => {
  const result = c.load(c.string(), yaml("[]"));
  expect(() => c.string().matches("^a")).toThrow("takes a regular expression");
  expect(() => c.formatErrors(result)).toThrow("pass result.errors");
  expect(() => c.formatReport(result)).toThrow("pass result.report");
  expect(() => c.writeFile("app.json", c.object({}), {})).toThrow("a descriptor, a value, and then a path");
  const Config = c.object({ port: c.port().default(80) });
  for (const options of ["APP", { PORT: "1" }, new Map([["PORT", "1"]])]) {
    expect(errorsOf(Config, c.fromEnv(options))[0].message).toContain("fromEnv takes options");
  }
  expect(errorsOf(Config, c.fromArgs(["--port=1"]))[0].message).toContain("fromArgs takes options");
});

test.each([
  ["yaml", "limits:\n  body\u00a0: 5 MB"],
  ["properties", "limits.body\u00a0=\u00a05 MB"],
  ["properties", "\u00a0limits.body=5 MB"],
  ["hocon", "limits.body\u200b = 5 MB"],
  ["json", '{"limits":{"\u200bbody":"5 MB"}}'],
  ["dotenv", "LIMITS_BODY\u00a0=5MB"],
])("an invisible character in a key does not leave the default in place, in %s", (format, text) => {
  const Config = c.object({ limits: c.object({ body: c.quantity("MB").default("1 MB") }) });
  expect(c.loadOrThrow(Config, c.fromText(text, format)).limits.body.value).toBe(5);
});

test("keys that differ in an invisible character stay apart in a record, and where both are declared", () => {
  const value = { a: 1, "a\u00a0": 2 };
  for (const Config of [c.record(c.number()), c.object({ a: c.number(), "a\u00a0": c.number() })]) {
    expect(c.loadOrThrow(Config, yaml(c.write(Config, value, "yaml")))).toEqual(value);
  }
});
