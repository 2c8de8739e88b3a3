import * as c from "measurand/config";
import { expect, test } from "vitest";
import { formats } from "../../../src/config-io/formats/format.js";
import { faults } from "../support.js";

const Config = c.object({
  name: c.string().describe("Two\nlines"),
  wait: c.quantity("s").default("1 min"),
  db: c.object({ port: c.port().default(1), password: c.string().secret() }),
  tls: c.object({ file: c.string() }),
  servers: c.array(c.object({ port: c.port().default(1) })),
  store: c.tagged("type", { memory: c.object({}) }),
  extra: c.unknown(),
  last: c.boolean().key("a.b"),
  beside: c.port().default(1).key("a.c"),
});

test.each(formats)("a blank %s sample lacks each required key, and has no other fault", (format) => {
  const sample = c.toSample(Config, format, { blank: true });
  const lacking = faults(Config, c.fromText(sample, format), { strict: true });
  expect(lacking.map((fault) => fault.replace(".type", ""))).toEqual(
    ["name", "db.password", "tls.file", "servers", "store", "extra", "last"].map((key) => `${key} missing`),
  );
  expect(sample).toMatch(/^(#|\/\/|;| +\/\/) "?name"? ?[:=]$/im);
  expect(sample).toContain("1 min");
});

test("a descriptor that is no group has no blank sample", () => {
  expect(() => c.toSample(c.array(c.port()), "yaml", { blank: true })).toThrow(/under a key/);
});
