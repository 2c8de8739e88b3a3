import type { Problem } from "../../units/errors.js";
import { type Fault, pathOf } from "../read/run.js";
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
    message: alternatives ? `${shown}: ${summary(alternatives, pathOf(slot).length)}` : shown,
    path: secrecy.pathOf(slot),
    ...(node && { origin: originOf(node) }),
    ...(isSecret && { secret: true }),
    ...(alternatives && { alternatives }),
  };
}

const MOST_SUMMARISED = 3;

/** The alternatives' errors in one line. Those of alternatives within them are left to the tree. */
function summary(alternatives: readonly (readonly ConfigProblem[])[], depth: number): string {
  const brief = ({ path, message, alternatives: inner }: ConfigProblem): string => {
    const text = inner ? message.slice(0, message.indexOf(":")) : message;
    return path.length > depth ? `${path.slice(depth).join(".")}: ${text}` : text;
  };
  return alternatives
    .map((problems, index) => {
      const rest = problems.length > MOST_SUMMARISED ? [`${problems.length - MOST_SUMMARISED} more`] : [];
      return `(${index + 1}) ${[...problems.slice(0, MOST_SUMMARISED).map(brief), ...rest].join(", and ")}`;
    })
    .join("; ");
}
