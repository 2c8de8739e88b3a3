// biome-ignore-all lint/suspicious/noTemplateCurlyInString: variables are what is tested
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as c from "measurand/config";
import { afterAll, expect, test } from "vitest";
import { shown } from "./outputs.js";

const folder = mkdtempSync(join(tmpdir(), "measurand-"));
afterAll(() => rmSync(folder, { recursive: true }));

const collections = [
  ["a list", c.array(c.string()), "zq7Xk,w9Rmv"],
  ["a list that fails", c.array(c.integer()), "zq7Xk,w9Rmv"],
  ["a set", c.set(c.string()), "zq7Xk,w9Rmv"],
  ["a tuple", c.tuple(c.string(), c.port()), "zq7Xk,w9Rmv"],
  ["a list in JSON", c.array(c.string()), '["zq7Xk","w9Rmv"]'],
  ["a record", c.record(c.string()), '{"a":"zq7Xk","b":"w9Rmv"}'],
  ["a group", c.object({ a: c.port() }), '{"a":"zq7Xk","b":["w9Rmv"]}'],
];

test.each(collections)("the parts of %s from a secret's file are hidden", (_, items, text) => {
  const path = join(folder, "items");
  writeFileSync(path, text);
  const output = shown(c.object({ items }), c.fromEnv({ env: { ITEMS_FILE: path }, files: true }));
  expect(output).toContain("items");
  expect(output).not.toMatch(/zq7Xk|w9Rmv/);
});

test.each(collections)("the parts of %s from a secret's variable are hidden", (_, items, text) => {
  for (const format of ["dotenv", "ini", "properties"]) {
    const source = c.fromText("items=${DB_PASSWORD}", format, { expand: true, env: { DB_PASSWORD: text } });
    const output = shown(c.object({ items }), source);
    expect(output).toContain("DB_PASSWORD");
    expect(output, format).not.toMatch(/zq7Xk|w9Rmv/);
  }
});

test.each([
  ["a default for a secret's variable", 'dsn: "${DB_PASSWORD:-zq7Xk}"', c.string()],
  ["what looks like a variable within a password", 'password: "a${zq7Xk}b"', c.string()],
  ["a command's password", "run: mysql -u root -pzq7Xk app", c.string()],
  ["a request's password", "run: curl -s -u admin:zq7Xk localhost", c.string()],
  ["a password by its short name", "db_psw: zq7Xk", c.string()],
  ["what looks like a tag", "password: !zq7Xk a", c.unknown()],
])("%s is hidden", (_, text, field) => {
  const [key] = text.split(":");
  const output = shown(
    c.object({ [key]: field }),
    c.fromText(text, "yaml", { expand: true, env: {}, tags: "keep" }),
  );
  expect(output).toContain(key);
  expect(output).not.toContain("zq7Xk");
});
