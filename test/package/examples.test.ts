import { spawn } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { compile } from "../support/compilers.js";
import { root } from "../support/packed.js";
import { useProject } from "../support/project.js";
import { hasShared, shared } from "../support/shared.js";

const project = useProject();
beforeAll(() => cpSync(join(root, "examples"), project.folder, { recursive: true }));
const run = (...args) => project.node(["--import", "tsx", ...args], { env: { INIT_CWD: project.folder } });

test("the examples compile", () => {
  const files = readdirSync(join(root, "examples")).filter((name) => name.endsWith(".ts"));
  expect(compile(project.folder, files, "7").errors).toEqual([]);
});

test("the main example tells the story, and loads and refuses a file", () => {
  const { status, stdout } = run("main.ts");
  expect(status).toBe(0);
  const parts = [
    "5 Book and 3 Author",
    "1666.6666 Book",
    "3787.8787 kiloBook/second",
    "bandwidth: 100 MB/s",
    "mistakes.yaml:4:14  limits.bandwidth",
  ];
  for (const part of parts) expect(stdout).toContain(part);
});

test("the budget counts replicas, and leaves out init containers and other kinds", () => {
  const requests = (cpu, memory) => `[{ resources: { requests: { cpu: ${cpu}, memory: ${memory} } } }]`;
  const pod = `{ containers: ${requests("0.1", "1Gi")}, initContainers: ${requests(1, "1Gi")} }`;
  project.write(
    "own.yaml",
    `kind: Service\n---\nkind: Deployment\nspec: { replicas: 3, template: { spec: ${pod} } }\n---\n`,
  );
  expect(run("main.ts", "own.yaml").stdout).toContain(
    "1 Deployments\n  3 Containers\n  3072 MiB\n  0.3 CPU\n  1024 MiB/Container",
  );
});

test.skipIf(!hasShared)("the budget of a real manifest, and of damaged copies", () => {
  const path = shared("real/k8s-microservices-demo.yaml");
  expect(run("main.ts", path).stdout).toContain(
    "12 Deployments\n  12 Containers\n  1368 MiB\n  1.57 CPU\n  114 MiB/Container",
  );
  for (const [wrong, fix] of [
    ["64s", '"64Mi"'],
    ["200m", '"200Mi"'],
  ]) {
    project.write("damaged.yaml", readFileSync(path, "utf8").replace("memory: 64Mi", `memory: ${wrong}`));
    const { status, stderr } = run("main.ts", "damaged.yaml");
    expect([status, stderr, stderr]).toEqual([
      1,
      expect.stringContaining("damaged.yaml:109:23"),
      expect.stringContaining(fix),
    ]);
  }
});

test("fs.stat", () => {
  project.write("some.bin", "x".repeat(1536));
  expect(run("stat.ts", "some.bin").stdout).toMatch(
    /size +1.5 KiB\non disk +\d+ Block, or \d+ B\n.*\nlinks +1 Link\n.*\nage +\d+ s/,
  );
});

test("the service takes its limits from the environment over the file", async () => {
  const env = { ...process.env, APP_PORT: "0", APP_LIMITS_BODY: "2 KiB", APP_API_TOKEN: "sesame" };
  const service = spawn(process.execPath, ["--import", "tsx", "service.ts"], { cwd: project.folder, env });
  onTestFinished(() => service.kill());
  let output = "";
  for await (const chunk of service.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    if (/port \d+\n/.test(output)) break;
  }
  const post = async (size, token) => {
    const options = { method: "POST", body: "x".repeat(size), headers: { authorization: `Bearer ${token}` } };
    return (await fetch(`http://127.0.0.1:${/on port (\d+)/.exec(output)[1]}`, options)).text();
  };
  expect([await post(1000, "sesame"), await post(3000, "sesame"), await post(1, "no")]).toEqual([
    "1000 B takes 10 µs at 100 MB/s\n",
    "The limit is 2 KiB\n",
    "Wrong token\n",
  ]);
  expect(output).not.toContain("sesame");
});
