import { fail } from "../../units/errors.js";
import { Secret } from "../secrets/secret.js";
import { serves } from "../sources/layer.js";
import type { Place } from "../sources/place.js";
import { nodeAt } from "../sources/place.js";
import { defaultOf } from "../spec/defaults.js";
import { expected } from "../spec/expected.js";
import { coreOf, hasDefault, innerOf, isOptional, isSecret } from "../spec/inspect.js";
import { objectShape } from "../spec/object-shape.js";
import type { Core, Field, Spec, Wrapper } from "../spec/spec.js";
import { limits } from "../tree/limits.js";
import { readOneOf, readTagged } from "./alternatives.js";
import { lookupIn, slotOf } from "./fields.js";
import { readObject, readRecord } from "./groups.js";
import { readList } from "./lists.js";
import { readUnknown } from "./plain.js";
import { readQuantity } from "./quantity.js";
import { refuseMissing, refuseThrown } from "./refuse.js";
import { addFault, FAILED, narrow, type Run, rootSlot, type Slot } from "./run.js";
import { readScalar } from "./scalar.js";
import { readStandard } from "./standard.js";

/** Reads the whole value. A key on the outermost descriptor is a prefix for all that is within it. */
export function readRoot(run: Run, spec: Spec): unknown {
  const starts = run.layers.flatMap((layer) =>
    layer.start && serves(layer, spec.source) ? layer.start : [],
  );
  const root = rootSlot(starts);
  if (!spec.keys) return read(run, spec, root);
  const shape = objectShape([["", spec]]);
  run.outcomes.push({ slot: root, kind: "group" });
  const lookups = starts.map((start) => lookupIn(start, shape));
  return read(run, spec, slotOf(run, root, lookups, shape.fields[0] as Field, undefined));
}

/** The value of a slot, `undefined` if it may be absent and is, or `FAILED`. */
export function read(run: Run, spec: Spec, slot: Slot): unknown {
  if (slot.depth > 2 * limits.nesting)
    fail("limit", `the configuration nests deeper than ${2 * limits.nesting} levels`);
  if (spec.shape.kind !== "scalar" && spec.shape.kind !== "quantity") slot.secret ||= isSecret(spec);
  const { places } = slot;
  const first = places[0];
  if (first === undefined) return readAbsent(run, spec, slot);
  if (places.length === 1 && first.node?.kind !== "null") return readShape(run, spec, slot);

  const core = coreOf(spec);
  const takesNull = core.kind === "unknown" || core.kind === "standard";
  // A key with nothing after it, as YAML allows, says nothing.
  const stated = takesNull && places.length === 1 ? places : places.filter((place) => !isBlank(place));
  if (stated.length < places.length) {
    run.outcomes.push({ slot: narrow(slot, places.filter(isBlank)), kind: "ignored" });
    return read(run, spec, { ...narrow(slot, stated), blank: places.find(isBlank)?.node });
  }
  let end = 1;
  if (merges(core, first)) while (end < places.length && merges(core, places[end] as Place)) end++;
  const winner = narrow(slot, places.slice(0, end));
  const value =
    first.node?.kind === "null" && !takesNull ? readNull(run, spec, winner) : readShape(run, spec, winner);
  return checkShadowed(run, spec, slot, places.slice(end)) ? value : FAILED;
}

const isBlank = ({ node }: Place): boolean => node?.kind === "null" && node.text === "";

/** Whether a place is merged key by key with its neighbours, where others are replaced whole. */
function merges(core: Core, place: Place): boolean {
  const { node } = place;
  if (node?.kind === "null") return false;
  if (core.kind === "object" || core.kind === "record" || core.kind === "tagged") return true;
  if (node && node.kind !== "map") return false;
  if (core.kind === "oneOf") return core.options.some((option) => merges(coreOf(option), place));
  return core.kind === "unknown" || core.kind === "standard";
}

/** Reads values that lost to another source. They may be incomplete, but not wrong. */
export function checkShadowed(run: Run, spec: Spec, slot: Slot, places: readonly Place[]): boolean {
  const before = run.faults.length;
  for (const place of places) {
    const shadowed = narrow(slot, [place], true);
    if (place.node?.kind === "null") run.outcomes.push({ slot: shadowed, kind: "value" });
    else read(run, spec, shadowed);
  }
  for (const fault of run.faults.splice(before)) if (fault.code !== "missing") run.faults.push(fault);
  return run.faults.length === before;
}

function readNull(run: Run, spec: Spec, slot: Slot): unknown {
  const core = coreOf(spec);
  const isOneOf = core.kind === "oneOf";
  if (isOneOf && !isOptional(spec)) return readShape(run, spec, slot);
  run.outcomes.push({ slot, kind: "value" });
  if (isOptional(spec) || (core.kind === "tagged" && core.ignoreOthers)) return undefined;
  const fix = hasDefault(spec) ? ": remove the key to get its default" : "";
  const message = `found null, but this needs ${expected(core)}${fix}`;
  return addFault(run, { slot, node: slot.places[0]?.node, code: fix ? "invalid" : "missing", message });
}

function readAbsent(run: Run, spec: Spec, slot: Slot): unknown {
  if (spec.fallback) return readDefault(run, spec, slot);
  const core = coreOf(spec);
  if (
    (spec.optional && !hasDefault(spec)) ||
    (core.kind === "tagged" && core.ignoreOthers && !innerOf(spec))
  ) {
    run.outcomes.push({ slot, kind: "absent", spec });
    return undefined;
  }
  const asksFurther =
    innerOf(spec) || core.kind === "object" || core.kind === "standard" || core.kind === "oneOf";
  return asksFurther ? readShape(run, spec, slot) : refuseMissing(run, slot, spec);
}

function readShape(run: Run, spec: Spec, slot: Slot): unknown {
  const { shape } = spec;
  switch (shape.kind) {
    case "scalar":
      return readScalar(run, shape, slot);
    case "quantity":
      return readQuantity(run, shape, slot);
    case "object":
      return readObject(run, shape, slot);
    case "record":
      return readRecord(run, shape, slot);
    case "list":
    case "tuple":
      return readList(run, shape, slot);
    case "tagged":
      return readTagged(run, shape, slot);
    case "oneOf":
      return readOneOf(run, spec, shape, slot);
    case "unknown":
      return readUnknown(run, slot);
    case "standard":
      return readStandard(run, spec, shape, slot);
    case "lazy":
      return read(run, shape.resolve(), slot);
    case "transform":
    case "check":
    case "secret": {
      const value = read(run, shape.inner, slot);
      return value === FAILED || value === undefined ? value : wrap(run, shape, slot, value);
    }
  }
}

function wrap(run: Run, shape: Wrapper, slot: Slot, value: unknown): unknown {
  if (shape.kind === "secret") return new Secret(value);
  try {
    if (shape.kind === "transform") return shape.read(value);
    const passes: unknown = shape.test(value);
    const isPending = passes instanceof Promise;
    if (passes && !isPending) return value;
    if (isPending) passes.catch(() => undefined);
    const message = isPending ? "its check is asynchronous: make it give true or false" : shape.message;
    return addFault(run, { slot, node: nodeAt(slot.places[0]), code: "invalid", message });
  } catch (error) {
    return refuseThrown(run, slot, error, `its ${shape.kind}`, value);
  }
}

function readDefault(run: Run, spec: Spec, slot: Slot): unknown {
  run.outcomes.push({ slot, kind: "default", spec });
  const reading = defaultOf(spec);
  if ("value" in reading) return reading.value;
  const message = `the default ${reading.reason}`;
  return addFault(run, {
    slot,
    code: reading.code,
    message,
    open: reading.hint && `${message}: ${reading.hint}`,
  });
}
