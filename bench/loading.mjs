import bytes from "bytes";
import convict from "convict";
import ms from "ms";
import { z } from "zod";
import * as c from "../dist/node/config.js";
import { numbers, race, report } from "./timing.mjs";

convict.addFormat({ name: "size", coerce: bytes.parse, validate: (value) => void value.toFixed() });
convict.addFormat({ name: "span", coerce: ms, validate: (value) => void value.toFixed() });

function load(count) {
  const services = numbers(count / 2).map((value, index) => [
    `service${index}`,
    {
      size: `${Math.floor(value)}${["kB", "MB", "GB"][index % 3]}`,
      timeout: `${Math.floor(value)}${["ms", "s", "h"][index % 3]}`,
    },
  ]);
  const text = JSON.stringify(Object.fromEntries(services));
  const ours = c.record(c.object({ size: c.quantity("B"), timeout: c.quantity("ms") }));
  const parsed = (parse) =>
    z
      .string()
      .transform((value) => parse(value))
      .pipe(z.number());
  const zods = z.record(z.string(), z.object({ size: parsed(bytes.parse), timeout: parsed(ms) }));
  const fields = { size: { format: "size", default: 0 }, timeout: { format: "span", default: 0 } };
  const convicts = convict(Object.fromEntries(services.map(([name]) => [name, fields])), {
    args: [],
    env: {},
  });
  const contenders = {
    measurand: () => c.loadOrThrow(ours, c.fromText(text, "json")),
    "zod, ms and bytes": () => zods.parse(JSON.parse(text)),
    convict: () => convicts.load(JSON.parse(text)).validate(),
  };
  report(`Loading ${count} sizes and durations from JSON text, for each value`, race(count, contenders, 15));
}

export function loading() {
  load(1000);
  load(10000);
}
