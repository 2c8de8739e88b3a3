import { cpSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { bundle, bundledPrograms } from "../../bench/programs.mjs";
import { compile } from "../support/compilers.js";
import { useProject } from "../support/project.js";

const project = useProject();

const readsEverything = `
  import { quantityArray } from "measurand";
  import * as c from "measurand/config";
  const texts = { yaml: "a: 1 min", toml: 'a = "1 min"', properties: "a=1min", hocon: "a=1m", json: "{a" };
  const results = Object.entries(texts).map(([format, text]) => c.load(c.object({ a: c.quantity("s") }), c.fromText(text, format)));
  console.log([...results.map((each) => each.value?.a ?? each.errors[0].code), quantityArray([0.1], "m").as("float16").mul(3)].join());
`;
const everything = "60 s,60 s,60 s,60 s,syntax,[0.2998] m";

test("it runs by import and by require", () => {
  expect(project.run(readsEverything)).toBe(everything);
  const required = `console.log(require("measurand/constants").speedOfLight.to("km/s") + "", typeof require("measurand/config").load)`;
  expect(project.run(required, { name: "main.cjs" })).toBe("299792.458 km/s function");
});

test("importing changes no global, and a parser loads when it is first needed", () => {
  const program = `
    import { createRequire } from "node:module";
    const globals = Reflect.ownKeys(globalThis).length;
    const [, c] = await Promise.all([import("measurand"), import("measurand/config"), import("measurand/constants")]);
    const loaded = () => Object.keys(createRequire(import.meta.url).cache).join();
    for (const format of ["json", "dotenv"]) c.load(c.unknown(), c.fromText("", format));
    const before = loaded();
    c.load(c.unknown(), c.fromText("a=\\\\u0031", "properties"));
    console.log(JSON.stringify([Reflect.ownKeys(globalThis).length - globals, before, loaded().includes("deferred-properties"), /yaml|toml|hocon/.test(loaded())]));
  `;
  expect(project.run(program)).toBe('[0,"",true,false]');
});

describe("bundles", () => {
  const build = (options) =>
    buildSync({
      stdin: { contents: readsEverything, resolveDir: project.folder },
      bundle: true,
      write: false,
      ...options,
    }).outputFiles[0].text;

  test.each([
    ["esm", "bundle.mjs"],
    ["cjs", "bundle.cjs"],
  ])("one for Node, as %s, reads every format", (format, name) => {
    expect(project.run(build({ platform: "node", format }), { name })).toBe(everything);
  });

  test("one for a browser needs nothing of Node", () => {
    const printed = [];
    runInNewContext(build({ platform: "browser" }), { console: { log: (line) => printed.push(line) } });
    expect(printed).toEqual([everything]);
  });

  test.each([
    ["makes, divides, converts and prints", 12_000, "13.88888888888889 m/s"],
    ["calls parseQuantity", 26_000, "90000 ms"],
    ["loads a port from the environment", 26_750, '{"port":80}'],
    [
      "loads a port and a duration from the environment",
      55_500,
      '{"port":80,"wait":{"unit":"ms","value":90000}}',
    ],
  ])("one that %s stays within %d bytes, and holds no format's parser", (work, most, output) => {
    const { text, size } = bundle(bundledPrograms[work].measurand, project.folder);
    expect(project.run(`Object.assign(process.env, { PORT: "80", WAIT: "1m30s" });${text}`)).toBe(output);
    expect(text).not.toMatch(/YAMLMap|TOMLKeyValue|InvalidCommentToken/);
    expect(size).toBeLessThanOrEqual(most);
  });
});

test("two installed copies work together", () => {
  cpSync(join(project.folder, "node_modules/measurand"), join(project.folder, "node_modules/other"), {
    recursive: true,
  });
  const program = `
    import { defineUnit, format, isQuantity, point, type Quantity, quantity, quantityArray, sum } from "measurand";
    import * as c from "measurand/config";
    import * as other from "other";
    const Book = other.defineUnit("Book");
    const theirs: Quantity<number, "m"> = other.quantity(500, "m");
    console.log([
      quantity(1, "km").add(theirs),
      quantity(1n, "km").to("m").add(other.quantity(5n, "m")),
      quantity(1, "s", "float16").mul(other.quantity(0.1, "m", "float32")),
      defineUnit("Book").of(2).add(Book.of(1).to("kBook")),
      point(20, "degC").sub(other.point(50, "degF")),
      quantityArray([1], "km").add(other.quantityArray([500], "m")),
      sum([theirs, theirs]),
      format(theirs, { names: "long" }),
      isQuantity(theirs) && theirs.lt(quantity(1, "km")),
      c.write(c.tuple(c.quantity(Book)), [Book.of(1)], "json"),
    ].join("; "));
  `;
  expect(project.run(program, { name: "copies.ts", flags: ["--import", "tsx"] })).toBe(
    '1.5 km; 1005 m; 0.1 s*m; 3 Book; 10 delta_degC; [1.5] km; 1000 m; 500 meter; true; [{"unit":"Book","value":1}]',
  );
  expect(compile(project.folder, ["copies.ts"], "7").errors).toEqual([]);
});

test("ever new units do not grow the heap", () => {
  const program = `
    import { parseQuantity, quantity } from "measurand";
    const kept = quantity(1, "m");
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) {
        const unit = \`s^\${(n % 24) + 1}*kg^\${(Math.floor(n / 24) % 24) + 1}*A^\${(Math.floor(n / 576) % 24) + 1}/K^\${Math.floor(n / 13824) + 1}\`;
        kept.mul(quantity(1, unit));
        parseQuantity("1 " + unit, "m*" + unit);
      }
      // The first may only finish a collection that is under way, which keeps what was made meanwhile.
      gc();
      gc();
      return process.memoryUsage().heapUsed;
    };
    const early = heapAfter(0, 10_000);
    console.log(heapAfter(10_000, 40_000) - early < 15e6);
  `;
  expect(project.run(program, { flags: ["--expose-gc"] })).toBe("true");
});
