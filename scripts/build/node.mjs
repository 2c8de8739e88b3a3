// dist/node: a few large files, as Node pays for each one that it opens. `.js` is for `import`, `.cjs` for
// `require`.
import { join } from "node:path";
import { build } from "esbuild";
import { minifySync } from "oxc-minify";
import { asFactory } from "./deferred.mjs";
import { common, entries, save } from "./sources.mjs";
import { split } from "./split.mjs";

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
  // Node prints the line that an uncaught error came from, so each function starts a line.
  return code.replace(/(?<=[;}])function \w+\(/g, "\n$&");
}

export async function buildNode(outdir) {
  for (const { name, code, notice } of await split()) {
    // An entry is small, and Node reads the names that it exports from its text.
    const emit = (file, text) =>
      save(join(outdir, file), entries.includes(name) ? text : notice + minified(file, text));
    const isDeferred = name.startsWith("deferred-");
    if (!isDeferred) emit(`${name}.js`, code);
    if (name === "cli") continue;
    const required = await toCommonJs(code);
    emit(`${name}.cjs`, `"use strict";\n${isDeferred ? asFactory(required) : required}`);
  }
}
