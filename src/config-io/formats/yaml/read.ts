import type { ParsedNode } from "yaml";
import type { Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { DocumentOptions } from "../options.js";
import type { Parsing } from "../parsing.js";
import { composeYaml } from "./compose.js";
import { YamlTree } from "./tree.js";

/** Reads a YAML stream. Documents with nothing in them, as a final `---` leaves, do not count. */
export function readYaml(document: TextDocument, parsing: Parsing, options: DocumentOptions): Node {
  const roots = composeYaml(document, parsing).flatMap(({ contents }) =>
    contents && !isBlank(contents) ? [contents] : [],
  );
  if (options.documents === "all") {
    const items = roots.map((root, index) => new YamlTree(document, parsing, [index]).node(root));
    return { kind: "list", items, document, position: 0 };
  }
  const [first, second] = roots;
  if (second) {
    const message = `this is the second of ${roots.length} YAML documents; pass the option \`documents: "all"\` to read them as a list`;
    parsing.stop("syntax", message, { document, position: second.range[0] });
  }
  if (!first) return { kind: "map", entries: new Map(), document, position: 0 };
  return new YamlTree(document, parsing, []).node(first);
}

function isBlank({ range, tag }: ParsedNode): boolean {
  return range[0] === range[1] && tag === undefined;
}
