import type { Place } from "../sources/place.js";
import { nodeAt } from "../sources/place.js";
import type { Spec } from "../spec/spec.js";
import type { Outcome, Run, Slot } from "./run.js";
import { addDoubt, pathOf } from "./run.js";

const AS_ONE = "to replace it, give the list as one value, in JSON";

/** Warns where items that are given by index replace a longer default, which is no source to merge with. */
export function doubtReplacingDefault(run: Run, slot: Slot, { fallback }: Spec, length: number): void {
  const isLonger = Array.isArray(fallback?.value) && fallback.value.length > length;
  if (!isLonger || slot.places.some(({ node }) => node && node.kind !== "map")) return;
  addDoubt(run, {
    slot,
    node: nodeAt(slot.places[0]),
    message: `this replaces the whole default list: to change only what it names, give the default as a last source, with fromObject; ${AS_ONE}`,
  });
}

/** Warns where a list that is given by index replaces one of which it leaves something out. */
export function doubtReplacing(run: Run, slot: Slot, from: number): void {
  const [{ node }] = slot.places as [Place];
  if (node && node.kind !== "map") return;
  const values = run.outcomes.slice(from).filter(({ kind }) => kind === "value");
  const idOf = (outcome: Outcome): string => JSON.stringify(pathOf(outcome.slot));
  const given = new Set(values.filter((each) => !each.slot.shadowed).map(idOf));
  const lost = values.find((each) => each.slot.depth > slot.depth && !given.has(idOf(each)));
  if (!lost) return;
  addDoubt(run, {
    slot,
    node: nodeAt(slot.places[0]),
    message: `this replaces the whole list in ${lost.slot.places[0]?.layer.name}: to change only what it names, declare the list with .byIndex(); ${AS_ONE}`,
  });
}
