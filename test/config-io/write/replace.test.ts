import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import * as c from "measurand/config";
import { afterEach, describe, expect, test, vi } from "vitest";
import { folder } from "../support.js";

const Config = c.object({ a: c.integer() });
const OLD = "# a long comment\na: 0\n";
const text = (path) => fs.readFileSync(path, "utf8");
const failure = (code) => Object.assign(new Error(code), { code });
const failing = (code) => () => {
  throw failure(code);
};

function file(mode = 0o644) {
  const at = folder({ "a.yaml": OLD });
  fs.chmodSync(at("a.yaml"), mode);
  return { at, path: at("a.yaml"), inode: fs.statSync(at("a.yaml")).ino };
}

afterEach(() => vi.restoreAllMocks());

test("the text is on the disk before it takes the name, and the name after", () => {
  const { path } = file();
  const steps = [];
  const { renameSync } = fs;
  vi.spyOn(fs, "fsyncSync").mockImplementation((open) =>
    steps.push(fs.fstatSync(open).isFile() ? "file" : "folder"),
  );
  vi.spyOn(fs, "renameSync").mockImplementation((...names) => steps.push("rename") && renameSync(...names));
  c.writeFile(Config, { a: 1 }, path);
  expect(steps).toEqual(["file", "rename", "folder"]);
});

test("hard links stay one file", () => {
  const { at, path } = file();
  fs.linkSync(path, at("b.yaml"));
  c.writeFile(Config, { a: 1 }, path);
  expect(text(at("b.yaml"))).toBe("a: 1\n");
  expect(fs.readdirSync(at())).toEqual(["a.yaml", "b.yaml"]);
});

test.each(["EBUSY", "EXDEV", "EPERM"])(
  "a file that gives %s when renamed over is written in place",
  (code) => {
    const { at, path, inode } = file();
    vi.spyOn(fs, "renameSync").mockImplementation(failing(code));
    c.writeFile(Config, { a: 1 }, path);
    expect([text(path), fs.statSync(path).ino, fs.readdirSync(at())]).toEqual(["a: 1\n", inode, ["a.yaml"]]);
  },
);

test("with inPlace: false a mounted file is refused with the cause", () => {
  const { at, path } = file();
  vi.spyOn(fs, "renameSync").mockImplementation(failing("EBUSY"));
  expect(() => c.writeFile(Config, { a: 1 }, path, { inPlace: false })).toThrow("it is mounted or in use");
  expect([text(path), fs.readdirSync(at())]).toEqual([OLD, ["a.yaml"]]);
});

describe("in place", () => {
  /** Calls `during` at each write into the file itself. */
  function onWrite(inode, during) {
    const { writeSync } = fs;
    vi.spyOn(fs, "writeSync").mockImplementation((open, ...rest) => {
      if (fs.fstatSync(open).ino === inode) during(() => writeSync(open, "a: ", 0));
      return writeSync(open, ...rest);
    });
  }
  const copiesIn = (at) =>
    fs
      .readdirSync(at())
      .filter((name) => name.endsWith(".old"))
      .map(at);

  test("the old text is in a private copy while the new is written", () => {
    const { at, path, inode } = file();
    let seen: unknown;
    onWrite(inode, () => {
      seen = copiesIn(at).map((copy) => [text(copy), fs.statSync(copy).mode & 0o777]);
    });
    c.writeFile(Config, { a: 1 }, path, { inPlace: true });
    expect(seen).toEqual([[OLD, 0o600]]);
    expect([text(path), copiesIn(at)]).toEqual(["a: 1\n", []]);
  });

  test("a write that fails halfway is taken back", () => {
    const { at, path, inode } = file();
    let writes = 0;
    onWrite(inode, (damage) => writes++ === 0 && damage() && failing("ENOSPC")());
    expect(() => c.writeFile(Config, { a: 1 }, path, { inPlace: true })).toThrow("its disk is full");
    expect([text(path), copiesIn(at)]).toEqual([OLD, []]);
  });

  test("if that fails too, the error names the copy", () => {
    const { at, path, inode } = file();
    onWrite(inode, (damage) => damage() && failing("EIO")());
    expect(() => c.writeFile(Config, { a: 1 }, path, { inPlace: true })).toThrow(
      /its old text is in .*\.old$/,
    );
    expect(copiesIn(at).map(text)).toEqual([OLD]);
  });

  test("in a folder that is read-only, the copy goes to the temporary folder", () => {
    const { at, path } = file();
    const { openSync } = fs;
    const created = [];
    vi.spyOn(fs, "openSync").mockImplementation((name, flags, mode) => {
      if (flags === "wx" && dirname(name) === at()) throw failure("EROFS");
      if (flags === "wx") created.push(name);
      return openSync(name, flags, mode);
    });
    c.writeFile(Config, { a: 1 }, path);
    expect([text(path), created.map(dirname), created.filter(fs.existsSync)]).toEqual([
      "a: 1\n",
      [tmpdir()],
      [],
    ]);
  });
});

describe("nobody gains access", () => {
  function ownedByOthers() {
    const { fstatSync } = fs;
    vi.spyOn(fs, "fchownSync").mockImplementation(failing("EPERM"));
    vi.spyOn(fs, "fstatSync").mockImplementation((open) => ({ ...fstatSync(open), uid: 54321, gid: 54321 }));
  }

  test("a file whose owner cannot be kept is written in place", () => {
    const { path, inode } = file(0o660);
    ownedByOthers();
    c.writeFile(Config, { a: 1 }, path);
    expect([text(path), fs.statSync(path).ino]).toEqual(["a: 1\n", inode]);
  });

  test("if it must be replaced, the new group gets no more than all had", () => {
    const { path } = file(0o2664);
    ownedByOthers();
    c.writeFile(Config, { a: 1 }, path, { inPlace: false });
    expect(fs.statSync(path).mode & 0o7777).toBe(0o644);
  });

  const run = (command, ...args) => spawnSync(command, args, { encoding: "utf8" });
  const listed = (path) => run("getfacl", "-cn", path).stdout;

  test("an access control list stays", ({ skip }) => {
    const { path } = file(0o600);
    if (run("setfacl", "-m", "u:12345:r", path).status !== 0) skip("setfacl does not work here");
    const before = listed(path);
    c.writeFile(Config, { a: 1 }, path);
    expect(before).toContain("user:12345:r--\ngroup::---");
    expect([text(path), listed(path)]).toEqual(["a: 1\n", before]);
  });

  test("the folder's default list is not taken on", ({ skip }) => {
    const { at, path } = file(0o640);
    if (run("setfacl", "-d", "-m", "u:12345:r", at()).status !== 0) skip("setfacl does not work here");
    c.writeFile(Config, { a: 1 }, path);
    expect(listed(path)).toBe("user::rw-\ngroup::r--\nother::---\n\n");
  });
});
