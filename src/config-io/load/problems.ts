import type { Problem } from "../../units/errors.js";
import type { Fault } from "../read/run.js";
import { holdsSecret } from "../secrets/contents.js";
import { originOf } from "../tree/nodes.js";
import type { Secrecy } from "./secrecy.js";

/** One mistake in a configuration, or with the code `doubtful`, one warning. */
export interface ConfigProblem extends Problem {
  /** The value at `origin` is or holds a secret, so the source's text there must not be shown. */
  readonly secret?: true;
  /** For a `oneOf` that nothing fits: the errors of each alternative. */
  readonly alternatives?: readonly (readonly ConfigProblem[])[];
}

export type Problems = readonly [ConfigProblem, ...ConfigProblem[]];

export function problemOf(fault: Fault, secrecy: Secrecy, within = false): ConfigProblem {
  const { slot, node, code, open } = fault;
  const isSecret = node !== undefined && code !== "missing" && (within || secrecy.hidesAnyOf(slot));
  const hides = isSecret || within || secrecy.hidesSlot(slot) || holdsSecret(fault.given, secrecy.isMasked);
  const concealed = within || slot.secret;
  const alternatives = fault.alternatives?.map((faults) =>
    faults.map((each) => problemOf(each, secrecy, concealed)),
  );
  const byName = !concealed && !("given" in fault) && secrecy.hidesSlot(slot);
  const guarded = byName
    ? `${fault.message} (it is not shown, as its key is named like a secret)`
    : fault.message;
  const shown = open === undefined ? fault.message : hides ? guarded : open;
  return {
    code,
    message: alternatives ? `${shown}: ${fault.summarise?.(alternatives)}` : shown,
    path: secrecy.pathOf(slot),
    ...(node && { origin: originOf(node) }),
    ...(isSecret && { secret: true }),
    ...(alternatives && { alternatives }),
  };
}
