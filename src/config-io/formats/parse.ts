import type { Result } from "../../units/errors.js";
import type { Node } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";
import { readDotenv } from "./dotenv/read.js";
import { type Format, unknownFormat } from "./format.js";
import { readHocon } from "./hocon/read.js";
import { readJson } from "./json/read.js";
import type { ParseOptions } from "./options.js";
import { Reading } from "./parsing.js";
import { readProperties } from "./properties/read.js";
import { readToml } from "./toml/read.js";
import { readYaml } from "./yaml/read.js";

type Reader = (document: TextDocument, reading: Reading, options: ParseOptions) => Node;

const readers: Readonly<Record<Format, Reader>> = {
  json: readJson,
  yaml: readYaml,
  toml: readToml,
  hocon: readHocon,
  properties: readProperties,
  dotenv: readDotenv,
};

/** Reads text into a tree. Properties and dotenv give one flat map of strings, with the keys as written. */
export function parseDocument(text: string, format: Format, options: ParseOptions): Result<Node> {
  if (!Object.hasOwn(readers, format)) return unknownFormat(format);
  return Reading.run((reading) => readers[format](reading.open(options.source, text), reading, options));
}
