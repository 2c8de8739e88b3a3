import { readFileSync } from "node:fs";
import { convert } from "convert";
import Qty from "js-quantities";
import * as math from "mathjs";
import { converter, parseQuantity, quantity } from "../dist/node/index.js";
import { numbers, race, report } from "./timing.mjs";

const values = numbers(1000);

/** A fresh loop for each contender, so that none runs on another's type feedback. */
function over(inputs, expression, names = {}) {
  const body = `return () => { let total = 0; for (let i = 0; i < inputs.length; i++) { const x = inputs[i]; total += ${expression}; } return total; };`;
  return new Function("inputs", ...Object.keys(names), body)(inputs, ...Object.values(names));
}

export function converting() {
  report(
    'quantity(x, "km").in("mi")',
    race(values.length, {
      measurand: over(values, 'quantity(x, "km").in("mi")', { quantity }),
      convert: over(values, 'convert(x, "km").to("mi")', { convert }),
    }),
  );
  report(
    "A converter from km to mi",
    race(values.length, {
      measurand: over(values, "toMiles(x)", { toMiles: converter("km", "mi") }),
      "a multiplication": over(values, "x * 0.621371192237334"),
    }),
  );
  const decimals = values.map((value) => Number(value.toFixed(2)));
  report(
    "A converter from s to ms, on decimals whose results are whole",
    race(decimals.length, {
      measurand: over(decimals, "toMillis(x)", { toMillis: converter("s", "ms") }),
      "a multiplication": over(decimals, "x * 1000"),
    }),
  );
}

export function parsing() {
  const texts = values.map((value) => JSON.parse(`"${value.toFixed(1)} MB/s"`));
  report(
    'parseQuantity("123.5 MB/s", "MB/s")',
    race(texts.length, {
      measurand: over(texts, 'parseQuantity(x, "MB/s").value.value', { parseQuantity }),
      "js-quantities": over(texts, 'Qty(x).to("MB/s").scalar', { Qty }),
      parseFloat: over(texts, "parseFloat(x)"),
    }),
  );
}

export function accuracy() {
  const rows = JSON.parse(
    readFileSync(new URL("../test/fixtures/conversions.json", import.meta.url), "utf8"),
  );
  const ascii = (unit) => unit.replaceAll("µ", "u");
  const contenders = {
    "measurand, from text": ({ value, from, to }) => parseQuantity(`${value} ${from}`, to).value.value,
    "measurand, from a number": ({ value, from, to }) => quantity(+value, from).in(to),
    convert: ({ value, from, to }) => convert(+value, from).to(to),
    "js-quantities": ({ value, from, to }) => Qty(+value, ascii(from)).to(ascii(to)).scalar,
    mathjs: ({ value, from, to }) => math.unit(+value, ascii(from)).toNumber(ascii(to)),
  };
  console.log("\nRows of conversions.json that give the double nearest to the decimal value × factor");
  for (const [name, run] of Object.entries(contenders)) {
    // A row counts where the peer knows its units, and means by them what the row does.
    const known = rows.flatMap((row) => {
      try {
        const result = run(row);
        return Math.abs(result / row.nearest - 1) < 1e-12 ? [result === row.nearest] : [];
      } catch {
        return [];
      }
    });
    const right = known.filter(Boolean).length;
    console.log(
      `  ${name.padEnd(26)}${right} of ${known.length} (${Math.round((100 * right) / known.length)}%)`,
    );
  }
}
