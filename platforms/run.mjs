// The slow checks of the packed package, as users install and run it: `npm run test:platforms`.
// They need the npm registry, and `chromium` on the PATH or named in CHROMIUM.
// For one of them: node --test --test-name-pattern=Deno platforms/run.mjs
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { nodeFileTrace } from "@vercel/nft";
import { buildSync } from "esbuild";
import { build as vite } from "vite";
import webpack from "webpack";
import { jestModes, runJest } from "./jest.mjs";
import { checkPicker } from "./picker.mjs";
import { here, install, link, project, root, run, scratch, tarball, tool } from "./project.mjs";

const expected =
  "2400 Book/min; 60,60,60,60,60,60,60; unit-mismatch,syntax; [0.2998] m; 299792.458 km/s; 3600 s; 7200 s; m";
const works = (folder, ...command) => assert.equal(run(folder, ...command), expected);
const inProject = (path) => join(project, path);

// A bundle runs here, where it can find nothing that it left out.
const apart = join(scratch, "apart");
mkdirSync(apart);

const nodeOf = (name) => join(here, "node_modules", name, "bin/node");
const newestNode = nodeOf("node");
// Before 22.3 there is no `process.getBuiltinModule`, and before 22.12 no `require` of an ES module.
const oddNode = nodeOf("node-22.2");

test("publint", () => void run(root, tool("publint"), "run", tarball, "--strict"));

test("Are the Types Wrong, in every mode", () => void run(root, tool("attw"), tarball));

test("installed from a git URL, at the last commit", () => {
  const folder = install("cloned", `git+${pathToFileURL(root)}`);
  works(folder, process.execPath, "files.mjs");
  assert.equal(run(folder, "npx", "--no", "measurand", "convert", "100 MB/s", "Gbit/min"), "48 Gbit/min");
});

buildSync({
  entryPoints: [inProject("files.mjs")],
  bundle: true,
  packages: "external",
  platform: "node",
  outfile: inProject("files.cjs"),
});
const runtimes = {
  "Node 20.19": [nodeOf("node-oldest")],
  ...Object.fromEntries(
    ["21.0", "21.7", "22.2", "22.11", "24"].map((n) => [`Node ${n}`, [nodeOf(`node-${n}`)]]),
  ),
  "the newest Node": [newestNode],
  Bun: [tool("bun")],
  Deno: [tool("deno"), "run", "--allow-read", "--allow-write", "--allow-env"],
};
for (const [name, runtime] of Object.entries(runtimes)) {
  test(`${name}, by import, by require and as a command`, () => {
    for (const program of ["files.mjs", "files.cjs"]) works(project, ...runtime, program);
    writeFileSync(inProject("a.yaml"), "{ wait: &a 1 h }");
    writeFileSync(inProject("schema.mjs"), 'export { Wait as default } from "./everything.mjs";');
    const command = ["node_modules/measurand/dist/node/cli.js", "check", "schema.mjs", "a.yaml"];
    assert.equal(run(project, ...runtime, ...command), "a.yaml: ok");
  });
}

test("the command loads a TypeScript schema on the newest Node and on Bun", () => {
  writeFileSync(
    inProject("schema.mts"),
    'import * as c from "measurand/config"; export default c.object({ a: c.quantity("s") }) as c.Schema;',
  );
  writeFileSync(inProject("a.yaml"), "a: 1 h");
  for (const runtime of [newestNode, tool("bun")]) {
    assert.equal(
      run(project, runtime, "node_modules/.bin/measurand", "check", "schema.mts", "a.yaml"),
      "a.yaml: ok",
    );
  }
});

for (const mode of jestModes) test(Object.values(mode).join(", "), () => runJest(mode));

test("NestJS with ConfigModule", () => {
  const folder = inProject("nest");
  link(folder, here, ["@nestjs", "reflect-metadata", "rxjs", "@types/node"]);
  cpSync(inProject("nest.ts"), join(folder, "main.ts"));
  const manual = readFileSync(join(root, "docs/platforms.md"), "utf8");
  writeFileSync(join(folder, "app.module.ts"), /file=app.module.ts\n(.*?)```/s.exec(manual)[1]);
  writeFileSync(join(folder, ".env"), "TIMEOUT=2 s\nPASSWORD=x\n");
  const flags = "--strict --skipLibCheck --experimentalDecorators --emitDecoratorMetadata --declaration";
  for (const module of ["commonjs", "nodenext"]) {
    run(folder, tool("tsc"), "main.ts", "--target", "es2022", "--module", module, ...flags.split(" "));
    assert.equal(run(folder, process.execPath, "main.js"), "2000 2000 x");
  }
});

for (const [format, name] of Object.entries({ esm: "esbuild.mjs", cjs: "esbuild.cjs" })) {
  // Conditions of one's own take the place of `module`, and so get the files that are meant for Node.
  for (const conditions of [undefined, ["production"]]) {
    test(`esbuild for Node, as ${format}${conditions ? ", with its own conditions" : ""}`, () => {
      const options = { bundle: true, minify: true, platform: "node", format, conditions, logLevel: "error" };
      buildSync({ ...options, entryPoints: [inProject("files.mjs")], outfile: join(apart, name) });
      for (const node of [process.execPath, oddNode]) works(apart, node, name);
    });
  }
}

async function buildWithWebpack(target, entry) {
  const output = { path: apart, filename: "webpack.cjs" };
  const stats = await new Promise((resolve, reject) =>
    webpack(
      { mode: "production", target, entry: inProject(entry), output, performance: false },
      (error, stats) => (error ? reject(error) : resolve(stats)),
    ),
  );
  assert.equal(stats.toString("errors-warnings"), "webpack compiled successfully");
}

for (const [target, entry] of Object.entries({ node: "files.mjs", web: "print.mjs" })) {
  test(`webpack for ${target}`, async () => {
    await buildWithWebpack(target, entry);
    works(apart, oddNode, "webpack.cjs");
  });
}

// In a small program most functions are called once, and a minifier writes those in the place of their call.
for (const [descriptor, text, loaded] of [
  ["c.array(c.string())", "x,y", ["x", "y"]],
  ["c.hostPort()", "db:5432", { host: "db", port: 5432 }],
  ['c.quantity("ms")', "1.5 s", { unit: "ms", value: 1500 }],
]) {
  test(`webpack, for nothing but ${descriptor}`, async () => {
    const load = `c.loadOrThrow(c.object({ a: ${descriptor} }), c.fromEnv({ env: { A: "${text}" } }))`;
    writeFileSync(
      inProject("small.mjs"),
      `import * as c from "measurand/config"; console.log(JSON.stringify(${load}));`,
    );
    await buildWithWebpack("node", "small.mjs");
    assert.deepEqual(JSON.parse(run(apart, process.execPath, "webpack.cjs")), { a: loaded });
  });
}

for (const [ssr, entry] of [
  [true, "files.mjs"],
  [false, "print.mjs"],
]) {
  test(`Vite for ${ssr ? "a server" : "a browser"}`, async () => {
    const warnings = [];
    const warn = (message) => warnings.push(message);
    const rolldownOptions = { input: inProject(entry), output: { entryFileNames: "vite.mjs" } };
    await vite({
      root: project,
      configFile: false,
      logLevel: "warn",
      customLogger: { info() {}, warn, warnOnce: warn, error: warn },
      ssr: { noExternal: true },
      build: { ssr, outDir: apart, emptyOutDir: false, chunkSizeWarningLimit: 2000, rolldownOptions },
    });
    assert.deepEqual(
      warnings.filter((warning) => /measurand\/dist/.test(warning)),
      [],
    );
    works(apart, oddNode, "vite.mjs");
  });
}

test("traced for a serverless function", async () => {
  for (const program of ["files.mjs", "files.cjs"]) {
    const folder = join(scratch, `traced-${program}`);
    for (const path of (await nodeFileTrace([inProject(program)], { base: project })).fileList) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      cpSync(inProject(path), join(folder, path));
    }
    works(folder, process.execPath, program);
  }
});

test("workerd, bundled as Wrangler does", () => {
  buildSync({
    entryPoints: [inProject("worker.mjs")],
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    outfile: join(apart, "worker.mjs"),
  });
  const worker =
    '(modules = [(name = "worker", esModule = embed "worker.mjs")], compatibilityDate = "2025-01-01")';
  writeFileSync(
    join(apart, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = ${worker})]);`,
  );
  works(apart, tool("workerd"), "test", "config.capnp");
});

test("bundled, in Chromium", () => {
  buildSync({
    entryPoints: [inProject("print.mjs")],
    bundle: true,
    minify: true,
    outfile: inProject("bundle.js"),
  });
  const page =
    '<body><script>console.log = (text) => { document.body.textContent = text; };</script><script src="bundle.js"></script>';
  writeFileSync(inProject("page.html"), `<meta charset="utf-8">${page}`);
  const flags = [
    ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"],
    ...["--disable-component-update", "--disable-sync", `--user-data-dir=${join(scratch, "profile")}`],
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const address = `${pathToFileURL(inProject("page.html"))}`;
  const dom = run(project, process.env.CHROMIUM ?? "chromium", ...flags, "--dump-dom", address);
  assert.equal(/<body>(.*?)<\/body>/s.exec(dom)?.[1], expected);
});

test("the unit picker, in Chromium", () => checkPicker(project));
