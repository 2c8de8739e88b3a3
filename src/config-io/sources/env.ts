import type { Node } from "../tree/nodes.js";
import { isA } from "../tree/plain-data.js";
import { host } from "./host.js";
import type { Variables } from "./place.js";
import type { Touch } from "./source.js";
import { makeSource, type Opened, type Source, type SourceOptions, sourceFailure } from "./source.js";
import type { VariableOptions } from "./variables.js";
import { variableLayer } from "./variables.js";

/** What `fromEnv` takes. */
export interface EnvOptions extends SourceOptions, VariableOptions {
  /** The variables, in place of `process.env`. */
  readonly env?: Variables | ReadonlyMap<string, string | undefined> | undefined;
}

/** Taking a prefix or variables for options would read the real environment in their place. */
function isPlainOptions(options: object): boolean {
  if (typeof options !== "object" || isA(Map, options)) return false;
  return Object.keys(options).every((key) => /^[a-z][a-zA-Z]*$/.test(key));
}

/** The environment, named `"env"`. With the prefix `"APP"`, `db.maxRate` is `APP_DB_MAX_RATE`. */
export function fromEnv(options: EnvOptions = {}): Source {
  const { name = "env", keepEmpty = false } = options;
  const open = (touch: Touch): Opened => {
    if (!isPlainOptions(options)) {
      return sourceFailure(
        name,
        "invalid",
        'fromEnv takes options, such as { prefix: "APP" } or { env: variables }',
      );
    }
    const env = options.env ?? host().env ?? {};
    const variables: [string, Node][] = [];
    for (const [key, value] of isA(Map<string, string | undefined>, env) ? env : Object.entries(env)) {
      if (value === undefined || value === null || (value === "" && !keepEmpty)) continue;
      const document = { locate: () => ({ source: `${name} ${key}` }) };
      variables.push([key, { kind: "string", text: String(value), document, position: 0 }]);
    }
    return {
      ok: true,
      value: [variableLayer(name, variables, { ...options, ambient: !options.prefix }, touch)],
    };
  };
  return makeSource(name, options, open);
}
