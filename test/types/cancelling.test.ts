import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, compilers } from "../support/compilers.js";
import { useProject } from "../support/project.js";

const project = useProject();

// Each operand's exponents of U, V, W, length and time.
const operands = {
  u: ["U", [1, 0, 0, 0, 0]],
  v: ["V", [0, 1, 0, 0, 0]],
  w: ["W", [0, 0, 1, 0, 0]],
  km: ['"km"', [0, 0, 0, 1, 0]],
  h: ['"h"', [0, 0, 0, 0, 1]],
  rate: ['Per<U, "s">', [1, 0, 0, 0, -1]],
  price: ["Per<V, U>", [-1, 1, 0, 0, 0]],
  rent: ['Per<"m", Times<W, "s">>', [0, 0, -1, 1, -1]],
  area: ["Pow<U, 2>", [2, 0, 0, 0, 0]],
  each: ["Pow<V, -1>", [0, -1, 0, 0, 0]],
};
const factor = fc.tuple(fc.constantFrom(...Object.keys(operands)), fc.constantFrom(1, -1));
const factors = fc.array(factor, { minLength: 1, maxLength: 3 });

const code = (list) => `one${list.map(([name, by]) => `.${by === 1 ? "mul" : "div"}(${name})`).join("")}`;
const exponents = (list) =>
  [0, 1, 2, 3, 4].map((index) => list.reduce((sum, [name, by]) => sum + by * operands[name][1][index], 0));

// A product, and the same in the other order with perhaps a factor more, or else any other.
const pair = factors.chain((left) =>
  fc.tuple(
    fc.constant(left),
    fc.oneof(
      factors,
      fc.constant([...left].reverse()),
      factor.map((more) => [more, ...left]),
      factor.map(([name, by]) => [[name, by], ...left, [name, -by]]),
    ),
  ),
);
const cases = fc.sample(pair, 20).flatMap(([left, right]) => {
  const [a, b, alike] = [code(left), code(right), `${exponents(left)}` === `${exponents(right)}`];
  return [`${a}.add(${b});`, `${a}.to(${b}.unit);`, `${a}.div(${b}).in("%");`].map((line) => [line, alike]);
});

test.each(Object.keys(compilers))("TypeScript %s cancels generic units where the algebra does", (version) => {
  const parameters = Object.entries(operands).map(([name, [unit]]) => `${name}: Quantity<number, ${unit}>`);
  project.write(
    "generic.ts",
    `import type { Per, Pow, Quantity, Times } from "measurand";
    export function check<U extends string, V extends string, W extends string>(one: Quantity<number, "1">, ${parameters}) {
    ${cases.map(([line]) => line).join("\n")}\n}`,
  );
  const { errors } = compile(project.folder, ["generic.ts"], version, { types: [] });
  expect(errors.filter(({ message }) => !/does not cancel|cannot (add|convert)/.test(message))).toEqual([]);
  const refused = new Set(errors.map(({ line }) => line - 3));
  expect(cases.filter(([, alike], index) => alike === refused.has(index))).toEqual([]);
});
