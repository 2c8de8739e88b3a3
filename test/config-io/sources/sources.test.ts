import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { quantity } from "measurand";
import * as c from "measurand/config";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { errorsOf, faults, folder, formats, yaml } from "../support.js";

const Config = c.object({ name: c.string(), port: c.port().default(80) });

describe("files", () => {
  const names = {
    json: "A.JSON",
    yaml: "a.yml",
    toml: "a.toml",
    hocon: "a.conf",
    properties: "a.properties",
    dotenv: ".env.local",
    ini: "my.cnf",
  };

  test.each(formats)("%s loads the same however it was saved", (format) => {
    const value = { name: "é\nb", port: 1 };
    const text = c.write(Config, value, format, { indent: true });
    for (const saved of [
      text,
      `\uFEFF${text}`,
      text.replaceAll("\n", "\r\n"),
      Buffer.from(`\uFEFF${text}`, "utf16le"),
    ]) {
      expect(c.loadOrThrow(Config, c.fromFile(folder({ [names[format]]: saved })(names[format])))).toEqual(
        value,
      );
    }
  });

  test("bytes that are not UTF-8 need the encoding option", () => {
    const path = folder({ "a.yaml": Buffer.from("port: 1\nname: é", "latin1") })("a.yaml");
    expect(errorsOf(Config, c.fromFile(path))).toMatchObject([
      { code: "encoding", origin: { source: path, line: 2 } },
    ]);
    expect(c.loadOrThrow(Config, c.fromFile(pathToFileURL(path), { encoding: "latin1" })).name).toBe("é");
  });

  test("an absent, unreadable or unnamed file is an error, and only the first may be optional", () => {
    const at = folder({ "a.txt": "name: a", "d.yaml/x": "", "bad.yaml": "[" });
    expect(faults(Config, c.fromFile(at("no.yaml")))).toEqual([" missing"]);
    expect(faults(Config, c.fromFile(at("no.yaml"), { optional: true }))).toEqual(["name missing"]);
    expect(faults(Config, c.fromFile(at("bad.yaml"), { optional: true }))).toEqual([" syntax"]);
    expect(faults(Config, c.fromFile(at("d.yaml"), { optional: true }))).toEqual([" unreadable"]);
    expect(errorsOf(Config, c.fromFile(at("a.txt")))[0].message).toContain("`format` option");
    expect(c.loadOrThrow(Config, c.fromFile(at("a.txt"), { format: "yaml" })).name).toBe("a");
  });

  test("a profile goes over its base file", () => {
    const at = folder({
      "app.conf": "name = a, port = 1",
      "app.prod.conf": "port = 2",
      ".env": "NAME=a",
      ".env.prod": "NAME=b",
    });
    expect(c.loadOrThrow(Config, c.fromFile(at("app.conf"), { profile: "prod" }))).toEqual({
      name: "a",
      port: 2,
    });
    expect(c.loadOrThrow(Config, c.fromFile(at("app.conf"), { profile: "test" })).port).toBe(1);
    expect(c.loadOrThrow(Config, c.fromFile(at(".env"), { profile: "prod" })).name).toBe("b");
  });

  test("an error in an included file names that file", () => {
    const at = folder({ "app.conf": 'name = a\ninclude "more/b"', "more/b.conf": "\nport = x" });
    expect(errorsOf(Config, c.fromFile(at("app.conf")))[0].origin).toEqual({
      source: at("more/b.conf"),
      line: 2,
      column: 8,
    });
  });
});

describe("a folder of values", () => {
  test("is read as Kubernetes mounts it", () => {
    const at = folder({
      "..v1/db-user": "u\r\n",
      "db.port": "1\n",
      DB_CERT: "a\nb\n\n",
      "store.jks": Buffer.from([0xff, 0, 1]),
    });
    symlinkSync("..v1", at("..data"));
    symlinkSync("..data/db-user", at("db-user"));
    const Db = c.object({ db: c.object({ user: c.string(), port: c.port(), cert: c.string() }) });
    expect(c.loadOrThrow(Db, c.fromDirectory(at()))).toEqual({ db: { user: "u", port: 1, cert: "a\nb\n" } });
    expect(faults(c.object({ a: c.string().key("store.jks") }), c.fromDirectory(at()))).toEqual([
      "a encoding",
    ]);
    expect(faults(Db, c.fromDirectory(at("none")))).toEqual([" missing"]);
    expect(c.load(c.object({}), c.fromDirectory(at("none"), { optional: true })).ok).toBe(true);
  });
});

describe("objects and functions", () => {
  test("a loaded value loads again", () => {
    const Rich = c.object({
      q: c.quantity("s"),
      d: c.date(),
      u: c.url(),
      s: c.set(c.bigint()),
      k: c.string().secret(),
      h: c.hostPort(),
    });
    const value = {
      q: quantity(1, "s"),
      d: new Date(5),
      u: new URL("https://a/"),
      s: new Set([2n ** 70n]),
      k: new c.Secret("k"),
      h: { host: "::1", port: 1 },
    };
    expect(c.loadOrThrow(Rich, c.fromObject(value))).toEqual(value);
  });

  test("a user's source may be asynchronous, give another source, or fail", async () => {
    const remote = c.fromFunction("remote", async () => yaml("name: a"));
    const Tied = c.object({ name: c.string().from("remote"), port: c.port() });
    expect(
      (
        await c.loadAsync(
          Tied,
          c.fromFunction("own", () => ({ name: "b", port: 1 })),
          remote,
        )
      ).value,
    ).toEqual({ name: "a", port: 1 });
    expect(errorsOf(Config, remote)[0].message).toContain("loadAsync");
    const failing = c.fromFunction("vault", () => Promise.reject(new Error("sealed")));
    expect((await c.loadAsync(Config, failing)).errors).toEqual([
      { code: "unreadable", message: "sealed", path: [], origin: { source: "vault" } },
    ]);
  });
});

describe("watching", () => {
  async function watched(...sources) {
    const onChange = vi.fn();
    const onError = vi.fn();
    const watcher = await c.watch(Config, ...sources, { onChange, onError, interval: 5 });
    onTestFinished(() => watcher.close());
    const becomes = (name) => vi.waitFor(() => expect(watcher.value.name).toBe(name), 20_000);
    return { watcher, onChange, onError, becomes };
  }

  test("follows edits and renames, and keeps the last good value through a bad edit", async () => {
    const at = folder({ "a.yaml": "name: a" });
    const { watcher, onChange, onError, becomes } = await watched(c.fromFile(at("a.yaml")));
    writeFileSync(at("a.yaml"), "name: bb");
    await becomes("bb");
    expect(onChange).toHaveBeenCalledExactlyOnceWith({ name: "bb", port: 80 }, { name: "a", port: 80 });
    writeFileSync(at("a.yaml"), "name: c\nport: x");
    await vi.waitFor(() => expect(onError).toHaveBeenCalledOnce(), 20_000);
    expect(watcher.value.name).toBe("bb");
    writeFileSync(at("new"), "name: d");
    renameSync(at("new"), at("a.yaml"));
    await becomes("d");
  });

  test("follows a swapped link", async () => {
    const at = folder({ "v1/a.yaml": "name: a", "v2/a.yaml": "name: b" });
    symlinkSync("v1", at("data"));
    const { becomes } = await watched(c.fromFile(at("data/a.yaml")));
    symlinkSync("v2", at("next"));
    renameSync(at("next"), at("data"));
    await becomes("b");
  });

  test("follows includes, and files and folders that come and go", async () => {
    const at = folder({ "a.conf": 'include "b.conf"', "b.conf": "name = a" });
    const { becomes } = await watched(c.fromDirectory(at("d"), { optional: true }), c.fromFile(at("a.conf")));
    writeFileSync(at("b.conf"), "name = bb");
    await becomes("bb");
    mkdirSync(at("d"));
    writeFileSync(at("d/name"), "c");
    await becomes("c");
    rmSync(at("d/name"));
    await becomes("bb");
  });

  test("rejects if the first load fails", async () => {
    await expect(c.watch(Config, yaml(""))).rejects.toThrow(c.ConfigError);
  });
});
