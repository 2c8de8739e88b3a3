import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../../support/packed.js";

test("a kind of descriptor that an interpreter leaves out does not compile", () => {
  const copy = mkdtempSync(join(tmpdir(), "measurand-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of ["src", "tsconfig.json", "package.json"])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  const spec = join(copy, "src/config-io/spec/spec.ts");
  writeFileSync(
    spec,
    readFileSync(spec, "utf8").replace("export type Core =", '$& | { readonly kind: "new" }'),
  );

  const compiler = join(root, "node_modules/typescript-7/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [compiler, "--pretty", "false"], {
    cwd: copy,
    encoding: "utf8",
  });
  const refused = [
    ...stdout.matchAll(/^src\/config-io\/(.*)\.ts\(.*(?:return statement|return a value|'never')/gm),
  ];
  expect(refused.map(([, file]) => file)).toEqual(
    expect.arrayContaining([
      "arbitrary/configs",
      "documents/json-schema",
      "documents/markdown",
      "documents/sample",
      "encode/encode",
      "read/claim",
      "read/read",
      "spec/expected",
      "spec/inspect",
    ]),
  );
});
