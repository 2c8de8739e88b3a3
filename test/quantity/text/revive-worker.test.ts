import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../../support/packed.js";
import { useProject } from "../../support/project.js";

const project = useProject();

test("the example's values go to a real worker and back", () => {
  const { code } = transformSync(readFileSync(join(root, "examples/worker.ts"), "utf8"), { loader: "ts" });
  expect(project.run(code).replace(/\s+/g, " ")).toBe(
    "{ size: 1024 PiB, frame: 1001/30000 s/Frame, energy: [1, 3] kW*h, intake: 68 degF }",
  );
});

test("a unit that the other copy defines changes how this one reads", () => {
  const program = `
    import { createRequire } from "node:module";
    import { defineUnit, parseQuantity, quantity } from "measurand";
    const other = createRequire(import.meta.url)("measurand");
    const Book = defineUnit("Book");
    const before = parseQuantity("2 books", "Book").value;
    other.defineUnit("books", Book.of(12));
    console.log([other.quantity !== quantity, before, parseQuantity("2 books", "Book").value].join());
  `;
  expect(project.run(program)).toBe("true,2 Book,24 Book");
});
