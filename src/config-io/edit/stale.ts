import { claim } from "../read/claim.js";
import { lookupIn, slotOf } from "../read/fields.js";
import type { Slot } from "../read/run.js";
import type { Place } from "../sources/place.js";
import { coreOf } from "../spec/inspect.js";
import type { Core, Field, ObjectShape } from "../spec/spec.js";
import type { Node } from "../tree/nodes.js";
import { whereIs } from "./original.js";
import type { Reader, Survey } from "./reader.js";

interface SurveyedField extends Survey {
  readonly field: Field;
  readonly places: readonly Place[];
}

const isA = (kind: Core["kind"], field: Field): boolean => coreOf(field.spec).kind === kind;

/** The nodes of a group, at any depth, that one shape reads and the shape that follows it cannot. */
export function staleNodes(
  reader: Reader,
  was: ObjectShape,
  now: ObjectShape,
  slot: Slot,
  groups: readonly Place[],
  tag: Field | undefined,
): Node[] {
  const surveyed = (shape: ObjectShape): SurveyedField[] => {
    const lookups = groups.map((group) => lookupIn(group, shape));
    return shape.fields.map((field) => {
      const each = slotOf(reader.run, slot, lookups, field, field.name);
      return { field, places: each.places, ...reader.survey(field.spec, each) };
    });
  };
  const before = surveyed(was).filter(({ field }) => field.name !== tag?.name);
  // A variable that is not set here, or a key that another source gives, is no fault of the new shape.
  const known = new Set(before.flatMap(({ faults }) => faults));
  // A group whose keys are all optional would read a pair too, and pass over its unit and its value.
  const amounts = new Set(was.fields.filter((field) => isA("quantity", field)).map(({ name }) => name));
  const fits = ({ field, faults }: SurveyedField): boolean =>
    !(amounts.has(field.name) && isA("object", field)) && faults.every((fault) => known.has(fault));
  const kept = new Set(
    surveyed(now)
      .filter(fits)
      .flatMap(({ places, used }) => [...places.flatMap(({ node }) => node ?? []), ...used]),
  );
  // What holds a kept value is kept. The loop meets the holders that it adds.
  for (const node of kept) if (whereIs(node).holder) kept.add(whereIs(node).holder);
  return before
    .flatMap(({ field, places, used }) => [
      ...places.flatMap((place) => [...claim(field.spec, place)]),
      ...used,
    ])
    .filter((node) => !kept.has(node));
}
