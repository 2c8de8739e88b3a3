import { quote } from "../../units/errors.js";
import type { Place } from "../sources/place.js";
import { placeAt } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import type { ListNode } from "../tree/nodes.js";
import type { Run, Slot } from "./run.js";
import { addDoubt, narrow } from "./run.js";

/** Warns of a single value that its format, or a leading zero, may have made into another than was meant. */
export function doubtValue(run: Run, slot: Slot, node: SourcedNode, value: unknown): void {
  const { text } = node;
  const isNumber = typeof value === "number" || typeof value === "bigint";
  let reason = isNumber || typeof value === "boolean" ? undefined : slot.places[0]?.layer.doubt?.(node);
  let hint = "";
  // Text that is no number in its format is doubted only where it looks like a file's mode.
  if (
    isNumber &&
    (node.kind === "number" ? /^[-+]?0+[1-7][0-7]+$/ : /^0[0-7][1-7][0-7]$|^0[1-7]0[0-7]$/).test(text)
  ) {
    reason = "is read as decimal, though its leading zero may mean octal";
    hint = `: write ${value}, or ${text.replace(/0+/, "0o")} for ${Number.parseInt(text, 8)}`;
  }
  if (reason)
    addDoubt(run, { slot, node, message: `the value ${reason}`, open: `${quote(text)} ${reason}${hint}` });
}

/** The slot of the last value of a key that its file repeats, with a warning. */
export function lastOf(run: Run, slot: Slot, { items }: ListNode): Slot {
  const places = items.map((item) => placeAt(slot.places[0] as Place, "", item)).reverse();
  const last = narrow(slot, places.slice(0, 1));
  const message = slot.places[0]?.layer.oddities?.repeated(items.length);
  if (message) addDoubt(run, { slot: last, node: items.at(-1), message });
  for (const place of places.slice(1))
    run.outcomes.push({ slot: narrow(slot, [place], true), kind: "value" });
  return last;
}
