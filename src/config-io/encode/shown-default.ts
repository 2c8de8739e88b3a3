import { defaultOf } from "../read/defaults.js";
import { type MaskRule, redact } from "../secrets/redact.js";
import { findInward, isSecret } from "../spec/inspect.js";
import type { Spec } from "../spec/spec.js";
import { madeText } from "../tree/made.js";
import type { Node } from "../tree/nodes.js";
import { encode, startEncoding } from "./encode.js";

function isShowable(node: Node, isMasked: MaskRule): boolean {
  if (node.kind === "list") return node.items.every((item) => isShowable(item, isMasked));
  if (node.kind === "map")
    return [...node.entries].every(([key, child]) => !isMasked(key) && isShowable(child, isMasked));
  return redact(node.text, isMasked) === node.text;
}

/** A spec's default as it would be written, unless it holds a secret or cannot be written. */
export function shownDefault(spec: Spec, isMasked: MaskRule): Node | undefined {
  const holder = findInward(spec, (each) => each.fallback);
  if (!holder || isSecret(spec)) return undefined;
  const given = holder.fallback?.value;
  if (holder.shape.kind === "quantity" && typeof given === "string") return madeText(given);
  try {
    const reading = defaultOf(holder);
    const node =
      "value" in reading
        ? encode(startEncoding({ quantities: "text" }), holder, reading.value, [])
        : undefined;
    return node && isShowable(node, isMasked) ? node : undefined;
  } catch {
    // Encoding refuses secrets, and transforms that have no way back.
    return undefined;
  }
}
