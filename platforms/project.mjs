// A user's project with the packed package in it, for the length of a run.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const here = fileURLToPath(new URL(".", import.meta.url));
export const root = join(here, "..");
export const scratch = mkdtempSync(join(tmpdir(), "measurand-platforms-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const tool = (name) => join(here, "node_modules/.bin", name);

const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

/** What a command prints. If it fails, so does the test. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`.replace(/^(.{500}).+/gm, "$1"));
  }
}

const { peerDependencies, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const peers = Object.keys(peerDependencies).map((name) => `${name}@${devDependencies[name]}`);

/** A new project with the package, its peers and the programs. */
export function install(name, specifier) {
  const folder = join(scratch, name);
  cpSync(join(here, "programs"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", specifier, ...peers);
  return folder;
}

/** Lets the files in a folder import packages that are installed in another. */
export function link(folder, from, names) {
  for (const name of names) {
    const path = join(folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(from, "node_modules", name), path, "junction");
  }
}

export const tarball = join(scratch, run(root, "npm", "pack", "--silent", "--pack-destination", scratch));
export const project = install("packed", tarball);
