import { quote, type Result } from "../../units/errors.js";

export const formats = ["json", "yaml", "toml", "hocon", "properties", "dotenv"] as const;

/** A file format. `"json"` takes comments too. */
export type Format = (typeof formats)[number];

const extensions: Readonly<Record<string, Format>> = {
  ".json": "json",
  ".jsonc": "json",
  ".yaml": "yaml",
  ".yml": "yaml",
  ".toml": "toml",
  ".conf": "hocon",
  ".hocon": "hocon",
  ".properties": "properties",
  ".env": "dotenv",
};

/** The format that a file's name implies, in any letter case. `.env.local` is dotenv; `.env.json` is JSON. */
export function formatOfPath(path: string): Format | undefined {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).toLowerCase();
  const dot = name.lastIndexOf(".");
  if (dot < 0) return undefined;
  return extensions[name.slice(dot)] ?? (name.includes(".env.") ? "dotenv" : undefined);
}

/** For JavaScript callers, whom the type does not stop. */
export function unknownFormat(format: unknown): Result<never> {
  const known = formats.join(", ");
  const message = `${quote(String(format))} is not a format; use one of ${known}`;
  return { ok: false, errors: [{ code: "invalid", message, path: [] }] };
}

export const isFlat = (format: Format): format is "properties" | "dotenv" =>
  format === "properties" || format === "dotenv";
