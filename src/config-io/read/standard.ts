import type { StandardSchemaV1 } from "@standard-schema/spec";
import { inlineTree } from "../sources/inline.js";
import type { Layer, Place } from "../sources/place.js";
import { isText, nodeAt } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { booleanOf } from "../spec/codecs.js";
import { outlineOf } from "../spec/outline.js";
import type { Spec, StandardShape } from "../spec/spec.js";
import { dateOf } from "../tree/dates.js";
import { limits } from "../tree/limits.js";
import { readBigint, readNumber } from "../tree/numerals.js";
import { abandon, isThenable } from "../tree/plain-data.js";
import type { Verdict } from "../tree/verdict.js";
import { doubtValue } from "./doubts.js";
import { type Leaf, plain, typed } from "./plain.js";
import { refuseMissing, refuseThrown, withheld } from "./refuse.js";
import {
  addFault,
  childSlot,
  excuseShadowed,
  FAILED,
  type Fault,
  isExact,
  narrow,
  pathOf,
  type Run,
  type Slot,
  scratchRun,
} from "./run.js";

const valueIn = (verdict: Verdict): unknown => ("value" in verdict ? verdict.value : undefined);

/** What a value could mean to a schema that does not say what it wants, the likeliest first. */
function meanings(node: SourcedNode, flat: Layer | undefined): unknown[] {
  if (node.original !== undefined) return [node.original, node.text];
  if (node.kind === "null") return [null, undefined];
  const date = dateOf(node.text.trim());
  const values = [
    valueIn(typed(node)),
    valueIn(readNumber(node)),
    booleanOf(node),
    node.text,
    valueIn(readBigint(node)),
    typeof date === "string" ? undefined : date,
  ].filter((value) => value !== undefined);
  if (!flat) return [...new Set(values)];
  // Numbers in it stay text if they cannot be held, since nothing may be rounded on the way to a schema.
  const tree = inlineTree(node, flat);
  const exact = (part: typeof tree): unknown => {
    if (part?.kind === "list") return part.items.map(exact);
    if (part?.kind === "map")
      return Object.fromEntries([...part.entries].map(([key, each]) => [key, exact(each)]));
    return part && meanings(part, undefined)[0];
  };
  if (tree) return [node.text, exact(tree)];
  const parts = node.text.split(",", limits.parts + 1).map((part) => part.trim());
  if (parts.length > limits.parts) return [node.text];
  return [...new Set(values), parts, parts.map((text) => valueIn(readNumber({ ...node, text })) ?? text)];
}

function issuePath(issue: StandardSchemaV1.Issue): (string | number)[] {
  return Array.from(issue.path ?? [], (segment) => {
    const key = typeof segment === "object" ? segment.key : segment;
    return typeof key === "number" ? key : String(key);
  });
}

const ASYNCHRONOUS = "its schema is asynchronous: use loadAsync";

const MISSING = { code: "missing", message: "missing: its schema needs this key", open: undefined } as const;

function lacks(input: unknown, path: readonly (string | number)[]): boolean {
  let part = input;
  for (const step of path) {
    if (typeof part !== "object" || part === null) return false;
    if (!Object.hasOwn(part, step)) return true;
    part = (part as Record<string | number, unknown>)[step];
  }
  return false;
}

interface Guess {
  readonly slot: Slot;
  readonly node: SourcedNode;
  readonly meanings: readonly unknown[];
  chosen: number;
  /** What the schema said of each meaning tried. */
  readonly issues: StandardSchemaV1.Issue[][];
}

/** Validates the tree, and tries the next meaning of each value that the schema objects to. */
function validate(run: Run, { schema }: StandardShape, slot: Slot): { value: unknown } | Fault[] {
  const guesses = new Map<string, Guess>();
  const base = pathOf(slot).length;
  const leaf: Leaf = (at, node) => {
    const id = JSON.stringify(pathOf(at).slice(base).map(String));
    const place = at.places[0] as Place;
    const guess = guesses.get(id) ?? {
      slot: at,
      node,
      meanings: meanings(node, isText(place) ? place.layer : undefined).slice(
        0,
        isExact(at, place) ? 1 : undefined,
      ),
      chosen: 0,
      issues: [],
    };
    guesses.set(id, guess);
    return guess.meanings[guess.chosen];
  };
  const [faults, doubts, outcomes] = [run.faults.length, run.doubts.length, run.outcomes.length];
  for (;;) {
    run.outcomes.length = outcomes;
    run.doubts.length = doubts;
    const [first] = slot.places;
    const input = first && plain(run, slot, leaf, isExact(slot, first) ? undefined : outlineOf(schema));
    if (run.faults.length > faults) return [];
    const result = run.answers
      ? run.answers.ask(schema, pathOf(slot), input)
      : schema["~standard"].validate(input);
    if (!result) return [];
    if (isThenable(result)) {
      abandon(result);
      return [{ slot, code: "invalid", message: ASYNCHRONOUS }];
    }
    if (!result.issues) {
      for (const guess of guesses.values())
        doubtValue(run, guess.slot, guess.node, guess.meanings[guess.chosen]);
      return { value: result.value };
    }
    if (result.issues.length === 0)
      return [
        {
          slot,
          node: nodeAt(first),
          code: "invalid",
          message: "refused by its schema, which gave no reason",
        },
      ];
    const others: Fault[] = [];
    const objected = new Set<Guess>();
    for (const issue of result.issues) {
      const path = issuePath(issue);
      const guess = guesses.get(JSON.stringify(path.map(String)));
      if (guess) {
        if (!objected.has(guess)) guess.issues[guess.chosen] = [];
        objected.add(guess);
        guess.issues[guess.chosen]?.push(issue);
      } else {
        const at = path.reduce((parent, step) => childSlot(parent, step, slot.places), slot);
        others.push({ ...faultOf(at, issue), ...(lacks(input, path) && MISSING) });
      }
    }
    const open = [...objected].filter((guess) => guess.chosen < guess.meanings.length - 1);
    if (open.length === 0) return [...[...objected].flatMap(bestComplaint), ...others];
    for (const guess of open) guess.chosen++;
  }
}

function faultOf(slot: Slot, issue: StandardSchemaV1.Issue): Fault {
  return {
    slot,
    node: nodeAt(slot.places[0]),
    code: "invalid",
    message: withheld("its schema"),
    open: issue.message,
  };
}

/** A complaint about a range says more than one about a type, which each wrong guess draws. */
function bestComplaint({ slot, issues }: Guess): Fault[] {
  const isAboutType = (issue: StandardSchemaV1.Issue): boolean =>
    ("code" in issue && (issue.code === "invalid_type" || issue.code === "domain")) ||
    ("kind" in issue && issue.kind === "schema");
  const best = issues.find((each) => !each.some(isAboutType)) ?? issues[0] ?? [];
  return best.map((issue) => faultOf(slot, issue));
}

/** Validates the group once more with each lower source on top, for what is wrong with that source's own values. */
function shadowedAreValid(run: Run, shape: StandardShape, slot: Slot): boolean {
  const before = run.faults.length;
  for (const place of slot.places.slice(1)) {
    const reordered = narrow(slot, [place, ...slot.places.filter((other) => other !== place)]);
    const result = validate(scratchRun(run), shape, reordered);
    for (const fault of "value" in result ? [] : result) {
      const isOwn = fault.node && "text" in fault.node && fault.slot.places !== reordered.places;
      if (isOwn && fault.slot.places[0]?.layer === place.layer) addFault(run, fault);
    }
  }
  return excuseShadowed(run, before);
}

export function readStandard(run: Run, spec: Spec, shape: StandardShape, slot: Slot): unknown {
  try {
    const result = validate(run, shape, slot);
    const isAbsent = slot.places.length === 0;
    if ("value" in result) {
      if (isAbsent && result.value === undefined) run.outcomes.push({ slot, kind: "absent", spec });
      else if (isAbsent) run.outcomes.push({ slot, kind: "default", spec: { shape, fallback: result } });
      return shadowedAreValid(run, shape, slot) ? result.value : FAILED;
    }
    if (isAbsent && !result.some(({ message }) => message === ASYNCHRONOUS))
      return refuseMissing(run, slot, spec);
    for (const fault of result) addFault(run, fault);
    return FAILED;
  } catch (error) {
    return refuseThrown(run, slot, error, "its schema");
  }
}
