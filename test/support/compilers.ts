import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packed.js";

export const compilers = { "5.9": "typescript-5", "6": "typescript", "7": "typescript-7" };

/** Checks files of a project as one program. Gives the output, and the errors in it with their whole text. */
export function compile(project, files, version, options = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2022",
    types: ["node"],
    skipLibCheck: true,
    noErrorTruncation: true,
    ...options,
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  const compiler = join(root, "node_modules", compilers[version], "bin/tsc");
  const run = spawnSync(process.execPath, [compiler, "-p", ".", "--pretty", "false"], {
    cwd: project,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const errors = [...run.stdout.matchAll(/^(?:(.+?)\((\d+),\d+\): )?error TS\d+: (.*(?:\n {2}.*)*)/gm)].map(
    ([, file, line, message]) => ({ file, line: Number(line), message }),
  );
  if (run.status !== 0 && errors.length === 0) throw new Error(`TypeScript ${version} failed: ${run.stderr}`);
  return { output: run.stdout, errors };
}
