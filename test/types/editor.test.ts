import ts6 from "typescript";
import ts5 from "typescript-5";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openService } from "../../bench/editor-service.mjs";
import { openServer } from "../support/language-server.js";
import { useProject } from "../support/project.js";

const project = useProject();
const editors = {
  "5.9": (folder) => openService(ts5, folder),
  "6": (folder) => openService(ts6, folder),
  "7": openServer,
};

const header = `import { converter, defineUnit, parseQuantity, point, type Quantity, type QuantityOf, quantity, roundTo, split, sum, unit } from "measurand";
import * as c from "measurand/config";
const [Book, Loose] = [defineUnit("Book"), defineUnit("Loose")];
const smoot = defineUnit("smoot", quantity(67, "in"));
declare module "measurand" { interface CustomUnits { Book: typeof Book; smoot: typeof smoot } }
declare const speed: QuantityOf<number, "speed">;
const [length, rate, heat] = [quantity(1, "m"), quantity(1, "MB/s"), point(1, "degC")];
`;

// The code, what must be offered there, and what must not.
const places = [
  ['quantity(1, "‸")', "kg,MB/s,kBook,delta_degC", "degC"],
  ['quantity(1, "k‸", "bigint")', "km,kg", "k"],
  ['unit("‸")', "ms", "degF"],
  ['point(1, "‸")', "degC,K,s", "delta_degC"],
  ['parseQuantity("", "‸")', "GiB,degC", "Loose"],
  ['c.quantity("‸")', "MB/s,Book", "degC"],
  ['Loose.per("‸")', "s,Book", "degK"],
  ['length.to("‸")', "km,ft,smoot,ksmoot", "kg,Book"],
  ['length.in("kg‸")', "km", "kg"],
  ['rate.to("‸")', "GB/s,Mbps,MB/h", "MB"],
  ['speed.in("‸")', "km/h,mph", "km"],
  ['heat.to("‸")', "degF,K", "delta_degF"],
  ['Loose.of(1).div(length).to("‸")', "kLoose/m,Loose/km", "Book/m"],
  ['c.quantity("ms").bare("‸")', "s,min", "m"],
  ['sum([length], "‸")', "mi", "s"],
  ['roundTo(length, "‸")', "cm", "s"],
  ['split(length, ["mi", "‸"])', "ft", "s"],
  ['length as unknown as Quantity<number, "‸">', "ms,MB/s", "degC"],
  ['speed as unknown as QuantityOf<number, "‸">', "length,pressure", "Pa"],
  ['converter("‸", "km")', "mi", "Loose"],
  ['converter("kg", "‸")', "lb", "m"],
  ['quantity(1, "MB/‸")', "MB/s,MB/Book", "MB/"],
  ['quantity(1, "N*k‸")', "N*km", "N*k"],
  ['rate.to("TiB/‸")', "TiB/d", "TiB/m"],
  ['quantity("5 ‸")', "5 km,5 kBook", "5 degC"],
  ['quantity("5 k‸")', "5 km,5 kB/s", "5 k"],
  ['quantity("5 km/‸")', "5 km/h", "km"],
  ['c.quantity("ms").default("30 ‸")', "30 s,30 min", "30 m"],
  ['c.quantity("MB/s").max("1 G‸")', "1 GB/s,1 Gbps", "1 GB"],
];

describe.each(Object.keys(editors))("TypeScript %s", (version) => {
  let editor: ReturnType<typeof openService>;
  const offered = new Map();
  beforeAll(async () => {
    editor = await editors[version](project.folder);
    for (const [code] of places) offered.set(code, await editor.completions(header + code));
  }, 120_000);
  afterAll(() => editor.close());

  test.each(places)("%s offers %s and not %s", (code, wanted, unwanted) => {
    const names = offered.get(code);
    expect(wanted.split(",").filter((name) => !names.includes(name))).toEqual([]);
    expect(unwanted.split(",").filter((name) => names.includes(name))).toEqual([]);
    expect(names.filter((name) => !/^(\d+ )?\S*$/.test(name))).toEqual([]);
  });

  // The older compilers take long over thousands of lines, and offer the same.
  test.runIf(version === "7")("everything that is offered compiles", async () => {
    const lines = places
      .filter(([code]) => !code.startsWith('converter("‸"'))
      .flatMap(([code]) => offered.get(code).map((name) => code.replace(/"[^"]*‸"/, () => `"${name}"`)));
    expect(lines.length).toBeGreaterThan(3000);
    expect(await editor.errors(header + lines.join(";\n"))).toEqual([]);
  });

  test.each(['length.pow("‸")', '(Math.random() ? length : rate).to("‸")'])(
    "%s offers nothing",
    async (code) => {
      expect(await editor.completions(`${header}${code}`)).toEqual([]);
    },
  );

  test("hovering shows no machinery", async () => {
    const hover = async (code) => (await editor.hover(header + code)).replace(/\s+/g, " ");
    expect(await hover('const ‸x = quantity(1, "megabyte").div(quantity("2 s"));')).toContain(
      'x: Quantity<number, "MB/s">',
    );
    const Service = 'c.object({ wait: c.quantity("ms").default("1 s"), db: c.object({ port: c.port() }) })';
    expect(
      await hover(`const ‸x = c.loadOrThrow(${Service}.extend({ name: c.string().optional() }));`),
    ).toMatch(
      /x: \{ (db: \{ port: number; \}; |wait: Quantity<number, "ms">; |name\?: string \| undefined; ){3}\}/,
    );
  });
});
