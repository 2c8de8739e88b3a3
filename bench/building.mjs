import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle, bundledPrograms, expressions, uncheckedExpressions } from "./programs.mjs";
import { report } from "./timing.mjs";

const bench = fileURLToPath(new URL(".", import.meta.url));
export const root = join(bench, "..");

/** Runs each contender a few times, in turns, and keeps its least figure. */
export function least(names, rounds, measure) {
  const results = Object.fromEntries(names.map((name) => [name, Infinity]));
  for (let round = 0; round < rounds; round++)
    for (const name of names) results[name] = Math.min(results[name], measure(name));
  return results;
}

export function inScratch(work) {
  const folder = mkdtempSync(join(bench, "node_modules", ".scratch-"));
  try {
    work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function checking() {
  const programs = {
    measurand: expressions("measurand"),
    "safe-units": expressions("safe-units"),
    "no units": uncheckedExpressions,
  };
  inScratch((folder) => {
    const paths = { measurand: [join(root, "dist/types/index.d.ts")] };
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: "preserve",
      target: "es2022",
      lib: ["es2022"],
      types: [],
      paths,
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["program.ts"] }));
    for (const [version, compiler] of [
      ["5.9", "typescript-5"],
      ["7", "typescript-7"],
    ]) {
      const seconds = (library) => {
        writeFileSync(join(folder, "program.ts"), programs[library]);
        const flags = [
          join(root, "node_modules", compiler, "bin/tsc"),
          "-p",
          folder,
          "--extendedDiagnostics",
        ];
        return (
          1000 * /Total time: +([\d.]+)s/.exec(execFileSync(process.execPath, flags, { encoding: "utf8" }))[1]
        );
      };
      report(
        `Type-checking 1,000 three-unit expressions, TypeScript ${version}`,
        least(Object.keys(programs), 12, seconds),
        "ms",
      );
    }
  });
}

export function bundling() {
  for (const [work, programs] of Object.entries(bundledPrograms)) {
    const sizes = Object.entries(programs).map(([name, text]) => [
      name,
      bundle(text, name === "measurand" ? root : bench).size / 1000,
    ]);
    report(`A bundle that ${work}, minified and gzipped`, Object.fromEntries(sizes), "kB");
  }
}

export function importing() {
  inScratch((folder) => {
    writeFileSync(join(folder, "empty.mjs"), "");
    const files = {
      measurand: join(root, "dist/node/index.js"),
      "an empty module": join(folder, "empty.mjs"),
      "measurand/config": join(root, "dist/node/config.js"),
    };
    const milliseconds = (name) => {
      const code = `const start = performance.now(); await import(${JSON.stringify(files[name])}); console.log(performance.now() - start);`;
      return +execFileSync(process.execPath, ["--input-type=module", "-e", code], { encoding: "utf8" });
    };
    report("Importing, in a new process", least(Object.keys(files), 20, milliseconds), "ms");
  });
}
