import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { expressions } from "../../bench/programs.mjs";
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

test("hovering shows the value type and the unit", () => {
  const { checker, statements } = open(
    'import { quantity } from "measurand"; const rate = quantity(1, "megabyte").div(quantity("2 s"));',
  );
  const [{ name }] = statements[1].declarationList.declarations;
  expect(checker.typeToString(checker.getTypeAtLocation(name))).toBe('Quantity<number, "MB/s">');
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

test("a library can emit declarations for what it makes", () => {
  project.write(
    "library.ts",
    `import { defineUnit, point, positive, quantity, quantityArray, type Per, type Quantity } from "measurand";
    import * as c from "measurand/config";
    export const Book = defineUnit("Book").counts<{ title: string }>();
    export const scale = defineUnit("degX", quantity(2, "K"), { zero: point(0, "degC") });
    export const values = [Book.of(1), positive(quantity(1, "m", "float32")), point(1, "K"), Book.per("s")] as const;
    export const halves = quantityArray([1], "m").as("float16").values;
    export const Service = c.object({ wait: c.quantity("s").positive().default("1 s"), token: c.string().secret(), hosts: c.array(c.url()).nonEmpty() });
    export const rate = <A extends string>(amount: Quantity<number, A>): Quantity<number, Per<A, "s">> => amount.div(quantity(1, "s"));`,
  );
  const options = { declaration: true, noEmit: false, outDir: "out" };
  expect(compile(project.folder, ["library.ts"], "7", options).errors).toEqual([]);
});

test.each([
  ["one quantity", 'import { quantity } from "measurand"; quantity(1, "km").to("m");', 10_000],
  ["1,000 expressions", expressions("measurand"), 230_000],
])("type-checking %s stays within its budget", (_, program, budget) => {
  project.write("budget.ts", program);
  const { output, errors } = compile(project.folder, ["budget.ts"], "5.9", {
    extendedDiagnostics: true,
    types: [],
  });
  expect(errors).toEqual([]);
  expect(Number(/Instantiations: +(\d+)/.exec(output)[1])).toBeLessThan(budget);
});
