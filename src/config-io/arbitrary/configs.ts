import fc from "fast-check";
import { fail } from "../../units/errors.js";
import { loadValue } from "../load/load.js";
import type { Bounds } from "../spec/bounds.js";
import { isRecursive, isRequired } from "../spec/inspect.js";
import { type Infer, type Schema, specOf } from "../spec/schema.js";
import type { ObjectShape, Spec } from "../spec/spec.js";
import { measureInputs, scalarInputs } from "./scalars.js";

type Generated = fc.Arbitrary<unknown>;

/** How many times a recursive descriptor is entered before it is steered to an end, and before it must end. */
const FREE_DEPTH = 3;
const GREATEST_DEPTH = 20;
const MOST_REJECTIONS = 20_000;

const scalars: WeakMap<object, Generated> = /* @__PURE__ */ new WeakMap();

/** Generated that load. It throws rather than search for ever, where a check passes almost nothing. */
function valid(spec: Spec, inputs: Generated): Generated {
  let rejections = 0;
  return inputs.filter((input) => {
    const result = loadValue(spec, input).outcome;
    rejections = result.ok ? 0 : rejections + 1;
    if (result.ok || rejections <= MOST_REJECTIONS) return result.ok;
    rejections = 0;
    return fail(
      "limit",
      `none of ${MOST_REJECTIONS} generated values was valid (${result.errors[0].message}): narrow the fields with min and max`,
    );
  });
}

function sizes({ min = 0, max = Number.POSITIVE_INFINITY }: Bounds, depth: number): [number, number] {
  return [Number(min), Math.min(Number(max), Number(min) + (depth >= FREE_DEPTH ? 0 : 4))];
}

function objectInputs({ fields }: ObjectShape, depth: number): Generated {
  const values = fields.map(({ spec }) => {
    if (isRequired(spec)) return inputsOf(spec, depth);
    return depth >= FREE_DEPTH
      ? fc.constant(undefined)
      : fc.option(inputsOf(spec, depth), { nil: undefined, freq: 3 });
  });
  return fc
    .tuple(...values)
    .map((parts) => Object.fromEntries(fields.map((field, at) => [field.keys[0].text, parts[at]])));
}

function anyOf<Item>(
  items: readonly Item[],
  specIn: (item: Item) => Spec,
  inputs: (item: Item) => Generated,
  depth: number,
): Generated {
  const ending = depth >= FREE_DEPTH ? items.filter((item) => !isRecursive(specIn(item))) : [];
  return fc.oneof(...(ending.length > 0 ? ending : items).map(inputs));
}

const keys = (): fc.Arbitrary<string> =>
  fc.oneof(
    fc.string({ unit: fc.constantFrom(..."abcxyz01_"), minLength: 1, maxLength: 8 }),
    fc.string({ maxLength: 6 }),
  );

function inputsOf(spec: Spec, depth: number): Generated {
  const { shape } = spec;
  const of = (inner: Spec): Generated => inputsOf(inner, depth);
  switch (shape.kind) {
    case "scalar":
      // Some take fast-check milliseconds to build, and a recursive descriptor asks for them at every step.
      if (!scalars.has(shape)) scalars.set(shape, scalarInputs(shape));
      return valid(spec, scalars.get(shape) as Generated);
    case "quantity":
      return valid(spec, measureInputs(shape.measure));
    case "object":
      return objectInputs(shape, depth);
    case "list": {
      const [minLength, maxLength] = sizes(shape, depth);
      return maxLength === 0
        ? fc.constant([])
        : valid(spec, fc.array(of(shape.item), { minLength, maxLength }));
    }
    case "record": {
      const [minKeys, maxKeys] = sizes(shape, depth);
      return maxKeys === 0 ? fc.constant({}) : fc.dictionary(keys(), of(shape.item), { minKeys, maxKeys });
    }
    case "tuple":
      return fc.tuple(...shape.items.map(of));
    case "tagged":
      return anyOf(
        [...shape.cases],
        ([, each]) => each,
        ([name, each]) => of(each).map((fields) => ({ ...(fields as object), [shape.tag.name]: name })),
        depth,
      );
    case "oneOf":
      return anyOf(shape.options, (each) => each, of, depth);
    case "lazy":
      if (depth > GREATEST_DEPTH) fail("limit", "the descriptor contains itself with no way to end");
      return fc.constant(undefined).chain(() => inputsOf(shape.resolve(), depth + 1));
    case "unknown":
      return fc.jsonValue({ maxDepth: 2 });
    case "standard":
      return valid(spec, fc.oneof(fc.nat(100), fc.nat(65535), fc.string(), fc.jsonValue({ maxDepth: 2 })));
    case "transform":
    case "check":
    case "secret":
      return valid(spec, of(shape.inner));
  }
}

/**
 * Values that a descriptor could load. Checks, transforms and foreign schemas are met by trying, so one that
 * passes almost nothing makes generation throw.
 */
export function arbitraryConfig<Of extends Schema>(descriptor: Of): fc.Arbitrary<Infer<Of>> {
  const spec = specOf(descriptor);
  return valid(spec, inputsOf(spec, 0)).map((input) => {
    const result = loadValue<Infer<Of>>(spec, input).outcome;
    return result.ok ? result.value : fail("invalid", "a check or transform gave two answers for one value");
  });
}
