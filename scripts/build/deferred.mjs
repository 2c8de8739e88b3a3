// Code that Node reads and compiles only when it is first called.
//
// Loading is synchronous, and before 22.12, as in Jest, only CommonJS can be loaded so. CommonJS cannot reach
// into an ES module either, so each deferred file exports a factory, which is handed the shared files that are
// running. One file thus serves both `import` and `require`.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { toCommonJs } from "./commonjs.mjs";
import { files, source } from "./sources.mjs";

/**
 * Each deferred file, and the sources whose functions lead into it. It holds its own copy of what only deferred
 * code imports.
 */
const DOORS = {
  float16: /^quantity\/numbers\/float16\.node/,
  parse: /^quantity\/text\/parse-quantity|^parser\/lenient\/define-dialect/,
  format: /^quantity\/text\/(?:format|list-units)\.ts/,
  "json-errors": /^config-io\/formats\/(?:json\/explain|parsers\.json)/,
  yaml: /^config-io\/formats\/(?:yaml\/any|parsers\.yaml)/,
  toml: /^config-io\/formats\/(?:toml\/read|parsers\.toml)/,
  hocon: /^config-io\/formats\/hocon\/read/,
  ini: /^config-io\/formats\/ini\/read/,
  properties: /^config-io\/formats\/(?:properties\/read|parsers\.properties)/,
  sources: /^config-io\/sources\/(?:args|directory|expand)\.ts/,
  report: /^config-io\/load\/(?:report|format-report|watch)\.ts/,
  write: /^config-io\/(?:write\/(?:write|file)|formats\/\w+\/print)\.ts/,
  edit: /^config-io\/edit\//,
  documents: /^config-io\/documents\/(?:json-schema|markdown|sample)\.ts/,
};

/** Sources that only deferred code imports, but of which there must be one copy. They join the shared files. */
export const SINGLE = ["config-io/edit/typed-in.ts"];

/** The names that a source exports, if all are functions. Only a call can wait for its file. */
function functionsOf(path) {
  const text = readFileSync(join(source, path), "utf8");
  if (/^export (?!type |interface |(?:async )?function)/m.test(text)) return [];
  return [...new Set(text.match(/(?<=^export (?:async )?function\*? )\w+/gm))];
}

export const deferred = Object.entries(DOORS).flatMap(([name, pattern]) => {
  const doors = files.filter((path) => pattern.test(path) && functionsOf(path).length > 0);
  return doors.length > 0 ? [{ name: `deferred-${name}`, doors }] : [];
});

export const deferredWith = (path) => deferred.find(({ doors }) => doors.includes(path));

/** The files that are always loaded, by the entry whose code each holds. The later imports the earlier. */
export const shared = { index: "shared-core", config: "shared-config" };

/** The entries whose shared files a source may use. */
export const tiersOf = (path) =>
  /^(?:quantity\/|parser\/|(?:index|constants)\.ts)/.test(path) ? ["index"] : ["index", "config"];

const exportedAs = ({ doors }, path, name) => `${name}${doors.indexOf(path)}`;

/** The source of a deferred file. */
export const contentsOf = (file) =>
  file.doors
    .map((path) => {
      const names = functionsOf(path).map((name) => `${name} as ${exportedAs(file, path, name)}`);
      return `export { ${names} } from "./${path}";`;
    })
    .join("\n");

/** Stands for `require` while esbuild bundles, which would hide the real name from the next bundler. */
export const REQUIRE = "MEASURAND_REQUIRE";

// A bundler and Bun give an ES module a `require` of its own. The global one, of `node -e`, is another file's.
export const linker = `
  import Module from "node:module";
  const made = new Map();
  export const link = (factory, ...running) =>
    made.get(factory) ?? made.set(factory, factory(running)).get(factory);
  export const isOwn = (require) => require !== globalThis.require;
  export const requireFile = (url) => Module.createRequire(url.href)("./" + url.pathname.split("/").pop());
`;

/** The source that takes a door's place outside its own file. File tracers follow its `new URL`. */
export function standInFor(path) {
  const file = deferredWith(path);
  const name = JSON.stringify(`./${file.name}.cjs`);
  const tiers = tiersOf(path);
  const call = (each) =>
    `export function ${each}(...given) { return load().${exportedAs(file, path, each)}(...given); }`;
  return `
    import { isOwn, link, requireFile } from "generated:linker";
    ${tiers.map((tier) => `import * as ${tier} from "./${shared[tier]}.js";`).join("\n")}
    let loaded;
    const load = () => loaded ??= link(
      typeof ${REQUIRE} === "function" && isOwn(${REQUIRE})
        ? ${REQUIRE}(${name})
        : requireFile(new URL(${name}, import.meta.url)),
      ${tiers},
    );
    ${functionsOf(path).map(call).join("\n")}
  `;
}

/** An ES module as a file that exports a factory for it. The brackets have V8 compile it in one pass. */
export function asFactory(code) {
  const running = (path) => `running[${Object.values(shared).indexOf(basename(path, ".js"))}]`;
  return `module.exports = (function (running) { const exports = {}; ${toCommonJs(code, running)}; return exports; });`;
}
