import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, compilers } from "../support/compilers.js";
import { useProject } from "../support/project.js";

const project = useProject();
const library = readFileSync(new URL("library.ts", import.meta.url), "utf8");

const user = (extension) => `import { type Quantity, quantity } from "measurand";
import { loadOrThrow } from "measurand/config";
import { rate, Service } from "./out/library.${extension}";
const speed: Quantity<number, "km/s"> = rate(quantity(1, "km"));
speed.add(loadOrThrow(Service).wait);`;

test.each([...Object.keys(compilers).map((version) => [version, "mts"]), ["7", "cts"]])(
  "TypeScript %s emits a library's declarations from .%s, and they hold its units",
  (version, extension) => {
    project.write(`library.${extension}`, library);
    const options = {
      declaration: true,
      emitDeclarationOnly: true,
      noEmit: false,
      outDir: "out",
      types: [],
      lib: ["es2022", "dom"],
    };
    expect(compile(project.folder, [`library.${extension}`], version, options).errors).toEqual([]);

    project.write(`user.${extension}`, user(extension.replace("t", "j")));
    const { errors } = compile(project.folder, [`user.${extension}`], "7", { skipLibCheck: false });
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("cannot add s to km/s")]);
  },
);
