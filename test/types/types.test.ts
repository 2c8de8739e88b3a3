import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, compilers } from "../support/compilers.js";
import { root } from "../support/packed.js";
import { useProject } from "../support/project.js";

// In each file of cases/, a line that ends in `// error: text` must fail, with that text in the first two
// lines of its message, or anywhere in it after `// error below:`. Every other line must compile.
const cases = join(root, "test/types/cases");
const files = readdirSync(cases).filter((name) => name !== "expect.ts");

const project = useProject();
beforeAll(() => cpSync(cases, project.folder, { recursive: true }));

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  test.each(files)("%s", (file) => {
    const { errors } = compile(project.folder, [file], version);
    const lines = readFileSync(join(cases, file), "utf8").split("\n");
    const wanted = lines.map((line) => /\/\/ error(?: below)?: (.+)$/.exec(line)?.[1]);
    const opening = ({ message, line }) =>
      lines[line - 1]?.includes("// error below:") ? message : message.split("\n").slice(0, 2).join("\n");
    const unwanted = errors
      .filter((error) => error.file !== file || !wanted[error.line - 1])
      .map((error) => `${error.file}:${error.line} must compile: ${opening(error)}`);
    const missing = wanted.flatMap((text, index) => {
      const found = errors.filter(({ line }) => line === index + 1).map(opening);
      if (!text || found.some((message) => message.includes(text))) return [];
      return [`${file}:${index + 1} must fail with "${text}": ${found.join(" ") || "it compiles"}`];
    });
    expect([...unwanted, ...missing]).toEqual([]);
  });
});
