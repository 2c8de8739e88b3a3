// Builds dist/: a few bundles, as Node pays for every module that it opens, and the declarations.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = process.argv[2] ?? join(root, "dist");

const isEntry = (path) => /^\w+\.ts$|\.(?:node|bundled)\.ts$/.test(path);
const entryPoints = readdirSync(join(root, "src"), { recursive: true })
  .filter(isEntry)
  .map((path) => ({ in: join(root, "src", path), out: basename(path, ".ts") }));

rmSync(dist, { recursive: true, force: true });

await build({
  absWorkingDir: root,
  entryPoints,
  outdir: dist,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  packages: "external",
  external: ["#*", "node:*"],
  chunkNames: "shared-[hash]",
  logLevel: "warning",
});
if (existsSync(join(dist, "cli.js"))) chmodSync(join(dist, "cli.js"), 0o755);

const compiler = join(root, "node_modules/typescript-7/bin/tsc");
const flags = [
  "-p",
  root,
  "--noEmit",
  "false",
  "--emitDeclarationOnly",
  "--noCheck",
  "--outDir",
  join(dist, "types"),
];
execFileSync(process.execPath, [compiler, ...flags], { stdio: ["ignore", 2, 2] });
