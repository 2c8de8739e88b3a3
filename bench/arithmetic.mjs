import * as math from "mathjs";
import * as safe from "safe-units";
import { quantity, quantityArray } from "../dist/node/index.js";
import { numbers, race, report } from "./timing.mjs";

const COUNT = 1000;
const [left, right] = [numbers(COUNT, 1), numbers(COUNT, 2)];

/** A fresh loop for each contender, so that none runs on another's type feedback. */
function loop(expression, as, bs) {
  const body = `let total = 0;
    for (let i = 0; i < as.length; i++) { const a = as[i], b = bs[i]; total += ${expression}; }
    return total; // ${Math.random()}`;
  const run = new Function("as", "bs", "math", body);
  return () => run(as, bs, math);
}

function chain(title, units) {
  const made = (make) => [
    left.map((value, i) => make(value, units(i)[0])),
    right.map((value, i) => make(value, units(i)[1])),
  ];
  const results = race(COUNT, {
    measurand: loop("a.add(a).div(b).mul(a).value", ...made((value, [name]) => quantity(value, name))),
    "plain numbers": loop("((a + a) / b) * a", left, right),
    "safe-units": loop(
      "a.plus(a).over(b).times(a).value",
      ...made((value, [, unit]) => safe.Measure.of(value, unit)),
    ),
    mathjs: loop(
      "math.multiply(math.divide(math.add(a, a), b), a).value ?? 0",
      ...made((value, [name]) => math.unit(value, name)),
    ),
  });
  report(title, results);
}

const twenty = Object.entries({
  m: safe.meters,
  s: safe.seconds,
  kg: safe.kilograms,
  A: safe.amperes,
  K: safe.kelvin,
  mol: safe.moles,
  N: safe.newtons,
  J: safe.joules,
  W: safe.watts,
  Pa: safe.pascals,
  V: safe.volts,
  C: safe.coulombs,
  Hz: safe.hertz,
  ft: safe.feet,
  mi: safe.miles,
  h: safe.hours,
  min: safe.minutes,
  g: safe.grams,
  L: safe.liters,
  bar: safe.bars,
});

export function sameUnits() {
  chain("a.add(a).div(b).mul(a)", () => twenty);
}

export function mixedUnits() {
  for (const type of ["float32", "bigint"]) {
    for (let count = 1; count < 20000; count++) {
      const a = quantity(count, "m", type);
      a.add(a)
        .div(quantity(1, "s", type))
        .mul(a);
    }
  }
  const picks = numbers(2 * COUNT, 3).map((value) => twenty[Math.floor(value * 1000) % 20]);
  chain("The same, with 20 units paired at random, after float32 and bigint", (i) => [
    picks[2 * i],
    picks[2 * i + 1],
  ]);
}

export function arrays() {
  const size = 1e6;
  const [x, y] = [Float64Array.from(numbers(size, 1)), Float64Array.from(numbers(size, 2))];
  const [a, b] = [quantityArray(x, "m"), quantityArray(y, "m")];
  const byHand = (body) => {
    const run = new Function("x", "y", body);
    return () => run(x, y);
  };
  const each = (operator) =>
    byHand(
      `const out = new Float64Array(x.length); for (let i = 0; i < x.length; i++) out[i] = x[i] ${operator} y[i]; return out;`,
    );
  const total = byHand("let total = 0; for (let i = 0; i < x.length; i++) total += x[i]; return total;");
  report(
    "Adding arrays of a million, for each element",
    race(size, { measurand: () => a.add(b), "a loop": each("+") }),
  );
  report("Multiplying them", race(size, { measurand: () => a.mul(b), "a loop": each("*") }));
  report("Summing one", race(size, { measurand: () => a.sum(), "a loop": total }));
  report(
    "The memory of a result",
    { measurand: a.add(b).values.buffer.byteLength / 1e6, "a loop": each("+")().byteLength / 1e6 },
    "MB",
  );
}
