import * as c from "measurand/config";
import { afterEach, expect, test, vi } from "vitest";
import * as z from "zod";
import { main } from "../../src/cli/main.js";
import { folder } from "../config-io/support.js";

const Service = c.object({
  wait: c.quantity("s").default("1 min"),
  size: c.quantity("MB"),
  note: c.unknown().optional(),
  owner: c.schema(z.string().refine(async (name) => name !== "nobody", "is not known")).optional(),
});
vi.mock("../../src/cli/schema-module.js", () => ({ loadSchema: async () => Service }));
afterEach(() => vi.unstubAllEnvs());

const run = (command, name, text, ...flags) =>
  main([command, "schema", folder({ [name]: text })(name), ...flags]);

test("warnings go to standard error and into JSON, and a flag refuses them", async () => {
  const check = (...flags) => run("check", "a.yaml", "size: 2Gb\nwiat: 1 s\nzebra: 1", ...flags);
  const { status, output, complaint } = await check();
  expect([status, output.endsWith("a.yaml: ok"), complaint.match(/^warning: /gm).length]).toEqual([
    0,
    true,
    2,
  ]);
  expect(complaint).toContain("1 | size: 2Gb");

  const parts = async (...flags) => {
    const { ok, errors, warnings } = JSON.parse((await check("--json", ...flags)).output);
    return [ok, ...[errors, warnings].map((list) => list?.map(({ path, code }) => `${path} ${code}`))];
  };
  expect(await parts()).toEqual([true, [], ["size doubtful", "wiat doubtful"]]);
  expect(await parts("--refuse-warnings")).toEqual([false, ["size doubtful", "wiat doubtful"], undefined]);
  expect(await parts("--strict")).toEqual([false, ["wiat unused", "zebra unused"], ["size doubtful"]]);
  expect((await check("--refuse-warnings")).status).toBe(1);
});

test("convert warns too", async () => {
  expect(await main(["convert", "2Gb", "MB"])).toEqual({
    status: 0,
    output: "250 MB",
    complaint: expect.stringMatching(/^warning: .*2 GB/),
  });
  expect(JSON.parse((await main(["convert", "2Gb", "MB", "--json"])).output).warnings[0].code).toBe(
    "doubtful",
  );
  expect((await main(["convert", "1.500,5 m", "m", "--locale", "de"])).output).toBe("1500.5 m");
});

const profiles =
  "size: 1 GB\n---\non: {the-profile: 'a, b'}\nsize: 2 GB\n---\non.the-profile: [c]\nsize: 3 GB";

test.each([
  ["a.yaml", "size: 8 Gbit", [], "8 Gbit +1000 MB"],
  ["a.yaml", "size: $SIZE", ["--expand"], "4 GB +4000 MB .* via \\$SIZE"],
  ["a.yaml", "size: 1g", ["--dialect", "redis"], "1g +1000 MB"],
  ["a.yaml", "size: 1,5 GB", ["--locale", "de"], "1,5 GB +1500 MB"],
  ["a.yaml", "size: 1 GB\nnote: !Ref x", ["--tags", "keep"], "1 GB"],
  ["a.yaml", "app: {size: 1 GB}", ["--prefix", "app"], "1 GB"],
  ["a.yaml", profiles, ["--documents", "merge"], "3 GB"],
  ["a.yaml", profiles, ["--select", "on.theProfile=b"], "2 GB"],
  ["a.yaml", profiles, ["--select", "on.the-profile=x,c"], "3 GB"],
  ["a.yaml", profiles, ["--select", "on.the-profile=x"], "1 GB"],
  ["a.conf", "size = 1 GB", ["--format", "ini"], "1 GB"],
])("explain %s %j %j", async (name, text, flags, row) => {
  vi.stubEnv("SIZE", "4 GB");
  expect(await run("explain", name, text, ...flags)).toMatchObject({
    status: 0,
    output: expect.stringMatching(new RegExp(`^size +${row}`, "m")),
  });
});

test("the environment is checked alone, with the files that it names if asked", async () => {
  vi.stubEnv("SHOP_SIZE_FILE", folder({ size: "1 GB\n" })("size"));
  const check = (...flags) => main(["check", "schema", ...flags]);
  expect(await check("--env", "SHOP", "--files")).toMatchObject({ status: 0, output: "the environment: ok" });
  expect([(await check("--env", "SHOP")).status, (await check()).status]).toEqual([1, 2]);
});

test.each([
  ["a.properties", "size=1 GB\nnote=-----BEGIN PRIVATE KEY-----\nhunter2==\n-----END PRIVATE KEY-----"],
  ["a.yaml", "{ size: 1, note: { stripe: { key: hunter2 } } }"],
])("no marked line of %s shows a secret", async (name, text) => {
  const { status, output } = await run("check", name, text, "--strict");
  expect([status, output.includes(" | "), output.includes("hunter2")]).toEqual([1, true, false]);
});

test("a file that is too large for a report is checked, and not explained", async () => {
  const text = JSON.stringify({ size: "1 GB", note: { ["k".repeat(1e6)]: Array(100).fill(1) } });
  expect((await run("check", "a.json", text)).status).toBe(0);
  expect((await run("explain", "a.json", text)).complaint).toContain("past the limit");
});

test("a fix names the command's flag, and that flag mends it", async () => {
  const stream = "size: 1 MB\n---\nsize: 2 MB";
  expect((await run("check", "a.yaml", stream)).output).toContain(
    "pass --documents all to read them as a list, or --documents merge to",
  );
  expect((await run("check", "a.yaml", stream, "--documents", "merge")).status).toBe(0);

  const variables = "SIZE=1MB\nWAIT_FILE=/run/wait";
  for (const command of ["check", "explain"]) {
    const { output, complaint } = await run(command, "a.env", variables);
    expect(output + complaint).toMatch(/pass --files to .* or --no-files to leave it/);
  }
  expect((await run("check", "a.env", variables, "--no-files", "--refuse-warnings")).status).toBe(0);
});

test("an asynchronous field is waited for", async () => {
  expect((await run("check", "a.yaml", "size: 1 MB\nowner: ops")).status).toBe(0);
  expect((await run("check", "a.yaml", "size: 1 MB\nowner: nobody")).output).toContain("is not known");
});
