// Compiled into the package, at the version that package.json pins: the reader uses parts that are not public.
// The build takes the package's portable code. Its code for Node prints the document, secrets and all, when
// LOG_STREAM or LOG_TOKENS is set.
import { Composer, isAlias, isMap, isScalar, Lexer, Parser } from "yaml";

export function yamlParser(): Pick<
  typeof import("yaml"),
  "Composer" | "Lexer" | "Parser" | "isAlias" | "isMap" | "isScalar"
> {
  return { Composer, Lexer, Parser, isAlias, isMap, isScalar };
}
