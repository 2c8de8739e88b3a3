import { dialectName } from "../../parser/lenient/dialects.js";
import { scaleOf } from "../../quantity/core/unit.js";
import { lengthText, rangeText } from "../spec/bounds.js";
import { expected } from "../spec/expected.js";
import { coreOf, findInward, isLazy, isSecret } from "../spec/inspect.js";
import type { MeasureSettings } from "../spec/measure.js";
import type { Core, Spec } from "../spec/spec.js";

function quantityRules(settings: MeasureSettings): (string | undefined)[] {
  const { positive, nonNegative, whole, bare, dialect, locale } = settings;
  return [
    positive && "above zero",
    nonNegative && "zero or more",
    whole && "whole",
    rangeText(settings),
    bare === undefined ? "" : `a bare number is in ${scaleOf(bare)}`,
    dialect && `${dialectName(dialect)} dialect`,
    locale && `in the locale ${locale}`,
  ];
}

function rulesOf(core: Core): (string | undefined)[] {
  if (core.kind === "quantity") return quantityRules(core.measure.settings);
  if (core.kind === "list" || core.kind === "record")
    return [lengthText(core, core.kind === "list" ? "item" : "key")];
  if (core.kind !== "scalar") return [];
  const range = core.codec.type === "string" ? lengthText(core, "character") : rangeText(core);
  return [range, ...(core.patterns ?? []).map((pattern) => `matching ${pattern}`)];
}

/** What a field takes and the rules that it is held to, in a line. */
export function summaryOf(spec: Spec): string {
  const checks: string[] = [];
  findInward(spec, ({ shape }) => shape.kind === "check" && void checks.unshift(shape.message));
  const core = coreOf(spec);
  const source = spec.source === undefined ? "" : `only from ${spec.source}`;
  return [expected(core), ...rulesOf(core), ...checks, isSecret(spec) ? "secret" : "", source]
    .filter(Boolean)
    .join("; ");
}

/** Whether going into a spec would repeat a recursive descriptor. One made by a function only gets deep. */
export function recurs(spec: Spec, within: readonly Spec[]): boolean {
  if (!isLazy(spec)) return false;
  return within.some((outer) => coreOf(outer) === coreOf(spec)) || within.filter(isLazy).length >= 4;
}
