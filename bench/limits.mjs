// biome-ignore-all lint/suspicious/noTemplateCurlyInString: substitutions are what is measured
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { GCProfiler, getHeapStatistics } from "node:v8";
import * as c from "../dist/node/config.js";
import { quantity } from "../dist/node/index.js";
import { processorTime } from "./timing.mjs";

const each = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const lines = (count, line) => each(count, line).join("\n");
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
    "tokens, read by the library": () => `%YAML 1.2\n---\n${oversized.yaml.tokens()}`,
    "tokens in brackets": () => `[${"1,".repeat(400_000)}]`,
    "tokens in long lines": () => lines(120_000, (index) => `k${index}: ${"word ".repeat(24)}x`),
    "tokens in quotes": () => `"${"x".repeat(15 * MiB)}"`,
    nesting: () => `${lines(110_000, (index) => `k${index}: 1`)}\nz:\n${"- ".repeat(300)}`,
    "nesting by aliases": () =>
      `${"- 1\n".repeat(170_000)}- &a0 1\n${lines(300, (index) => `- &a${index + 1} [*a${index}]`)}`,
    "aliases alone": () => `- &a0 1\n${lines(60, (index) => `- &a${index + 1} [*a${index}, *a${index}]`)}`,
    aliases: () =>
      `${"- 1\n".repeat(170_000)}- &a0 1\n${lines(60, (index) => `- &a${index + 1} [*a${index}, *a${index}]`)}`,
    "aliases, read by the library": () => `%YAML 1.2\n---\n${oversized.yaml.aliases()}`,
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
  console.log(
    "\nRefusing an oversized document in a new process with a 512 MB heap, least processor time of three",
  );
  for (const [format, documents] of Object.entries(oversized)) {
    for (const name of Object.keys(documents)) {
      const flags = ["--max-old-space-size=512", "--expose-gc", script, format, name];
      const time = Math.min(...each(3, () => execFileSync(process.execPath, flags, { encoding: "utf8" })));
      console.log(`  ${`${format}: ${name}`.padEnd(36)}${Math.round(time)} ms`);
    }
  }
}

/** The bytes that a piece of work allocates, which no peak of its memory can pass. */
function allocated(work) {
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

const Service = c.object({
  size: c.quantity("B"),
  timeout: c.quantity("ms").optional(),
  port: c.port().optional(),
});
const Config = c.object({ services: c.record(Service), ports: c.array(c.port()) });
const ports = (count) => each(count, (index) => index + 1);

/** A file of so many services, each with two values and an item in a list. */
const files = {
  json: (count, size) =>
    `{"services": {\n${lines(count, (at) => `  "s${at}": { "size": "${size}", "timeout": "30 s" }, // note`)}\n}, "ports": [${ports(count)}]}`,
  yaml: (count, size) =>
    `services:\n${lines(count, (at) => `  s${at}: # note\n    size: ${size}\n    timeout: 30 s`)}\nports:\n- ${ports(count).join("\n- ")}`,
  "yaml, anchors": (count, size) => files.yaml(count, size).replace(/(s\d+):/g, "$1: &$1"),
  "yaml, library": (count, size) => `%YAML 1.2\n---\n${files.yaml(count, size)}`,
  toml: (count, size) =>
    `ports = [${ports(count)}]\n${lines(count, (at) => `[services.s${at}] # note\nsize = "${size}"\ntimeout = "30 s"`)}`,
  hocon: (count, size) =>
    `${lines(count, (at) => `services.s${at} { size = "${size}", timeout = 30 s } # note`)}\nports = [${ports(count)}]`,
  properties: (count, size) =>
    lines(
      count,
      (at) =>
        `# note\nservices.s${at}.size = ${size}\nservices.s${at}.timeout = 30 s\nports[${at}] = ${at + 1}`,
    ),
  dotenv: (count, size) =>
    `${lines(count, (at) => `SERVICES_S${at}_SIZE=${size} # note\nSERVICES_S${at}_TIMEOUT=30 s`)}\nPORTS=${ports(count)}`,
  ini: (count, size) =>
    `ports[] = ${ports(count).join("\nports[] = ")}\n${lines(count, (at) => `[services.s${at}] ; note\nsize = ${size}\ntimeout = 30 s`)}`,
};

/** Each kind of work is made ready for a file of so many services. */
const works = {
  loading: (file, format, count) => {
    const source = c.fromText(file(count, "100 MB"), format);
    return () => c.loadOrThrow(Config, source);
  },
  "with report": (file, format, count) => {
    const source = c.fromText(file(count, "100 MB"), format);
    return () => c.load(Config, source).report;
  },
  expansion: (file, format, count) => {
    const source = c.fromText(file(count, "${SIZE:-1} ${UNIT}"), format, {
      expand: true,
      env: { UNIT: "MB" },
    });
    return () => c.loadOrThrow(Config, source);
  },
  "one edit": (file, format, count) => {
    const text = file(count, "100 MB");
    return () => c.edit(Config, text, format, { services: { s0: { size: quantity("2 GB") } } });
  },
  // In each service one value changes, one goes and one comes. Half as many services are added, and items come and go.
  "all edited": (file, format, count) => {
    const text = file(count, "100 MB");
    const service = { size: quantity("2 GB"), timeout: undefined, port: 80 };
    const changes = {
      services: Object.fromEntries(each(1.5 * count, (at) => [`s${at}`, service])),
      ports: ports(1.5 * count).filter((port) => port % 3 > 0),
    };
    return () => c.edit(Config, text, format, changes);
  },
};

const counts = [34, 340, 3400];

/** How time and memory grow from each size to the next. Each turn covers as many values, and so meets as many collections. */
function growth(work) {
  const sized = counts.map(work);
  const turn = (run, at) => {
    const repeats = counts.at(-1) / counts[at];
    return processorTime(() => each(repeats, () => void run())) / repeats;
  };
  const rounds = [];
  // The first rounds compile the code. Of the rest the median is taken, as the least would leave out the collector.
  for (let spent = 0; rounds.length < 5 || spent < 1500; )
    spent += processorTime(() => rounds.push(sized.map(turn)));
  const median = (figures) => figures.sort((one, other) => one - other)[figures.length >> 1];
  const times = [1, 2].map((at) => median(rounds.slice(2).map((round) => round[at] / round[at - 1])));
  const [small, usual, large] = sized.map(allocated);
  return [...times, Math.max(usual / small, large / usual)];
}

export function scaling(names = Object.keys(files), kinds = Object.keys(works)) {
  console.log(
    "\nTen times the size costs so many times as much: processor time for 1,000 values against 100,",
  );
  console.log("for 10,000 against 1,000, and memory allocated in the worse of the two steps");
  const row = (head, cells) =>
    console.log(`  ${head.padEnd(14)}${cells.map((cell) => cell.padStart(17)).join("")}`);
  row("", kinds);
  for (const name of names) {
    const [format] = name.split(",");
    const cells = kinds.map((kind) => growth((count) => works[kind](files[name], format, count)));
    row(
      name,
      cells.map((ratios) => ratios.map((ratio) => ratio.toFixed(1).padStart(5)).join("")),
    );
  }
}

if (process.argv[1] === script) refuse(process.argv[2], process.argv[3]);
