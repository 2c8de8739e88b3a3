import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// What "#parsers" means under Node: each package is loaded when it is first needed.

const loaded: Record<string, unknown> = {};

function load<Package>(name: string, locate?: (require: NodeJS.Require) => string): Package {
  if (loaded[name] === undefined) {
    const require = createRequire(import.meta.url);
    loaded[name] = require(locate?.(require) ?? name);
  }
  return loaded[name] as Package;
}

export function jsoncParser(): Pick<typeof import("jsonc-parser"), "printParseErrorCode" | "visit"> {
  return load("jsonc-parser");
}

export function propertiesParser(): Pick<typeof import("properties-file/parser"), "Properties"> {
  return load("properties-file/parser");
}

export function tomlParser(): Pick<typeof import("toml-eslint-parser"), "ParseError" | "parseTOML"> {
  return load("toml-eslint-parser");
}

/** The package's Node build prints the document, secrets and all, when LOG_STREAM or LOG_TOKENS is set. */
export function yamlParser(): Pick<
  typeof import("yaml"),
  "Composer" | "Lexer" | "Parser" | "isAlias" | "isMap" | "isScalar"
> {
  return load("yaml", (require) => join(dirname(require.resolve("yaml/package.json")), "browser/index.js"));
}
