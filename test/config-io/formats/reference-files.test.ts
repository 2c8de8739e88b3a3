import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { hasShared, shared } from "../../support/shared.js";
import { parseFile, plain, unwrap } from "./support.js";

const fixture = (path) => fileURLToPath(new URL(`fixtures/hocon/${path}`, import.meta.url));
const json = (path) => JSON.parse(readFileSync(path, "utf8"));

function outcome(path) {
  const result = parseFile(path, { env: { T_ENV: "8080" } });
  return result.ok ? { tree: plain(result.value) } : { error: true };
}

test.each(Object.entries(json(fixture("expected.json"))))(
  "%s reads as in Typesafe Config",
  (name, expected) => {
    expect(outcome(fixture(name))).toEqual(expected);
  },
);

describe.skipIf(!hasShared)("other projects' files", () => {
  const real = (name, options) => plain(unwrap(parseFile(shared(`real/${name}`), options)));

  test("the equivalence files of Typesafe Config", () => {
    const rows = Object.entries(json(shared("hocon/expected.json"))).filter(([name]) =>
      name.startsWith("equiv"),
    );
    expect(rows.length).toBeGreaterThan(10);
    for (const [name, expected] of rows) expect(outcome(shared(`hocon/${name}`)), name).toEqual(expected);
  });

  test("Pekko's reference file", () => {
    const name = "pekko-actor-reference.conf";
    const config = real(name);
    const { quantities } = json(shared("real/pekko-actor-expected.json"))[name];
    expect(quantities).toHaveLength(31);
    for (const { path, text } of quantities) expect(config).toHaveProperty(path, text);
    expect(config.pekko["library-extensions"]).toHaveLength(1);
  });

  test("Kafka, Prometheus, Telegraf and Kubernetes", () => {
    expect(real("kafka-server.properties")["log.retention.hours"]).toBe("168");
    expect(real("prometheus-conf.good.yml").global.body_size_limit).toBe("15MB");
    expect(real("telegraf-agent.toml").agent.interval).toBe("10s");
    const manifests = real("k8s-microservices-demo.yaml", { documents: "all" });
    expect(manifests.filter(({ kind }) => kind === "Deployment")).toHaveLength(12);
  });
});
