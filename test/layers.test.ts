import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/packed.js";

const layers = ["units", "parser", "quantity", "config-io", "cli"];
const source = join(root, "src");

test.each(layers)("%s imports from no later folder", (layer) => {
  const files = readdirSync(join(source, layer), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imported = files.flatMap((name) => {
    const path = join(source, layer, name);
    const targets = [...readFileSync(path, "utf8").matchAll(/from "(\.[^"]*)"/g)];
    return targets.map(([, target]) => relative(source, join(dirname(path), target)).split(sep)[0]);
  });
  expect(imported).toContain(layer);
  expect(imported.filter((folder) => layers.indexOf(folder) > layers.indexOf(layer))).toEqual([]);
});
