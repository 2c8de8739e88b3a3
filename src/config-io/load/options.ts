import { quote } from "../../units/errors.js";
import type { MaskRule } from "../secrets/names.js";
import type { Source } from "../sources/source.js";
import { isSource, makeSource, sourceFailure } from "../sources/source.js";
import { nearest } from "../tree/near-keys.js";
import type { ConfigProblem } from "./problems.js";

/** What becomes of a warning: it fails the load, it is dropped, or it goes to a function. */
export type OnWarning = "refuse" | "ignore" | ((warning: ConfigProblem) => void);

/** How to load. It goes after the sources. */
export interface LoadOptions {
  /** Keys that no field reads are errors. The environment counts only if it has a prefix. */
  readonly strict?: boolean | undefined;
  /** Stop at the first error. */
  readonly failFast?: boolean | undefined;
  /** Which keys' values to keep out of errors and the report, in place of `isSecretName`. */
  readonly mask?: MaskRule | undefined;
  /** Without this, `loadOrThrow` and `watch` give warnings to `console.warn`, and `load` only returns them. */
  readonly onWarning?: OnWarning | undefined;
}

export type SourcesThen<Options> = readonly Source[] | readonly [...Source[], Options];

/** The sources and the options. Anything else becomes a source that fails, as loading never throws. */
export function sortOut<Options extends LoadOptions>(
  given: SourcesThen<Options>,
  moreOptions: readonly string[] = [],
): { sources: Source[]; options: Partial<Options> } {
  const names = ["strict", "failFast", "mask", "onWarning", ...moreOptions];
  const last = given.at(-1);
  const keys =
    typeof last === "object" && last && !isSource(last) && !Array.isArray(last) && Object.keys(last);
  // A value that lacks its `fromObject` must not pass for misspelt options.
  const hasOptions =
    keys && (keys.some((key) => names.includes(key)) ? true : keys.every((key) => nearest(key, names)));
  const sources = (hasOptions ? given.slice(0, -1) : given).map((source, index): Source => {
    if (isSource(source)) return source;
    const stray = source === last && keys && keys.find((key) => !nearest(key, names));
    const cause = stray ? `: ${quote(stray)} is no option` : "";
    const message = `this is neither a source, such as fromFile(path) or fromObject(value), nor options (${names.join(", ")})${cause}`;
    return failing(`argument ${index + 2}`, message);
  });
  const options: Partial<Options> = hasOptions ? (last as Options) : {};
  const { onWarning = "ignore" } = options;
  if (typeof onWarning !== "function" && onWarning !== "refuse" && onWarning !== "ignore")
    sources.push(failing("the options", 'onWarning takes "refuse", "ignore" or a function'));
  sources.push(makeSource("the options", options, () => ({ ok: true, value: [] }), names));
  return { sources, options };
}

const failing = (name: string, message: string): Source =>
  makeSource(name, {}, () => sourceFailure(name, "invalid", message));
