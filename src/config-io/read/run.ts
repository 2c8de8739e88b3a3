import type { ErrorCode, Problem } from "../../units/errors.js";
import type { Layer, Place } from "../sources/place.js";
import { isText } from "../sources/place.js";
import type { Field, QuantityShape, ScalarShape, Spec } from "../spec/spec.js";
import { limits } from "../tree/limits.js";
import type { Node } from "../tree/nodes.js";
import type { Answers } from "./answers.js";

/** What reading gives for a value that it has reported a fault in. A kit may be another copy's. */
export const FAILED: unique symbol = Symbol.for("measurand.failed");

/** One position in the value being loaded, with what the sources have for it, the winner first. */
export interface Slot {
  readonly parent: Slot | undefined;
  /** The step from the parent. A slot without one is another look at the parent's own position. */
  readonly step: string | number | undefined;
  readonly field: Field | undefined;
  readonly places: readonly Place[];
  readonly depth: number;
  /** A source of higher priority has the value, and this one is read only to check it. */
  readonly shadowed: boolean;
  secret: boolean;
  /** Keys and types must be just as they are declared. */
  exact: boolean;
  /** The single value that is read here, once that is known. */
  shape: ScalarShape | QuantityShape | undefined;
  /** The keys that chose the case which is read here. */
  tags?: readonly string[] | undefined;
  /** Where the key stands with nothing after it. */
  blank?: Node | undefined;
}

/** What became of a slot. The report is worked out from these, and only if someone asks for it. */
export type Outcome =
  | { readonly slot: Slot; readonly kind: "value" | "group" | "ignored"; readonly loaded?: unknown }
  | { readonly slot: Slot; readonly kind: "default" | "absent" | "missing"; readonly spec: Spec };

/** An error or a warning before it is known whether its place is secret. */
export interface Fault {
  readonly slot: Slot;
  readonly code: ErrorCode;
  /** Quotes no value. */
  readonly message: string;
  /** The better message, for a value that may be shown. */
  readonly open?: string | undefined;
  readonly node?: Node | undefined;
  /** What a user's function was given when it threw. */
  readonly given?: unknown;
  readonly alternatives?: readonly (readonly Fault[])[];
  /** With `alternatives`: what follows the message, given their errors as they may be shown. */
  readonly summarise?: (alternatives: readonly (readonly Problem[])[]) => string;
}

/** The state of one load. */
export interface Run {
  readonly layers: readonly Layer[];
  readonly failFast: boolean;
  readonly faults: Fault[];
  /** What loaded, but was probably meant otherwise. */
  readonly doubts: Fault[];
  readonly outcomes: Outcome[];
  /** How many loose verdicts there have been. */
  loose: number;
  /** Present where the load can wait for a foreign schema. */
  readonly answers: Answers | undefined;
  /** How often alternatives have been tried on each node, while any are being tried. */
  trials: Map<unknown, number> | undefined;
}

export function startRun(layers: readonly Layer[], failFast = false, answers?: Answers): Run {
  return { layers, failFast, faults: [], doubts: [], outcomes: [], loose: 0, answers, trials: undefined };
}

/** A run for trying something out, whose errors and outcomes count for nothing. */
export const scratchRun = ({ layers, answers }: Run): Run => startRun(layers, false, answers);

export function rootSlot(places: readonly Place[]): Slot {
  return {
    parent: undefined,
    step: undefined,
    field: undefined,
    places,
    depth: 0,
    shadowed: false,
    secret: false,
    exact: false,
    shape: undefined,
  };
}

export function childSlot(parent: Slot, step: Slot["step"], places: readonly Place[], field?: Field): Slot {
  const { depth, shadowed, secret, exact } = parent;
  return { parent, step, field, places, depth: depth + 1, shadowed, secret, exact, shape: undefined };
}

/** The same position with some of its places. */
export function narrow(slot: Slot, places: readonly Place[], shadowed = slot.shadowed): Slot {
  const { parent, step, field, depth, secret, exact, shape, tags } = slot;
  return { parent, step, field, places, depth, shadowed, secret, exact, shape, tags };
}

export function lineage(slot: Slot): Slot[] {
  const slots: Slot[] = [];
  for (let each: Slot | undefined = slot; each; each = each.parent) slots.push(each);
  return slots.reverse();
}

export function pathOf(slot: Slot): (string | number)[] {
  const path: (string | number)[] = [];
  for (let each: Slot | undefined = slot; each; each = each.parent)
    if (each.step !== undefined) path.push(each.step);
  return path.reverse();
}

/** The keys that lead to a slot in a source, which differ from its path where a field has `.key()`. */
export function keysOf(slot: Slot): string[] {
  return lineage(slot).flatMap(
    (each) => each.field?.keys[0].text ?? (each.step === undefined ? [] : String(each.step)),
  );
}

const SERVICE_LINK =
  "; Kubernetes sets this variable for a service of the same name: set it yourself, or give the pod enableServiceLinks: false";

export function addFault(run: Run, fault: Fault): typeof FAILED {
  const { node, message, open } = fault;
  if (node && "serviceLink" in node && !fault.alternatives)
    run.faults.push({ ...fault, message: message + SERVICE_LINK, open: open && open + SERVICE_LINK });
  else run.faults.push(fault);
  return FAILED;
}

/** A value that lost to another source changes nothing, so it is not doubted. */
export function addDoubt(run: Run, doubt: Omit<Fault, "code">): void {
  if (!doubt.slot.shadowed) run.doubts.push({ ...doubt, code: "doubtful" });
}

/** Whether a place must have its keys and types as declared. A source of text alone has no such thing. */
export const isExact = (slot: Slot, place: Place): boolean => slot.exact && !isText(place);

export function hasStopped({ failFast, faults }: Run): boolean {
  return faults.length >= (failFast ? 1 : limits.faults);
}

/** Whether to stop at a fault. One in an alternative or a shadowed value may yet be dropped. */
export function stopsEarly(run: Run, slot: Slot): boolean {
  return hasStopped(run) && !run.trials && !slot.shadowed;
}

/** Sorts out the faults since `from`, of values that lost to another source. Says whether none stands. */
export function excuseShadowed(run: Run, from: number): boolean {
  for (const fault of run.faults.splice(from)) {
    if (fault.node && "serviceLink" in fault.node) run.doubts.push({ ...fault, code: "doubtful" });
    else if (fault.code !== "missing") run.faults.push(fault);
  }
  return run.faults.length === from;
}

/** Records what a single value loaded as, and gives it. */
export function noteValue(run: Run, shape: Slot["shape"], slot: Slot, value: unknown): unknown {
  slot.shape = shape;
  run.outcomes.push({ slot, kind: "value", loaded: value === FAILED ? undefined : value });
  return value;
}
