import type { Result } from "../../units/errors.js";
import type { Node } from "../tree/nodes.js";
import { type DecodeOptions, decode } from "./decode.js";
import { type Format, factsOf, isFormat, unknownFormat } from "./format.js";
import type { DocumentOptions } from "./options.js";
import { Parsing } from "./parsing.js";

/** Reads text into a tree. */
export function parseDocument(text: string, format: Format, options: DocumentOptions): Result<Node> {
  if (!isFormat(format)) return unknownFormat(format);
  return Parsing.run((parsing) => factsOf(format).read(parsing.open(options.source, text), parsing, options));
}

/** A file's text, by its format's rule on encodings. */
export function decodeDocument(
  bytes: Uint8Array,
  format: Format | undefined,
  options: DecodeOptions,
): Result<string> {
  return decode(bytes, { ...options, orLatin1: isFormat(format) && factsOf(format).orLatin1 });
}
