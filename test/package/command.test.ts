import { spawnSync } from "node:child_process";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json";
import { useProject } from "../support/project.js";

const project = useProject();
const bin = `node_modules/measurand/${manifest.bin.measurand}`;
const measurand = (...args) => project.node([bin, ...args]);
const schema = (fields) => `import * as c from "measurand/config"; export default c.object({ ${fields} });`;

beforeAll(() => {
  project.write(
    "plain.mjs",
    schema('rate: c.quantity("MB/s").describe("Upstream"), wait: c.quantity("s").default("1 min")'),
  );
  project.write("secret.mjs", schema('rate: c.quantity("MB/s"), pin: c.integer().secret()'));
  project.write("good.yaml", "rate: 800 Mbps\nwiat: 5 s\n");
  project.write("bad.yaml", "wait: 5 s\nrate: 100 MB # upstream\n");
});

test.each([
  [["100 MB/s", "Gbit/min"], "48 Gbit/min"],
  [["100", "MB/s", "megabits per second"], "800 Mbit/s"],
  [["-40 degC", "°F"], "-40 degF"],
  [["20 °C", "K"], "293.15 K"],
  [["68 F", "K"], "293.15 K"],
  [["1 C", "mC"], "1000 mC"],
  [["20C", "F"], "68 degF"],
  [["300 K", "degC"], "26.85 degC"],
  [["-1h30m", "min"], "-90 min"],
  [["512m", "MiB", "--dialect", "binary"], "512 MiB"],
  [["9007199254740993 B", "bit"], "72057594037927944 bit"],
])("convert %j prints %s", (args, text) =>
  expect(measurand("convert", ...args)).toEqual({ status: 0, stdout: `${text}\n`, stderr: "" }),
);

test("units searches by name, prefixed symbol, dimension and near miss", () => {
  const first = (word) => JSON.parse(measurand("units", word, "--json").stdout)[0].symbol;
  expect(["feet", "KiB", "information", "parsek", "nautical mile"].map(first)).toEqual([
    "ft",
    "B",
    "bit",
    "pc",
    "nmi",
  ]);
  expect(measurand("units", "mile").stdout).toMatch(/^mi +mile +length +1609.344 m$/m);
});

describe("check", () => {
  test("marks the offending line of each bad file", () => {
    expect(measurand("check", "plain.mjs", "good.yaml")).toEqual({
      status: 0,
      stdout: "good.yaml: ok\n",
      stderr: expect.stringMatching(/^warning: good.yaml:2:7 .*did you mean "wait"/s),
    });
    const { status, stdout } = measurand("check", "plain.mjs", "good.yaml", "bad.yaml");
    expect(status).toBe(1);
    expect(stdout).toContain("bad.yaml:2:7  rate");
    expect(stdout).toContain("  2 | rate: 100 MB # upstream\n    |       ^\n");
  });

  test("takes --json, --strict, --merge and --env", () => {
    const { refused, errors } = JSON.parse(measurand("check", "plain.mjs", "bad.yaml", "--json").stdout);
    expect([refused, errors[0].code, errors[0].origin]).toEqual([
      ["bad.yaml"],
      "unit-mismatch",
      { source: "bad.yaml", line: 2, column: 7 },
    ]);
    expect(measurand("check", "plain.mjs", "good.yaml", "--strict").stdout).toContain('did you mean "wait"?');
    project.write("part.yaml", "wait: 1 h");
    expect(
      [[], ["--merge"]].map(
        (flags) => measurand("check", "plain.mjs", "part.yaml", "good.yaml", ...flags).status,
      ),
    ).toEqual([1, 0]);
    expect(
      project.node([bin, "check", "plain.mjs", "part.yaml", "--env", "APP"], { env: { APP_RATE: "1 MB/s" } })
        .status,
    ).toBe(0);
  });

  test("with --env, a .env file has the prefix and a YAML file has none", () => {
    for (const [format, file] of [
      ["dotenv", "sample.env"],
      ["yaml", "sample.yaml"],
    ]) {
      project.write(file, measurand("sample", "plain.mjs", "--format", format, "--env", "APP").stdout);
      expect(measurand("check", "plain.mjs", file, "--env", "APP", "--strict").status).toBe(0);
    }
    project.write("bad.env", "APP_RATE=1MB/s\nAPP_WAIT=5kg\n");
    expect(measurand("check", "plain.mjs", "bad.env", "--env", "APP").stdout).toContain("bad.env:2:10  wait");
  });

  test.each([
    ["secret.mjs", "a.yaml", "rate: 1 MB/s\npin: hunter2", "pin: ********"],
    ["secret.mjs", "b.json", '{"pin": "hunter2", "rate": "1 MB", "x": "hunter2"}', '"rate": "1 MB"'],
    ["secret.mjs", "c.toml", 'pin = "hunter2', "********"],
    ["secret.mjs", "d.env", "RATE=1 MB/s\nhunter2=x y\nhunter2", "********"],
    ["plain.mjs", "e.yaml", "rate: 1 MB # password was hunter2", "rate: 1 MB\n"],
    ["plain.mjs", "f.json", '{"password": "hunter2" "rate": 1}', "********"],
    ["plain.mjs", "g.yaml", "{url: 'https://me:hunter2@host', rate: 5}", "rate: 5"],
  ])("shows no secret: %s %s", (module, name, text, shown) => {
    project.write(name, text);
    const { status, stdout } = measurand("check", module, name);
    expect([status, stdout]).toEqual([1, expect.stringContaining(shown)]);
    expect(stdout + measurand("check", module, name, "--json").stdout).not.toContain("hunter2");
  });

  test("reads standard input, as YAML or as told, and marks its lines", () => {
    const piped = (input, ...args) =>
      spawnSync(process.execPath, [bin, "check", "plain.mjs", ...args], {
        cwd: project.folder,
        input,
        encoding: "utf8",
      });
    expect(piped("rate: 1 MB/s", "-").stdout).toBe("stdin: ok\n");
    expect(piped('rate = "1 MB"', "-", "good.yaml", "--format", "toml").stdout).toMatch(
      /^stdin:1:8 .*1 \| rate = "1 MB".*good.yaml: ok/s,
    );
    expect(piped(Buffer.from([0x61, 0xff, 0x0a]), "-", "--json").stdout).toContain('"code": "encoding"');
    expect(piped("", "-", "-").status).toBe(2);
  });

  test("a file's control characters do not reach the terminal", () => {
    project.write("escape.properties", "rate=\u001b[2J");
    expect(measurand("check", "plain.mjs", "escape.properties").stdout).toContain("1 | rate=\\u001b[2J");
  });

  const hasScript = process.platform === "linux" && spawnSync("script", ["--version"]).status === 0;
  test.skipIf(!hasScript)("colours on a terminal, unless NO_COLOR is set", () => {
    const onTerminal = (NO_COLOR) =>
      spawnSync(
        "script",
        ["-qec", `"${process.execPath}" ${bin} check plain.mjs good.yaml 2>/dev/null`, "/dev/null"],
        {
          cwd: project.folder,
          encoding: "utf8",
          env: { ...process.env, TERM: "xterm", NO_COLOR },
        },
      ).stdout.trim();
    expect([onTerminal(""), onTerminal("1")]).toEqual(["good.yaml: \u001b[32mok\u001b[39m", "good.yaml: ok"]);
  });
});

test("explain, docs, schema and sample", () => {
  expect(measurand("explain", "plain.mjs", "good.yaml").stdout).toMatch(
    /^rate +800 Mbps +100 MB\/s +good.yaml:1:7$/m,
  );
  expect(measurand("explain", "plain.mjs", "bad.yaml").status).toBe(1);
  expect(measurand("docs", "plain.mjs").stdout).toMatch(/^\|.*rate.*Upstream/m);
  expect(JSON.parse(measurand("schema", "plain.mjs").stdout).required).toEqual(["rate"]);
  project.write("sample.toml", measurand("sample", "plain.mjs", "--format", "toml").stdout);
  expect(measurand("check", "plain.mjs", "sample.toml", "--strict").stdout).toBe("sample.toml: ok\n");
});

test("a schema may be a named export, of an ES or a CommonJS module", () => {
  project.write("named.mjs", schema("a: c.port()").replace("default", "const Service ="));
  project.write(
    "named.cjs",
    'const c = require("measurand/config"); module.exports = { ["Service"]: c.object({ a: c.port() }) };',
  );
  project.write("odd#1.mjs", schema("a: c.port()"));
  for (const module of ["named.mjs#Service", "named.cjs#Service", "odd#1.mjs"])
    expect(JSON.parse(measurand("schema", module).stdout).required).toEqual(["a"]);
  for (const module of ["named.mjs", "named.mjs#Servise"])
    expect(measurand("schema", module)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("or write named.mjs#Service"),
    });
});

test("a TypeScript schema works where it can be loaded, and gets advice elsewhere", () => {
  project.write("typed.ts", `${schema('rate: c.quantity("MB/s")')} export type Name = string;`);
  expect(project.node(["--import", "tsx", bin, "check", "typed.ts", "good.yaml"]).status).toBe(0);
  const { stdout, stderr } = measurand("check", "typed.ts", "good.yaml");
  expect(stdout + stderr).toContain(process.features.typescript ? "good.yaml: ok" : "cannot load TypeScript");
});

test.each([
  [["--help"], 0, "Usage: measurand COMMAND"],
  [["check", "-h"], 0, "--strict"],
  [["--version"], 0, manifest.version],
  [["convert", "1 MB", "s"], 1, "but this needs time"],
  [["convert", "1 MB", "parsnip"], 1, "unknown unit"],
  [["convert", "1 MB", "s", "--json"], 1, '"code": "unit-mismatch"'],
  [["units", "zzzzzz"], 1, "no unit matches"],
  [["check", "plain.mjs", "absent.yaml"], 1, "there is no file at"],
  [[], 2, "Usage"],
  [["chek"], 2, "did you mean check?"],
  [["constructor"], 2, "there is no command"],
  [["convert", "1 m"], 2, "usage: measurand convert VALUE UNIT"],
  [["convert", "1 m", "m", "--fast"], 2, 'there is no option "--fast"'],
  [["convert", "1 m", "m", "--strict"], 2, "convert has no option --strict"],
  [["convert", "1 m", "m", "--dialect", "x"], 2, "hocon, kubernetes, npm"],
  [["check", "absent.mjs", "good.yaml"], 2, "there is no schema module"],
  [["check", "good.yaml", "plain.mjs"], 2, "the schema module comes first"],
  [["docs", "empty.mjs"], 2, "must have a descriptor as its default export"],
  [["docs", "throws.mjs", "--json"], 2, "throws.mjs could not be loaded: no"],
])("%j exits %d, with no stack trace", (args, status, text) => {
  project.write("empty.mjs", "export const schema = 1;");
  project.write("throws.mjs", 'throw new Error("no");');
  const result = measurand(...args);
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringContaining(text)]);
  expect(result.stderr).not.toMatch(/^ +at /m);
});

test("units are found by the everyday name of their dimension", () => {
  const symbols = (word) => JSON.parse(measurand("units", word, "--json").stdout).map(({ symbol }) => symbol);
  expect(symbols("pressure")).toEqual(expect.arrayContaining(["Pa", "psi", "bar"]));
  expect(symbols("power")).toContain("W");
  expect(symbols("speed")).toEqual(expect.arrayContaining(["mph", "m/s"]));
  expect(symbols("density")).toEqual(["kg/m^3"]);
});
