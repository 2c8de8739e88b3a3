import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "measurand-formats-"));

// The formats as a package of their own, built as the real one is and with its `imports`.
beforeAll(() => {
  copyFileSync(join(root, "package.json"), join(folder, "package.json"));
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  buildSync({
    entryPoints: ["index", "parsers.node", "parsers.bundled"].map((name) =>
      join(root, `src/config-io/formats/${name}.ts`),
    ),
    outdir: join(folder, "dist"),
    bundle: true,
    format: "esm",
    platform: "neutral",
    packages: "external",
    external: ["#*", "node:*"],
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

const readsEverything = `
  import { parseDocument } from "./dist/index.js";
  const texts = { yaml: "a: 1", toml: "a = 1", properties: "a=1", json: "{a" };
  console.log(Object.entries(texts).map(([format, text]) => parseDocument(text, format, { source: "" }).ok).join());
`;

function run(program, name = "main.mjs") {
  writeFileSync(join(folder, name), program);
  return execFileSync(process.execPath, [join(folder, name)], { encoding: "utf8" }).trim();
}

const bundle = (contents, options) =>
  buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, write: false, ...options })
    .outputFiles[0].text;

test("under Node, a parser package loads when its format is first read", () => {
  const program = `
    import { createRequire } from "node:module";
    import { parseDocument } from "./dist/index.js";
    const loaded = () => Object.keys(createRequire(import.meta.url).cache).join();
    for (const format of ["json", "hocon", "dotenv"]) parseDocument("", format, { source: "" });
    const before = loaded();
    parseDocument("a=1", "properties", { source: "" });
    console.log(JSON.stringify([before, loaded().includes("properties-file"), /yaml|toml/.test(loaded())]));
  `;
  expect(run(program)).toBe('["",true,false]');
  expect(run(readsEverything)).toBe("true,true,true,false");
});

test.each([
  ["esm", "bundle.mjs"],
  ["cjs", "bundle.cjs"],
])("an %s bundle for Node reads every format", (format, name) => {
  expect(run(bundle(readsEverything, { platform: "node", format }), name)).toBe("true,true,true,false");
});

test("a bundle for a browser needs nothing of Node", () => {
  const printed = [];
  runInNewContext(bundle(readsEverything, { platform: "browser" }), {
    console: { log: (line) => printed.push(line) },
  });
  expect(printed).toEqual(["true,true,true,false"]);
});

test("a bundle that reads no document holds no parser", () => {
  const program = 'import { formatOfPath } from "./dist/index.js"; console.log(formatOfPath("a"));';
  expect(bundle(program, { minify: true }).length).toBeLessThan(5000);
});
