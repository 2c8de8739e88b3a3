// What "#parsers" means to a bundler, which follows static imports only.

// The package's main file is UMD, whose inner `require` calls a bundler cannot follow.
import { printParseErrorCode, visit } from "jsonc-parser/lib/esm/main.js";
import { Properties } from "properties-file/parser";
import { ParseError, parseTOML } from "toml-eslint-parser";
// A bundle for Node would get yaml's CommonJS build, whose `require("process")` fails in an ES module.
// Its exports hide the portable build, so that one is taken by path, and our build copies it in.
// @ts-expect-error The portable build has no declarations of its own.
import * as yaml from "../../../node_modules/yaml/browser/index.js";
import type * as parsers from "./parsers.node.js";

// The two builds declare their error codes separately, though they are the same.
export const jsoncParser = (() => ({ printParseErrorCode, visit })) as unknown as typeof parsers.jsoncParser;
export const propertiesParser: typeof parsers.propertiesParser = () => ({ Properties });
export const tomlParser: typeof parsers.tomlParser = () => ({ ParseError, parseTOML });
export const yamlParser: typeof parsers.yamlParser = () => ({
  Composer: yaml.Composer,
  Lexer: yaml.Lexer,
  Parser: yaml.Parser,
  isAlias: yaml.isAlias,
  isMap: yaml.isMap,
  isScalar: yaml.isScalar,
});
