import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compile, compilers } from "../support/compilers.js";
import { useProject } from "../support/project.js";

const project = useProject();
const entries = ["", "/config", "/constants", "/testing", "/valibot", "/zod"].map(
  (path) => `measurand${path}`,
);
const importsAll = entries.map((entry, index) => `import * as entry${index} from "${entry}";`).join("\n");

function open(text) {
  project.write("open.ts", text);
  const path = join(project.folder, "open.ts");
  const program = ts.createProgram([path], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  return { checker: program.getTypeChecker(), statements: program.getSourceFile(path).statements };
}

function exported() {
  const { checker, statements } = open(importsAll);
  return statements.flatMap(({ moduleSpecifier }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return {
        name: `${moduleSpecifier.text} ${symbol.name}`,
        documented: target.getDocumentationComment(checker).length > 0,
      };
    }),
  );
}

test("every export has a doc comment", () => {
  expect(exported().filter(({ documented }) => !documented)).toEqual([]);
});

test("the exports are those on record, which must all keep working", async () => {
  await expect(
    `${exported()
      .map(({ name }) => name)
      .sort()
      .join("\n")}\n`,
  ).toMatchFileSnapshot("exports.txt");
});

test("the declarations hold no any", () => {
  const folder = join(project.folder, "node_modules/measurand/dist/types");
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".d.ts"));
  expect(files.length).toBeGreaterThan(0);
  expect(
    files.filter((name) => hasAny(ts.createSourceFile(name, readFileSync(join(folder, name), "utf8"), 99))),
  ).toEqual([]);
});

test.each(Object.keys(compilers))(
  "TypeScript %s finds no fault in the declarations, without Node's types",
  (version) => {
    project.write("all.ts", importsAll);
    expect(
      compile(project.folder, ["all.ts"], version, {
        skipLibCheck: false,
        skipDefaultLibCheck: true,
        types: [],
      }).errors,
    ).toEqual([]);
  },
);
