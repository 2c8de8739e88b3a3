import { MeasurandError } from "../../units/errors.js";
import type { Answers } from "../read/answers.js";
import { readRoot } from "../read/read.js";
import type { Fault, Run } from "../read/run.js";
import { startRun } from "../read/run.js";
import { isSecretName } from "../secrets/names.js";
import type { Layer } from "../sources/place.js";
import type { Opened } from "../sources/source.js";
import type { Spec } from "../spec/spec.js";
import { messageOf } from "../tree/display.js";
import { limits } from "../tree/limits.js";
import type { LoadOptions } from "./options.js";
import { passedOverIn } from "./passed-over.js";
import type { ConfigProblem, Problems } from "./problems.js";
import { problemOf } from "./problems.js";
import { Secrecy } from "./secrecy.js";
import { unusedKeys, unusedProblem } from "./unused.js";

/** What reading came to, or the error that ended it. */
interface Reading {
  readonly run: Run;
  readonly value?: unknown;
  readonly fatal?: ConfigProblem;
}

/** A load's result before its report is attached. A program that never asks for one does not carry that code. */
export interface Conclusion<Value = unknown> {
  readonly outcome:
    | { readonly ok: true; readonly value: Value }
    | { readonly ok: false; readonly errors: Problems };
  readonly warnings: readonly ConfigProblem[];
  readonly run: Run;
  readonly secrecy: () => Secrecy;
}

export const layersOf = (opened: readonly Opened[]): Layer[] =>
  opened.flatMap((each) => (each.ok ? each.value : []));

export function readOpened(
  spec: () => Spec,
  opened: readonly Opened[],
  { failFast }: LoadOptions,
  answers?: Answers,
): Reading {
  const layers = layersOf(opened);
  const run = startRun(layers, failFast, answers);
  try {
    return { run, value: readRoot(run, spec()) };
  } catch (error) {
    const isLimit = /^Maximum call stack/.test(messageOf(error));
    const code = error instanceof MeasurandError ? error.code : isLimit ? "limit" : "invalid";
    // An unfinished run would report every key that it had not come to as unused.
    const unread = startRun(layers.map((layer) => ({ ...layer, start: undefined })));
    return { run: unread, fatal: { code, message: messageOf(error), path: [] } };
  }
}

export function conclude<Value>(
  { run, value, fatal }: Reading,
  opened: readonly Opened[],
  options: LoadOptions,
): Conclusion<Value> {
  let known: Secrecy | undefined;
  const secrecy = (): Secrecy => (known ??= new Secrecy(run, options.mask ?? isSecretName));
  const told = (faults: readonly Fault[]): ConfigProblem[] =>
    faults.map((fault) => problemOf(fault, secrecy()));

  const unreadable = opened.flatMap((each) => (each.ok ? [] : each.errors));
  // What seems missing may be in the source that could not be read.
  const faults = unreadable.length > 0 ? run.faults.filter((fault) => fault.code !== "missing") : run.faults;
  const unused = options.strict ? unusedKeys(run, secrecy(), limits.faults - run.faults.length) : [];
  let errors = [
    ...unreadable,
    ...(fatal ? [fatal] : []),
    ...told(faults),
    ...unused.map((key) => unusedProblem(key, "unused")),
  ];
  if (run.faults.length + unused.length >= limits.faults) {
    const message = `this is past the limit of ${limits.faults} errors in a load; mend these to see the rest`;
    errors.push({ code: "limit", message, path: [] });
  }

  const { onWarning } = options;
  let warnings: ConfigProblem[] = [];
  if (onWarning !== "ignore") {
    const doubts = [...run.doubts, ...passedOverIn(run)].slice(0, limits.faults);
    warnings = [...opened.flatMap((each) => (each.ok && each.warnings) || []), ...told(doubts)];
  }
  if (onWarning === "refuse") [errors, warnings] = [errors.concat(warnings), []];
  else if (typeof onWarning === "function") for (const warning of warnings) onWarning(warning);

  const [first, ...rest] = errors;
  const outcome: Conclusion<Value>["outcome"] = first
    ? { ok: false, errors: options.failFast ? [first] : [first, ...rest] }
    : { ok: true, value: value as Value };
  return { outcome, warnings, run, secrecy };
}
