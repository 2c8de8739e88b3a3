import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { installPacked } from "./packed.js";

/** A user's project with the packed package in it, for the length of a test file. */
export function useProject() {
  const project = {
    folder: "",
    write(name, content) {
      mkdirSync(dirname(join(project.folder, name)), { recursive: true });
      writeFileSync(join(project.folder, name), content);
    },
    node(args, { env, cwd = "." } = {}) {
      const options = { cwd: join(project.folder, cwd), encoding: "utf8", env: { ...process.env, ...env } };
      const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
      return { status, stdout, stderr };
    },
    /** What a program prints, on both streams. */
    run(program, { name = "main.mjs", flags = [] } = {}) {
      project.write(name, program);
      const { stdout, stderr } = project.node([...flags, name]);
      return (stdout + stderr).trim();
    },
  };
  beforeAll(() => {
    project.folder = installPacked();
  }, 120_000);
  afterAll(() => rmSync(project.folder, { recursive: true }));
  return project;
}
