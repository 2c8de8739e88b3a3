import { MeasurandError, quote } from "../../units/errors.js";
import { readRoot } from "../read/read.js";
import { startRun } from "../read/run.js";
import { isSecretName, type MaskRule } from "../secrets/names.js";
import { redact } from "../secrets/redact.js";
import { makeLayer } from "../sources/layer.js";
import { treeOf } from "../sources/object.js";
import { isSource, OPEN, type Opened, type Source, sourceFailure, type Touch } from "../sources/source.js";
import { type Infer, type Schema, specOf } from "../spec/schema.js";
import type { Spec } from "../spec/spec.js";
import { messageOf } from "../tree/display.js";
import { limits } from "../tree/limits.js";
import { ConfigError } from "./config-error.js";
import { type ConfigProblem, type Problems, problemOf } from "./problems.js";
import { type Report, reportOf } from "./report.js";
import { Secrecy } from "./secrecy.js";
import { type UnusedKey, unusedKeys } from "./unused.js";

/** How to load. It goes after the sources. */
export interface LoadOptions {
  /** Keys that no field reads are errors. The environment counts only if it has a prefix. */
  readonly strict?: boolean | undefined;
  /** Stop at the first error. */
  readonly failFast?: boolean | undefined;
  /** Which keys' values to keep out of errors and the report, in place of `isSecretName`. */
  readonly mask?: MaskRule | undefined;
}

/** The value or every error, and in both cases the report, which is worked out when first asked for. */
export type LoadResult<Value> =
  | { readonly ok: true; readonly value: Value; readonly report: Report }
  | { readonly ok: false; readonly errors: Problems; readonly report: Report };

export type SourcesThen<Options> = readonly Source[] | readonly [...Source[], Options];

/** The sources and the options. Anything else becomes a source that fails, as loading never throws. */
export function sortOut<Options extends LoadOptions>(
  given: SourcesThen<Options>,
  moreOptions: readonly string[] = [],
): { sources: Source[]; options: Partial<Options> } {
  const names = ["strict", "failFast", "mask", ...moreOptions];
  const last = given.at(-1);
  const hasOptions =
    typeof last === "object" &&
    last !== null &&
    !isSource(last) &&
    !Array.isArray(last) &&
    Object.keys(last).every((key) => names.includes(key));
  const sources = (hasOptions ? given.slice(0, -1) : given).map((source, index): Source => {
    if (isSource(source)) return source;
    const name = `argument ${index + 2}`;
    const message = `this is neither a source, such as fromFile(path) or fromObject(value), nor options (${names.join(", ")})`;
    return { name, [OPEN]: () => sourceFailure(name, "invalid", message) };
  });
  return { sources, options: hasOptions ? (last as Options) : {} };
}

function thrownBy({ name }: Source, error: unknown): Opened {
  const code = error instanceof MeasurandError ? error.code : "unreadable";
  return sourceFailure(name, code, redact(messageOf(error), isSecretName));
}

function open(source: Source, touch: Touch): Opened | Promise<Opened> {
  try {
    const opened = source[OPEN](touch);
    return opened instanceof Promise ? opened.catch((error) => thrownBy(source, error)) : opened;
  } catch (error) {
    return thrownBy(source, error);
  }
}

export function openAll(sources: readonly Source[], touch: Touch): Promise<Opened[]> {
  return Promise.all(sources.map((source) => open(source, touch)));
}

function unusedProblems(unused: readonly UnusedKey[]): ConfigProblem[] {
  return unused.map(({ key, path, origin, suggestion, secret }) => {
    const fix = suggestion === undefined ? "remove it" : `did you mean ${quote(suggestion)}?`;
    return {
      code: "unused",
      message: `nothing reads ${quote(key)}: ${fix}`,
      path,
      origin,
      ...(secret && { secret }),
    };
  });
}

export function loadOpened<Value>(
  spec: () => Spec,
  opened: readonly Opened[],
  options: LoadOptions,
): LoadResult<Value> {
  const run = startRun(
    opened.flatMap((each) => (each.ok ? each.value : [])),
    options.failFast,
  );
  let errors: ConfigProblem[] = opened.flatMap((each) => (each.ok ? [] : each.errors));
  let secrecy: Secrecy | undefined;
  let report: Report | undefined;
  const secrets = (): Secrecy => (secrecy ??= new Secrecy(run, options.mask ?? isSecretName));
  const explain = (): Report => (report ??= reportOf(run, secrets()));
  let value: unknown;
  try {
    value = readRoot(run, spec());
    // What seems missing may be in the source that could not be read.
    const faults = errors.length > 0 ? run.faults.filter((fault) => fault.code !== "missing") : run.faults;
    errors = errors.concat(faults.map((fault) => problemOf(fault, secrets())));
    const unused = options.strict ? unusedKeys(run, secrets(), limits.faults - run.faults.length) : [];
    errors = errors.concat(unusedProblems(unused));
    if (run.faults.length + unused.length >= limits.faults) {
      const message = `this is past the limit of ${limits.faults} errors in a load; mend these to see the rest`;
      errors.push({ code: "limit", message, path: [] });
    }
  } catch (error) {
    const isLimit = error instanceof RangeError && /call stack/i.test(error.message);
    const code = error instanceof MeasurandError ? error.code : "invalid";
    errors.push({ code: isLimit ? "limit" : code, message: messageOf(error), path: [] });
    report = { sources: run.layers.map((layer) => layer.name), keys: [], unused: [] };
  }
  const [first] = errors;
  const outcome = first ? { ok: false, errors: options.failFast ? [first] : errors } : { ok: true, value };
  return Object.defineProperty(outcome, "report", { get: explain, enumerable: true }) as LoadResult<Value>;
}

/** Loads from a value in memory that is the descriptor's own, and no document with it under a key. */
export function loadValue<Value>(spec: Spec, input: unknown): LoadResult<Value> {
  const name = "the input";
  const source: Source = {
    name,
    [OPEN]: () => ({ ok: true, value: [makeLayer(name, treeOf(input, name), { standsForAny: true })] }),
  };
  return loadOpened(() => ({ ...spec, keys: undefined }), [open(source, untouched) as Opened], {});
}

const untouched: Touch = () => undefined;

/**
 * Loads a value from sources, the first that has a key winning, and never throws. Groups are merged key by
 * key. A bad value fails the load even where another source shadows it.
 */
export function load<Of extends Schema>(
  descriptor: Of,
  ...sources: SourcesThen<LoadOptions>
): LoadResult<Infer<Of>> {
  const given = sortOut(sources);
  const opened = given.sources.map((source) => {
    const result = open(source, untouched);
    if (!(result instanceof Promise)) return result;
    return sourceFailure(source.name, "invalid", "this source is asynchronous: use loadAsync");
  });
  return loadOpened(() => specOf(descriptor), opened, given.options);
}

/** Like `load`, but gives the value itself, or throws a `ConfigError` that lists every error. */
export function loadOrThrow<Of extends Schema>(
  descriptor: Of,
  ...sources: SourcesThen<LoadOptions>
): Infer<Of> {
  const result = load(descriptor, ...sources);
  if (result.ok) return result.value;
  throw new ConfigError(result.errors);
}

/** Like `load`, for sources that are asynchronous. It waits for them side by side, and never rejects. */
export async function loadAsync<Of extends Schema>(
  descriptor: Of,
  ...sources: SourcesThen<LoadOptions>
): Promise<LoadResult<Infer<Of>>> {
  const given = sortOut(sources);
  return loadOpened(() => specOf(descriptor), await openAll(given.sources, untouched), given.options);
}
