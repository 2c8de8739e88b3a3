import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../support/packed.js";
import { useProject } from "../support/project.js";

const project = useProject();

// `npm run test:platforms` runs the same file in the other modes of Jest.
test.each(["node", "jsdom"])("Jest with no settings, in CommonJS and %s", (environment) => {
  const source = readFileSync(join(root, "platforms/programs/jest.test.ts"), "utf8");
  project.write("app/package.json", "{}");
  project.write("app/app.test.js", transformSync(source, { loader: "ts", format: "cjs" }).code);
  const jest = ["../node_modules/jest/bin/jest.js", "--env", environment, "--cacheDirectory", "../cache"];
  const { status, stderr } = project.node(jest, { cwd: "app" });
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/Tests: +(\d+) passed, \1 total/);
});
