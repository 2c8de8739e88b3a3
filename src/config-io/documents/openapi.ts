import type { JsonSchema } from "../spec/codec.js";

/** The keywords that mean the same in OpenAPI 3.0 and hold no schema. */
const KEPT =
  /^(?:(?:min|max)(?:imum|Length|Items|Properties)|(?:read|write)Only|type|enum|required|pattern|format|multipleOf|uniqueItems|title|description|default|deprecated)$/;

// Each reference is written out where it stands, so their number is held.
const MOST_REFERENCES = 200;

/** What a reference such as `#/definitions/Name` stands for. */
export function referred(root: JsonSchema, reference: string): unknown {
  return reference
    .split("/")
    .slice(1)
    .reduce<unknown>(
      (part, key) => (part as JsonSchema | undefined)?.[key.replaceAll("~1", "/").replaceAll("~0", "~")],
      root,
    );
}

/**
 * A draft-07 schema as a Schema Object of OpenAPI 3.0. What that cannot say is left open, so the result never
 * refuses more: a tuple's order, and a recursive schema from where it first repeats.
 */
export function asOpenApi(root: JsonSchema): JsonSchema {
  let references = 0;
  const convert = (given: unknown, within: readonly unknown[]): JsonSchema => {
    if (given === false) return { not: {} };
    const { $ref, ...from } = Object(given) as JsonSchema;
    const of = (part: unknown): JsonSchema => convert(part, within);
    if (typeof $ref === "string" && !within.includes($ref) && references++ < MOST_REFERENCES)
      return { ...convert(referred(root, $ref), [...within, $ref]), ...of(from) };
    if (Array.isArray(from.type)) return of({ anyOf: from.type.map((type) => ({ ...from, type })) });

    const to = Object.fromEntries(Object.entries(from).filter(([key]) => KEPT.test(key)));
    const { properties, additionalProperties: others, items, examples } = from;
    if ("const" in from) to.enum = [from.const];
    if (Array.isArray(examples)) to.example = examples[0];
    for (const end of ["Minimum", "Maximum"]) {
      const key = `exclusive${end}`;
      if (key in from) Object.assign(to, { [end.toLowerCase()]: from[key], [key]: true });
    }
    if (properties)
      to.properties = Object.fromEntries(Object.entries(properties).map(([key, part]) => [key, of(part)]));
    if (others !== undefined && !from.patternProperties) to.additionalProperties = others && of(others);
    if (from.type === "array") {
      const isTuple = Array.isArray(items);
      const rest = isTuple && Number(from.maxItems) <= items.length ? [] : [from.additionalItems];
      to.items = of(isTuple ? { anyOf: [...items, ...rest] } : items);
    }
    // Alternatives that are left more open may overlap, and a negation that is would refuse more.
    const any = from.anyOf ?? from.oneOf;
    if (Array.isArray(any)) to.anyOf = any.map(of);
    if (Array.isArray(from.allOf)) to.allOf = from.allOf.map(of);
    if (from.not && Object.keys(from.not).every((key) => KEPT.test(key))) to.not = of(from.not);

    // There is no type for null, and `nullable` counts only beside a type.
    if (to.type === "null") return { ...to, type: "object", nullable: true, enum: [null] };
    const { anyOf, ...beside } = to;
    const [first, second, third] = (anyOf ?? []) as JsonSchema[];
    const isNull = second?.nullable && JSON.stringify(second.enum) === "[null]";
    return isNull && !third && first?.type && !(first.enum || first.allOf || first.anyOf)
      ? { ...first, nullable: true, ...beside }
      : to;
  };
  return convert(root, []);
}
