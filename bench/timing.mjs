/** Results go here, so that the engine cannot drop the work that makes them. */
export const sink = { value: undefined };

/**
 * Times each contender's function, in turns, and gives the least nanoseconds that one of its `count`
 * operations took. The least of many short rounds is what a busy machine disturbs least.
 */
export function race(count, contenders, rounds = 25) {
  const entries = Object.entries(contenders).map(([name, run]) => ({
    name,
    run,
    repeats: 1,
    best: Infinity,
  }));
  for (let round = 0; round < rounds; round++) {
    for (const entry of entries) {
      const start = performance.now();
      for (let repeat = 0; repeat < entry.repeats; repeat++) sink.value = entry.run();
      const elapsed = performance.now() - start;
      entry.best = Math.min(entry.best, (elapsed * 1e6) / (count * entry.repeats));
      if (elapsed < 10) entry.repeats *= 2;
    }
  }
  return Object.fromEntries(entries.map(({ name, best }) => [name, best]));
}

const figure = (value) => `${Number(value.toPrecision(3))}`;

/** Prints measurand's figure, and each other's as a ratio to it. */
export function report(title, results, unit = "ns") {
  const { measurand, ...peers } = results;
  console.log(`\n${title}\n  ${"measurand".padEnd(22)}${figure(measurand)} ${unit}`);
  for (const [name, value] of Object.entries(peers)) {
    const ratio =
      value > measurand ? `${figure(value / measurand)}× ours` : `ours is ${figure(measurand / value)}×`;
    console.log(`  ${name.padEnd(22)}${`${figure(value)} ${unit}`.padEnd(14)}${ratio}`);
  }
}

/** The same numbers in every run. */
export function numbers(count, seed = 1) {
  let state = seed;
  return Array.from({ length: count }, () => {
    state = (state * 48271) % 2147483647;
    return 1 + (state / 2147483647) * 999;
  });
}

/** In milliseconds, the collector's threads included. */
export function processorTime(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}
