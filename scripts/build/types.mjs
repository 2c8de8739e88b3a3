// dist/types: one set of declarations for `import` and `require`, so that both see the same types and the same
// `CustomUnits`. They are CommonJS, which both can import.
import { execFile } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { promisify } from "node:util";
import { entries, filesIn, peers, root, save } from "./sources.mjs";

const SPECIFIER = /(?<=(?:\bfrom |\bimport\(| module |^import )")[^"]+(?=")/gm;

const targetOf = (file, specifier) => posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".d.ts");

const CUSTOM = "./units/custom.types.js";

/**
 * A program adds to `CustomUnits` through the main entry or through its twin. Where both only passed the
 * interface on, the compiler would keep one's additions and lose the other's. So each has an interface of its
 * own, and the real one extends both.
 */
function withOwnCustomUnits(entry, home) {
  const passedOn = `export type { CustomUnits } from "${CUSTOM}";`;
  const [declaration] = /\/\*\*(?:(?!\*\/).)*\*\/\s*export interface CustomUnits \{\s*\}/s.exec(home);
  if (!entry.includes(passedOn)) throw new Error(`src/index.ts must have the line ${passedOn}`);
  const extension = `declare module "${CUSTOM}" {\n    interface CustomUnits extends Own {}\n}`;
  return `${entry.replace(passedOn, () => declaration)}type Own = CustomUnits;\n${extension}\nexport {};\n`;
}

export async function buildTypes(folder) {
  const compiler = join(root, "node_modules/typescript-7/bin/tsc");
  const flags = ["--noEmit", "false", "--emitDeclarationOnly", "--noCheck", "--outDir", folder];
  await promisify(execFile)(process.execPath, [compiler, "-p", root, ...flags]);
  save(join(folder, "package.json"), '{ "type": "commonjs" }\n');

  const emitted = filesIn(folder).filter((file) => file.endsWith(".d.ts"));
  const texts = new Map(emitted.map((file) => [file, readFileSync(join(folder, file), "utf8")]));
  texts.set("index.d.ts", withOwnCustomUnits(texts.get("index.d.ts"), texts.get(targetOf("", CUSTOM))));
  save(join(folder, "index.d.ts"), texts.get("index.d.ts"));
  const specifiers = (file) => texts.get(file).match(SPECIFIER) ?? [];
  const imports = (file) =>
    specifiers(file)
      .map((specifier) => targetOf(file, specifier))
      .filter((target) => texts.has(target));
  const reachedFrom = (...starts) => {
    const reached = new Set(starts);
    for (const file of reached) for (const target of imports(file)) reached.add(target);
    return [...reached];
  };

  const roots = entries.filter((name) => name !== "cli").map((name) => `${name}.d.ts`);
  const needed = reachedFrom(...roots);
  for (const file of emitted) if (!needed.includes(file)) rmSync(join(folder, file));

  // An entry has a twin that is an ES module. So has what leads to a peer, which may have two sets of types.
  const namesPeer = (file) => specifiers(file).some((specifier) => peers.includes(specifier.split("/")[0]));
  const twins = needed.filter((file) => roots.includes(file) || reachedFrom(file).some(namesPeer));
  for (const file of twins) {
    const toTwin = (specifier) =>
      twins.includes(targetOf(file, specifier)) ? specifier.replace(/\.js$/, ".mjs") : specifier;
    save(join(folder, file.replace(/\.ts$/, ".mts")), texts.get(file).replace(SPECIFIER, toTwin));
  }
}
