import { attempt, fail } from "../../units/errors.js";
import { encode } from "../encode/encode.js";
import { type Encoding, startEncoding, unwritable, type WriteOptions } from "../encode/encoding.js";
import { type FlatFormat, flatten } from "../encode/flatten.js";
import { underKey } from "../encode/nest.js";
import { type Format, factsOf } from "../formats/format.js";
import { printDocument } from "../formats/print.js";
import { loadOpened } from "../load/load.js";
import { openText } from "../sources/text.js";
import { type Infer, type Schema, specOf } from "../spec/schema.js";
import type { Spec } from "../spec/spec.js";
import { madeMap } from "../tree/made.js";
import type { Node, Path } from "../tree/nodes.js";
import { stylesFor, type TextStyle, withJsonTexts } from "./text-styles.js";

function render(
  spec: Spec,
  value: unknown,
  format: Format,
  options: WriteOptions,
  style: TextStyle,
): { tree: Node | undefined; text: string; encoding: Encoding } {
  const encoding = startEncoding(options);
  const tree = encode(encoding, spec, value, []);
  const keyed = tree ? underKey(spec.keys?.[0], tree) : madeMap([]);
  const { prefix } = options;
  const asJson = (node: Node): boolean => style(node, encoding.open);
  const { spelling, allText } = factsOf(format);
  const document =
    spelling !== "nested"
      ? flatten(keyed, { format: format as FlatFormat, prefix, open: encoding.open, asJson })
      : underKey(prefix, allText ? withJsonTexts(keyed, (node) => node !== keyed && asJson(node)) : keyed);
  const printed = printDocument(document, format, { compact: format === "json" && !options.indent });
  if (printed.ok) return { tree, text: printed.value, encoding };
  const [{ code, message, path }] = printed.errors;
  return unwritable(path, message, code);
}

/** The path of the first difference between two trees. */
function difference(one: Node | undefined, other: Node | undefined): Path | undefined {
  if (!one || !other) return one === other ? undefined : [];
  if (one.kind !== other.kind) return [];
  if ("text" in one) return "text" in other && one.text === other.text ? undefined : [];
  const children = (node: Node): ReadonlyMap<string | number, Node> =>
    node.kind === "map" ? node.entries : new Map(node.kind === "list" ? node.items.entries() : []);
  const [ours, theirs] = [children(one), children(other)];
  for (const step of new Set([...ours.keys(), ...theirs.keys()])) {
    const below = difference(ours.get(step), theirs.get(step));
    if (below) return [step, ...below];
  }
  return undefined;
}

/** The alternatives taken at each path. Where `oneOf`s nest there are several, the outermost first. */
function choicesByPath({ choices }: Encoding): Map<string, string> {
  const taken = new Map<string, string>();
  for (const { path, index } of choices) {
    const id = JSON.stringify(path);
    taken.set(id, `${taken.get(id) ?? ""} ${index}`);
  }
  return taken;
}

/** The path of the first `oneOf` that took another alternative the second time. */
function otherChoice(first: Encoding, second: Encoding): Path | undefined {
  const again = choicesByPath(second);
  const changed = [...choicesByPath(first)].find(([id, indices]) => again.get(id) !== indices);
  return changed && (JSON.parse(changed[0]) as Path);
}

function writeChecked(
  spec: Spec,
  value: unknown,
  format: Format,
  options: WriteOptions,
  style: TextStyle,
): string {
  const whole: WriteOptions = { ...options, secrets: options.secrets && "reveal" };
  const { tree, text, encoding } = render(spec, value, format, whole, style);
  const opened = openText(text, format, "the text", { prefix: options.prefix, env: {}, standsForAny: true });
  const back = loadOpened(() => spec, [opened], { failFast: true, strict: true });
  if (!back.ok) {
    const [{ code, message, path }] = back.errors;
    return unwritable(path, `it would not load again: ${message}`, code);
  }
  const again = startEncoding(whole);
  const changed = difference(tree, encode(again, spec, back.value, [])) ?? otherChoice(encoding, again);
  if (changed) unwritable(changed, `in ${format} it would read back as another value`);
  return options.secrets === "omit" ? render(spec, value, format, options, style).text : text;
}

/**
 * A value as text that the same descriptor loads back equal. Throws a `MeasurandError` that names the place if
 * the value is invalid, holds a secret that `options` do not settle, or cannot be held by the format.
 */
export function write<Of extends Schema>(
  descriptor: Of,
  value: Infer<Of>,
  format: Format,
  options: WriteOptions = {},
): string {
  const spec = specOf(descriptor);
  const styles = stylesFor(format);
  const settled: WriteOptions = {
    ...options,
    quantities: options.quantities ?? (factsOf(format).allText ? "text" : "object"),
  };
  let failure: Parameters<typeof fail> | undefined;
  for (const style of styles) {
    const result = attempt(() => writeChecked(spec, value, format, settled, style));
    if (result.ok) return result.value;
    failure ??= [result.errors[0].code, result.errors[0].message];
  }
  return fail(...(failure as Parameters<typeof fail>));
}
