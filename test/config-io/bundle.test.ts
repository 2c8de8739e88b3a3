import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { Secret } from "measurand/config";
import { expect, test } from "vitest";

const source = (path) => fileURLToPath(new URL(`../../src/${path}`, import.meta.url));

/** Bundles a program for a browser, and runs it where there is no `process`. */
async function inBrowser(expression) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `import * as c from "./config.ts"; done(JSON.stringify(${expression}));`,
      resolveDir: source(""),
    },
    alias: {
      "#builtin": source("runtime/builtin.bundled.ts"),
      "#float16": source("quantity/numbers/float16.bundled.ts"),
    },
    tsconfigRaw: {},
    bundle: true,
    write: false,
    metafile: true,
    platform: "browser",
  });
  let output = "";
  runInNewContext(outputFiles[0].text, { done: (text) => (output = text), URL, TextEncoder, TextDecoder });
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, file]) => file.bytesInOutput > 0,
  );
  return { result: JSON.parse(output), files: files.map(([path]) => path), code: outputFiles[0].text };
}

test("a program that reads only the environment bundles no parser", async () => {
  const { result, files } = await inBrowser(
    'c.loadOrThrow(c.object({ a: c.port() }), c.fromEnv({ env: { A: "1" } }))',
  );
  expect(result).toEqual({ a: 1 });
  expect(
    files.filter((path) =>
      /yaml|toml|jsonc|hocon|properties|dotenv|src\/parser\/(?!lenient\/distance)/.test(path),
    ),
  ).toEqual([]);
});

test.each([
  ["readQuantity", 'c.quantity("s")'],
  ["refuseString", "c.string()"],
  ["stringSchema", "c.string()"],
  ["joinedAt", "c.hostPort()"],
  ["readList", "c.array(c.port())"],
  ["listSchema", "c.array(c.port())"],
  ["readRecord", "c.record(c.port())"],
  ["expectedOfTuple", "c.tuple(c.port())"],
  ["taggedSchema", 'c.tagged("kind", { a: c.object({}) })'],
  ["summarise", "c.oneOf(c.port())"],
  ["refuseInexact", "c.oneOf(c.port())"],
  ["lazySchema", "c.lazy(c.port)"],
])("%s is bundled only with %s", async (name, descriptor) => {
  const holds = async (field) =>
    (await inBrowser(`c.load(c.object({ a: ${field} }), c.fromEnv()).ok`)).code.includes(`function ${name}(`);
  expect([await holds(descriptor), await holds("c.port()")]).toEqual([true, false]);
});

test("text and secrets load in a browser, and a file is an error there", async () => {
  const descriptor = 'c.object({ a: c.quantity("s"), b: c.string().secret() })';
  const { result } = await inBrowser(
    `[c.loadOrThrow(${descriptor}, c.fromEnv(), c.fromText("{a: 1 min, b: x}", "yaml")), c.load(c.unknown(), c.fromFile("a.json")).errors]`,
  );
  expect(result).toMatchObject([
    { a: { unit: "s", value: 60 }, b: expect.stringContaining("sha256") },
    [{ code: "unreadable" }],
  ]);
});

test("a secret has the same fingerprint in a browser and under Node", async () => {
  const texts = ["abc", "", "pässword 🔑", "\ud800"];
  const { result } = await inBrowser(
    `${JSON.stringify(texts)}.map((text) => new c.Secret(text).fingerprint)`,
  );
  expect(result).toEqual(texts.map((text) => new Secret(text).fingerprint));
  expect(result[0]).toBe("sha256:ba7816bf");
});
