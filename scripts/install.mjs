// Installs the dependencies unless they are there already, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const folder = resolve(process.argv[2] ?? ".");
const read = (path) => JSON.parse(readFileSync(resolve(folder, path), "utf8"));
const { packages } = read("package-lock.json");

const current = Object.entries(packages).every(([path, { version, optional }]) => {
  if (!path || optional) return true;
  return (
    existsSync(resolve(folder, path, "package.json")) && read(`${path}/package.json`).version === version
  );
});

if (!current) execSync("npm ci --include=dev --ignore-scripts", { cwd: folder, stdio: ["ignore", 2, 2] });
