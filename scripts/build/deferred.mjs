// Code that Node reads and compiles only when it is first called.
//
// Loading is synchronous, and before 22.12, as in Jest, only CommonJS can be loaded so. CommonJS cannot reach
// into an ES module either, so each deferred file exports a factory, which is handed the shared files that are
// running. One file thus serves both `import` and `require`.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { files, source } from "./sources.mjs";

/** Files whose functions most programs never call. What only they import is deferred with them. */
const DEFERRED = [
  /^quantity\/numbers\/float16\.node\.ts$/,
  /^config-io\/formats\/parsers\.\w+\.ts$/,
  /^config-io\/formats\/(?:hocon|ini|properties|toml)\/read\.ts$/,
  /^config-io\/write\/(?:write|file)\.ts$/,
  /^config-io\/documents\/(?:json-schema|markdown|sample)\.ts$/,
];

export const deferred = files.filter((path) => DEFERRED.some((pattern) => pattern.test(path)));

/** The files that are always loaded, each with the entry whose code it holds. */
export const shared = { "shared-core": "index", "shared-config": "config" };

export const sharedFor = (path) => Object.keys(shared).slice(0, path.startsWith("config-io/") ? 2 : 1);

export const outputName = (path) => `deferred-${path.replace(/\.ts$/, "").split(/[/.]/).slice(-2).join("-")}`;

/** Stands for `require` while esbuild bundles, which would hide the real name from the next bundler. */
export const REQUIRE = "MEASURAND_REQUIRE";

// A bundler and Bun give an ES module a `require` of its own. The global one, of `node -e`, is another file's.
const linker = `
  import Module from "node:module";
  const made = new Map();
  export const link = (factory, running) =>
    made.get(factory) ?? made.set(factory, factory(running, link)).get(factory);
  export const isOwn = (require) => require !== globalThis.require;
  export const requireFile = (url) => Module.createRequire(url)("./" + url.pathname.split("/").pop());
`;

/** Takes the place of a deferred file. Exports that are not functions cannot wait, and bring the file in. */
function standIn(path) {
  const text = readFileSync(join(source, path), "utf8");
  const functions = new Set(text.match(/(?<=^export (?:async )?function\*? )\w+/gm));
  const hasOthers = /^export (?!type |interface |(?:async )?function)/m.test(text);
  const file = JSON.stringify(`./${outputName(path)}.cjs`);
  const running = sharedFor(path);
  return `
    import { isOwn, link, requireFile } from "measurand:linker";
    ${running.map((name, index) => `import * as shared${index} from "./${name}.js";`).join("\n")}
    ${hasOthers ? `export * from ${JSON.stringify(join(source, path))};` : ""}
    let loaded;
    const load = () => loaded ??= link(
      typeof ${REQUIRE} === "function" && isOwn(${REQUIRE})
        ? ${REQUIRE}(${file})
        : requireFile(new URL(${file}, import.meta.url)),
      [${running.map((_, index) => `shared${index}`)}],
    );
    ${[...functions].map((name) => `export function ${name}(...given) { return load().${name}(...given); }`).join("\n")}
  `;
}

/** An esbuild plugin that gives whoever imports a deferred file its stand-in. */
export const deferring = {
  name: "deferring",
  setup(bundler) {
    const namespace = "stand-in";
    bundler.onResolve({ filter: /^measurand:linker$/ }, () => ({ path: "linker", namespace }));
    bundler.onResolve({ filter: /^\.\//, namespace }, ({ path }) => ({ path, external: true }));
    bundler.onResolve(
      { filter: /^[.#]/, namespace: "file" },
      async ({ path, kind, resolveDir, pluginData }) => {
        if (kind === "entry-point" || pluginData || resolveDir.includes("node_modules")) return undefined;
        const found = await bundler.resolve(path, { kind, resolveDir, pluginData: "again" });
        const target = relative(source, found.path).replaceAll("\\", "/");
        return deferred.includes(target) ? { path: target, namespace } : undefined;
      },
    );
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: path === "linker" ? linker : standIn(path),
      resolveDir: source,
    }));
  },
};

/** Turns CommonJS into a file that exports a factory for it. */
export function asFactory(code) {
  const linked = code.replace(/require\("\.\/(shared-\w+|part-\w+)\.cjs"\)/g, (call, name) =>
    name in shared ? `running[${Object.keys(shared).indexOf(name)}]` : `link(${call},running)`,
  );
  return `"use strict";module.exports=(function(running,link){const module={exports:{}};${linked}return module.exports});\n`;
}
