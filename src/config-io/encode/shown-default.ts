import { isShowable } from "../secrets/contents.js";
import type { MaskRule } from "../secrets/names.js";
import { defaultOf } from "../spec/defaults.js";
import { findInward, isSecret } from "../spec/inspect.js";
import type { Spec } from "../spec/spec.js";
import { madeText } from "../tree/made.js";
import type { Node } from "../tree/nodes.js";
import { encode } from "./encode.js";
import { startEncoding } from "./encoding.js";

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
