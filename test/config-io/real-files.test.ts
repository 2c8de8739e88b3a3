import { readFileSync } from "node:fs";
import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { hasShared, shared } from "../support/shared.js";

const json = (path) => JSON.parse(readFileSync(shared(path), "utf8"));
const field = (descriptor, file, options = {}) =>
  String(c.loadOrThrow(c.object({ descriptor }), c.fromFile(shared(`real/${file}`), options)).descriptor);

describe.skipIf(!hasShared)("other projects' files", () => {
  test("all of Pekko's quantities are what its own parser gives", () => {
    const { quantities } = json("real/pekko-actor-expected.json")["pekko-actor-reference.conf"];
    const Config = c.object(
      Object.fromEntries(
        quantities.map(({ path, unit }) => [path.join("."), c.quantity(unit, { as: "bigint" })]),
      ),
    );
    const loaded = c.loadOrThrow(Config, c.fromFile(shared("real/pekko-actor-reference.conf")));
    expect(quantities).toHaveLength(31);
    expect(Object.values(loaded).map(({ value }) => `${value}`)).toEqual(
      quantities.map(({ value }) => value),
    );
  });

  test("Kafka, Prometheus and Telegraf", () => {
    expect(field(c.quantity("d").key("log.retention.hours").bare("h"), "kafka-server.properties")).toBe(
      "7 d",
    );
    expect(
      field(c.quantity("MiB").key("global.bodySizeLimit"), "prometheus-conf.good.yml", { dialect: "binary" }),
    ).toBe("15 MiB");
    expect(field(c.quantity("s").key("agent.interval"), "telegraf-agent.toml")).toBe("10 s");
  });

  test("HOCON files load as the reference implementation's trees", () => {
    for (const [file, { tree, error }] of Object.entries(json("hocon/expected.json"))) {
      const result = c.load(c.unknown(), c.fromFile(shared(`hocon/${file}`), { env: { T_ENV: "8080" } }));
      expect(result.ok ? result.value : "refused", file).toEqual(error ? "refused" : tree);
    }
  });
});
