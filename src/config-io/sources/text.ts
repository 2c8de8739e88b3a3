import type { Format } from "../formats/format.js";
import type { Includes } from "../formats/options.js";
import { parseDocument } from "../formats/parse.js";
import { variableName } from "../tree/key-names.js";
import type { MapNode, Node } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";
import { host } from "./host.js";
import { type LayerOptions, makeLayer } from "./layer.js";
import type { Variables } from "./place.js";
import {
  makeSource,
  type Opened,
  type Source,
  type SourceOptions,
  sourceFailure,
  type Touch,
} from "./source.js";

/** What `fromText` takes. */
export interface TextOptions extends SourceOptions {
  /** Read a YAML stream as a list of its documents. */
  readonly documents?: "all" | undefined;
  /** What HOCON's `${NAME}` falls back to, in place of `process.env`. */
  readonly env?: Variables | undefined;
  /** `KEY=` in dotenv, and an empty variable in a HOCON substitution, is an empty string and not unset. */
  readonly keepEmpty?: boolean | undefined;
}

function isUnset(node: Node): boolean {
  return (
    "text" in node &&
    node.text === "" &&
    !/["'`]/.test((node.document as TextDocument).text.charAt(node.position))
  );
}

export function openText(
  text: string,
  format: Format,
  name: string,
  options: TextOptions & LayerOptions,
  file?: { readonly path: string; readonly includes: Includes },
): Opened {
  const { documents, env = host().env, keepEmpty } = options;
  const parsed = parseDocument(text, format, {
    source: name,
    path: file?.path,
    documents,
    env,
    keepEmpty,
    includes: file?.includes,
  });
  if (!parsed.ok) return parsed;
  if (format !== "properties" && format !== "dotenv") {
    const variables = format === "hocon" ? (env ?? {}) : undefined;
    return { ok: true, value: [makeLayer(name, parsed.value, { ...options, variables })] };
  }
  const lines = [...(parsed.value as MapNode).entries];
  const layer =
    format === "properties"
      ? makeLayer(name, lines, { ...options, spelling: "dots" })
      : makeLayer(name, keepEmpty ? lines : lines.filter(([, node]) => !isUnset(node)), {
          ...options,
          spelling: "words",
          spell: variableName,
        });
  return { ok: true, value: [layer] };
}

/** Text in one of the six formats, named `"text"`. HOCON text cannot include files: use `fromFile` for that. */
export function fromText(text: string, format: Format, options: TextOptions = {}): Source {
  const { name = "text" } = options;
  const open = (_: Touch, owner = name): Opened =>
    typeof text === "string"
      ? openText(text, format, options.name ?? owner, options)
      : sourceFailure(
          options.name ?? owner,
          "invalid",
          "fromText takes a string: for a value, use fromObject",
        );
  return makeSource(name, options, open);
}
