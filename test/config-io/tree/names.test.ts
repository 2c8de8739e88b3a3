// biome-ignore-all lint/suspicious/noTemplateCurlyInString: substitutions are what is tested
import * as c from "measurand/config";
import { expect, test } from "vitest";
import { errorsOf, folder } from "../support.js";

const Port = c.object({ port: c.port() });
const origins = (...sources) => errorsOf(Port, ...sources).map(({ origin }) => origin);

test.each([
  ["a wrong value", "port: x", { line: 1, column: 7 }],
  ["a syntax error", "port: @", { line: 1, column: 7 }],
  ["a wrong byte", Buffer.from([0x61, 0x0a, 0xff]), { line: 2, column: 1 }],
])("a file's name stands for its path in %s", (_, content, position) => {
  const path = folder({ "a.yaml": content })("a.yaml");
  expect(origins(c.fromFile(path, { name: "main" }))).toEqual([{ source: "main", ...position }]);
  expect(origins(c.fromFile(path))).toEqual([{ source: path, ...position }]);
});

test("an absent file, a profile and a folder go by the name", () => {
  const at = folder({ "a.yaml": "port: 1", "a.prod.yaml": "port: x", "keys/port": "x" });
  expect(origins(c.fromFile(at("b.yaml"), { name: "main" }))).toEqual([{ source: "main" }]);
  expect(origins(c.fromFile(at("a.yaml"), { name: "app.yaml", profile: "prod" }))).toEqual([
    { source: "app.prod.yaml", line: 1, column: 7 },
  ]);
  expect(origins(c.fromDirectory(at("keys"), { name: "vault" }))).toEqual([{ source: "vault/port" }]);
});

test("a named file includes from its own folder, and finds a cycle through itself", () => {
  const at = folder({ "a.conf": 'include "b.conf"', "b.conf": "port=x", "c.conf": 'include "c.conf"' });
  expect(origins(c.fromFile(at("a.conf"), { name: "main" }))).toEqual([
    { source: at("b.conf"), line: 1, column: 6 },
  ]);
  expect(errorsOf(Port, c.fromFile(at("c.conf"), { name: "main" }))).toMatchObject([
    { code: "limit", origin: { source: "main" } },
  ]);
});

test("what a function gives goes by the function's name, unless it has its own", () => {
  const from = (source) => origins(c.fromFunction("vault", () => source))[0].source;
  expect(from(c.fromText("port: x", "yaml"))).toBe("vault");
  expect(from(c.fromObject({ port: "x" }))).toBe("vault");
  expect(from(c.fromObject({ port: "x" }, { name: "own" }))).toBe("own");
});

test("keepEmpty holds for HOCON substitutions", () => {
  const source = (keepEmpty) => c.fromText("a = x\na = ${?A}", "hocon", { env: { A: "" }, keepEmpty });
  expect(c.loadOrThrow(c.unknown(), source(true))).toEqual({ a: "" });
  expect(c.loadOrThrow(c.unknown(), source(false))).toEqual({ a: "x" });
});
