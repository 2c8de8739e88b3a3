// dist/node: a few large files, as Node pays for each one that it opens. `.js` is for `import`, `.cjs` for
// `require`.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, transformSync } from "esbuild";
import { minifySync } from "oxc-minify";
import { asFactory, deferred, deferring, outputName, REQUIRE, shared, sharedFor } from "./deferred.mjs";
import { common, entries, licences, peers, save, source } from "./sources.mjs";

const pathOf = (entry) => join(source, `${entry}.ts`);

/** esbuild makes a file for each set of entries that share code. So each entry takes all of what it needs. */
const fewFiles = {
  name: "few-files",
  setup(bundler) {
    const needs = new Map([
      ...entries.map((name) => [pathOf(name), /^(?:index|constants)$/.test(name) ? "index" : "config"]),
      ...deferred.map((path) => [join(source, path), shared[sharedFor(path).at(-1)]]),
    ]);
    bundler.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => {
      if (!needs.has(path)) return undefined;
      const imports = ["index", needs.get(path)].map((name) => `import ${JSON.stringify(pathOf(name))};`);
      return { contents: `${readFileSync(path, "utf8")}\n${imports.join("")}`, loader: "ts" };
    });
  },
};

/** Bundles the sources into ES modules, and gives each with the names of the others that it imports. */
async function split(outdir) {
  const { outputFiles, metafile } = await build({
    ...common,
    outdir,
    entryPoints: [
      ...entries.map((name) => ({ in: pathOf(name), out: name })),
      ...deferred.map((path) => ({ in: join(source, path), out: outputName(path) })),
    ],
    bundle: true,
    splitting: true,
    external: ["node:*", ...peers],
    ignoreAnnotations: true,
    minifySyntax: true,
    legalComments: "none",
    chunkNames: "part-[hash]",
    plugins: [deferring, fewFiles],
    write: false,
    metafile: true,
  });
  const outputs = Object.entries(metafile.outputs).map(([path, output]) => [basename(path, ".js"), output]);
  const names = new Map(
    Object.entries(shared).map(([name, entry]) => [
      outputs.find(([, { inputs }]) => `src/${entry}.ts` in inputs)[0],
      name,
    ]),
  );
  const renamed = (text) => text.replace(/part-[A-Z\d]{8}/g, (name) => names.get(name) ?? name);
  return new Map(
    outputs.map(([name, output]) => {
      const code = renamed(outputFiles.find(({ path }) => basename(path, ".js") === name).text);
      const imports = output.imports.map(({ path }) => renamed(basename(path, ".js")));
      return [
        renamed(name),
        { code: code.replaceAll(REQUIRE, "require"), imports, notice: licences(output) },
      ];
    }),
  );
}

// Jest's jsdom asks for a browser's code, and gets this. So it names no module of Node to a bundler.
const moduleOfNode = "export default { createRequire: () => (name) => module.require?.(name) };";

async function toCommonJs(code) {
  const plugin = {
    name: "commonjs",
    setup(bundler) {
      bundler.onResolve({ filter: /^node:module$/ }, ({ path }) => ({ path, namespace: "node" }));
      bundler.onLoad({ filter: /./, namespace: "node" }, () => ({ contents: moduleOfNode }));
      bundler.onResolve({ filter: /./ }, ({ path }) => ({
        path: path.replace(/^(\.\/.*)\.js$/, "$1.cjs"),
        external: true,
      }));
    },
  };
  const { outputFiles } = await build({
    ...common,
    stdin: { contents: code },
    bundle: true,
    format: "cjs",
    // This adds the list of exports that Node reads when an ES module imports the file.
    platform: "node",
    // What is left of it is never reached, as this file has a `require` of its own.
    define: { "import.meta.url": "undefined" },
    plugins: [plugin],
    write: false,
  });
  return outputFiles[0].text;
}

/** Functions and classes keep their names for stack traces, which costs next to nothing. */
function minified(name, text) {
  const isModule = name.endsWith(".js");
  const mangle = { toplevel: true, keepNames: true, reserved: ["module", "require"] };
  const options = { module: isModule, compress: false, mangle, codegen: { asciiOnly: true } };
  const { code, errors } = minifySync(name, text, options);
  if (errors.length > 0) throw new Error(`${name}: ${errors[0].message}`);
  // Node prints the line that an uncaught error came from, so lines are kept short.
  return transformSync(code, { minifyWhitespace: true, lineLimit: 160, legalComments: "none" }).code;
}

export async function buildNode(outdir) {
  const chunks = await split(outdir);
  const reachedFrom = (starts) => {
    const reached = new Set(starts);
    for (const name of reached)
      for (const each of chunks.get(name).imports) if (chunks.has(each)) reached.add(each);
    return [...reached];
  };
  const emit = async (names, extension, convert) => {
    for (const name of names) {
      const { code, notice } = chunks.get(name);
      const text = await convert(code);
      // An entry is small, and Node reads the names that it exports from its text.
      save(
        join(outdir, name + extension),
        entries.includes(name) ? text : notice + minified(name + extension, text),
      );
    }
  };
  const asRequired = async (code) =>
    `"use strict";${(await toCommonJs(code)).replace(/\.\/part-(\w+)\.cjs/g, "./part-$1.required.cjs")}`;
  const required = reachedFrom(entries.filter((name) => name !== "cli"));
  const isPart = (name) => name.startsWith("part-");
  await Promise.all([
    emit(reachedFrom(entries), ".js", (code) => code),
    emit(
      required.filter((name) => !isPart(name)),
      ".cjs",
      asRequired,
    ),
    emit(required.filter(isPart), ".required.cjs", asRequired),
    emit(
      reachedFrom(deferred.map(outputName)).filter((name) => !(name in shared)),
      ".cjs",
      async (code) => asFactory(await toCommonJs(code)),
    ),
  ]);
}
