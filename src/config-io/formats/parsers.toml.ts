import { ParseError, parseTOML } from "toml-eslint-parser";

export function tomlParser(): Pick<typeof import("toml-eslint-parser"), "ParseError" | "parseTOML"> {
  return { ParseError, parseTOML };
}
