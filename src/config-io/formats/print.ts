import type { Result } from "../../units/errors.js";
import { type Limit, limits, pastLimit } from "../tree/limits.js";
import type { Node } from "../tree/nodes.js";
import { isScalar } from "../tree/nodes.js";
import { type Format, factsOf, isFormat, unknownFormat } from "./format.js";
import type { PrintOptions } from "./options.js";
import { Printing } from "./printing.js";

/** Writes a tree as text that reads back the same. A format whose keys do not nest takes one flat map. */
export function printDocument(node: Node, format: Format, options: PrintOptions = {}): Result<string> {
  if (!isFormat(format)) return unknownFormat(format);
  const exceeded = exceededLimit(node);
  if (exceeded) return tooLarge(exceeded);
  const printing = new Printing(options);
  const text = factsOf(format).print(node, printing);
  const [first, ...rest] = printing.problems;
  if (first) return { ok: false, errors: [first, ...rest] };
  // A character takes at most three bytes, so most texts need no counting.
  const fits = 3 * text.length <= limits.fileSize || bytesOf(text) <= limits.fileSize;
  return fits ? { ok: true, value: text } : tooLarge("fileSize");
}

/** The size in UTF-8, where there may be no `TextEncoder`. Each half of a surrogate pair takes two bytes. */
function bytesOf(text: string): number {
  let bytes = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x80) bytes += code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 1 : 2;
  }
  return bytes;
}

function tooLarge(limit: Limit): Result<never> {
  return { ok: false, errors: [{ code: "limit", message: pastLimit(limit), path: [] }] };
}

/** A tree that no reader would take is not written. This also bounds the printers' recursion. */
function exceededLimit(root: Node): Limit | undefined {
  let values = 0;
  let characters = 0;
  const visit = (node: Node, depth: number): Limit | undefined => {
    if (++values > limits.values) return "values";
    if (isScalar(node)) {
      characters += node.text.length;
      return characters > limits.fileSize ? "fileSize" : undefined;
    }
    if (depth >= limits.nesting) return "nesting";
    for (const child of node.kind === "map" ? node.entries.values() : node.items) {
      const exceeded = visit(child, depth + 1);
      if (exceeded) return exceeded;
    }
    return undefined;
  };
  return visit(root, 0);
}
