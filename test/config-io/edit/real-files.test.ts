import { readdirSync, readFileSync } from "node:fs";
import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { hasShared, shared } from "../../support/shared.js";
import { folder } from "../support.js";

const OPTIONS = {
  "k8s-microservices-demo.yaml": { documents: "all" },
  "spring-product-service-application.yml": { documents: "all" },
  "cloudformation-vpc-peering-tag.yaml": { tags: "keep" },
  "postgresql.conf.sample": { format: "ini" },
  "pekko-actor-reference.conf": { env: {} },
  "play-reference.conf": { env: {} },
};
const SAMPLES = Math.ceil(Number(process.env.FUZZ_RUNS ?? 200) / 200);

const leavesOf = (value, path = []) =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, part]) => leavesOf(part, [...path, key]))
    : [{ path, value }];
const changed = (value) =>
  typeof value === "number" ? value + 1 : typeof value === "boolean" ? !value : `${value ?? ""}x`;
const under = (path, value) => path.reduceRight((inner, key) => ({ [key]: inner }), value);
const holderOf = (whole, path) => path.slice(0, -1).reduce((part, key) => part[key], whole);
function withValue(whole, path, value) {
  const copy = JSON.parse(JSON.stringify(whole));
  const holder = holderOf(copy, path);
  if (value !== undefined) holder[path.at(-1)] = value;
  else if (Array.isArray(holder)) holder.splice(Number(path.at(-1)), 1);
  else delete holder[path.at(-1)];
  return copy;
}

const SAVED = {
  "as it is": [(text) => Buffer.from(text), (bytes) => bytes.toString()],
  "with CRLF in UTF-16": [
    (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    (bytes) => {
      const text = bytes.toString("utf16le");
      expect(text).toMatch(/^\uFEFF/);
      expect(text).not.toMatch(/(?<!\r)\n/);
      return text.slice(1).replaceAll("\r\n", "\n");
    },
  ],
};

/** What is left of two texts without the start and the end that they share. */
function difference(one, other) {
  let [start, end] = [0, 0];
  while (start < one.length && one[start] === other[start]) start++;
  while (end < Math.min(one.length, other.length) - start && one.at(-1 - end) === other.at(-1 - end)) end++;
  return [one.slice(start, one.length - end), other.slice(start, other.length - end)];
}

describe.skipIf(!hasShared).each(hasShared ? readdirSync(shared("real")) : [""])("%s", (name) => {
  test.each(Object.keys(SAVED))("is edited %s, and only there", (saving) => {
    const [save, open] = SAVED[saving];
    const text = readFileSync(shared(`real/${name}`), "utf8");
    const options = OPTIONS[name] ?? {};
    const version = readFileSync(shared("real/version.conf"));
    const fresh = () => folder({ "version.conf": version, [name]: save(text) })(name);
    const load = (path) => c.loadOrThrow(c.unknown(), c.fromFile(path, options), { onWarning: "ignore" });
    const before = load(fresh());
    const leaves = leavesOf(before);
    const step = Math.ceil(leaves.length / SAMPLES);
    const chosen = leaves.filter((_, at) => at % step === (saving.length * 7) % step);
    const isIni = /ini|cnf|service$|sample/.test(name);
    const added = Array.isArray(before) ? ["0", "added"] : ["added"];
    const edits = [
      { path: added, value: "new" },
      ...chosen.map(({ path, value }) => ({
        path,
        value: changed(isIni ? String(value) : value),
        // A list that comes from a substitution or from `+=` is written out whole.
        old: String(
          name.endsWith(".conf") && Array.isArray(holderOf(before, path)) ? holderOf(before, path) : value,
        ),
      })),
      // Without a descriptor, the last line that is left of a repeated key is no list.
      ...chosen.flatMap(({ path }) => (isIni && path.length > 2 ? [] : { path, value: undefined })),
    ];
    let done = 0;
    for (const { path, value, old } of edits) {
      const file = fresh();
      try {
        c.editFile(c.unknown(), file, under(path, value), options);
      } catch (error) {
        expect(error.message).toMatch(/alias|substitution/);
        expect(open(readFileSync(file))).toBe(text);
        continue;
      }
      done++;
      const after = leavesOf(load(file));
      expect(after.toSorted((one, other) => String(one.path).localeCompare(other.path))).toEqual(
        leavesOf(withValue(before, path, value)).toSorted((one, other) =>
          String(one.path).localeCompare(other.path),
        ),
      );
      const [gone, come] = difference(text, open(readFileSync(file)));
      if (path === added) expect(gone).toBe("");
      if (old !== undefined)
        expect(Math.max(gone.length, come.length), `${gone} became ${come}`).toBeLessThan(
          2 * old.length + 80,
        );
    }
    expect(done).toBeGreaterThan(0);
  });
});
