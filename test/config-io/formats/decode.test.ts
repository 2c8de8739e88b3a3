import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test, vi } from "vitest";
import { formatOfPath } from "../../../src/config-io/formats/format.js";
import { decodeDocument } from "../../../src/config-io/formats/parse.js";
import { mistakes, unwrap } from "./support.js";

const decoded = (bytes, { format, encoding } = {}) =>
  decodeDocument(bytes, format, { source: "app", encoding });
const little = (text) => Buffer.from(text, "utf16le");
const big = (text) => little(text).swap16();
const latin1 = (text) => Buffer.from(text, "latin1");

test.each(["a=5 µs 😀\n", "ключ: значение", "名前: 上海市", "{}", ""])(
  "%j reads the same in every Unicode form",
  (text) => {
    for (const encode of [Buffer.from, little, big]) {
      for (const mark of ["", "\uFEFF"]) expect(unwrap(decoded(encode(mark + text)))).toBe(text);
    }
  },
);

test.each([
  [latin1("a=1\r\nb=2\rc=5 \xb5s\n"), /^encoding 3:5 .*UTF-8.*`encoding` option/],
  [Buffer.from("a=é\nb=é").subarray(0, -1), /^encoding 2:3/],
  [little("\uFEFFa=1\n\ud800x"), /^encoding 2:1 .*UTF-16LE/],
  [Buffer.from("a=\0\n"), /^encoding 1:3 a zero byte/],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /UTF-32/],
])("bad bytes are located (%#)", (bytes, expected) => {
  expect(mistakes(decoded(bytes))[0]).toMatch(expected);
});

test("only .properties falls back to Latin-1, and only when nothing names an encoding", () => {
  expect(unwrap(decoded(latin1("a=\xb5"), { format: "properties" }))).toBe("a=µ");
  expect(unwrap(decoded(Buffer.from("a=µ"), { format: "properties" }))).toBe("a=µ");
  expect(decoded(latin1("a=\xb5"), { format: "properties", encoding: "utf-8" }).ok).toBe(false);
  expect(decoded(latin1("a=\xb5"), { format: "dotenv" }).ok).toBe(false);
});

test("a UTF-8 .properties file with a stray byte is not read as Latin-1", () => {
  const bytes = Buffer.concat([Buffer.from("a=µ\n"), latin1("b=\xe9")]);
  expect(mistakes(decoded(bytes, { format: "properties" }))[0]).toMatch(/^encoding 2:3/);
});

test("bytes of another realm are read where there is no TextDecoder", () => {
  vi.stubGlobal("TextDecoder", undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const foreign = (bytes) => runInNewContext("Uint8Array.from(bytes)", { bytes });
  expect(unwrap(decoded(foreign(Buffer.from("a=µ"))))).toBe("a=µ");
  expect(unwrap(decoded(foreign(latin1("a=µ")), { format: "properties" }))).toBe("a=µ");
});

test("the encoding option", () => {
  expect(unwrap(decoded(latin1("\x80\x9f\xe9"), { encoding: "windows-1252" }))).toBe("€Ÿé");
  expect(unwrap(decoded(latin1("\xe9"), { encoding: "latin1" }))).toBe("é");
  expect(unwrap(decoded(little("é"), { encoding: "utf16le" }))).toBe("é");
  expect(unwrap(decoded(Buffer.from("\uFEFFé"), { encoding: "latin1" }))).toBe("é");
  expect(mistakes(decoded(latin1("a"), { encoding: "klingon" }))[0]).toMatch(/"klingon" is unknown/);
});

test.each([
  ["a/App.JSONC", "json"],
  ["app.yml", "yaml"],
  ["C:\\x\\app.TOML", "toml"],
  ["app.production.conf", "hocon"],
  ["app.properties", "properties"],
  [".env", "dotenv"],
  ["x/.ENV.local", "dotenv"],
  ["prod.env", "dotenv"],
  [".env.json", "json"],
  ["my.cnf", "ini"],
  ["App.Service", "ini"],
  [".env.service", "dotenv"],
  [".env.d/app", undefined],
  ["app.constructor", undefined],
])("%s is %s", (path, format) => {
  expect(formatOfPath(path)).toBe(format);
});
