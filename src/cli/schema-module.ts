import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Schema, specOf } from "../config-io/spec/schema.js";
import { attempt } from "../units/errors.js";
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

/** Runs a module, and gives the descriptor that is its default export. */
export async function loadSchema(path: string): Promise<Schema> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`there is no schema module at ${resolve(path)}`);
  if (path.endsWith(".json"))
    throw new UsageError(explainFailure(path, { code: "ERR_UNKNOWN_FILE_EXTENSION" }));
  const loaded: { default?: { default?: unknown } } = await import(pathToFileURL(path).href).catch(
    (error: unknown) => {
      throw new UsageError(explainFailure(path, error));
    },
  );
  // A module that was compiled to CommonJS has its default export one level down.
  const candidates = [loaded.default, loaded.default?.default] as Schema[];
  const schema = candidates.find((each) => attempt(() => specOf(each)).ok);
  if (schema) return schema;
  throw new UsageError(
    `${path} must have a descriptor as its default export: export default c.object({ ... })`,
  );
}
