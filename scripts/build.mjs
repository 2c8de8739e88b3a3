// Builds dist/, or the folder that is named. Each part says what it is for.
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildModules } from "./build/modules.mjs";
import { buildNode } from "./build/node.mjs";
import { root } from "./build/sources.mjs";
import { buildTypes } from "./build/types.mjs";

const dist = resolve(process.argv[2] ?? join(root, "dist"));

rmSync(dist, { recursive: true, force: true });
await Promise.all([
  buildTypes(join(dist, "types")),
  buildModules(join(dist, "modules")),
  buildNode(join(dist, "node")),
]);
