// Compiled into the package, at the version that package.json pins: the reader relies on the text of its messages.
import { ParseError, parseTOML } from "toml-eslint-parser";

export function tomlParser(): Pick<typeof import("toml-eslint-parser"), "ParseError" | "parseTOML"> {
  return { ParseError, parseTOML };
}
