import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Builds and packs the package, and unpacks it into a new ES module project, whose folder it returns. Every
 * other package is linked from this repository's own, so no network is needed. The caller removes the folder.
 */
export function installPacked() {
  const project = mkdtempSync(join(tmpdir(), "measurand-"));
  const staging = join(project, ".staging");
  const installed = join(project, "node_modules", "measurand");
  execFileSync(process.execPath, [join(root, "scripts/build.mjs"), join(staging, "dist")]);
  for (const name of ["package.json", "LICENSE", "README.md", "docs"]) {
    if (existsSync(join(root, name))) cpSync(join(root, name), join(staging, name), { recursive: true });
  }
  // npm runs `prepare` on packing whatever it is told, and the build has been done.
  execFileSync("npm", ["pkg", "delete", "scripts"], { cwd: staging });
  const tarball = execFileSync("npm", ["pack", "--silent"], { cwd: staging, encoding: "utf8" }).trim();
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", join(staging, tarball), "-C", installed, "--strip-components=1"]);
  for (const name of readdirSync(join(root, "node_modules")).filter((each) => !each.startsWith("."))) {
    symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name), "junction");
  }
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  return project;
}
