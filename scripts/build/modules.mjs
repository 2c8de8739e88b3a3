// dist/modules: a file for each source file, so that a bundler can leave out whatever a program does not use.
import { join } from "node:path";
import { build } from "esbuild";
import { padded } from "./padding.mjs";
import { common, files, licences, save, source, withoutYamlPrinter } from "./sources.mjs";

const hasCode = (path) => !/^cli\b|[./]types\.ts$|(?<!builtin)\.node\.ts$/.test(path);
const holdsParser = (path) => /\/parsers\.\w+\.ts$/.test(path);

export async function buildModules(outdir) {
  const options = (paths) => ({
    ...common,
    outdir,
    outbase: source,
    entryPoints: paths.map((path) => join(source, path)),
    write: false,
  });
  const [own, { outputFiles, metafile }] = await Promise.all([
    build(options(files.filter((path) => hasCode(path) && !holdsParser(path)))),
    build({
      ...options(files.filter(holdsParser)),
      bundle: true,
      metafile: true,
      plugins: [withoutYamlPrinter],
    }),
  ]);
  for (const { path, text } of own.outputFiles) save(path, padded(text));
  const outputs = Object.values(metafile.outputs);
  for (const [index, { path, text }] of outputFiles.entries())
    save(path, licences(outputs[index]) + padded(text));
}
