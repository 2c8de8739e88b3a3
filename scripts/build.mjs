// Builds dist/: the declarations, and the code twice.
// - modules/ has a file for each source file, so that a bundler can leave out whatever a program does not use.
// - node/ has a few large files, as Node pays for each one that it opens, and loads its parsers on first use.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const source = join(root, "src");
const dist = process.argv[2] ?? join(root, "dist");

const files = readdirSync(source, { recursive: true }).filter((path) => path.endsWith(".ts"));
const entries = files.filter((path) => /^\w+\.ts$/.test(path)).map((path) => join(source, path));
const portable = files.filter((path) => !/^cli\b|[./]types\.ts$|\.(?:node|bundled)\.ts$/.test(path));
const standIns = files.filter((path) => path.endsWith(".bundled.ts"));
const common = { absWorkingDir: root, format: "esm", target: "es2022", outbase: source, logLevel: "warning" };

/** Makes every entry reach all of the core, which then lands in one shared file. */
const oneCore = {
  name: "one-core",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!entries.includes(path) || path.endsWith("index.ts")) return undefined;
      return { contents: `${readFileSync(path, "utf8")}\nimport "./index.js";`, loader: "ts" };
    });
  },
};

rmSync(dist, { recursive: true, force: true });

const modules = { ...common, outdir: join(dist, "modules") };
const yamlLicence = readFileSync(join(root, "node_modules/yaml/LICENSE"), "utf8");
await Promise.all([
  build({ ...modules, entryPoints: portable.map((path) => join(source, path)) }),
  ...standIns.map((path) =>
    build({
      ...modules,
      entryPoints: [join(source, path)],
      bundle: true,
      packages: "external",
      banner: path.includes("parsers")
        ? { js: `/*! Holds parts of the yaml package.\n\n${yamlLicence}*/` }
        : {},
    }),
  ),
  build({
    ...common,
    outdir: join(dist, "node"),
    entryPoints: entries,
    bundle: true,
    splitting: true,
    platform: "node",
    packages: "external",
    ignoreAnnotations: true,
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 120,
    chunkNames: "shared-[hash]",
    plugins: [oneCore],
  }),
]);

const compiler = join(root, "node_modules/typescript-7/bin/tsc");
const flags = ["--noEmit", "false", "--emitDeclarationOnly", "--noCheck", "--outDir", join(dist, "types")];
execFileSync(process.execPath, [compiler, "-p", root, ...flags], { stdio: ["ignore", 2, 2] });
