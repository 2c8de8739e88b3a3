// What the parts of the build share.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const source = join(root, "src");
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
export const peers = Object.keys(manifest.peerDependencies);

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/"));

export const files = filesIn(source).filter((path) => path.endsWith(".ts"));

/** The package's entry points and its command, by name. */
export const entries = files.flatMap((path) => /^(\w+)\.ts$/.exec(path)?.[1] ?? []);

/** Options of esbuild. Other packages are taken as portable ES modules, whatever they have for Node. */
export const common = {
  absWorkingDir: root,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  mainFields: ["module", "main"],
  logLevel: "warning",
};

export function save(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

/** The licences of the packages whose code is in an output of esbuild, as comments that minifiers keep. */
export function licences({ inputs }) {
  const folders = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), "utf8");
    const { name, version } = JSON.parse(read("package.json"));
    const text = read(readdirSync(join(root, folder)).find((file) => /^licen[cs]e/i.test(file)));
    return `/*! Holds parts of ${name} ${version}.\n\n${text.trim()}\n*/\n`;
  });
  return notices.join("");
}

/** An esbuild plugin that leaves out yaml's printer, which its nodes import and we never call. */
export const withoutYamlPrinter = {
  name: "without-yaml-printer",
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]node_modules[\\/]yaml[\\/].*[\\/]stringify[\\/]/ }, ({ path }) => {
      const names = /^export \{(.*)\};$/m.exec(readFileSync(path, "utf8"))[1].split(",");
      return { contents: names.map((name) => `export const ${name} = undefined;`).join("\n") };
    });
  },
};
