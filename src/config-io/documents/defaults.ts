import { shownDefault } from "../encode/shown-default.js";
import { isHarmless, isSecretName, type Naming, namingAt } from "../secrets/names.js";
import { coreOf } from "../spec/inspect.js";
import type { Field, Spec } from "../spec/spec.js";
import type { Node } from "../tree/nodes.js";

/** What hides the defaults at a position in a descriptor. At the top it is `{}`. */
export interface Hiding extends Naming {
  /** It lies within a `.secret()`. */
  readonly marked?: true;
  readonly field?: string;
}

export const MARKED: Hiding = { marked: true };

export function hidingOf(outer: Hiding, { name, keys }: Field): Hiding {
  const naming = namingAt(outer, [name, ...keys.map((key) => key.text)], isSecretName);
  return outer.marked ? outer : { ...naming, field: name };
}

export function isHidden(spec: Spec, { marked, all, value, field }: Hiding): boolean {
  const core = coreOf(spec);
  const isNamed = all || (value && core.kind !== "object");
  return !!(marked || (isNamed && !isHarmless(core, field, () => true, isSecretName)));
}

/** A default as a document may show it. */
export function documentedDefault(spec: Spec, hiding: Hiding): Node | undefined {
  return isHidden(spec, hiding) ? undefined : shownDefault(spec, isSecretName);
}
