import type { Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { type DocumentOptions, isStream } from "../options.js";
import type { Parsing } from "../parsing.js";
import { readAnyYaml } from "./any.js";
import { readSimpleYaml } from "./simple.js";

export function readYaml(document: TextDocument, parsing: Parsing, options: DocumentOptions): Node {
  const simple = readSimpleYaml(document, parsing);
  if (!simple) return readAnyYaml(document, parsing, options);
  return isStream(options) ? { kind: "list", items: [simple], document, position: 0 } : simple;
}
