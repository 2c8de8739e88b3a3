import fc from "fast-check";

// Every run is the same unless FUZZ_SEED or FUZZ_RUNS asks for another or a longer one.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 20261221),
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
});
