import type { Fault, Outcome, Run } from "../read/run.js";
import { keysOf } from "../read/run.js";
import { serves } from "../sources/layer.js";
import { childrenOf, coreOf } from "../spec/inspect.js";
import { letters } from "../tree/key-names.js";

/** Warnings for the values that an option would have made a source read, where a field would have taken them. */
export function passedOverIn(run: Run): Fault[] {
  if (!run.layers.some((layer) => layer.passedOver?.length)) return [];
  const wanted = new Map<string, Outcome>();
  for (const outcome of run.outcomes) {
    if (!outcome.slot.shadowed && outcome.kind !== "ignored")
      wanted.set(letters(keysOf(outcome.slot).join("")), outcome);
  }
  return run.layers.flatMap((layer, rank) =>
    (layer.passedOver ?? []).flatMap(({ key, node, message }): Fault[] => {
      const [prefix, name] = [letters(layer.prefix), letters(key)];
      const own = name.slice(prefix.length);
      // `LOG_FILE` may be a field's own variable.
      if (!name.startsWith(prefix) || wanted.has(`${own}file`)) return [];
      // The field itself, or else the nearest group around it that was not taken apart.
      let length = own.length;
      while (length > 0 && !wanted.has(own.slice(0, length))) length--;
      const outcome = wanted.get(own.slice(0, length));
      if (!outcome) return [];
      const { slot, kind } = outcome;
      const isGroup = "spec" in outcome ? childrenOf(coreOf(outcome.spec)).length > 0 : kind === "group";
      const winner = kind === "value" && slot.places[0]?.layer;
      const isTaken =
        length === own.length ? kind !== "group" : isGroup && kind !== "group" && !layer.ambient;
      if (
        !isTaken ||
        !serves(layer, slot.field?.spec.source) ||
        (winner && run.layers.indexOf(winner) < rank)
      )
        return [];
      return [{ slot, node, code: "doubtful", message }];
    }),
  );
}
