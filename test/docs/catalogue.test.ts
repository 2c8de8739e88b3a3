import { readFileSync } from "node:fs";
import * as constants from "measurand/constants";
import { expect, test } from "vitest";
import { listings } from "../../src/cli/units.js";
import * as limits from "../../src/units/limits.js";
import { prefixes } from "../../src/units/prefixes.js";

const code = (text) => `\`${text}\``;
const table = (heading, rows) =>
  [heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function page() {
  const units = listings();
  const rows = units.map(({ symbol, name, dimension, size, prefixes: taken, spellings }) => [
    code(symbol),
    name,
    code(dimension),
    code(size),
    taken,
    spellings.filter((each) => !spellings.concat(name).some((other) => each === `${other}s`)).join(", "),
  ]);
  return `# The catalogue

This page is generated from the source. There are ${units.length} units before prefixes. Sizes are exact, and shown here
as the nearest double. A test holds each to Pint or GNU units, or to its definition in units that they have.

- Long names also have a plural in \`s\`. \`degC\` and \`degF\` are scales, whose differences are \`delta_degC\` or \`Δ°C\`.
- Gallons, pints and cups are those of the US, unless named imperial. Feet, miles and acres are international.
- The year is 365.25 d, the calorie thermochemical, the BTU that of the International Table, and \`hp\` mechanical.

## Units

${table(["Symbol", "Name", "Dimension", "Size", "Prefixes", "Also"], rows)}

## Prefixes

Micro may also be written \`u\`. Units of information also take \`K\` for 1000.

${table(
  ["Symbol", "Name", "Size"],
  Object.entries(prefixes).map(([symbol, [name, size]]) => [code(symbol), name, size]),
)}

## Constants

\`measurand/constants\` exports these values of CODATA 2022 as typed quantities.

${table(
  ["Name", "Value"],
  Object.entries(constants)
    .sort()
    .map(([name, value]) => [code(name), code(value)]),
)}
`;
}

test("the catalogue's page follows from the source", () =>
  expect(page()).toMatchFileSnapshot("../../docs/catalogue.md"));

test("the grammar's page states every limit", () => {
  const [, stated] = readFileSync(new URL("../../docs/grammar.md", import.meta.url), "utf8").split(
    "## Limits",
  );
  for (const limit of Object.values(limits))
    expect(stated).toMatch(new RegExp(` ${limit.toLocaleString("en")} `));
});
