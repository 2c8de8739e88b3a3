// Turns an ES module, as esbuild prints one, into CommonJS. esbuild's own conversion puts a getter behind every
// export, which makes a call from one file to another several times slower and cannot be mocked. Here exports
// are plain values, so no source may export a variable that it assigns to later.

// Jest's jsdom asks for a browser's code, and gets this. So it names no module of Node to a bundler.
const moduleOfNode = "{ createRequire: () => (name) => module.require?.(name) }";

const pairs = (list) =>
  list
    .split(",")
    .map((each) => each.trim().split(" as "))
    .filter(([name]) => name)
    .map(([name, alias = name]) => [name, alias]);

function required(clause, path, load) {
  if (path === "node:module") return `const ${clause} = ${moduleOfNode};`;
  if (!clause) return `${load(path)};`;
  if (clause.startsWith("* as ")) return `const ${clause.slice("* as ".length)} = ${load(path)};`;
  const names = clause.startsWith("{") ? pairs(clause.slice(1, -1)) : [["default", clause]];
  return `const { ${names.map(([name, alias]) => `${name}: ${alias}`)} } = ${load(path)};`;
}

/** `load` gives the expression for an imported module. */
export function toCommonJs(code, load = (path) => `require("${path.replace(/^(\.\/.*)\.js$/, "$1.cjs")}")`) {
  const exported = (_, list) =>
    pairs(list)
      .map(([name, alias]) => `exports.${alias} = ${name};`)
      .join("\n");
  return (
    code
      .replace(/^import (?:([^;"]+) from )?"([^"]+)";$/gm, (_, clause, path) => required(clause, path, load))
      .replace(/^export \{([^}]*)\};$/m, exported)
      // This is never reached, as the file has a `require` of its own.
      .replaceAll("import.meta.url", "undefined")
  );
}
