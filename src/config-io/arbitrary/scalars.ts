import fc from "fast-check";
import type { Measured } from "../../quantity/core/measured.js";
import { scaleOf } from "../../quantity/core/unit.js";
import { toNumber } from "../../quantity/numbers/numeric.js";
import { quantityReader } from "../../quantity/text/reader.js";
import { storedText } from "../../quantity/text/stored-form.js";
import type { Measure } from "../spec/measure.js";
import type { ScalarShape } from "../spec/spec.js";

const AWKWARD = [
  "",
  " ",
  "no",
  "null",
  "1.10",
  "007",
  "a,b",
  "a=b",
  "# x",
  "$" + "{x}",
  "\\",
  '"',
  "'",
  "\n",
  "[]",
  "é",
  "😀",
];

function strings({ min, max, patterns = [] }: ScalarShape): fc.Arbitrary<string> {
  const [pattern] = patterns;
  // fast-check cannot generate for a pattern that ignores case, but what matches with case also matches without.
  if (pattern) return fc.stringMatching(new RegExp(pattern.source, pattern.flags.replace(/[id]/g, "")));
  const plain = fc.string({
    minLength: Number(min ?? 0),
    ...(max !== undefined && { maxLength: Number(max) }),
  });
  const awkward = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 3 }).map((parts) => parts.join(""));
  return fc.oneof(plain, awkward);
}

function wholes(
  min: number | bigint | undefined,
  max: number | bigint | undefined,
  widest: bigint,
): fc.Arbitrary<bigint> {
  const exactly = (
    bound: number | bigint | undefined,
    round: (value: number) => number,
  ): bigint | undefined =>
    typeof bound === "number" ? (Number.isFinite(bound) ? BigInt(round(bound)) : undefined) : bound;
  const [least, most] = [exactly(min, Math.ceil), exactly(max, Math.floor)];
  const from = least ?? (most !== undefined && most < -widest ? most - widest : -widest);
  return fc.bigInt({ min: from, max: most ?? (from > widest ? from + widest : widest) });
}

/** Texts and values from which a scalar field loads, most of them within its rules. */
export function scalarInputs(shape: ScalarShape): fc.Arbitrary<unknown> {
  const { codec, min, max } = shape;
  switch (codec.type) {
    case "string":
      return strings(shape);
    case "number":
      return fc.double({
        noNaN: true,
        min: Number(min ?? -Number.MAX_VALUE),
        max: Number(max ?? Number.MAX_VALUE),
      });
    case "integer":
      return wholes(min, max, BigInt(Number.MAX_SAFE_INTEGER));
    case "bigint":
      return wholes(min, max, 10n ** 30n);
    case "boolean":
      return fc.boolean();
    case "choice":
      return fc.constantFrom(...(codec.choices ?? []));
    case "url":
      return fc.webUrl({ validSchemes: codec.choices as string[], withQueryParameters: true });
    case "uuid":
      return fc.uuid();
    case "hostPort":
      return fc
        .tuple(fc.oneof(fc.domain(), fc.ipV4(), fc.constant("[::1]")), fc.nat(65535))
        .map((parts) => parts.join(":"));
    case "date":
      return fc.date({ noInvalidDate: true });
    case "other":
      return fc.constant(codec.write(codec.example)?.text);
  }
}

/** Stored quantities or points in a field's unit, most of them within its rules. */
export function measureInputs({ settings }: Measure): fc.Arbitrary<unknown> {
  const { unit, point, as, whole, positive, nonNegative } = settings;
  const sizeOf = (bound: Measured | undefined): number | undefined => {
    const converted = bound && quantityReader(unit, { point }).read(storedText(bound));
    return converted?.ok ? toNumber(converted.value.numeric, converted.value.value) : undefined;
  };
  const [least, most] = [sizeOf(settings.min), sizeOf(settings.max)];
  const widest = as === "float16" ? 6e4 : 1e30;
  const min = Math.max(least ?? Math.min(-widest, most ?? 0), positive || nonNegative ? 0 : -Infinity);
  const max = most ?? Math.max(widest, min);
  const modest = { min: Math.max(min, Math.min(max, 0) - 1e4), max: Math.min(max, Math.max(min, 0) + 1e4) };
  const isWhole = whole || as === "bigint";
  const amounts = [{ min, max }, modest].map(
    (range): fc.Arbitrary<number | bigint> =>
      isWhole ? wholes(range.min, range.max, 10n ** 30n) : fc.double({ ...range, noNaN: true }),
  );
  const decimals = fc
    .nat(1000)
    .map((step) => Number((modest.min + ((modest.max - modest.min) * step) / 1000).toPrecision(6)));
  const name = String(scaleOf(unit));
  return fc
    .oneof(...amounts, ...(isWhole ? [] : [decimals]))
    .map((amount) => ({ unit: name, [point ? "point" : "value"]: amount }));
}
