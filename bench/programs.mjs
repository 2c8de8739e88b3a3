// The programs whose cost is measured. The tests hold measurand's to a budget.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const units = {
  m: "meters",
  s: "seconds",
  kg: "kilograms",
  A: "amperes",
  K: "kelvin",
  mol: "moles",
  N: "newtons",
  J: "joules",
  W: "watts",
  Pa: "pascals",
  V: "volts",
  C: "coulombs",
  Hz: "hertz",
  ft: "feet",
  mi: "miles",
  h: "hours",
  min: "minutes",
  g: "grams",
  L: "liters",
  bar: "bars",
};

/** A thousand different products of three units, in either library. */
export function expressions(library) {
  const symbols = Object.keys(units);
  const ours = library === "measurand";
  const [times, over] = ours ? ["mul", "div"] : ["times", "over"];
  const head = ours
    ? 'import { quantity } from "measurand";'
    : `import { Measure, ${Object.values(units)} } from "safe-units";`;
  const operands = symbols.map(
    (symbol, index) =>
      `const q${index} = ${ours ? `quantity(2, "${symbol}")` : `Measure.of(2, ${units[symbol]})`};`,
  );
  const lines = Array.from({ length: 1000 }, (_, index) => {
    const code = (index * 2477) % 8000;
    return `export const e${index} = q${code % 20}.${times}(q${Math.floor(code / 20) % 20}).${over}(q${Math.floor(code / 400)});`;
  });
  return [head, ...operands, ...lines].join("\n");
}

export const smallPrograms = {
  measurand:
    'import { quantity } from "measurand"; console.log(String(quantity(100, "km").div(quantity(2, "h")).to("m/s")));',
  "safe-units":
    'import { Measure, kilo, meters, hours, seconds } from "safe-units"; console.log(Measure.of(100, kilo(meters)).over(Measure.of(2, hours)).in(meters.per(seconds)));',
  "js-quantities":
    'import Qty from "js-quantities"; console.log(String(Qty(100, "km").div(Qty(2, "h")).to("m/s")));',
};

/** A program bundled for a browser and minified: its text, and its size in bytes when gzipped. */
export function bundle(contents, resolveDir) {
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
  }).outputFiles;
  return { text, size: gzipSync(text, { level: 9 }).length };
}
