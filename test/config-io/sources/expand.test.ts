// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are variables in configuration text.
import fc from "fast-check";
import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import rows from "../../fixtures/expansion.json";
import { errorsOf, faults, yaml } from "../support.js";

const One = c.object({ a: c.string() });
const expanded = (text, env) =>
  c.load(One, c.fromText(JSON.stringify({ a: text }), "json", { expand: true, env }));
const dotenv = (text, env = {}) => c.fromText(text, "dotenv", { expand: true, env });

test.each(rows)(
  "$text with $env is what Docker Compose makes of it",
  ({ text, env, value, refused, unset }) => {
    const result = expanded(text, env);
    if (unset) expect(result.errors).toMatchObject([{ code: "missing", path: ["a"] }]);
    else if (refused)
      expect(result.errors).toMatchObject([{ code: expect.stringMatching(/missing|syntax/), path: ["a"] }]);
    else expect(result.value).toEqual({ a: value });
  },
);

test.each([
  ["yaml", "wait: ${WAIT:-1}s"],
  ["json", '{"wait": "${WAIT:-1}s"}'],
  ["toml", 'wait = "${WAIT:-1}s"'],
  ["hocon", 'wait = "${WAIT:-1}s"'],
  ["properties", "wait=${WAIT:-1}s"],
  ["dotenv", "WAIT=${WAIT:-1}s"],
  ["ini", "wait = ${WAIT:-1}s"],
])("%s is expanded, and its origins still point into the file", (format, text) => {
  const result = c.load(
    c.object({ wait: c.quantity("ms") }),
    c.fromText(text, format, { expand: true, env: { WAIT: "5" } }),
  );
  expect([result.value.wait.value, result.warnings]).toEqual([5000, undefined]);
  expect(result.report.keys[0].winner.origin).toMatchObject({ source: "text", line: 1 });
});

test("a variable adds no keys, and is not expanded again", () => {
  const env = { A: "x\nb: $B", B: "no" };
  expect(c.loadOrThrow(c.unknown(), yaml("a: ${A}\n$A: 1", { expand: true, env }))).toEqual({
    a: env.A,
    $A: 1,
  });
  expect(c.loadOrThrow(One, c.fromText("a = ${A}", "hocon", { expand: true, env }))).toEqual({ a: env.A });
  expect(expanded("${constructor:-none}", {}).value).toEqual({ a: "none" });
});

test("a .env file sees its earlier lines, under the environment, and its quotes and escapes hold", () => {
  const text = "A=1\nB=${A}$C\nC=3\nD='${A}'\nE=\"\\${A} ${C}\"\nF=${G:-}\nG=4";
  expect(c.loadOrThrow(c.record(c.string()), dotenv(text, { C: "2" }))).toEqual({
    A: "1",
    B: "12",
    C: "3",
    D: "${A}",
    E: "${A} 2",
    G: "4",
  });
  expect(faults(One, dotenv("A=$B\nB=1"))).toEqual(["a missing"]);
});

describe("an unset variable", () => {
  const load = (text) => yaml(text, { expand: true, env: {}, name: "app.yaml" });

  test("is named, with its place", () => {
    expect(errorsOf(c.object({ a: c.port().default(1) }), load("a: ${PORT}"))).toMatchObject([
      {
        code: "missing",
        message: expect.stringContaining('"PORT" is not set'),
        origin: { line: 1, column: 4 },
      },
    ]);
    expect(errorsOf(One, load("a: ${KEY:?ask the team}"))[0].message).toBe(
      'the variable "KEY" is not set: "ask the team"',
    );
  });

  test("matters only where a field needs it", () => {
    expect(c.loadOrThrow(One, load("a: 1\nb: $B"))).toEqual({ a: "1" });
    expect(c.loadOrThrow(One, yaml("a: 1"), load("a: $B"))).toEqual({ a: "1" });
  });

  test("is not passed over in a tag, a pair or an address", () => {
    expect(faults(c.tagged("kind", { A: One }, { others: "ignore" }), load("kind: $K"))).toEqual([
      "kind missing",
    ]);
    expect(faults(c.quantity("s"), load("{ unit: $U, value: 1 }"))).toEqual([" missing"]);
    expect(faults(c.hostPort(), load("{ host: $H, port: 1 }"))).toEqual([" missing"]);
  });

  test("is not named where it may be part of a password", () => {
    const Db = c.object({ url: c.url(), hash: c.string().secret() });
    const errors = errorsOf(Db, load("url: postgres://u:pa$sword@h/db\nhash: $2y$10$abcdefgh"));
    expect(errors.map(({ code }) => code)).toEqual(["missing", "missing"]);
    expect(JSON.stringify(errors)).not.toMatch(/sword|abcdefgh/);
  });
});

test("a value that took in a secret's variable is a secret", () => {
  const Dsn = c.object({ dsn: c.integer() });
  for (const source of [
    yaml("dsn: x${DB_PASSWORD}", { expand: true, env: { DB_PASSWORD: "hunter2" } }),
    dotenv("PASSWORD=hunter2\nA=$PASSWORD\nDSN=x$A"),
  ]) {
    const result = c.load(Dsn, source);
    expect(result.errors).toMatchObject([{ path: ["dsn"], secret: true }]);
    expect(JSON.stringify(result)).not.toContain("hunter2");
  }
});

test("depth and size have limits", () => {
  const nested = (depth) => `${"${A:-".repeat(depth)}x${"}".repeat(depth)}`;
  expect(expanded(nested(50), {}).value).toEqual({ a: "x" });
  expect(expanded(nested(100_000), {}).errors).toMatchObject([{ code: "limit", origin: { line: 1 } }]);
  const doubling = Array.from({ length: 60 }, (_, at) => `A${at + 1}=$A${at}$A${at}`).join("\n");
  expect(faults(One, dotenv(`A0=ha\n${doubling}`))).toEqual([" limit"]);
});

describe("properties", () => {
  const soup = fc.string({
    unit: fc.constantFrom("$", "$", "{", "}", "${", "A", "B", ":", "-", "+", "?", " ", "\\", "é"),
  });

  test("any text gives a value or an error of the value's own", () => {
    fc.assert(
      fc.property(soup, (text) => {
        const result = expanded(text, { A: "$B" });
        expect(result.ok ? typeof result.value.a : result.errors[0].code).toMatch(
          /^(?:string|missing|syntax)$/,
        );
      }),
    );
  });

  test("text with its dollar signs doubled, or put in by a variable, is itself", () => {
    fc.assert(
      fc.property(soup, (text) => {
        expect(
          expanded(
            text.replaceAll("$", () => "$$"),
            {},
          ).value,
        ).toEqual({ a: text });
        expect(expanded("${B:-${A}}", { A: text }).value).toEqual({ a: text });
      }),
    );
  });
});
