// Jest in each of its modes, set up as its own guide and its transformers' guides say, and no further.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { here, link, project, run, scratch } from "./project.mjs";

const installs = { "Jest 29": join(here, "jest-29"), "Jest 30": here };

const transformers = {
  "ts-jest": (esm) => ({ useESM: esm }),
  "babel-jest": () => ({
    presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
  }),
  "@swc/jest": () => ({}),
};

export const jestModes = Object.keys(installs).flatMap((jest) =>
  Object.keys(transformers).flatMap((transformer) =>
    ["CommonJS", "ESM"].flatMap((modules) =>
      ["node", "jsdom"].map((environment) => ({ jest, transformer, modules, environment })),
    ),
  ),
);

export function runJest(mode) {
  const { jest, transformer, modules, environment } = mode;
  const esm = modules === "ESM";
  const folder = join(project, `jest-${jestModes.indexOf(mode)}`);
  link(folder, installs[jest], readdirSync(join(installs[jest], "node_modules")));
  cpSync(join(project, "jest.test.ts"), join(folder, "app.test.ts"));
  const save = (name, data) => writeFileSync(join(folder, name), JSON.stringify(data));
  save("package.json", {
    type: esm ? "module" : "commonjs",
    jest: {
      testEnvironment: environment,
      transform: { "\\.ts$": [transformer, transformers[transformer](esm)] },
      ...(esm && { extensionsToTreatAsEsm: [".ts"] }),
    },
  });
  const resolution = esm ? { module: "esnext", moduleResolution: "bundler" } : { module: "commonjs" };
  save("tsconfig.json", {
    compilerOptions: {
      target: "es2022",
      strict: true,
      esModuleInterop: true,
      types: ["node"],
      ...resolution,
    },
  });
  const flags = esm ? ["--experimental-vm-modules"] : [];
  const cache = `--cacheDirectory=${join(scratch, "cache")}`;
  run(folder, process.execPath, ...flags, "node_modules/jest/bin/jest.js", cache);
}
