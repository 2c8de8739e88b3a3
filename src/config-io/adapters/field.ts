import { loadValue, warningAloud } from "../load/load.js";
import type { LoadOptions } from "../load/options.js";
import type { ConfigProblem } from "../load/problems.js";
import { hasDefault, isOptional, isRequired } from "../spec/inspect.js";
import type { Spec } from "../spec/spec.js";

/** What becomes of a doubtful value, as another library's result has no place for a warning. */
export type FieldOptions = Pick<LoadOptions, "onWarning">;

/** Whether a descriptor of this value may load `undefined`, so that its key is optional in an object's type. */
export type MayBeAbsent<Value> = unknown extends Value ? false : undefined extends Value ? true : false;

/** What an absent key comes to. */
export function absenceOf(spec: Spec): "error" | "undefined" | "default" {
  if (isRequired(spec)) return "error";
  return isOptional(spec) && !hasDefault(spec) ? "undefined" : "default";
}

/** Loads the value of a field of another library's schema, and gives each error to `refuse`. */
export function loadField(
  spec: Spec,
  input: unknown,
  { onWarning }: FieldOptions,
  refuse: (problem: ConfigProblem) => void,
): unknown {
  const { outcome } = loadValue(spec, input, warningAloud({ onWarning }));
  if (outcome.ok) return outcome.value;
  for (const problem of outcome.errors) refuse(problem);
  return undefined;
}
