import { quote, type Result } from "../../units/errors.js";
import { dotenv } from "./dotenv/facts.js";
import type { FormatFacts } from "./facts.js";
import { hocon } from "./hocon/facts.js";
import { ini } from "./ini/facts.js";
import { json } from "./json/facts.js";
import { properties } from "./properties/facts.js";
import { toml } from "./toml/facts.js";
import { yaml } from "./yaml/facts.js";

/** The one list of formats. Where a file's name fits several, the earliest wins. */
const table = { json, yaml, toml, hocon, properties, dotenv, ini };

/** A file format. `"json"` takes comments too. */
export type Format = keyof typeof table;

export const formats = /* @__PURE__ */ Object.keys(table) as readonly Format[];

/** A JavaScript caller may name any format, so only a name that has passed `isFormat` has facts. */
export const factsOf = (format: Format): FormatFacts => table[format];

export const isFormat = (name: unknown): name is Format => formats.includes(name as Format);

/** The format that a file's name implies, in any letter case. `.env.local` is dotenv; `.env.json` is JSON. */
export function formatOfPath(path: string): Format | undefined {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).toLowerCase();
  return formats.find((format) => {
    const { extensions, infix } = table[format];
    return extensions.some((extension) => name.endsWith(extension)) || (infix && name.includes(infix));
  });
}

/** What to say of a file for which `formatOfPath` has no answer. */
export function unknownExtension(): string {
  const usual = formats.map((format) => table[format].extensions[0]);
  const choice = `${usual.slice(0, -1).join(", ")} or ${usual.at(-1)}`;
  return `its name does not tell its format: end it in ${choice}, or pass the \`format\` option`;
}

/** For JavaScript callers, whom the type does not stop. */
export function unknownFormat(format: unknown): Result<never> {
  const message = `${quote(String(format))} is not a format; use one of ${formats.join(", ")}`;
  return { ok: false, errors: [{ code: "invalid", message, path: [] }] };
}
