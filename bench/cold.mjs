import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { numbers, report } from "./timing.mjs";

const bench = fileURLToPath(new URL(".", import.meta.url));
const ROUNDS = 40;

const settings = numbers(50).map((value, index) => {
  const isSize = index % 2 === 0;
  const suffix = (isSize ? ["kB", "MB", "GB"] : ["ms", "s", "h"])[index % 3];
  return { key: `${isSize ? "size" : "timeout"}${index}`, isSize, text: `${Math.floor(value)}${suffix}` };
});
const fields = (size, span) =>
  settings.map(({ key, isSize }) => `${key}: ${isSize ? size : span}`).join(", ");
const glue = `
  import { readFileSync } from "node:fs";
  import bytes from "bytes";
  import ms from "ms";
  import { parse } from "yaml";
  const tree = parse(readFileSync("app.yaml", "utf8"));`;

const programs = {
  measurand: `
    import * as c from "measurand/config";
    c.loadOrThrow(c.object({ ${fields('c.quantity("B")', 'c.quantity("ms")')} }), c.fromFile("app.yaml"));`,
  "Valibot and glue": `
    import * as v from "valibot"; ${glue}
    const by = (read) => v.pipe(v.string(), v.transform((text) => read(text)), v.number());
    v.parse(v.object({ ${fields("by(bytes.parse)", "by(ms)")} }), tree);`,
  "zod and glue": `
    import { z } from "zod"; ${glue}
    const by = (read) => z.string().transform((text) => read(text)).pipe(z.number());
    z.object({ ${fields("by(bytes.parse)", "by(ms)")} }).parse(tree);`,
  empty: "",
};

/** A new process that imports, declares and loads. The glue is yaml, ms and bytes. */
export function coldStart() {
  const folder = mkdtempSync(join(bench, "node_modules", ".cold-"));
  try {
    for (const name of ["package.json", "dist"])
      cpSync(join(bench, "..", name), join(folder, "node_modules/measurand", name), { recursive: true });
    writeFileSync(join(folder, "app.yaml"), settings.map(({ key, text }) => `${key}: ${text}\n`).join(""));
    const entries = Object.entries(programs).map(([name, program], index) => {
      writeFileSync(join(folder, `${index}.mjs`), program);
      return { name, file: `${index}.mjs`, least: Infinity };
    });
    for (let round = 0; round < ROUNDS; round++) {
      for (const entry of entries) {
        const start = performance.now();
        execFileSync(process.execPath, [entry.file], { cwd: folder });
        entry.least = Math.min(entry.least, performance.now() - start);
      }
    }
    const empty = entries.pop().least;
    const times = Object.fromEntries(entries.map(({ name, least }) => [name, least - empty]));
    report("A new process loads 50 sizes and durations from YAML, less an empty process", times, "ms");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
