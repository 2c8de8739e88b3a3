import fs from "node:fs";
import { quantity } from "measurand";
import * as c from "measurand/config";
import { afterEach, expect, test, vi } from "vitest";
import { folder } from "../support.js";

const Config = c.object({ name: c.string().optional(), rate: c.quantity("MB/s").optional() });
const text = (path) => fs.readFileSync(path, "utf8");

afterEach(() => vi.restoreAllMocks());

const utf16 = (each) => Buffer.from(each, "utf16le");
const bytes = (each) => Buffer.from(each, "latin1");

test.each([
  ["UTF-8 with a mark", "a.yaml", (name) => Buffer.from(`\uFEFF# é\r\nname: ${name}`), "ü", "ü"],
  ["UTF-16", "a.yaml", (name) => utf16(`\uFEFF# é😀\r\nname: ${name}\r\n`), "ü", "ü"],
  ["UTF-16, big end first", "a.toml", (name) => utf16(`\uFEFFname = "${name}"\n`).swap16(), "ü", "ü"],
  ["UTF-16 with no mark", ".env", (name) => utf16(`NAME="${name}"\n`), "ü", "ü"],
  ["Latin-1, as Java reads it", "a.properties", (name) => bytes(`# \xe9\nname=${name}\n`), "ü", "\\u00fc"],
  ["Windows-1252", "a.ini", (name) => bytes(`; \x80\nname=${name}\n`), "€", "\x80", "windows-1252"],
  [
    "Windows-1252 that is ASCII so far",
    "a.ini",
    (name) => bytes(`name=${name}\n`),
    "é",
    "\xe9",
    "windows-1252",
  ],
  ["Shift JIS", "a.ini", (name) => bytes(`; \x93\xfa\nname=${name}\n`), "本", "\x96\x7b", "shift_jis"],
])("%s stays", (_, file, saved, name, written, encoding) => {
  const path = folder({ [file]: saved("a") })(file);
  c.editFile(Config, path, { name }, { encoding });
  expect(fs.readFileSync(path)).toEqual(saved(written));
});

test.each([
  [{ rate: quantity("1 MB") }, {}, "unit-mismatch"],
  [{ name: "本" }, { encoding: "windows-1252" }, "encoding"],
  [{ name: "b" }, { profile: "production" }, "invalid"],
])("%j is refused, and the file stays as it was", (changes, options, code) => {
  const at = folder({ "a.yaml": "name: a\n" });
  expect(() => c.editFile(Config, at("a.yaml"), changes, options)).toThrow(expect.objectContaining({ code }));
  expect([text(at("a.yaml")), fs.readdirSync(at())]).toEqual(["name: a\n", ["a.yaml"]]);
});

test("a file that is as wished is not written", () => {
  const path = folder({ "a.yaml": "name: a\n" })("a.yaml");
  const { ino } = fs.statSync(path);
  c.editFile(Config, path, { name: "a" });
  expect(fs.statSync(path).ino).toBe(ino);
});

test("an absent file is created only if it is optional", () => {
  const path = folder()("a.yaml");
  expect(() => c.editFile(Config, path, { name: "a" })).toThrow("there is no file at");
  c.editFile(Config, path, { name: "a" }, { optional: true });
  expect(text(path)).toBe("name: a\n");
});

test.each([undefined, true])(
  "a change between the read and the write is not lost (inPlace: %s)",
  (inPlace) => {
    const at = folder({ "a.yaml": "name: a\n" });
    const { mtime } = fs.statSync(at("a.yaml"));
    // The same size and time, so that only the bytes tell.
    vi.spyOn(fs, "fsyncSync").mockImplementationOnce(() => {
      fs.writeFileSync(at("a.yaml"), "name: z\n");
      fs.utimesSync(at("a.yaml"), mtime, mtime);
    });
    expect(() => c.editFile(Config, at("a.yaml"), { name: "b" }, { inPlace })).toThrow(
      expect.objectContaining({ code: "conflict" }),
    );
    expect([text(at("a.yaml")), fs.readdirSync(at())]).toEqual(["name: z\n", ["a.yaml"]]);
  },
);

test("of two edits at once only one is written, and a lock that was left behind expires", () => {
  const at = folder({ "a.yaml": "name: a\n" });
  const { renameSync } = fs;
  vi.spyOn(fs, "renameSync").mockImplementationOnce((...names) => {
    expect(() => c.editFile(Config, at("a.yaml"), { name: "c" })).toThrow("it has changed since it was read");
    renameSync(...names);
  });
  c.editFile(Config, at("a.yaml"), { name: "b" });
  expect(text(at("a.yaml"))).toBe("name: b\n");

  fs.writeFileSync(at(".a.yaml.edit-lock"), "");
  fs.utimesSync(at(".a.yaml.edit-lock"), 1, 1);
  c.editFile(Config, at("a.yaml"), { name: "c" });
  expect([text(at("a.yaml")), fs.readdirSync(at())]).toEqual(["name: c\n", ["a.yaml"]]);
});

test("a value from a HOCON include is overruled after it, and that file is left alone", () => {
  const at = folder({ "a.conf": 'name = a\ninclude "b"', "b.conf": "name = b\nrate = 1 MB/s\n" });
  c.editFile(Config, at("a.conf"), { name: "c", rate: quantity("2 MB/s") });
  expect(text(at("a.conf"))).toBe('name = a\ninclude "b"\nname = "c"\nrate = 2 MB/s');
  expect(text(at("b.conf"))).toBe("name = b\nrate = 1 MB/s\n");
});
