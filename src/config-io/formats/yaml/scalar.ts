import type { Scalar } from "yaml";
import { limits } from "../../tree/limits.js";
import type { Document, Located, Path, ScalarNode } from "../../tree/nodes.js";
import { numberNode } from "../numbers.js";
import type { Parsing } from "../parsing.js";

type ScalarKind = ScalarNode["kind"];

export const standardTag = "tag:yaml.org,2002:";
export const unknownTag =
  'this tag (!) is not supported; remove it, put text that starts with "!" in quotes, or pass the option `tags: "keep"`';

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
  // Most text has a blank in it, or starts as no other kind does.
  if (text.includes(" ") || !"~nNtTfF+-.0123456789".includes(text.charAt(0))) return "string";
  if (/^(?:|~|null|Null|NULL)$/.test(text)) return "null";
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return "boolean";
  return decimal.test(text) || otherBase.test(text) || notFinite.test(text) ? "number" : "string";
}

/** Whether text without quotes is a number that would take too long to turn into decimal digits. */
export const isLongNumber = (text: string): boolean =>
  text.length > limits.numberLength && otherBase.test(text);

/** The node of other text without quotes or a tag. */
export function plainNode(text: string, document: Document, position: number): ScalarNode {
  const kind = kindOf(text);
  return kind === "number" ? numberNode(text, { document, position }) : { kind, text, document, position };
}

export const isScalarTag = (tag: string): boolean => Object.hasOwn(taggedKinds, tag);

export function scalarNode(
  { source: text, type }: Scalar.Parsed,
  tag: string | undefined,
  place: Located,
  path: Path,
  parsing: Parsing,
): ScalarNode {
  let kind = type === "PLAIN" ? kindOf(text) : "string";
  if (tag !== undefined) {
    const tagged = isScalarTag(tag) ? taggedKinds[tag] : undefined;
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
  if (isLongNumber(text)) parsing.exceed("numberLength", place);
  return numberNode(text, place);
}
