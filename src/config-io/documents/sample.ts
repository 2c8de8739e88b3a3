import { fail } from "../../units/errors.js";
import { type FlatFormat, flatten } from "../encode/flatten.js";
import { type Keyed, nest, underKey } from "../encode/nest.js";
import { type Format, factsOf, isFormat } from "../formats/format.js";
import { printDocument } from "../formats/print.js";
import {
  coreOf,
  descriptionOf,
  hasDefault,
  isOptional,
  isRecursive,
  isRequired,
  isSecret,
} from "../spec/inspect.js";
import { asDocument } from "../spec/object-shape.js";
import { type Schema, specOf } from "../spec/schema.js";
import type { ObjectShape, ScalarShape, Spec } from "../spec/spec.js";
import { jsonOf, made, madeList, madeMap, madeText } from "../tree/made.js";
import type { Node, Path } from "../tree/nodes.js";
import { documentedDefault, type Hiding, hidingOf, isHidden, MARKED } from "./defaults.js";
import { recurs, summaryOf } from "./summary.js";

interface Sampling {
  readonly comments: Map<Node, string>;
  readonly within: readonly Spec[];
  readonly hidden: Hiding;
  /** Required values are left for the reader to give. */
  readonly blank: boolean;
}

/** Stands for a required value until its line is commented out. Every format writes it as it is. */
const UNSET = "measurand-unset-value";

function exampleOf({ codec, min, max }: ScalarShape, hidden: boolean): Node {
  let { example } = codec;
  if (codec.type === "string") {
    example = (hidden ? "change-me" : "text")
      .padEnd(Number(min ?? 0), "x")
      .slice(0, max === undefined ? undefined : Number(max));
  } else if (min !== undefined && (example as number) < min) example = min;
  else if (max !== undefined && (example as number) > max) example = max;
  return made(codec.write(example) ?? { kind: "string", text: String(example) });
}

function commentOf(spec: Spec, status: string): string {
  return [descriptionOf(spec), `${status}: ${summaryOf(spec)}`].filter(Boolean).join("\n");
}

/** The node of a required key. A blank one with parts shows them in its comment. */
function requiredSample(spec: Spec, sampling: Sampling): Node {
  const example = sampleOf(spec, { ...sampling, blank: false });
  if (!sampling.blank) return example;
  const node = madeText(UNSET);
  if (!("text" in example)) sampling.comments.set(node, `Its form, in JSON: ${jsonOf(example)}`);
  return node;
}

/** Each blank value follows its comment, which shows how the format writes one. */
function commentedOut(text: string): string {
  const line = new RegExp(`^([ \\t]*(?:#|//|;)).*\\n[ \\t]*(.*?)"?${UNSET}"?,?$`, "gm");
  return text.replace(
    line,
    (both, mark, key) => `${both.slice(0, both.indexOf("\n"))}\n${mark} ${key.trimEnd()}`,
  );
}

function objectSample({ fields }: ObjectShape, sampling: Sampling): Node {
  const entries: Keyed[] = [];
  const leftOut: string[] = [];
  for (const field of fields) {
    const { name, spec, keys } = field;
    const hidden = hidingOf(sampling.hidden, field);
    const fallback = documentedDefault(spec, hidden);
    const isGroup =
      ["object", "tagged"].includes(coreOf(spec).kind) && !isOptional(spec) && !hasDefault(spec);
    // An example in place of an optional key or a hidden default would change what the file means.
    if (spec.source !== undefined || !(fallback || isGroup || isRequired(spec))) {
      const status = isRequired(spec) ? "required" : hasDefault(spec) ? "has a default" : "optional";
      const description = descriptionOf(spec);
      leftOut.push(
        `  ${keys[0].text} (${status}): ${summaryOf(spec)}${description ? `. ${description}` : ""}`,
      );
      continue;
    }
    const node = fallback ?? (isGroup ? sampleOf : requiredSample)(spec, { ...sampling, hidden });
    const own = isGroup ? descriptionOf(spec) : commentOf(spec, fallback ? "Default shown" : "Required");
    sampling.comments.set(node, [own, sampling.comments.get(node)].filter(Boolean).join("\n"));
    entries.push({ keys: spec.keys ? keys[0].segments : [name], node });
  }
  const node = nest(entries);
  if (leftOut.length > 0)
    sampling.comments.set(node, ["Keys that are not set here:", ...leftOut, ""].join("\n"));
  return node;
}

const DEEPEST = 50;

function sampleOf(spec: Spec, outer: Sampling): Node {
  if (outer.within.length > DEEPEST)
    fail("limit", "the descriptor contains itself with no way to end, so it has no sample");
  const sampling = {
    ...outer,
    within: [...outer.within, spec],
    hidden: isSecret(spec) ? MARKED : outer.hidden,
  };
  const core = coreOf(spec);
  const isEnding = sampling.within.some((each, depth) => recurs(each, sampling.within.slice(0, depth)));
  switch (core.kind) {
    case "scalar":
      return exampleOf(core, isHidden(spec, sampling.hidden));
    case "quantity":
      return madeText(core.measure.example());
    case "object":
      return objectSample(core, sampling);
    case "list":
    case "record": {
      const usual = isEnding || recurs(core.item, sampling.within) ? 0 : 1;
      const length = Math.min(
        Math.max(usual, Number(core.min ?? 0)),
        Number(core.max ?? Number.POSITIVE_INFINITY),
      );
      const items = Array.from({ length }, () => sampleOf(core.item, sampling));
      return core.kind === "list"
        ? madeList(items)
        : madeMap(items.map((item, at) => [`name${at || ""}`, item]));
    }
    case "tuple":
      return madeList(core.items.map((item) => sampleOf(item, sampling)));
    case "tagged": {
      const [name, chosen] = simplest([...core.cases], ([, each]) => each);
      const fields = sampleOf(chosen, sampling);
      const tag = madeText(sampling.blank ? UNSET : name);
      const others = [...(fields.kind === "map" ? fields.entries : [])].filter(
        ([key]) => key !== core.tag.name,
      );
      const node = madeMap([[core.tag.name, tag], ...others]);
      sampling.comments
        .set(
          tag,
          commentOf(core.tag.spec, "Required") + (sampling.blank ? `\nThe keys below are for ${name}` : ""),
        )
        .set(node, sampling.comments.get(fields) ?? "");
      return node;
    }
    case "oneOf":
      return sampleOf(
        simplest(core.options, (each) => each),
        sampling,
      );
    case "standard":
    case "unknown":
      return madeText("change-me");
  }
}

/** The first alternative that does not lead into a recursion, or else the first. */
function simplest<Item>(items: readonly Item[], specIn: (item: Item) => Spec): Item {
  return items.find((item) => !isRecursive(specIn(item))) ?? (items[0] as Item);
}

function nodeAt(root: Node, path: Path): Node | undefined {
  return path.reduce<Node | undefined>((node, step) => {
    if (node?.kind === "list") return node.items[Number(step)];
    return node?.kind === "map" ? node.entries.get(String(step)) : undefined;
  }, root);
}

/**
 * A commented starter file: defaults where there are any, and examples for required keys. Optional keys are
 * named in comments only. JSON comes with comments, as JSONC. An example may fail a pattern or a check.
 * With `blank`, required keys are commented out and have no example, so the file does not load until they are set.
 */
export function toSample(
  descriptor: Schema,
  format: Format,
  options: { readonly prefix?: string | undefined; readonly blank?: boolean | undefined } = {},
): string {
  const { prefix, blank = false } = options;
  const isFlat = isFormat(format) && factsOf(format).spelling !== "nested";
  const comments = new Map<Node, string>();
  const spec = asDocument(specOf(descriptor));
  if (blank && !["object", "tagged"].includes(coreOf(spec).kind))
    fail(
      "invalid",
      "only a group of keys has a blank sample: put the descriptor under a key with .key(name)",
    );
  const tree = sampleOf(spec, { comments, within: [], hidden: {}, blank });
  const paths = new Map<string, Path>();
  const document = isFlat
    ? flatten(tree, { format: format as FlatFormat, prefix, open: new Set(), asJson: () => false }, paths)
    : underKey(prefix, tree);
  // A flat file has no line for a group, so the group's comment goes above its first key.
  const firstKeys = new Map<Node | undefined, string>();
  const along = (path: Path): (Node | undefined)[] =>
    path.map((_, at) => nodeAt(tree, path.slice(0, at + 1)));
  for (const [key, path] of paths)
    for (const node of along(path)) if (!firstKeys.has(node)) firstKeys.set(node, key);
  const commentAt = (path: Path): string => {
    if (path.length === 0 && isFlat) return comments.get(tree) ?? "";
    const key = String(path[0]);
    const nodes = isFlat
      ? along(paths.get(key) ?? []).filter((node) => firstKeys.get(node) === key)
      : [nodeAt(document, path)];
    return nodes.flatMap((node) => (node && comments.get(node)) || []).join("\n");
  };
  const printed = printDocument(document, format, { comments: commentAt });
  if (!printed.ok) fail(printed.errors[0].code, printed.errors[0].message);
  return blank ? commentedOut(printed.value) : printed.value;
}
