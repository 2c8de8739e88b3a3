import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json";
import { compile } from "../support/compilers.js";
import { root } from "../support/packed.js";
import { useProject } from "../support/project.js";

// A `ts` block is a whole program, and the `text` block after it is what it prints. After `ts fails` it is the
// first line of each compiler error. A block with `file=NAME` is a file for the blocks of its page, and a
// `console` block is commands with their output.
const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
const textOf = (page) => readFileSync(join(root, page), "utf8");

const blocks = pages.flatMap((page) => {
  const found = [...textOf(page).matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)];
  return found.map(([, info, body], index) => ({
    info,
    body,
    folder: page.replace(/\W/g, "-"),
    name: `${page} block ${index + 1}`,
    file: `${page.replace(/\W/g, "-")}/${/file=(\S+)/.exec(info)?.[1] ?? `block${index + 1}.ts`}`,
    output: found[index + 1]?.[1] === "text" ? found[index + 1][2] : "",
  }));
});
const marked = (info) => blocks.filter((block) => block.info === info);

const project = useProject();
let errors = [];
beforeAll(() => {
  for (const { file, body, info } of blocks) if (/^ts|file=/.test(info)) project.write(file, body);
  // A block that adds to CustomUnits would change what the others mean, so it is compiled alone.
  const programs = [...marked("ts"), ...marked("ts fails")];
  const alone = programs.filter(({ body }) => body.includes("declare module"));
  const groups = [programs.filter((block) => !alone.includes(block)), ...alone.map((block) => [block])];
  errors = groups.flatMap(
    (group) =>
      compile(
        project.folder,
        group.map(({ file }) => file),
        "6",
      ).errors,
  );
}, 120_000);

const errorsIn = (file) =>
  errors
    .filter((error) => error.file === file)
    .map(({ message }) => `${message.split("\n")[0]}\n`)
    .join("");

test("every block is of a kind that is tested, a diagram, or a list of shell commands", () => {
  expect(
    blocks.filter(({ info }) => !/^(?:ts|ts fails|text|console|sh|diagram|\w+ file=\S+)$/.test(info)),
  ).toEqual([]);
});

test.each(marked("ts"))("$name compiles, runs and prints what it says", ({ file, folder, output }) => {
  expect(errorsIn(file)).toBe("");
  expect(project.node(["--import", "tsx", `../${file}`], { cwd: folder })).toEqual({
    status: 0,
    stdout: output,
    stderr: "",
  });
});

test.each(marked("ts fails"))("$name fails as it says", ({ file, output }) => {
  expect([errorsIn(file), output === ""]).toEqual([output, false]);
});

test.each(marked("ts file=library.ts"))("$name compiles under isolatedDeclarations", ({ file }) => {
  const options = { declaration: true, isolatedDeclarations: true };
  expect(compile(project.folder, [file], "6", options).errors).toEqual([]);
});

test.each(marked("console"))("$name prints what it says", ({ body, folder }) => {
  const bin = `../node_modules/measurand/${manifest.bin.measurand}`;
  const transcript = [...body.matchAll(/^\$ (?:(\w+)=(\S+) )?(\w+) (.*)$/gm)].map(
    ([line, name, value, program, words]) => {
      const args = words.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
      if (program === "cat") return `${line}\n${readFileSync(join(project.folder, folder, words), "utf8")}`;
      const options = { cwd: folder, env: name && { [name]: value } };
      return `${line}\n${project.node({ node: args, measurand: [bin, ...args] }[program], options).stdout}`;
    },
  );
  expect(transcript.join("")).toBe(body);
});

describe.each(pages)("%s", (page) => {
  test("links to pages and headings that exist", () => {
    const anchors = (path) =>
      [...textOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const broken = [...textOf(page).matchAll(/\]\(([\w/.-]*)(?:#([\w-]+))?\)/g)].filter(
      ([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, target)) || (anchor && !anchors(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
