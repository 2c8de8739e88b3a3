import { MeasurandError, quote } from "../../units/errors.js";
import { serves } from "../sources/layer.js";
import { eachLeaf, nodeAt, type Place } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { expected } from "../spec/expected.js";
import { coreOf } from "../spec/inspect.js";
import type { Core, Spec } from "../spec/spec.js";
import { messageOf, originText } from "../tree/display.js";
import { isScalar, type Node, originOf, type ScalarNode } from "../tree/nodes.js";
import type { Refusal } from "../tree/verdict.js";
import { addFault, FAILED, keysOf, lineage, type Run, type Slot } from "./run.js";

/** Refuses what was written. If its format doubts it too, that is the likely cause. */
export function refuseWritten(
  run: Run,
  slot: Slot,
  node: Node,
  { code, reason }: Refusal,
  open: string,
): typeof FAILED {
  const doubt = isScalar(node) && slot.places[0]?.layer.doubt?.(node);
  const cause = doubt ? `; it ${doubt}` : "";
  return addFault(run, { slot, node, code, message: `the value ${reason}${cause}`, open: open + cause });
}

export function refuseValue(run: Run, slot: Slot, node: ScalarNode, refusal: Refusal): typeof FAILED {
  const { reason, hint } = refusal;
  return refuseWritten(run, slot, node, refusal, `${quote(node.text)} ${reason}${hint ? `; ${hint}` : ""}`);
}

/** Reports a value that its source could not read, if the node is one. */
export function refuseUnreadable(run: Run, slot: Slot, node: Node | undefined): typeof FAILED | undefined {
  const problem = (node as SourcedNode | undefined)?.unreadable;
  return (
    problem && addFault(run, { slot, node, code: problem.code, message: problem.message, open: problem.open })
  );
}

/** The same for the parts of a value that is written as a group of keys. */
export function refuseUnreadablePart(run: Run, slot: Slot, place: Place): typeof FAILED | undefined {
  let failed: typeof FAILED | undefined;
  eachLeaf(place, (node) => {
    failed ??= refuseUnreadable(run, slot, node);
  });
  return failed;
}

/** The input is a list, a group or a single value where another of the three is needed. */
export function refuseKind(run: Run, slot: Slot, place: Place, core: Core, fix = ""): typeof FAILED {
  const { node } = place;
  if (refuseUnreadable(run, slot, node)) return FAILED;
  let found = node === undefined || node.kind === "map" ? "a group of keys" : "a single value";
  if (node?.kind === "list") found = "a list";
  return addFault(run, {
    slot,
    node: nodeAt(place),
    code: "invalid",
    message: `found ${found}, but this needs ${expected(core)}${fix}`,
    ...(node?.kind === "map" && node.tag && place.layer.oddities?.tagged(node.tag, core)),
  });
}

export function refuseTwice(run: Run, slot: Slot, first: Place, second: Place): typeof FAILED {
  // Among words, a token is only the end of a name.
  const isTelling = first.token !== second.token && first.spelling !== "words";
  const spellings = isTelling ? `, as ${quote(first.token)} and ${quote(second.token)}` : "";
  const other = originText(originOf(nodeAt(first) as Node));
  const message = `given twice in one source${spellings} (the first is at ${other}): remove one`;
  return addFault(run, { slot, node: nodeAt(second), code: "conflict", message });
}

function tried(run: Run, slot: Slot): string {
  const line = lineage(slot);
  const tie = line.findLast((each) => each.field?.spec.source !== undefined)?.field?.spec.source;
  // Only the sources that gave a list could have completed its item.
  const owners = line.findLast((each) => typeof each.step === "number")?.parent?.places;
  const layers = owners
    ? owners.map((place) => place.layer)
    : run.layers.filter((layer) => serves(layer, tie));
  if (layers.length === 0) {
    return tie === undefined
      ? "there is no source to look in"
      : `it is read only from ${quote(tie)}, which is not among the sources`;
  }
  const keys = keysOf(slot);
  if (keys.length === 0) return `there is nothing in ${layers.map((layer) => layer.name).join(", ")}`;
  const paths = slot.field?.keys.map((key) => [...keys.slice(0, -1), key.text]) ?? [keys];
  const attempts = layers.map((layer) => `${paths.map(layer.spell).join(" or ")} in ${layer.name}`);
  return `tried ${[...new Set(attempts)].join(", ")}`;
}

export function refuseMissing(run: Run, slot: Slot, spec: Spec): typeof FAILED {
  run.outcomes.push({ slot, kind: "missing", spec });
  const group = lineage(slot).findLast(
    (each) => each.places.length > 0 && (each.parent || each.places[0]?.node),
  );
  const cause = slot.blank ? "the key has nothing after it" : tried(run, slot);
  const message = `missing: this needs ${expected(coreOf(spec))}; ${cause}`;
  return addFault(run, { slot, node: slot.blank ?? nodeAt(group?.places[0]), code: "missing", message });
}

export const withheld = (author: string): string =>
  `refused by ${author}, whose message is withheld because it may quote a secret`;

/** Reports what a user's function threw. */
export function refuseThrown(
  run: Run,
  slot: Slot,
  error: unknown,
  author: string,
  given?: unknown,
): typeof FAILED {
  const code = error instanceof MeasurandError ? error.code : "invalid";
  return addFault(run, {
    slot,
    node: nodeAt(slot.places[0]),
    code,
    message: withheld(author),
    open: messageOf(error),
    given,
  });
}
