import type { Problem } from "../../units/errors.js";
import type { Located, Node, ScalarNode } from "../tree/nodes.js";

/** What only some sources know of a value. */
export interface SourcedNode extends ScalarNode {
  /** The value could not be read, which matters only if a field asks for it. */
  readonly unreadable?: Pick<Problem, "code" | "message"> & { readonly open?: string | undefined };
  /** A variable of blanks only, which counts as unset unless the field takes it. */
  readonly blank?: true | undefined;
  /** It is a variable of which `isServiceLink` holds. */
  readonly serviceLink?: true;
  /** The variables that expansion took in. */
  readonly variables?: readonly string[];
  /** A command-line flag that was given no value. */
  readonly bareFlag?: true;
  /** A flag of one dash and several letters, which may be one letter and its value: `-pSECRET`. */
  readonly runsOn?: true;
  /** For a flag: the one before it, if that has no value. */
  readonly follows?: Node;
  /** It was handed over in a `Secret`, or came from a secret's file or variable. */
  readonly secret?: true;
  /** Another reading of the same text. Using either uses both. */
  readonly twin?: Node;
  /** The object in memory that the text stands for. */
  readonly original?: unknown;
}

/** What the parts of a value that is written as one text take from it: its place, and why it may be secret. */
export function partOf(node: SourcedNode): Located & Pick<SourcedNode, "secret" | "variables"> {
  const { document, position, secret, variables } = node;
  return { document, position, ...(secret && { secret }), ...(variables && { variables }) };
}

/** Whether a variable holds what Kubernetes puts there for a service of the same name. */
export const isServiceLink = (name: string, text: string): boolean =>
  name.endsWith("PORT") && /^(?:tcp|udp|sctp):\/\/[^/]+:\d+$/.test(text);
