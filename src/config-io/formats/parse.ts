import type { Result } from "../../units/errors.js";
import type { Node } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";
import { readDotenv } from "./dotenv/read.js";
import { type Format, unknownFormat } from "./format.js";
import { readHocon } from "./hocon/read.js";
import { readJson } from "./json/read.js";
import type { DocumentOptions } from "./options.js";
import { Parsing } from "./parsing.js";
import { readProperties } from "./properties/read.js";
import { readToml } from "./toml/read.js";
import { readYaml } from "./yaml/read.js";

type Reader = (document: TextDocument, parsing: Parsing, options: DocumentOptions) => Node;

const readers: Readonly<Record<Format, Reader>> = {
  json: readJson,
  yaml: readYaml,
  toml: readToml,
  hocon: readHocon,
  properties: readProperties,
  dotenv: readDotenv,
};

/** Reads text into a tree. Properties and dotenv give one flat map of strings, with the keys as written. */
export function parseDocument(text: string, format: Format, options: DocumentOptions): Result<Node> {
  if (!Object.hasOwn(readers, format)) return unknownFormat(format);
  return Parsing.run((parsing) => readers[format](parsing.open(options.source, text), parsing, options));
}
