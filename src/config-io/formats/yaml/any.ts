import type { ParsedNode } from "yaml";
import type { Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { Growth } from "../growth.js";
import { type DocumentOptions, isStream } from "../options.js";
import type { Parsing } from "../parsing.js";
import { composeYaml } from "./compose.js";
import { YamlTree } from "./tree.js";

/** Reads a YAML stream with the library. Documents with nothing in them, as a final `---` leaves, do not count. */
export function readAnyYaml(document: TextDocument, parsing: Parsing, options: DocumentOptions): Node {
  const growth = new Growth(parsing);
  const treeAt = (path: number[]): YamlTree =>
    new YamlTree(document, parsing, growth, path, options.tags === "keep");
  const roots = composeYaml(document, parsing).flatMap(({ contents }) =>
    contents && !isBlank(contents) ? [contents] : [],
  );
  if (isStream(options)) {
    const items = roots.map((root, index) => treeAt([index]).node(root));
    return { kind: "list", items, document, position: 0 };
  }
  const [first, second] = roots;
  if (second) {
    const message = `this is the second of ${roots.length} YAML documents; pass the option \`documents: "all"\` to read them as a list, or \`documents: "merge"\` to let later ones win`;
    parsing.stop("syntax", message, { document, position: second.range[0] });
  }
  if (!first) return { kind: "map", entries: new Map(), document, position: 0 };
  return treeAt([]).node(first);
}

function isBlank({ range, tag }: ParsedNode): boolean {
  return range[0] === range[1] && tag === undefined;
}
