import { attempt, fail } from "../../units/errors.js";
import { variableName } from "../tree/key-names.js";
import { limits } from "../tree/limits.js";
import type { Node } from "../tree/nodes.js";
import { readBytes } from "./bytes.js";
import type { LayerOptions } from "./layer.js";
import { makeLayer } from "./layer.js";
import type { Layer, PassedOver } from "./place.js";
import type { Touch } from "./source.js";
import { isServiceLink, type SourcedNode } from "./sourced-node.js";

/** What the environment and a `.env` file take. */
export interface VariableOptions {
  /** An empty variable is an empty string. Without this it counts as unset. */
  readonly keepEmpty?: boolean | undefined;
  /** `NAME_FILE` names a file that holds the value of `NAME`, as Docker's secrets do. That value is a secret. */
  readonly files?: boolean | undefined;
}

function textIn(path: string): string {
  const bytes =
    readBytes(path) ?? fail("unreadable", "does not exist: check the path, and that the secret is mounted");
  if (bytes.length > limits.fileSize) fail("limit", `is past the limit of ${limits.fileSize} bytes`);
  const text = Buffer.from(bytes).toString();
  if (/[\0\ufffd]/.test(text)) fail("encoding", "is not UTF-8 text: save it as that");
  return text.replace(/^\ufeff|\r?\n$/g, "");
}

/** Reads a variable's file when a field first asks for it: `LOG_FILE` may name one that is not there to be read. */
function fileReader(touch: Touch): Layer["fileValue"] {
  const known = new Map<Node, SourcedNode>();
  return (variable) => {
    let node = known.get(variable);
    if (node) return node;
    const { document, position, text: path, unreadable } = variable as SourcedNode;
    touch(path);
    const read = attempt(() => textIn(path));
    // The path is not quoted, as the secret itself may have been put in its place.
    const problem = read.ok
      ? undefined
      : { code: read.errors[0].code, message: `the file that this variable names ${read.errors[0].message}` };
    const failure = unreadable ?? problem;
    node = {
      kind: "string",
      text: read.ok ? read.value : "",
      document,
      position,
      secret: true,
      twin: variable,
      ...(failure && { unreadable: failure }),
    };
    known.set(variable, node);
    return node;
  };
}

/** A layer of variables, from the environment or a `.env` file. */
export function variableLayer(
  name: string,
  variables: [string, Node][],
  options: VariableOptions & LayerOptions,
  touch: Touch,
): Layer {
  const passedOver: PassedOver[] = [];
  for (const [key, node] of variables) {
    const { text } = node as SourcedNode;
    if (!options.keepEmpty && /^\s+$/.test(text)) Object.assign(node, { blank: true });
    if (isServiceLink(key, text)) Object.assign(node, { serviceLink: true });
    if (options.files === undefined && /_FILE$/i.test(key)) {
      const message =
        "this variable is not read: pass { files: true } to take the value from the file that it names, or { files: false } to leave it";
      passedOver.push({ key: key.slice(0, -5), node, message });
    }
  }
  const fileValue = options.files ? fileReader(touch) : undefined;
  return makeLayer(name, variables, {
    ...options,
    spelling: "words",
    spell: variableName,
    passedOver,
    fileValue,
  });
}
