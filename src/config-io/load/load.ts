import { MeasurandError } from "../../units/errors.js";
import { Answers } from "../read/answers.js";
import { isSecretName } from "../secrets/names.js";
import { redact } from "../secrets/redact.js";
import { makeLayer } from "../sources/layer.js";
import { treeOf } from "../sources/object.js";
import type { Opened, Source, Touch } from "../sources/source.js";
import { OPEN, sourceFailure } from "../sources/source.js";
import type { Infer, Schema } from "../spec/schema.js";
import { specOf } from "../spec/schema.js";
import type { Spec } from "../spec/spec.js";
import { messageOf } from "../tree/display.js";
import { isThenable } from "../tree/plain-data.js";
import type { Conclusion } from "./conclusion.js";
import { conclude, layersOf, readOpened } from "./conclusion.js";
import { ConfigError } from "./config-error.js";
import { listErrors } from "./format-errors.js";
import type { LoadOptions, SourcesThen } from "./options.js";
import { sortOut } from "./options.js";
import type { ConfigProblem, Problems } from "./problems.js";
import type { Report } from "./report.js";
import { reportOf } from "./report.js";

/** The value or every error. Either comes with any warnings, and the report, which is worked out when first asked for. */
export type LoadResult<Value> = (
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly errors: Problems }
) & { readonly warnings?: readonly ConfigProblem[]; readonly report: Report };

function thrownBy({ name }: Source, error: unknown): Opened {
  const code = error instanceof MeasurandError ? error.code : "unreadable";
  return sourceFailure(name, code, redact(messageOf(error), isSecretName));
}

function open(source: Source, touch: Touch): Opened | Promise<Opened> {
  try {
    const opened = source[OPEN](touch);
    return isThenable(opened) ? opened.catch((error) => thrownBy(source, error)) : opened;
  } catch (error) {
    return thrownBy(source, error);
  }
}

const untouched: Touch = () => undefined;

function openNow(source: Source): Opened {
  const opened = open(source, untouched);
  if (!isThenable(opened)) return opened;
  return sourceFailure(source.name, "invalid", "this source is asynchronous: use loadAsync");
}

function withReport<Value>(conclusion: Conclusion): LoadResult<Value> {
  const { outcome, warnings } = conclusion;
  // The report takes the place of the run, whose trees may be large.
  let held: Conclusion | Report = conclusion;
  const explain = (): Report => {
    if ("run" in held) held = reportOf(held.run, held.secrecy(), warnings);
    return held;
  };
  const result = { ...outcome, ...(warnings.length > 0 && { warnings }) };
  return Object.defineProperty(result, "report", { get: explain, enumerable: true }) as LoadResult<Value>;
}

export function loadOpened<Value>(
  spec: () => Spec,
  opened: readonly Opened[],
  options: LoadOptions,
): LoadResult<Value> {
  return withReport(conclude(readOpened(spec, opened, options), opened, options));
}

/** Waits for the sources side by side, and then for the foreign schemas. */
export async function loadWaiting<Value>(
  descriptor: Schema,
  sources: readonly Source[],
  options: LoadOptions,
  touch: Touch = untouched,
): Promise<LoadResult<Value>> {
  const opened = await Promise.all(sources.map((source) => open(source, touch)));
  const answers = new Answers();
  const spent = new Map(layersOf(opened).map((layer) => [layer, layer.parts]));
  for (;;) {
    const reading = readOpened(() => specOf(descriptor), opened, options, answers);
    if (answers.pending.length === 0) return withReport(conclude(reading, opened, options));
    // The layers will be read again, and must not pay twice.
    for (const [layer, parts] of spent) layer.parts = parts;
    await Promise.all(answers.pending.splice(0));
  }
}

/** Loads from a value in memory that is the descriptor's own, and no document with it under a key. */
export function loadValue<Value>(spec: Spec, input: unknown, options: LoadOptions = {}): Conclusion<Value> {
  const name = "the input";
  const layers = (): Opened => ({
    ok: true,
    value: [makeLayer(name, treeOf(input, name), { standsForAny: true })],
  });
  const opened = [openNow({ name, [OPEN]: layers })];
  return conclude(
    readOpened(() => ({ ...spec, keys: undefined }), opened, {}),
    opened,
    options,
  );
}

function loadNow(descriptor: Schema, sources: readonly Source[], options: LoadOptions): Conclusion {
  const opened = sources.map(openNow);
  return conclude(
    readOpened(() => specOf(descriptor), opened, options),
    opened,
    options,
  );
}

/**
 * Loads a value from sources, the first that has a key winning, and never throws. Groups are merged key by
 * key. A bad value fails the load even where another source shadows it.
 */
export function load<Of extends Schema>(
  descriptor: Of,
  ...sources: SourcesThen<LoadOptions>
): LoadResult<Infer<Of>> {
  const given = sortOut(sources);
  return withReport(loadNow(descriptor, given.sources, given.options));
}

/** For the ways to load that have no result to put warnings in. */
export function warningAloud<Options extends LoadOptions>(options: Options): Options {
  return { ...options, onWarning: options.onWarning ?? ((warning) => console.warn(listErrors([warning]))) };
}

/** Like `load`, but gives the value itself, or throws a `ConfigError` that lists every error. It prints warnings. */
export function loadOrThrow<Of extends Schema>(
  descriptor: Of,
  ...sources: SourcesThen<LoadOptions>
): Infer<Of> {
  const given = sortOut(sources);
  const { outcome } = loadNow(descriptor, given.sources, warningAloud(given.options));
  if (outcome.ok) return outcome.value;
  throw new ConfigError(outcome.errors);
}

/** Like `load`, for sources and foreign schemas that are asynchronous. It never rejects. */
export async function loadAsync<Of extends Schema>(
  descriptor: Of,
  ...sources: SourcesThen<LoadOptions>
): Promise<LoadResult<Infer<Of>>> {
  const given = sortOut(sources);
  return loadWaiting(descriptor, given.sources, given.options);
}
