// biome-ignore-all lint/suspicious/noTemplateCurlyInString: substitutions are what is measured
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { GCProfiler, getHeapStatistics } from "node:v8";
import * as c from "../dist/node/config.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const MiB = 2 ** 20;
const deep = (levels) => "[".repeat(levels) + "]".repeat(levels);
const doubling = (first, double) =>
  `a0 = ${first}\n${lines(60, (index) => `a${index + 1} = ${double(`\${a${index}}`)}`)}`;

/** Documents past each limit. Where it can be, the excess comes last, after as much as the other limits allow. */
const oversized = {
  json: {
    size: () => " ".repeat(17 * MiB),
    values: () => `{${lines(800_000, (index) => `"k${index}":1,`)}}`,
    nesting: () => `{${lines(700_000, (index) => `"k${index}":1,`)}"z":${deep(201)}}`,
    "nesting, in a short text": () => `[${"[],".repeat(490_000)}${deep(201)}]`,
  },
  yaml: {
    size: () => "a: 1\n".repeat(4 * MiB),
    tokens: () => lines(200_000, (index) => `key${index}: ${index} MB`),
    "tokens after an anchor": () => `a: &a 1\n${lines(200_000, (index) => `key${index}: ${index} MB`)}`,
    "tokens in brackets": () => `[${"1,".repeat(400_000)}]`,
    "tokens in long lines": () => lines(120_000, (index) => `k${index}: ${"word ".repeat(24)}x`),
    "tokens in quotes": () => `"${"x".repeat(15 * MiB)}"`,
    nesting: () => `${lines(110_000, (index) => `k${index}: 1`)}\nz:\n${"- ".repeat(300)}`,
    "nesting by aliases": () =>
      `${"- 1\n".repeat(170_000)}- &a0 1\n${lines(300, (index) => `- &a${index + 1} [*a${index}]`)}`,
    "aliases alone": () => `- &a0 1\n${lines(60, (index) => `- &a${index + 1} [*a${index}, *a${index}]`)}`,
    aliases: () =>
      `${"- 1\n".repeat(170_000)}- &a0 1\n${lines(60, (index) => `- &a${index + 1} [*a${index}, *a${index}]`)}`,
    "aliased text": () => `${"- 1\n".repeat(170_000)}- &a ${"x".repeat(100_000)}\n${"- *a\n".repeat(400)}`,
    number: () => `${"- 1\n".repeat(170_000)}- 0x${"f".repeat(20_000)}`,
  },
  toml: {
    tokens: () => lines(200_000, (index) => `key${index} = "${index} MB"`),
    "tokens after long strings": () =>
      `${lines(1400, (index) => `k${index} = "${"\\t".repeat(5001)}"`)}\nz = [${"1,".repeat(200_000)}]`,
    nesting: () => `${lines(110_000, (index) => `k${index} = 1`)}\n[${"a.".repeat(150)}a]\nz = ${deep(100)}`,
    number: () => `${lines(110_000, (index) => `k${index} = 1`)}\nz = ${"1".repeat(20_000)}`,
  },
  hocon: {
    tokens: () => lines(200_000, (index) => `key${index} = ${index} MB`),
    "tokens in dotted keys": () => lines(100_000, (index) => `k${index}.a.b.c = 1`),
    "tokens in brackets": () => `a = [${"{},".repeat(400_000)}]`,
    nesting: () => `${lines(170_000, (index) => `k${index} = 1`)}\nz = ${deep(201)}`,
    "doubled text": () =>
      `${lines(170_000, (index) => `k${index} = 1`)}\n${doubling("x", (last) => last + last)}`,
    "doubled lists": () => doubling("[1]", (last) => last + last),
    "shared objects": () => doubling("{}", (last) => `{x = ${last}, y = ${last}}`),
    "a chain": () => "a += 1\n".repeat(60_000),
    "repeated merging": () => lines(5000, (index) => `a = \${?a} {k${index} = 1}`),
  },
  properties: {
    keys: () => lines(250_000, (index) => `key${index} = ${index} MB`),
    "keys with escapes": () => lines(250_000, (index) => `key${index} = ${"\\u00b5".repeat(8)}`),
    "parts of keys": () => lines(190_000, (index) => `k${index}.a.b = 1`),
  },
  dotenv: {
    keys: () => lines(250_000, (index) => `KEY${index}="${"\\n".repeat(24)}"`),
    "keys after line ends": () => "\r".repeat(14 * MiB) + lines(210_000, (index) => `K${index}=`),
    "parts of keys": () => lines(190_000, (index) => `K${index}_A_B=1`),
  },
  ini: {
    keys: () => lines(250_000, (index) => `key${index} = ${index} MB ; note`),
    "keys in quotes": () => lines(250_000, (index) => `key${index} = "${'\\"'.repeat(20)}"`),
    "keys after comments": () => ";\n".repeat(7 * MiB) + lines(210_000, (index) => `k${index}=`),
    "continued lines": () => `a =\n${" word\n".repeat(250_000)}`,
  },
};

/** In milliseconds, the collector's threads included. */
export function processorTime(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Prints the processor time of one refusal, in a process of its own. */
function refuse(format, name) {
  const text = Buffer.from(oversized[format][name]()).toString();
  globalThis.gc();
  const time = processorTime(() => {
    const { errors } = c.load(c.unknown(), c.fromText(text, format));
    if (errors?.at(-1).code !== "limit") throw new Error(`${format}: ${name} is not refused for a limit`);
  });
  console.log(time);
}

const script = fileURLToPath(import.meta.url);

export function refusing() {
  console.log("\nRefusing an oversized document in a new process with a 512 MB heap, in processor time");
  for (const [format, documents] of Object.entries(oversized)) {
    for (const name of Object.keys(documents)) {
      const flags = ["--max-old-space-size=512", "--expose-gc", script, format, name];
      const time = execFileSync(process.execPath, flags, { encoding: "utf8" });
      console.log(`  ${`${format}: ${name}`.padEnd(36)}${Math.round(time)} ms`);
    }
  }
}

/** The bytes that a piece of work allocates, which no peak of its memory can pass. */
export function allocated(work) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const after = getHeapStatistics().used_heap_size;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return freed.reduce((sum, bytes) => sum + bytes, after - before);
}

/** The least processor time of each load, in turns. Each turn reads as many values, and so meets as many collections. */
function leastTimes(loads) {
  const least = loads.map(() => Infinity);
  for (let round = 0; round < 7; round++) {
    loads.forEach((load, at) => {
      const repeats = (2 * sizes.at(-1)) / sizes[at];
      const time = processorTime(() => {
        for (let repeat = 0; repeat < repeats; repeat++) load();
      });
      least[at] = Math.min(least[at], time / repeats);
    });
  }
  return least;
}

const sizes = [100, 1000, 10_000];

const service = {
  json: (name) => `"${name}": { "size": "100 MB", "timeout": "30 s" },`,
  yaml: (name) => `${name}:\n  size: 100 MB\n  timeout: 30 s`,
  "yaml with anchors": (name) => `${name}: &${name}\n  size: 100 MB\n  timeout: 30 s`,
  toml: (name) => `[${name}]\nsize = "100 MB"\ntimeout = "30 s"`,
  hocon: (name) => `${name} { size = 100 MB, timeout = 30 s }`,
  properties: (name) => `${name}.size = 100 MB\n${name}.timeout = 30 s`,
  dotenv: (name) => `${name}_SIZE=100 MB\n${name}_TIMEOUT=30 s`,
  ini: (name) => `[${name}]\nsize = 100 MB\ntimeout = 30 s`,
};

export function scaling() {
  const Services = c.record(c.object({ size: c.quantity("B"), timeout: c.quantity("ms") }));
  console.log("\nLoading ten times as much: 1,000 values against 100, and 10,000 against 1,000");
  for (const [name, line] of Object.entries(service)) {
    const [format] = name.split(" ");
    const loads = sizes.map((values) => {
      const body = lines(values / 2, (index) => line(`service${index}`));
      const text = format === "json" ? `{${body}}` : body;
      return () => c.loadOrThrow(Services, c.fromText(text, format));
    });
    const steps = (figures) =>
      [1, 2].map((at) => `${(figures[at] / figures[at - 1]).toFixed(1)}×`.padStart(6)).join(" ");
    const times = leastTimes(loads);
    console.log(`  ${name.padEnd(20)}time ${steps(times)}   memory ${steps(loads.map(allocated))}`);
  }
}

if (process.argv[1] === script) refuse(process.argv[2], process.argv[3]);
