import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/packed.js";

/** From the ground up. A room imports only rooms on earlier lines, and none on its own line. */
const rooms = [
  ["runtime", "units"],
  ["parser/grammar"],
  ["parser/locale"],
  ["parser/lenient"],
  ["quantity/numbers"],
  ["quantity/types"],
  ["quantity/core"],
  ["quantity/functions", "quantity/arrays", "quantity/constants"],
  ["quantity/text", "quantity/arbitrary"],
  ["config-io/tree"],
  ["config-io/secrets", "config-io/formats"],
  ["config-io/spec"],
  ["config-io/sources", "config-io/encode"],
  ["config-io/read"],
  ["config-io/load"],
  ["config-io/write", "config-io/arbitrary", "config-io/documents"],
  ["config-io/edit", "config-io/descriptors"],
  ["config-io/adapters", "cli"],
];

/** A recursive interpreter may span the files of its room. */
const recursive = ["config-io/read"];

const source = join(root, "src");
const files = readdirSync(source, { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".ts") && name.includes("/"));
const textOf = (file) => readFileSync(join(source, file), "utf8");
const roomOf = (file) => rooms.flat().find((room) => file.startsWith(`${room}/`));
const floorOf = (file) => rooms.findIndex((line) => line.includes(roomOf(file)));

const imports = new Map(
  files.map((file) => [
    file,
    [...textOf(file).matchAll(/(?:from |import\(?\s*)"(\.[^"]*)\.js"/g)]
      .map(([, target]) => posix.join(posix.dirname(file), `${target}.ts`))
      .filter((target) => !target.startsWith("..")),
  ]),
);

test("every file is in a room", () => {
  expect(files.filter((file) => !roomOf(file))).toEqual([]);
  expect([...imports.values()].flat().filter((target) => !imports.has(target))).toEqual([]);
});

test("a room imports only rooms on earlier lines", () => {
  const crossing = files.flatMap((file) =>
    imports.get(file).flatMap((target) => (roomOf(target) === roomOf(file) ? [] : [[file, target]])),
  );
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter(([file, target]) => floorOf(target) >= floorOf(file))).toEqual([]);
});

test("only a recursive interpreter has a circle of imports", () => {
  const reachesItself = (file) => {
    const reached = new Set(imports.get(file));
    for (const each of reached) for (const target of imports.get(each)) reached.add(target);
    return reached.has(file);
  };
  const circling = files.filter(reachesItself);
  expect(circling.filter((file) => !recursive.includes(roomOf(file)))).toEqual([]);
  expect([...new Set(circling.map(roomOf))]).toEqual(recursive);
});

test("each type name has one meaning", () => {
  const declared = files.flatMap((file) =>
    [...textOf(file).matchAll(/^(?:export )?(?:abstract )?(?:class|interface|type) (\w+)/gm)].map(
      ([, name]) => [name, file],
    ),
  );
  const twice = declared.filter(([name, file]) =>
    declared.some((other) => other[0] === name && other[1] !== file),
  );
  expect(declared.length).toBeGreaterThan(100);
  expect(twice).toEqual([]);
});
