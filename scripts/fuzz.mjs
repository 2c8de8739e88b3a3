// Runs the tests that hold properties at length, with a new seed unless one is given.
import { spawnSync } from "node:child_process";

const { FUZZ_SEED = `${Date.now() % 2 ** 31}`, FUZZ_RUNS = "20000" } = process.env;
console.log(`FUZZ_SEED=${FUZZ_SEED} FUZZ_RUNS=${FUZZ_RUNS}`);

const folders =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ["units", "parser", "quantity", "config-io"].map((name) => `test/${name}`);
const args = ["node_modules/vitest/vitest.mjs", "run", "--testTimeout=0", ...folders];
process.exitCode =
  spawnSync(process.execPath, args, { stdio: "inherit", env: { ...process.env, FUZZ_SEED, FUZZ_RUNS } })
    .status ?? 1;
