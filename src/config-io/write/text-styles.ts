import { unwritable } from "../encode/encoding.js";
import { type Format, factsOf, isFormat, unknownFormat } from "../formats/format.js";
import { jsonOf, madeMap, madeText } from "../tree/made.js";
import { isScalar, type Node } from "../tree/nodes.js";

/** Which lists and groups a format without types writes as one JSON text. `open` groups have data for keys. */
export type TextStyle = (node: Node, open: ReadonlySet<Node>) => boolean;

/** From the plainest keys to the surest. The first that reads back is written. */
const TEXT_STYLES: readonly TextStyle[] = [() => false, (node, open) => open.has(node), () => true];

/** The styles to try. A JavaScript caller may have named no format at all. */
export function stylesFor(format: Format): readonly TextStyle[] {
  const known = isFormat(format) ? undefined : unknownFormat(format);
  if (known && !known.ok) unwritable([], known.errors[0].message);
  return factsOf(format).allText ? TEXT_STYLES : TEXT_STYLES.slice(0, 1);
}

/** A tree for a format that nests, with the parts that a style picks as JSON. */
export function withJsonTexts(node: Node, asJson: (node: Node) => boolean): Node {
  if (isScalar(node)) return node;
  if (asJson(node)) return madeText(jsonOf(node));
  return node.kind === "list"
    ? node
    : madeMap([...node.entries].map(([key, child]) => [key, withJsonTexts(child, asJson)]));
}
