// dist/node: a few large files, as Node pays for each one that it opens. `.js` is for `import`, `.cjs` for
// `require`.
import { join } from "node:path";
import { minifySync } from "oxc-minify";
import { toCommonJs } from "./commonjs.mjs";
import { asFactory } from "./deferred.mjs";
import { entries, save } from "./sources.mjs";
import { split } from "./split.mjs";

/** Functions and classes keep their names for stack traces, which costs next to nothing. */
function minified(name, text) {
  const isModule = name.endsWith(".js");
  const mangle = { toplevel: true, keepNames: true, reserved: ["exports", "module", "require"] };
  const options = { module: isModule, compress: false, mangle, codegen: { asciiOnly: true } };
  const { code, errors } = minifySync(name, text, options);
  if (errors.length > 0) throw new Error(`${name}: ${errors[0].message}`);
  // Node prints the line that an uncaught error came from, so each function starts a line.
  return code.replace(/(?<=[;}])function \w+\(/g, "\n$&");
}

export async function buildNode(outdir) {
  for (const { name, code, notice } of await split()) {
    // An entry is small, and Node reads the names that it exports from its text.
    const emit = (file, text) =>
      save(join(outdir, file), entries.includes(name) ? text : notice + minified(file, text));
    const isDeferred = name.startsWith("deferred-");
    if (!isDeferred) emit(`${name}.js`, code);
    if (name === "cli") continue;
    emit(`${name}.cjs`, `"use strict";\n${isDeferred ? asFactory(code) : toCommonJs(code)}`);
  }
}
