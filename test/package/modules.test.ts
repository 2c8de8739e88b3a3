import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json";
import { compile, compilers } from "../support/compilers.js";
import { root } from "../support/packed.js";
import { useProject } from "../support/project.js";

const project = useProject();
const entries = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => path.replace(".", "measurand"));

/** Runs checks on what `import` and `require` give, as `ours` and `theirs` and the other way round. */
const withBothCopies = (checks) =>
  project.run(`
    import assert from "node:assert/strict";
    import { createRequire } from "node:module";
    import { runInNewContext } from "node:vm";
    const copy = async (load) => ({ ...(await load("measurand")), c: await load("measurand/config"), ...(await load("measurand/zod")) });
    const copies = [await copy((name) => import(name)), await copy(createRequire(import.meta.url))];
    assert.notEqual(copies[0].quantity, copies[1].quantity);
    const prints = (value, text) => assert.equal(String(value), text);
    const thrownBy = (action) => { try { action(); } catch (error) { return error; } };
    for (const [ours, theirs] of [copies, copies.toReversed()]) { const { c } = ours; ${checks} }
    console.log("done");
  `);

test("every entry has the same exports by import and by require", () => {
  const program = `
    import assert from "node:assert/strict";
    import { createRequire } from "node:module";
    for (const entry of ${JSON.stringify(entries)})
      assert.deepEqual(Object.keys(createRequire(import.meta.url)(entry)).sort(), Object.keys(await import(entry)));
    console.log("done");
  `;
  expect(project.run(program, { flags: ["--no-experimental-require-module"] })).toBe("done");
});

test("no source exports a variable, which CommonJS would not see change", () => {
  const sources = readdirSync(join(root, "src"), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const varies = (name) => /^export (?:let|var) /m.test(readFileSync(join(root, "src", name), "utf8"));
  expect(sources.filter(varies)).toEqual([]);
});

describe("both copies in one process", () => {
  test("share units, quantities and points", () => {
    const checks = `
      const Book = theirs.defineUnit("Book");
      prints(ours.quantity(1, "kBook").add(Book.of(500)), "1.5 kBook");
      prints(ours.quantity(1, "km").to(theirs.unit("m")), "1000 m");
      prints(ours.quantity(2, Book).div(theirs.quantity(1, "s")), "2 Book/s");
      prints(ours.point(20, "degC").sub(theirs.point(50, "degF")), "10 delta_degC");
      prints(ours.quantityArray([1], "km").add(theirs.quantityArray([500], "m")), "[1.5] km");
      prints(ours.quantity(1, "s").as(theirs.rational).div(3).add(theirs.quantity(1, "s").as(ours.rational)), "4/3 s");
      prints(ours.revive(structuredClone(theirs.quantity(1n, "B"))), "1 B");
      prints(ours.parseQuantity("1 x", Book, { dialect: theirs.defineDialect("acme", { units: { x: "kBook" } }) }).value, "1000 Book");
      assert.equal(ours.toDelay(theirs.quantity(2, "s")), 2000);
      assert(ours.isQuantity(Book.of(1)) && ours.isPoint(theirs.point(1, "K")));
    `;
    expect(withBothCopies(checks)).toBe("done");
  });

  test("share descriptors, sources and secrets", () => {
    const checks = `
      const inner = theirs.c.object({ wait: theirs.c.quantity(ours.unit("s")).max(ours.quantity(1, "h")), word: theirs.c.string().secret() });
      const Both = c.object({ inner, size: c.quantity("B").default(theirs.quantity(1, "kB")), at: theirs.c.point("degC").optional() });
      const result = c.load(Both, theirs.c.fromText("inner: { wait: 1 min, word: hunter2 }", "yaml"), theirs.c.fromEnv({ env: { AT: "300 K" } }));
      const { value } = result;
      prints([value.inner.wait, value.size, value.inner.word.reveal()], "60 s,1000 B,hunter2");
      assert(value.inner.word instanceof c.Secret && value.inner.word instanceof theirs.c.Secret);
      assert.doesNotMatch(theirs.c.formatReport(result.report), /hunter2/);
      for (const format of ["json", "toml", "dotenv"])
        assert.equal(theirs.c.write(Both, value, format, { secrets: "reveal" }), c.write(Both, value, format, { secrets: "reveal" }));
      assert.match(theirs.c.edit(Both, "size: 1 B", "yaml", { size: ours.quantity(2, "B") }), /2 B/);
      assert(theirs.c.load(Both, c.fromObject(value)).ok);
      assert((await c.loadAsync(Both, theirs.c.fromFunction("later", async () => c.fromObject(value)))).ok);
      assert.deepEqual(theirs.c.toJsonSchema(Both), c.toJsonSchema(Both));
      prints(c.loadOrThrow(inner.omit("word").extend({ a: c.port().default(1) }), c.fromObject({ wait: "1 s" })).a, "1");
      prints(ours.toZod(inner).parse({ wait: "1 min", word: "x" }).wait, "60 s");
      prints(c.load(inner, theirs.c.fromObject({ wait: "2 h" })).errors.map(({ code }) => code), "out-of-range,missing");
    `;
    expect(withBothCopies(checks)).toBe("done");
  });

  test("know each other's errors", () => {
    const checks = `
      const plain = thrownBy(() => theirs.unit("nonsense"));
      const config = thrownBy(() => theirs.c.loadOrThrow(c.port()));
      const kinds = (error) => [ours.MeasurandError, c.ConfigError, Error].map((kind) => error instanceof kind);
      assert.deepEqual([plain, config, new Error()].map(kinds), [[true, false, true], [true, true, true], [false, false, true]]);
      assert.deepEqual([plain, config].map((error) => error.constructor.name), ["MeasurandError", "ConfigError"]);
    `;
    expect(withBothCopies(checks)).toBe("done");
  });

  test("take values from another realm", () => {
    const checks = `
      const foreign = runInNewContext('({ since: new Date(0), tags: new Set(["a"]), sizes: { a: "1 kB" }, any: { a: [1] } })');
      const Given = c.object({ since: c.date(), tags: c.set(c.string()), sizes: c.record(c.quantity("B")), any: c.unknown() });
      const value = c.loadOrThrow(Given, c.fromObject(foreign), runInNewContext("({ strict: true })"));
      prints([value.since.getTime(), [...value.tags], value.sizes.a], "0,a,1000 B");
      assert.equal(c.write(Given, { ...foreign, sizes: Object.assign(runInNewContext("({})"), value.sizes) }, "json"), c.write(Given, value, "json"));
      prints(c.loadOrThrow(c.object({ a: c.port() }), c.fromEnv({ env: runInNewContext('new Map([["A", "1"]])') })).a, "1");
      prints(ours.quantityArray(runInNewContext("new Float32Array([1, 2])"), "km").to("m"), "[1000, 2000] m");
      prints(ours.toDate(ours.fromDate(foreign.since)).getTime(), "0");
      prints(ours.defineUnit("Book").count(foreign.tags), "1 Book");
      prints(ours.revive(runInNewContext('({ a: [{ unit: "m", value: 1 }] })')).a[0], "1 m");
    `;
    expect(withBothCopies(checks)).toBe("done");
  });
});

describe("the declarations", () => {
  const declares = (name) => `
    import { defineUnit, quantity } from "measurand";
    import * as c from "measurand/config";
    import { toZod } from "measurand/zod";
    import { toValibot } from "measurand/valibot";
    export const ${name} = defineUnit("${name}");
    declare module "measurand" { interface CustomUnits { ${name}: typeof ${name} } }
    export const mixed = quantity(1, "Book/Shelf");
    export const Service = c.object({ wait: c.quantity("s"), word: c.string().secret() });
    export const service = c.loadOrThrow(Service);
    export const adapted = [toZod(Service), toValibot(Service)] as const;
  `;
  const generates = `
    import fc from "fast-check";
    import { arbitraryQuantity } from "measurand/testing";
    export const holds = fc.property(arbitraryQuantity("m"), (length) => length.in("km") > 0);
  `;

  test.each(Object.keys(compilers))("are the same for both module systems, on TypeScript %s", (version) => {
    project.write("old.cts", declares("Book") + generates);
    project.write("new.mts", declares("Shelf") + generates);
    project.write(
      "both.mts",
      `import { type Quantity, quantity } from "measurand";
      import * as c from "measurand/config";
      import * as old from "./old.cjs";
      import * as own from "./new.mjs";
      export const rate: Quantity<number, "Book/Shelf"> = old.mixed.add(own.mixed);
      export const service: typeof own.service = c.loadOrThrow(old.Service.extend({ other: own.Service }));
      old.mixed.add(quantity(1, "Book"));`,
    );
    const options = { module: "node16", declaration: true, noEmit: false, outDir: "out" };
    expect(compile(project.folder, ["both.mts"], version, options).errors).toEqual([
      { file: "both.mts", line: 7, message: expect.stringContaining("cannot add") },
    ]);
  });

  test("are found by the resolution that knows no exports", () => {
    project.write("classic/main.ts", `${declares("Book").replace("Book/Shelf", "Book/s")}${generates}`);
    const options = { module: "commonjs", moduleResolution: "node10", esModuleInterop: true };
    expect(compile(project.folder, ["classic/main.ts"], "5.9", options).errors).toEqual([]);
  });

  test("infer the types of the adapters", () => {
    project.write(
      "adapters.ts",
      `import type { Quantity } from "measurand";
      import * as c from "measurand/config";
      import { toValibot } from "measurand/valibot";
      import { toZod } from "measurand/zod";
      import * as v from "valibot";
      import * as z from "zod";
      const [limit, wait, size] = [c.quantity("MB/s"), c.quantity("s").default("1 s"), c.quantity("B").optional()];
      const Zod = z.object({ limit: toZod(limit), wait: toZod(wait), size: toZod(size) });
      const Valibot = v.object({ limit: toValibot(limit), wait: toValibot(wait), size: toValibot(size) });
      type Body = { limit: Quantity<number, "MB/s">; wait: Quantity<number, "s">; size?: Quantity<number, "B"> | undefined };
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      export const same: [Same<z.infer<typeof Zod>, Body>, Same<v.InferOutput<typeof Valibot>, Body>] = [true, true];
      z.encode(Zod, z.decode(Zod, { limit: "1 MB/s" })).limit;
      Zod.parse({}).limit.in("s");`,
    );
    expect(compile(project.folder, ["adapters.ts"], "7").errors).toEqual([
      { file: "adapters.ts", line: 14, message: expect.stringContaining("cannot convert") },
    ]);
  });
});

test("each file that holds another package's code has its licence", () => {
  const dist = join(project.folder, "node_modules/measurand/dist");
  const holders = readdirSync(dist, { recursive: true })
    .filter((name) => /\.c?js$/.test(name))
    .map((name) => readFileSync(join(dist, name), "utf8"))
    .filter((text) => /Map keys must be unique|Defining a key multiple times is invalid/.test(text));
  expect(holders).toHaveLength(4);
  for (const text of holders) expect(text).toMatch(/^\/\*! Holds parts of [^*]*Copyright/);
});
