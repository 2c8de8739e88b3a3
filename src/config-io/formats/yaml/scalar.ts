import type { Scalar } from "yaml";
import { limits } from "../../tree/limits.js";
import type { Located, Path, ScalarNode } from "../../tree/nodes.js";
import { numberNode } from "../numbers.js";
import type { Parsing } from "../parsing.js";

type ScalarKind = ScalarNode["kind"];

export const standardTag = "tag:yaml.org,2002:";
export const unknownTag =
  'this tag (!) is not supported; remove it, or put text that starts with "!" in quotes';

const taggedKinds: Readonly<Record<string, ScalarKind>> = {
  "!": "string",
  "tag:yaml.org,2002:str": "string",
  "tag:yaml.org,2002:binary": "string",
  "tag:yaml.org,2002:timestamp": "string",
  "tag:yaml.org,2002:int": "number",
  "tag:yaml.org,2002:float": "number",
  "tag:yaml.org,2002:bool": "boolean",
  "tag:yaml.org,2002:null": "null",
};

const decimal = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const otherBase = /^0(?:o[0-7]+|x[\da-fA-F]+)$/;
const notFinite = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;

/** What the core schema of YAML 1.2 takes unquoted text for. */
function kindOf(text: string): ScalarKind {
  if (/^(?:|~|null|Null|NULL)$/.test(text)) return "null";
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return "boolean";
  return decimal.test(text) || otherBase.test(text) || notFinite.test(text) ? "number" : "string";
}

export function scalarNode(
  { source: text, type, tag }: Scalar.Parsed,
  place: Located,
  path: Path,
  parsing: Parsing,
): ScalarNode {
  let kind = type === "PLAIN" ? kindOf(text) : "string";
  if (tag !== undefined) {
    const tagged = Object.hasOwn(taggedKinds, tag) ? taggedKinds[tag] : undefined;
    if (tagged === undefined) parsing.report("syntax", unknownTag, place, path);
    else if (tagged === "string" || tagged === kindOf(text)) kind = tagged;
    else
      parsing.report(
        "syntax",
        `this value is not the ${tagged} that its tag says; remove the tag`,
        place,
        path,
      );
  }
  if (kind !== "number") return { kind, text, document: place.document, position: place.position };
  if (text.length > limits.numberLength && otherBase.test(text)) parsing.exceed("numberLength", place);
  return numberNode(text, place);
}
