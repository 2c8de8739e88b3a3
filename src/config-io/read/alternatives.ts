import { fail } from "../../units/errors.js";
import type { Place } from "../sources/place.js";
import { nodeAt } from "../sources/place.js";
import { coreOf, hasSecretPart, isRequired } from "../spec/inspect.js";
import type { OneOfShape, ScalarShape, Spec, TaggedShape } from "../spec/spec.js";
import { isPlainObject } from "../tree/plain-data.js";
import { claim } from "./claim.js";
import { lookupIn, slotOf } from "./fields.js";
import { groupsAt } from "./groups.js";
import { checkShadowed, read } from "./read.js";
import { refuseMissing, refuseUnreadable } from "./refuse.js";
import {
  addFault,
  FAILED,
  type Fault,
  narrow,
  type Outcome,
  pathOf,
  type Run,
  type Slot,
  startRun,
} from "./run.js";
import { summarise } from "./summary.js";

const NO_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set();

function tagSlot(run: Run, { tag }: TaggedShape, slot: Slot, groups: readonly Place[]): Slot {
  const lookups = groups.map((group) => lookupIn(group, { fields: [tag], declared: NO_KEYS }));
  return slotOf(run, slot, lookups, tag, tag.name);
}

/** The case that one source names, `null` for one that is not listed, or nothing if it names none. */
function caseIn(shape: TaggedShape, slot: Slot, group: Place): unknown {
  const node = tagSlot(startRun([]), shape, slot, [group]).places[0]?.node;
  if (!node || !("text" in node) || node.kind === "null" || "unreadable" in node) return undefined;
  const reading = (shape.tag.spec.shape as ScalarShape).codec.read(node);
  return "value" in reading ? reading.value : null;
}

export function readTagged(run: Run, shape: TaggedShape, slot: Slot): unknown {
  const before = run.faults.length;
  const groups = groupsAt(run, slot, shape);
  if (groups.length === 0) return FAILED;
  const named = groups.map((group) => caseIn(shape, slot, group));
  const chosen = named.find((name) => name !== undefined);
  if (chosen === null && shape.ignoreOthers) {
    run.outcomes.push({ slot, kind: "ignored" });
    return run.faults.length > before ? FAILED : undefined;
  }
  // A source that names another case describes something else, and so do those below it that name none.
  const other = named.findIndex((name) => name !== undefined && name !== chosen);
  const own = other < 0 ? groups : groups.slice(0, other);
  const tag = read(run, shape.tag.spec, tagSlot(run, shape, slot, own));
  if (tag === FAILED) {
    run.outcomes.push({ slot, kind: "ignored" });
    return FAILED;
  }
  const fields = read(run, shape.cases.get(tag as string) as Spec, {
    ...narrow(slot, own),
    tags: [...(slot.tags ?? []), shape.tag.name],
  });
  for (let at = own.length; at < groups.length; at++) {
    const place = groups[at] as Place;
    if (named[at] === undefined) run.outcomes.push({ slot: narrow(slot, [place]), kind: "ignored" });
    else checkShadowed(run, { shape }, slot, [place]);
  }
  if (fields === FAILED || run.faults.length > before) return FAILED;
  const tagged = Object.fromEntries([[shape.tag.name, tag]]);
  // A case's transform may give an instance of a class, whose methods a copy would lose.
  return isPlainObject(fields ?? {})
    ? { ...tagged, ...(fields as object) }
    : tagInstance(fields as object, shape.tag.name, tag);
}

function tagInstance(instance: object, name: string, value: unknown): object {
  if (!(name in instance)) Object.defineProperty(instance, name, { value, enumerable: true });
  return instance;
}

const MOST_TRIALS = 10_000;

interface Trial {
  readonly value: unknown;
  readonly faults: readonly Fault[];
  readonly doubts: readonly Fault[];
  readonly outcomes: readonly Outcome[];
  readonly isLoose: boolean;
}

function tryOption(run: Run, option: Spec, slot: Slot): Trial {
  const [faults, doubts, outcomes, loose] = [
    run.faults.length,
    run.doubts.length,
    run.outcomes.length,
    run.loose,
  ];
  const core = coreOf(option);
  const top = slot.places[0];
  // Flat keys below a value are not part of it, so an alternative that would not read them does not get them.
  const isFor = !top || top.node || !top.tails || claim(option, top).size > 0 || core.kind === "object";
  const value = isFor ? read(run, option, narrow(slot, slot.places)) : refuseMissing(run, slot, option);
  const isLoose = run.loose > loose;
  run.loose = loose;
  return {
    value,
    faults: run.faults.splice(faults),
    doubts: run.doubts.splice(doubts),
    outcomes: run.outcomes.splice(outcomes),
    isLoose,
  };
}

function hasKeys({ node, tails, layer }: Place): boolean {
  const given = node && (layer.inlined.get(node) ?? node);
  return given ? given.kind === "map" && given.entries.size > 0 : tails !== undefined;
}

/** The first trial that loads, or else all that failed. One that loads by passing over the first source comes last. */
function tryOptions(run: Run, shape: OneOfShape, slot: Slot): Trial[] {
  const [top] = slot.places;
  const isAlone = slot.places.length < 2;
  const onTop = ({ outcomes }: Trial): Outcome[] =>
    outcomes.filter((outcome) => outcome.slot.places[0]?.layer === top?.layer);
  const takesValue = (trial: Trial): boolean => onTop(trial).some(({ kind }) => kind === "value");
  const takesKey = (trial: Trial): boolean => onTop(trial).some((outcome) => outcome.slot.depth > slot.depth);
  const readsTop = (trial: Trial): boolean => {
    if (!top || (isAlone && !hasKeys(top))) return true;
    return takesValue(trial) || (isAlone && takesKey(trial));
  };
  const trials: Trial[] = [];
  for (const option of shape.options) {
    const waiting = run.answers?.unanswered;
    const trial = tryOption(run, option, slot);
    // Later alternatives are not troubled before this one's schema has answered.
    if (run.answers?.unanswered !== waiting) return [trial];
    if (trial.value !== FAILED && readsTop(trial) && !trial.isLoose) return [trial];
    trials.push(trial);
  }
  const loose = trials.find((trial) => trial.value !== FAILED && readsTop(trial));
  if (loose) return [loose];
  // An alternative must not win on defaults or lower sources alone while the first source describes another.
  const failed = trials.filter((trial) => trial.value === FAILED);
  const loaded = trials.find((trial) => trial.value !== FAILED);
  const isAboutContent = ({ code }: Fault): boolean => code !== "invalid" && code !== "missing";
  const isMeant = (trial: Trial): boolean =>
    isAlone ? takesKey(trial) || trial.faults.some(isAboutContent) : takesValue(trial);
  return loaded && !failed.some(isMeant) ? [loaded] : failed;
}

export function readOneOf(run: Run, shape: OneOfShape, slot: Slot, spec: Spec): unknown {
  if (slot.places.length === 0 && shape.options.every(isRequired)) return refuseMissing(run, slot, spec);
  const outer = run.trials;
  run.trials ??= new Map();
  const node = nodeAt(slot.places[0]);
  const count = (run.trials.get(node) ?? 0) + 1;
  if (node && count > MOST_TRIALS)
    fail("limit", `nested alternatives were tried over ${MOST_TRIALS} times on one value: use tagged()`);
  run.trials.set(node, count);
  const trials = tryOptions(run, shape, slot);
  run.trials = outer;
  const [first] = trials;
  if (first && first.value !== FAILED) {
    for (const outcome of first.outcomes) run.outcomes.push(outcome);
    for (const doubt of first.doubts) run.doubts.push(doubt);
    if (first.isLoose) run.loose++;
    return first.value;
  }
  const concealed = narrow(slot, slot.places);
  // What one alternative keeps secret, another's error must not quote.
  concealed.secret ||= hasSecretPart(shape);
  run.outcomes.push({ slot: concealed, kind: "value" });
  if (refuseUnreadable(run, concealed, slot.places[0]?.node)) return FAILED;
  const alternatives = trials.map((trial) => trial.faults);
  const onlyLacks = alternatives.some((faults) => faults.every((fault) => fault.code === "missing"));
  const code = onlyLacks && slot.shadowed ? "missing" : "invalid";
  return addFault(run, {
    slot: concealed,
    node,
    code,
    message: "fits none of its alternatives",
    alternatives,
    summarise: (told) => summarise(told, pathOf(slot).length),
  });
}
