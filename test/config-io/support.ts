import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as c from "measurand/config";
import { onTestFinished } from "vitest";

export const formats = ["json", "yaml", "toml", "hocon", "properties", "dotenv", "ini"] as const;

export const yaml = (text, options = {}) => c.fromText(text, "yaml", options);
export const properties = (text, options = {}) => c.fromText(text, "properties", options);
export const env = (variables, options = {}) => c.fromEnv({ prefix: "APP", env: variables, ...options });

export function errorsOf(descriptor, ...sources) {
  const result = c.load(descriptor, ...sources);
  if (result.ok) throw new Error(`expected errors, but loaded ${JSON.stringify(result.value)}`);
  return result.errors;
}

/** Each error as "path code". */
export const faults = (descriptor, ...sources) =>
  errorsOf(descriptor, ...sources).map(({ path, code }) => `${path.join(".")} ${code}`);

/** A folder with these files, removed after the test. Gives the full path of a name in it. */
export function folder(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "measurand-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return (name = "") => join(root, name);
}

/** The warnings of a load, each as "path: message". */
export const warningsOf = (descriptor, ...sources) =>
  (c.load(descriptor, ...sources).warnings ?? []).map(({ path, message }) => `${path.join(".")}: ${message}`);
