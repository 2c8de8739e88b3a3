import { fail } from "../../units/errors.js";
import { Secret } from "../secrets/secret.js";
import { serves } from "../sources/layer.js";
import type { Place } from "../sources/place.js";
import { nodeAt } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { defaultOf } from "../spec/defaults.js";
import { expected } from "../spec/expected.js";
import {
  coreOf,
  hasDefault,
  innerOf,
  isOptional,
  isSecret,
  kitOf,
  refuseOlder,
  takesKeys,
} from "../spec/inspect.js";
import { objectShape } from "../spec/object-shape.js";
import type { Core, Field, Spec, Wrapper } from "../spec/spec.js";
import { limits } from "../tree/limits.js";
import type { Node } from "../tree/nodes.js";
import { abandon, isThenable } from "../tree/plain-data.js";
import { lastOf } from "./doubts.js";
import { lookupIn, slotOf } from "./fields.js";
import { readObject } from "./groups.js";
import { readUnknown } from "./plain.js";
import { refuseKind, refuseMissing, refuseThrown } from "./refuse.js";
import {
  addFault,
  excuseShadowed,
  FAILED,
  narrow,
  type Run,
  rootSlot,
  type Slot,
  scratchRun,
} from "./run.js";
import { readScalar } from "./scalar.js";
import { readStandard } from "./standard.js";

/** How a kit reads its kind. */
export interface Reads<Of> {
  read(run: Run, shape: Of, slot: Slot, spec: Spec): unknown;
  /** Looks at what became of a value and of those that it shadows, which are the outcomes since `from`. */
  compare?(run: Run, slot: Slot, from: number): void;
}

/** Reads the whole value. A key on the outermost descriptor is a prefix for all that is within it. */
export function readRoot(run: Run, spec: Spec): unknown {
  if (!run.layers.every((layer) => layer.isEquipped)) refuseOlder("source");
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
  if (spec.exact) slot.exact = true;
  const { places } = slot;
  const first = places[0];
  if (first === undefined) return readAbsent(run, spec, slot);
  if (places.length === 1 && isOrdinary(first)) return readShape(run, spec, slot);

  const core = coreOf(spec);
  const takesAny = core.kind === "unknown" || core.kind === "standard";
  const blanks = places.filter((place) => isBlank(run, core, slot, place));
  if (blanks.length > 0) {
    run.outcomes.push({ slot: narrow(slot, blanks), kind: "ignored" });
    const stated = places.filter((place) => !blanks.includes(place));
    return read(run, spec, { ...narrow(slot, stated), blank: blanks[0]?.node });
  }
  let end = 1;
  if (merges(core, first)) while (end < places.length && merges(core, places[end] as Place)) end++;
  const winner = narrow(slot, places.slice(0, end));
  const from = run.outcomes.length;
  const { node } = first;
  let value: unknown;
  if (takesAny) value = readShape(run, spec, winner);
  else if (node?.kind === "null") value = readNull(run, spec, winner);
  else if (node?.kind === "list" && node.repeated && (core.kind === "scalar" || core.kind === "quantity"))
    value = read(run, spec, lastOf(run, winner, node));
  else if (node?.kind === "map" && node.tag && core.kind !== "oneOf") {
    run.outcomes.push({ slot: winner, kind: "value" });
    value = refuseKind(run, winner, first, core);
  } else value = readShape(run, spec, winner);
  const isSound = checkShadowed(run, spec, slot, places.slice(end));
  if (core.kind === "list" && !core.byIndex) kitOf<Reads<Core>>(core).compare?.(run, winner, from);
  return isSound ? value : FAILED;
}

/** Whether a place is sure to be read just as it stands. */
function isOrdinary({ node }: Place): boolean {
  if (node?.kind === "map") return !node.tag;
  return node?.kind === "list"
    ? !node.repeated
    : node?.kind !== "null" && !(node as SourcedNode | undefined)?.blank;
}

/** A key with nothing after it, as YAML allows, says nothing. Nor does a variable of blanks that a field cannot take. */
function isBlank(run: Run, core: Core, slot: Slot, place: Place): boolean {
  const node = place.node as SourcedNode | undefined;
  if (node?.kind === "null")
    return (
      node.text === "" && (slot.places.length > 1 || (core.kind !== "unknown" && core.kind !== "standard"))
    );
  if (!node?.blank || (core.kind === "scalar" && core.codec.type === "string")) return false;
  const trial = scratchRun(run);
  readShape(
    trial,
    { shape: core },
    narrow(slot, [{ ...place, node: { ...node, blank: undefined } as Node }]),
  );
  return trial.faults.length > 0;
}

/** Whether a place is merged with its neighbours, where others are replaced whole. */
function merges(core: Core, place: Place): boolean {
  const { node } = place;
  if (node?.kind === "null" || (node?.kind === "map" && node.tag)) return false;
  if (takesKeys(core)) return true;
  if (core.kind === "list") return core.byIndex === true;
  if (core.kind === "oneOf")
    return (!node || node.kind === "map") && core.options.some((option) => merges(coreOf(option), place));
  return (!node || node.kind === "map") && (core.kind === "unknown" || core.kind === "standard");
}

/** Reads values that lost to another source. They may be incomplete, but not wrong. */
export function checkShadowed(run: Run, spec: Spec, slot: Slot, places: readonly Place[]): boolean {
  const before = run.faults.length;
  for (const place of places) {
    const shadowed = narrow(slot, [place], true);
    if (place.node?.kind === "null") run.outcomes.push({ slot: shadowed, kind: "value" });
    else read(run, spec, shadowed);
  }
  return excuseShadowed(run, before);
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
    case "object":
      return readObject(run, shape, slot);
    case "quantity":
    case "record":
    case "list":
    case "tuple":
    case "tagged":
    case "oneOf":
      return kitOf<Reads<Core>>(shape).read(run, shape, slot, spec);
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
    const isPending = isThenable(passes);
    if (passes && !isPending) return value;
    if (isPending) abandon(passes);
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
