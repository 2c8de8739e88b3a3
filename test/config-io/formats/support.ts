import { existsSync, readFileSync } from "node:fs";
import { dirname, posix, resolve } from "node:path";

import { formatOfPath } from "../../../src/config-io/formats/format.js";
import { decodeDocument, parseDocument } from "../../../src/config-io/formats/parse.js";
import { printDocument } from "../../../src/config-io/formats/print.js";

export const typedFormats = ["json", "yaml", "toml", "hocon"];
export const flatFormats = ["properties", "dotenv"];
export const formats = [...typedFormats, ...flatFormats, "ini"];

export const parse = (text, format, options = {}) =>
  parseDocument(text, format, { source: "app", ...options });

export function unwrap(result) {
  if (!result.ok) throw new Error(JSON.stringify(result.errors));
  return result.value;
}

/** A tree as plain JavaScript values. */
export function plain(node) {
  if (node.kind === "map")
    return Object.fromEntries([...node.entries].map(([key, child]) => [key, plain(child)]));
  if (node.kind === "list") return node.items.map(plain);
  if (node.kind === "number") return Number(node.decimal ?? node.text);
  return node.kind === "string"
    ? node.text
    : JSON.parse(node.kind === "null" ? "null" : node.text.toLowerCase());
}

const place = { document: { locate: () => ({ source: "test" }) }, position: 0 };

export function tree(value) {
  if (Array.isArray(value)) return { kind: "list", items: value.map(tree), ...place };
  if (value === null) return { kind: "null", text: "null", ...place };
  if (typeof value === "object") {
    return {
      kind: "map",
      entries: new Map(Object.entries(value).map(([key, child]) => [key, tree(child)])),
      ...place,
    };
  }
  const text = Object.is(value, -0) ? "-0" : String(value);
  return { kind: typeof value === "bigint" ? "number" : typeof value, text, ...place };
}

export const read = (text, format, options) => plain(unwrap(parse(text, format, options)));

export const print = (value, format, options) => unwrap(printDocument(tree(value), format, options));

/** Each error as `code line:column message`. */
export function mistakes(result) {
  return result.ok
    ? []
    : result.errors.map(
        ({ code, origin, message }) => `${code} ${origin?.line}:${origin?.column} ${message}`,
      );
}

export const refusal = (text, format, options) => mistakes(parse(text, format, options)).join("\n");

/** Includes from a map of names to texts or bytes. */
export const inMemory = (files) => ({
  resolve: (name, from) => posix.join(posix.dirname(from), name),
  read: (source) => (Object.hasOwn(files, source) ? Buffer.from(files[source]) : undefined),
});

const onDisk = {
  resolve: (name, from) => resolve(dirname(from), name),
  read: (source) => (existsSync(source) ? readFileSync(source) : undefined),
};

export function parseFile(source, options = {}) {
  const format = formatOfPath(source);
  const text = unwrap(decodeDocument(readFileSync(source), format, { source }));
  return parseDocument(text, format, { source, includes: onDisk, ...options });
}
