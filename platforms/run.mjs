// The slow checks of the packed package, as users install and run it: `npm run test:platforms`.
// They need the npm registry, and `chromium` on the PATH or named in CHROMIUM.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const root = join(here, "..");
const scratch = mkdtempSync(join(tmpdir(), "measurand-platforms-"));
after(() => rmSync(scratch, { recursive: true }));

const tool = (name) => join(here, "node_modules/.bin", name);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
const expected =
  "2400 Book/min; 60 s, 60 s, 60 s, 60 s, 60 s, 60 s; unit-mismatch; [0.2998] m; 299792.458 km/s";

function install(name, specifier) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", specifier);
  copyFileSync(join(here, "program.mjs"), join(folder, "program.mjs"));
  buildSync({
    entryPoints: [join(folder, "program.mjs")],
    format: "cjs",
    outfile: join(folder, "program.cjs"),
  });
  return folder;
}

const tarball = join(scratch, run(root, "npm", "pack", "--silent", "--pack-destination", scratch));
const project = install("packed", tarball);

test("publint", () => void run(root, tool("publint"), "run", tarball, "--strict"));

// Every supported Node can `require` an ES module, which is all that the other profiles object to.
test("Are the Types Wrong", () => void run(root, tool("attw"), tarball, "--profile", "esm-only"));

test("installed from a git URL, at the last commit", () => {
  const folder = install("cloned", `git+${pathToFileURL(root)}`);
  assert.equal(run(folder, process.execPath, "program.mjs"), expected);
  assert.equal(run(folder, "npx", "--no", "measurand", "convert", "100 MB/s", "Gbit/min"), "48 Gbit/min");
});

const runtimes = {
  "Node 20.19": join(here, "node_modules/node-oldest/bin/node"),
  "the newest Node": join(here, "node_modules/node/bin/node"),
  Bun: tool("bun"),
};
for (const [name, runtime] of Object.entries(runtimes)) {
  test(`${name}, by import and by require`, () => {
    for (const program of ["program.mjs", "program.cjs"])
      assert.equal(run(project, runtime, program), expected);
  });
}

test("the command loads a TypeScript schema on the newest Node and on Bun", () => {
  writeFileSync(
    join(project, "schema.mts"),
    'import * as c from "measurand/config"; export default c.object({ a: c.quantity("s") }) as c.Schema;',
  );
  writeFileSync(join(project, "a.yaml"), "a: 1 h");
  for (const runtime of [runtimes["the newest Node"], runtimes.Bun]) {
    assert.equal(
      run(project, runtime, "node_modules/.bin/measurand", "check", "schema.mts", "a.yaml"),
      "a.yaml: ok",
    );
  }
});

test("bundled, in Chromium", () => {
  buildSync({
    entryPoints: [join(project, "program.mjs")],
    bundle: true,
    minify: true,
    outfile: join(project, "bundle.js"),
  });
  const page =
    '<body><script>console.log = (text) => { document.body.textContent = text; };</script><script src="bundle.js"></script>';
  writeFileSync(join(project, "page.html"), `<meta charset="utf-8">${page}`);
  const flags = [
    ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"],
    ...["--disable-component-update", "--disable-sync", `--user-data-dir=${join(scratch, "profile")}`],
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const dom = run(
    project,
    process.env.CHROMIUM ?? "chromium",
    ...flags,
    "--dump-dom",
    `${pathToFileURL(join(project, "page.html"))}`,
  );
  assert.equal(/<body>(.*?)<\/body>/s.exec(dom)?.[1], expected);
});
