// Bundles the sources into ES modules for Node: the shared files, a small file for each entry, and the deferred files.
import { readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { build } from "esbuild";
import {
  contentsOf,
  deferred,
  deferredWith,
  linker,
  REQUIRE,
  SINGLE,
  shared,
  standInFor,
  tiersOf,
} from "./deferred.mjs";
import { common, entries, files, licences, peers, source, withoutYamlPrinter } from "./sources.mjs";

const outputs = [
  ...entries.map((name) => ({ name, tiers: tiersOf(`${name}.ts`), path: join(source, `${name}.ts`) })),
  ...deferred.map((file) => ({ name: file.name, tiers: tiersOf(file.doors[0]), file })),
];

const inSource = (path) => relative(source, path).replaceAll("\\", "/");

/**
 * esbuild makes a file for each set of outputs that share code. So that there are only two, each output imports
 * all of its tiers, and has its own copy of anything else. `holds` has the modules of each tier.
 */
const arranging = (holds) => ({
  name: "arranging",
  setup(bundler) {
    const namespace = "generated";
    bundler.onResolve({ filter: /^\.\/shared-/, namespace }, ({ path }) => ({ path, external: true }));
    bundler.onResolve({ filter: /^generated:/ }, ({ path }) => {
      const name = path.slice("generated:".length);
      const output = outputs.find((each) => each.name === name);
      const pluginData = name in shared ? undefined : output;
      return output?.path ? { path: output.path, pluginData } : { path: name, namespace, pluginData };
    });
    bundler.onResolve({ filter: /^[.#]/ }, async ({ path, kind, resolveDir, pluginData: owner }) => {
      if (owner === "plain" || inSource(resolveDir).startsWith("..")) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: "plain" });
      if (found.errors.length > 0) return found;
      const name = inSource(found.path);
      const file = deferredWith(name);
      const target = file && file !== owner?.file ? { path: name, namespace } : { path: found.path };
      const id = target.namespace ? `${namespace}:${name}` : `src/${name}`;
      const isShared = !owner || owner.tiers.some((tier) => holds[tier].has(id));
      return isShared ? target : { ...target, suffix: `?${owner.name}`, pluginData: owner };
    });
    bundler.onLoad({ filter: /./ }, ({ path, namespace: from, suffix, pluginData }) => {
      if (from === "file" && inSource(path).startsWith("..")) return undefined;
      const output = suffix ? undefined : outputs.find((each) => path === (each.path ?? each.name));
      const taken = [
        ...(output?.tiers.map((tier) => `generated:${tier}`) ?? []),
        ...(output?.name === "config" ? SINGLE.map((name) => `./${name}`) : []),
      ];
      const imports = taken.map((name) => `import "${name}";`).join("");
      const generate = () =>
        output ? contentsOf(output.file) : path === "linker" ? linker : standInFor(path);
      const text = from === "file" ? readFileSync(path, "utf8") : generate();
      const resolveDir = from === "file" ? dirname(path) : source;
      return { contents: `${text}\n${imports}`, loader: "ts", resolveDir, pluginData };
    });
  },
});

const bundle = (names, holds) =>
  build({
    ...common,
    outdir: "out",
    entryPoints: names.map((name) => ({ in: `generated:${name}`, out: name })),
    bundle: true,
    splitting: true,
    external: ["node:*", ...peers],
    ignoreAnnotations: true,
    minifySyntax: true,
    legalComments: "none",
    // V8 checks every pattern that it parses, run or not, and these take long. `new RegExp` waits.
    supported: { "regexp-unicode-property-escapes": false },
    chunkNames: "part-[hash]",
    plugins: [withoutYamlPrinter, arranging(holds)],
    write: false,
    metafile: true,
  });

/** Has each `new RegExp` of a Unicode property built once, unless its flags give it a state. */
function withKeptPatterns(code) {
  const names = [];
  const kept = code.replace(
    /new RegExp\((?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'), "[imsu]+"\)/g,
    (call) => {
      names.push(`pattern$${names.length}`);
      return `(${names.at(-1)} ??= ${call})`;
    },
  );
  return names.length > 0 ? `${kept}\nvar ${names};` : code;
}

/** Copies are harmless, unless a source declares what is compared by identity. */
function refuseHarmfulCopies(metafile) {
  const texts = files.map((path) => readFileSync(join(source, path), "utf8"));
  const compared = new Set(texts.join("").match(/(?<=instanceof )\w+/g));
  const held = Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).flatMap((id) => (inputs[id].bytesInOutput > 0 ? id.split("?", 1) : [])),
  );
  for (const [index, path] of files.entries()) {
    if (held.indexOf(`src/${path}`) === held.lastIndexOf(`src/${path}`)) continue;
    const classes = texts[index].match(/(?<=^export class )\w+/gm) ?? [];
    if (classes.some((name) => compared.has(name)) || /^\w.*(?:\bSymbol\(|new Weak)/m.test(texts[index]))
      throw new Error(`src/${path} would be held twice: add it to SINGLE in scripts/build/deferred.mjs`);
  }
}

/** Each file's name, its code, and the licences of what it holds. */
export async function split() {
  const holds = {};
  for (const tier of Object.keys(shared))
    holds[tier] = new Set(Object.keys((await bundle([tier], {})).metafile.inputs));
  const { outputFiles, metafile } = await bundle(
    outputs.map(({ name }) => name),
    holds,
  );
  refuseHarmfulCopies(metafile);
  const described = (name) => metafile.outputs[`out/${name}.js`];
  const renamed = (text) =>
    text.replace(/part-[A-Z\d]{8}/g, (name) => {
      const tier = Object.keys(shared).find((each) => `src/${each}.ts` in described(name).inputs);
      if (!tier)
        throw new Error(`these are shared by some files only: ${Object.keys(described(name).inputs)}`);
      return shared[tier];
    });
  return outputFiles.map(({ path, text }) => ({
    name: renamed(basename(path, ".js")),
    code: withKeptPatterns(renamed(text).replaceAll(REQUIRE, "require")),
    notice: licences(described(basename(path, ".js"))),
    inputs: described(basename(path, ".js")).inputs,
  }));
}
