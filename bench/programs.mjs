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

/** The same calls with no unit in any type: what the compiler spends whatever a library does. */
export const uncheckedExpressions = expressions("measurand").replace(
  /.*/,
  "interface Q { mul(by: Q): Q; div(by: Q): Q } declare function quantity(value: number, unit: string): Q;",
);

/** One quantity. safe-units has one way to spell it. */
export function oneQuantity(library, call = 'quantity(1, "m")') {
  return library === "measurand"
    ? `import { quantity } from "measurand"; export const one = ${call};`
    : 'import { Measure, meters } from "safe-units"; export const one = Measure.of(1, meters);';
}

export const spellings = ["m", "meters", "kilometres", "MB/s", "kg·m²/s²"]
  .map((text) => `quantity(1, "${text}")`)
  .concat('quantity("1.5 GiB")');

/** Places at which an editor asks for completions. */
export const requests = Object.fromEntries(
  [
    'quantity(1, "‸")',
    'c.quantity("‸")',
    'quantity(1, "MB/‸")',
    'distance.to("‸")',
    'rate.to("‸")',
    'c.quantity("s").default("30 ‸")',
  ].map((call) => [
    call.replace("‸", ""),
    `import { quantity } from "measurand"; import * as c from "measurand/config";
    const distance = quantity(1, "km"), rate = quantity(1, "MB/s"); ${call};`,
  ]),
);

// An amount, a like one to add, a divisor, and the unit that the quotient is wanted in.
const sums = `km mi h m/s, MB GiB s Mbps, kWh J h kW, L gal min m^3/h, kg lb L g/mL, N lbf ha Pa, ft m s km/h,
  GB kB min MB/s, J cal s W, g oz s kg/h, V mV A ohm, C Ah s mA, W hp V A, mi km gal mpg, B KiB ms kB/s,
  m yd min mph, Pa bar s kPa/s, mol mmol L mol/m^3, t kg d kg/s, h min s 1`;

/** An application of 100 calls: it makes, adds, divides and converts quantities in some fifty units. */
export function application(library) {
  const ours = library === "measurand";
  const names = Object.values(units);
  const lines = sums.split(/,\s+/).map((row, index) => {
    const [amount, like, divisor, wanted] = row.split(" ");
    const [top, bottom] = [names[index], names[(index + 7) % names.length]];
    return ours
      ? `declare const by${index}: Quantity<number, "${divisor}">;
        export const e${index} = quantity(1, "${amount}").add(quantity("2 ${like}")).div(by${index}).to("${wanted}");`
      : `export const e${index} = Measure.of(1, ${top}).plus(Measure.of(2, ${top})).over(${bottom}).in(${top}.per(${bottom}));`;
  });
  const head = ours
    ? 'import { type Quantity, quantity } from "measurand";'
    : `import { Measure, ${names} } from "safe-units";`;
  return [head, ...lines].join("\n");
}

const smallPrograms = {
  measurand:
    'import { quantity } from "measurand"; console.log(String(quantity(100, "km").div(quantity(2, "h")).to("m/s")));',
  "safe-units":
    'import { Measure, kilo, meters, hours, seconds } from "safe-units"; console.log(Measure.of(100, kilo(meters)).over(Measure.of(2, hours)).in(meters.per(seconds)));',
  "js-quantities":
    'import Qty from "js-quantities"; console.log(String(Qty(100, "km").div(Qty(2, "h")).to("m/s")));',
};

const loadsFromEnv = (fields) =>
  `import * as c from "measurand/config"; console.log(JSON.stringify(c.loadOrThrow(c.object({ ${fields} }), c.fromEnv())));`;

/** What is bundled, for each piece of work and each library. */
export const bundledPrograms = {
  "makes, divides, converts and prints": smallPrograms,
  "calls parseQuantity": {
    measurand:
      'import { parseQuantity } from "measurand"; console.log(String(parseQuantity(process.env.WAIT, "ms").value));',
  },
  "loads a port from the environment": { measurand: loadsFromEnv("port: c.port()") },
  "loads a port and a duration from the environment": {
    measurand: loadsFromEnv('port: c.port(), wait: c.quantity("ms")'),
    "zod and ms": `import * as z from "zod"; import ms from "ms";
      console.log(z.object({ PORT: z.coerce.number().int(), WAIT: z.string().transform((text) => ms(text)) }).parse(process.env));`,
    "Valibot and ms": `import * as v from "valibot"; import ms from "ms";
      const by = (read) => v.pipe(v.string(), v.transform((text) => read(text)), v.number());
      console.log(v.parse(v.object({ PORT: by(Number), WAIT: by(ms) }), process.env));`,
  },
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
