import { build } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../../support/packed.js";

async function editingIn(names) {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from "./src/config.ts";`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => file.includes("/edit/") && inputs[file].bytesInOutput > 0);
}

test("a program that does not edit bundles none of it", async () => {
  expect(await editingIn("object, quantity, loadOrThrow, fromFile, watch, writeFile")).toEqual([]);
  expect(await editingIn("edit")).toContain("src/config-io/edit/planner.ts");
});
