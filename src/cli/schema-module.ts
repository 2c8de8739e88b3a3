import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Schema, specOf } from "../config-io/spec/schema.js";
import { attempt, quote } from "../units/errors.js";
import { UsageError } from "./options.js";

function explainFailure(path: string, error: unknown): string {
  const { code, message = String(error) } = Object(error) as Partial<NodeJS.ErrnoException>;
  if (code !== "ERR_UNKNOWN_FILE_EXTENSION") return `${path} could not be loaded: ${message}`;
  if (!/\.[cm]?tsx?$/.test(path))
    return `${path} is no JavaScript module: the schema module comes first, then the files`;
  return (
    `Node ${process.versions.node} cannot load TypeScript. Use Node 22.18 or later, or Bun; or compile ${path} ` +
    'to JavaScript; or install tsx and set NODE_OPTIONS="--import tsx"'
  );
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

const isSchema = (value: unknown): value is Schema => attempt(() => specOf(value as Schema)).ok;

/** Runs a module, and gives the descriptor that is its default export, or the one named after a `#`. */
export async function loadSchema(operand: string): Promise<Schema> {
  const [, path = operand, name = "default"] =
    (isFile(operand) ? null : /^(.+)#([^#/\\]+)$/.exec(operand)) ?? [];
  if (!isFile(path)) throw new UsageError(`there is no schema module at ${resolve(path)}`);
  if (path.endsWith(".json"))
    throw new UsageError(explainFailure(path, { code: "ERR_UNKNOWN_FILE_EXTENSION" }));
  const loaded: Record<string, unknown> = await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw new UsageError(explainFailure(path, error));
  });
  // A CommonJS module has its exports one level down.
  const exported = [
    ...Object.entries(loaded),
    ...(isSchema(loaded.default) ? [] : Object.entries(Object(loaded.default))),
  ];
  const schemas = new Map(exported.filter((entry): entry is [string, Schema] => isSchema(entry[1])));
  const schema = schemas.get(name);
  if (schema) return schema;
  const others = [...schemas.keys()]
    .map((each) => (each === "default" ? path : `${path}#${each}`))
    .join(" or ");
  const lack =
    name === "default"
      ? `${path} must have a descriptor as its default export: export default c.object({ ... })`
      : `${path} exports no descriptor named ${quote(name)}: export one`;
  throw new UsageError(others ? `${lack}, or write ${others}` : lack);
}
