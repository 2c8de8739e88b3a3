import type { Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { DocumentOptions } from "../options.js";
import type { Parsing } from "../parsing.js";
import { readAnyYaml } from "./any.js";
import { readSimpleYaml } from "./simple.js";

export function readYaml(document: TextDocument, parsing: Parsing, options: DocumentOptions): Node {
  return readSimpleYaml(document, parsing, options) ?? readAnyYaml(document, parsing, options);
}
