import fc from "fast-check";
import { quantity } from "measurand";
import { arbitraryUnit } from "measurand/testing";
import { beforeAll, expect, test } from "vitest";
import { builtIns } from "../../src/units/definitions.js";
import { prefixSpellings } from "../../src/units/names.js";
import { compile, compilers } from "../support/compilers.js";
import { useProject } from "../support/project.js";

const { symbols, names } = builtIns();
const everyName = [...symbols.keys(), ...names.keys()];
const common = fc.constantFrom(
  "m",
  "s",
  "kg",
  "km",
  "h",
  "B",
  "MB",
  "N",
  "J",
  "K",
  "degC",
  "Δ°F",
  "Hz",
  "1",
  "%",
);
const name = fc.oneof(
  { weight: 12, arbitrary: common },
  { weight: 5, arbitrary: fc.constantFrom(...everyName) },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.constantFrom(...prefixSpellings()), fc.constantFrom(...everyName))
      .map(([{ text }, rest]) => text + rest),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom("foo", "Book", "2", "delta_m", "m,s", "a:1", "constructor", "time", "!"),
  },
);
const exponent = fc.oneof(
  { weight: 14, arbitrary: fc.constant("") },
  {
    weight: 8,
    arbitrary: fc.constantFrom(
      "^2",
      "^-1",
      "^3",
      "²",
      "⁻¹",
      " ^ 2",
      "^(2)",
      "^0",
      "^(1/2)",
      "^(-2/3)",
      "^(6/4)",
      "^12",
      "^(1/7)",
      "¹²",
    ),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      "^",
      "^25",
      "^02",
      "^+2",
      "^1.5",
      "^(1/0)",
      "^(1/25)",
      "⁻",
      "^-0",
      "^(1/2",
      "^--1",
      "^(1/-2)",
      "²^2",
    ),
  },
);
const operator = fc.oneof(
  { weight: 20, arbitrary: fc.constantFrom("*", "/", "*", "/", "·", " ", " / ", " * ") },
  { weight: 1, arbitrary: fc.constantFrom("//", "**", "", "(", ")", "*/") },
);
const { product } = fc.letrec((tie) => ({
  factor: fc
    .tuple(
      fc.oneof(
        { maxDepth: 2 },
        name,
        name,
        name,
        tie("product").map((text) => `(${text})`),
      ),
      exponent,
    )
    .map((parts) => parts.join("")),
  product: fc
    .tuple(tie("factor"), fc.array(fc.tuple(operator, tie("factor")), { maxLength: 3 }))
    .map((parts) => parts.flat(2).join("")),
}));

function tried(work) {
  try {
    return `${work().unit}`;
  } catch {
    return undefined;
  }
}

/** Lines of a program, each with whether the runtime accepts it. An accepted one also asserts its unit. */
function claims() {
  const texts = [...new Set([...fc.sample(product, 1200), ...everyName])];
  const valid = texts.filter((text) => tried(() => quantity(1, text)));
  const call = (text) => `quantity(1, ${JSON.stringify(text)})`;
  const claim = (code, work) => {
    const unit = tried(work);
    return {
      code: unit ? `unitOf(${code}).is(${JSON.stringify(unit)});` : `${code};`,
      accepted: unit !== undefined,
    };
  };
  const operations = valid.slice(0, 400).flatMap((left, index) => {
    const right = valid[(index * 7 + 3) % valid.length];
    const [alike] = fc.sample(arbitraryUnit(left), { numRuns: 1, seed: index }).map(String);
    const [method, target] = [index % 2 ? "mul" : "div", index % 3 ? alike : right];
    const by = [2, -1, "1/2", "2/3", 5][index % 5];
    return [
      claim(`${call(left)}.${method}(${call(right)})`, () => quantity(1, left)[method](quantity(1, right))),
      claim(`${call(left)}.to(${JSON.stringify(target)})`, () => quantity(1, left).to(target)),
      claim(`${call(left)}.pow(${JSON.stringify(by)})`, () => quantity(1, left).pow(by)),
    ];
  });
  // Products of plain names take the compiler's shortcut.
  const chains = fc
    .sample(
      fc.array(
        fc.tuple(fc.constantFrom("mul", "div"), fc.constantFrom("m", "mi", "min", "s", "1", "kg", "m^2")),
        {
          minLength: 2,
          maxLength: 6,
        },
      ),
      200,
    )
    .map((steps) =>
      claim(call("m") + steps.map(([method, text]) => `.${method}(${call(text)})`).join(""), () =>
        steps.reduce((total, [method, text]) => total[method](quantity(1, text)), quantity(1, "m")),
      ),
    );
  // Conversions between a few names with small exponents are decided by tallies.
  const term = fc
    .tuple(
      fc.constantFrom("m", "km", "L", "ha", "s", "hours", "Hz", "kg", "N", "J", "W"),
      fc.constantFrom("", "", "^2", "^3"),
    )
    .map((parts) => parts.join(""));
  const small = fc.oneof(
    term,
    fc.tuple(term, fc.constantFrom("*", "/"), term).map((parts) => parts.join("")),
    fc.tuple(term, term, term).map(([a, b, c]) => `${a}/(${b}*${c})`),
  );
  const pool = fc.sample(small, 300);
  const conversions = pool.slice(0, 150).flatMap((from, index) => {
    const converts = (to) => to !== from && tried(() => quantity(1, from).to(to));
    return [pool.find(converts) ?? from, pool[index + 150]].map((to) =>
      claim(`${call(from)}.to(${JSON.stringify(to)})`, () => quantity(1, from).to(to)),
    );
  });
  return [
    ...conversions,
    ...chains,
    ...texts.map((text) => claim(call(text), () => quantity(1, text))),
    ...operations,
  ];
}

const header = `import { type Quantity, quantity } from "measurand"; declare function unitOf<U extends string>(of: Quantity<number, U>): { is(unit: U): void };`;
const lines = claims();
const project = useProject();
beforeAll(() => project.write("claims.ts", [header, ...lines.map(({ code }) => code)].join("\n")));

test("the generator writes plenty of good and of bad expressions", () => {
  expect(lines.filter(({ accepted }) => accepted).length).toBeGreaterThan(1000);
  expect(lines.filter(({ accepted }) => !accepted).length).toBeGreaterThan(500);
});

test.each(Object.keys(compilers))("TypeScript %s agrees with the runtime", (version) => {
  const errors = new Map(
    compile(project.folder, ["claims.ts"], version).errors.map(({ line, message }) => [line - 2, message]),
  );
  const disputed = lines.flatMap(({ code, accepted }, index) => {
    const message = errors.get(index);
    const agreed = accepted ? !message : message && !message.includes("excessively deep");
    return agreed ? [] : [`${code} ${message ?? "compiles"}`];
  });
  expect(disputed).toEqual([]);
  expect(errors.size).toBe(lines.filter(({ accepted }) => !accepted).length);
});
