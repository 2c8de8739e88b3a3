import { serves } from "../sources/source.js";
import { objectShape } from "../spec/object-shape.js";
import type { Field, Spec } from "../spec/spec.js";
import { lookupIn, slotOf } from "./fields.js";
import { read } from "./read.js";
import { type Run, rootSlot } from "./run.js";

/** Reads the whole value. A key on the outermost descriptor is a prefix for all that is within it. */
export function readRoot(run: Run, spec: Spec): unknown {
  const starts = run.layers.flatMap((layer) =>
    layer.start && serves(layer, spec.source) ? layer.start : [],
  );
  const root = rootSlot(starts);
  if (!spec.keys) return read(run, spec, root);
  const shape = objectShape([["", spec]]);
  run.outcomes.push({ slot: root, kind: "group" });
  const lookups = starts.map((start) => lookupIn(start, shape));
  return read(run, spec, slotOf(run, root, lookups, shape.fields[0] as Field, undefined));
}
