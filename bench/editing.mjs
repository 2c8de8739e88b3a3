import * as c from "../dist/node/config.js";
import { quantity } from "../dist/node/index.js";
import { allocated, processorTime } from "./limits.mjs";

const Service = c.object({
  size: c.quantity("B"),
  timeout: c.quantity("ms").optional(),
  port: c.port().optional(),
});
const Config = c.object({ services: c.record(Service), ports: c.array(c.port()) });
const sizes = [32, 320, 3200];

const each = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const lines = (count, line) => each(count, line).join("\n");
const ports = (count) => each(count, (index) => index + 1);

/** A file of so many services, each with two values and an item in a list. */
const files = {
  json: (n) =>
    `{"services": {\n${lines(n, (at) => `  "s${at}": { "size": "100 MB", "timeout": "30 s" }, // note`)}\n}, "ports": [${ports(n)}]}`,
  yaml: (n) =>
    `services:\n${lines(n, (at) => `  s${at}: # note\n    size: 100 MB\n    timeout: 30 s`)}\nports:\n- ${ports(n).join("\n- ")}`,
  toml: (n) =>
    `ports = [${ports(n)}]\n${lines(n, (at) => `[services.s${at}] # note\nsize = "100 MB"\ntimeout = "30 s"`)}`,
  hocon: (n) =>
    `${lines(n, (at) => `services.s${at} { size = 100 MB, timeout = 30 s } # note`)}\nports = [${ports(n)}]`,
  properties: (n) =>
    lines(
      n,
      (at) =>
        `# note\nservices.s${at}.size = 100 MB\nservices.s${at}.timeout = 30 s\nports[${at}] = ${at + 1}`,
    ),
  dotenv: (n) =>
    `${lines(n, (at) => `SERVICES_S${at}_SIZE=100 MB # note\nSERVICES_S${at}_TIMEOUT=30 s`)}\nPORTS=${ports(n)}`,
  ini: (n) =>
    `ports[] = ${ports(n).join("\nports[] = ")}\n${lines(n, (at) => `[services.s${at}] ; note\nsize = 100 MB\ntimeout = 30 s`)}`,
};

const size = quantity("2 GB");
const changes = {
  "one change": () => ({ services: { s0: { size } } }),
  // In each service one value changes, one goes and one comes. Half as many services are added, and items come and go.
  "all change": (n) => ({
    services: Object.fromEntries(each(1.5 * n, (at) => [`s${at}`, { size, timeout: undefined, port: 80 }])),
    ports: ports(1.5 * n).filter((port) => port % 3 > 0),
  }),
};

export function editing(formats = Object.keys(files)) {
  console.log("\nEditing ten times as much: about 1,000 values against 100, and 10,000 against 1,000");
  for (const format of formats) {
    for (const [name, changesOf] of Object.entries(changes)) {
      const edits = sizes.map((count) => {
        const [text, given] = [files[format](count), changesOf(count)];
        return () => c.edit(Config, text, format, given);
      });
      // Each turn edits as many services, and so meets as many collections.
      const turn = (edit, at) => {
        const repeats = sizes.at(-1) / sizes[at];
        return processorTime(() => each(repeats, edit)) / repeats;
      };
      const rounds = each(Number(process.env.ROUNDS ?? 4), () => edits.map(turn));
      const times = sizes.map((_, at) => Math.min(...rounds.map((round) => round[at])));
      const steps = (figures) =>
        [1, 2].map((at) => `${(figures[at] / figures[at - 1]).toFixed(1)}×`.padStart(6)).join(" ");
      const label = `${format}, ${name}`.padEnd(26);
      console.log(
        `  ${label}${times[0].toFixed(1).padStart(5)} ms   time ${steps(times)}   memory ${steps(edits.map(allocated))}`,
      );
    }
  }
}
