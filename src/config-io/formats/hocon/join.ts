import { limits } from "../../tree/limits.js";
import type { Located, ScalarNode } from "../../tree/nodes.js";
import type { Parsing } from "../parsing.js";
import type { Blank, ObjectSyntax } from "./syntax.js";
import {
  type Assignment,
  arrayOf,
  type HoconArray,
  type HoconField,
  type HoconValue,
  newField,
  type ObjectValue,
} from "./values.js";
import { fromParts } from "./written.js";

/** A piece of a concatenation, with a substitution replaced by its value. */
export type JoinedPart = ScalarNode | Blank | HoconArray | ObjectValue | ObjectSyntax;

export function isObject(part: JoinedPart): part is ObjectValue | ObjectSyntax {
  return part.kind === "fields" || part.kind === "object";
}

export function joinTexts(
  parts: readonly (ScalarNode | Blank)[],
  place: Located,
  parsing: Parsing,
): ScalarNode {
  const [first] = parts;
  if (first && first.kind !== "blank" && parts.length === 1) return first;
  let text = "";
  for (const part of parts) {
    text += part.text;
    if (text.length > limits.expandedText) parsing.exceed("expandedText", place);
  }
  return fromParts(
    { kind: "string", text, hocon: true, document: place.document, position: place.position },
    parts,
  );
}

/** Merges objects over the field's earlier value. Their fields are stacked, not yet resolved. */
export function joinObjects(
  earlierValue: HoconValue | undefined,
  objects: readonly (ObjectValue | ObjectSyntax)[],
  holder: Assignment,
  place: Located,
  parsing: Parsing,
): ObjectValue {
  const [first] = objects;
  const under = earlierValue?.kind === "fields" ? earlierValue : undefined;
  if (first?.kind === "fields" && objects.length === 1 && (!earlierValue || under === first)) return first;
  let resets = under ? under.resets : earlierValue !== undefined;
  parsing.spend("substitutionSteps", under?.fields.size ?? 0, place);
  const { document, position } = place;
  const depth = holder.field.depth + 1;
  const fields = new Map(under?.fields);
  for (const object of objects) {
    if (object.kind === "object") {
      const earlier = fields.size > 0 ? fields : undefined;
      object.fields.forEach((layers, key) => {
        fields.set(key, newField(layers, holder, depth, earlier?.get(key)));
      });
    } else if (object !== under || object !== first) {
      parsing.spend("substitutionSteps", object.fields.size, place);
      if (object.resets) fields.clear();
      resets ||= object.resets;
      for (const [key, field] of object.fields) {
        const earlier = fields.get(key);
        const stacked = earlier && earlier !== field;
        fields.set(
          key,
          stacked ? newField([{ kind: "copy", field, document, position }], holder, depth, earlier) : field,
        );
      }
    }
  }
  return { kind: "fields", fields, resets, document, position };
}

/** Beside an array, an object with the keys 0, 1, 2… counts as one, since .properties has no other arrays. */
export function numberedItems(object: ObjectValue): HoconArray | undefined {
  const numbered: [number, HoconField][] = [];
  for (const [key, field] of object.fields) if (/^\d{1,9}$/.test(key)) numbered.push([Number(key), field]);
  if (numbered.length === 0) return undefined;
  const items = numbered.sort(([left], [right]) => left - right).map(([, field]) => field);
  return arrayOf(items, object);
}
