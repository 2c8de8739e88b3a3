import { createHash } from "node:crypto";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { Secret } from "measurand/config";
import { expect, test, vi } from "vitest";
import { shortHash } from "../../../src/config-io/secrets/sha256.js";

const reference = (text) => createHash("sha256").update(text).digest("hex").slice(0, 8);

test("the hash is Node's, at every length around a block's end, and for any characters", () => {
  const texts = [...Array(260).keys(), 100_000].map((length) => "x".repeat(length));
  expect(texts.map(shortHash)).toEqual(texts.map(reference));
  const anyUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
  const text = fc.string({ unit: fc.oneof(anyUnit, fc.string({ unit: "binary" })), maxLength: 80 });
  fc.assert(fc.property(text, (each) => shortHash(each) === reference(each)));
});

test("a value from another realm has the fingerprint of its like", () => {
  const foreign = runInNewContext('[new Set(["a"]), new Map([["b", 1]])]');
  expect(new Secret(foreign).fingerprint).toBe(`sha256:${reference('[["a"],[["b",1]]]')}`);
});

test("instanceof holds across copies of the package, and a subclass claims only its own", async () => {
  vi.resetModules();
  const other = await import("../../../src/config-io/secrets/secret.js");
  class Pin extends Secret<number> {}
  expect(other.Secret).not.toBe(Secret);
  expect([new other.Secret(1), new Pin(1), {}, null].map((each) => each instanceof Secret)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([new Pin(1), new Secret(1)].map((each) => each instanceof Pin)).toEqual([true, false]);
});
