import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as c from "measurand/config";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hasShared, shared } from "../support/shared.js";

const json = (path) => JSON.parse(readFileSync(shared(path), "utf8"));
const field = (descriptor, file, options = {}) =>
  String(
    c.loadOrThrow(c.object({ descriptor }), c.fromFile(shared(`real/${file}`), options), {
      onWarning: "ignore",
    }).descriptor,
  );

const size = c.quantity("MiB");
const time = c.quantity("s");
const onProfile = "spring.config.activate.on-profile";

/** Every variable that a file names without a default, set to its own name. */
const variablesOf = (file) =>
  Object.fromEntries(
    [...readFileSync(shared(`real/${file}`), "utf8").matchAll(/\$\{(\w+)\}/g)].map(([, name]) => [
      name,
      name,
    ]),
  );

/** Each file's options, and one of its values. */
const real = {
  "ai-memory.service": [{ dialect: "systemd" }, size.key("Service.MemoryMax"), "2048 MiB"],
  "cassandra_latest.yaml": [{}, time.key("max_hint_window"), "10800 s"],
  "cloudformation-vpc-peering-tag.yaml": [
    { tags: "keep" },
    c.string().key("AWSTemplateFormatVersion"),
    "2010-09-09",
  ],
  "ddev-my.cnf": [{ dialect: "binary" }, size.key("mysqld.innodbBufferPoolSize"), "1024 MiB"],
  "gogs-app.ini": [{ dialect: "go" }, time.key("cron.repoArchiveCleanup.olderThan"), "86400 s"],
  "k8s-microservices-demo.yaml": [{ documents: "all", dialect: "kubernetes" }],
  "kafka-server.properties": [{}, size.bare("B").key("socket.request.max.bytes"), "100 MiB"],
  "otel-demo-compose.yaml": [
    { expand: true, dialect: "docker" },
    size.key("services.ad.deploy.resources.limits.memory"),
    "300 MiB",
  ],
  "otel-demo.env": [{ expand: true }, c.port().key("adPort"), "9555"],
  "pekko-actor-reference.conf": [{}, time.key("pekko.loggerStartupTimeout"), "5 s"],
  "pekko-remote-merged.conf": [{}, size.key("pekko.remote.artery.advanced.maximumLargeFrameSize"), "2 MiB"],
  "petclinic-application.properties": [
    { dialect: "spring" },
    time.key("spring.web.resources.cache.cachecontrol.maxAge"),
    "43200 s",
  ],
  "php.ini-development": [{ dialect: "binary" }, size.key("PHP.memoryLimit"), "128 MiB"],
  "play-reference.conf": [{}, size.key("play.http.parser.maxDiskBuffer"), "10 MiB"],
  "postgresql.conf.sample": [
    { format: "ini", dialect: "postgres" },
    size.key("sharedBuffers").optional(),
    "undefined",
  ],
  "prometheus-conf.good.yml": [{ dialect: "prometheus" }, size.key("global.bodySizeLimit"), "15 MiB"],
  "spring-product-service-application.yml": [
    { documents: "merge", select: (document) => [undefined, "docker"].includes(document[onProfile]) },
    c.port().key("server.port"),
    "8080",
  ],
  "telegraf-agent.toml": [{ dialect: "go" }, time.key("agent.flushInterval"), "10 s"],
  "version.conf": [{}],
};

/** A descriptor that reads each text of a value as a string, as only typed fields are doubted. */
function typed(value) {
  if (typeof value === "string") return c.string();
  if (typeof value !== "object" || value === null) return c.unknown();
  if (Array.isArray(value)) return c.tuple(value.map(typed));
  const keys = Object.keys(value);
  if (keys.some((key) => key.startsWith("!"))) return c.unknown();
  return c.object(Object.fromEntries(keys.map((key) => [key, typed(value[key]).optional()])));
}

describe.skipIf(!hasShared)("other projects' files", () => {
  test("none is left out", () => {
    expect(
      readdirSync(shared("real")).filter((file) => !(file in real) && !file.endsWith("-expected.json")),
    ).toEqual([]);
  });

  test.each(Object.entries(real))("%s loads with no false alarm", (file, [given, descriptor, expected]) => {
    const options = { ...given, env: given.expand ? variablesOf(file) : {} };
    const source = c.fromFile(shared(`real/${file}`), options);
    const whole = c.load(c.unknown(), source);
    expect(whole.errors).toBeUndefined();
    const { errors, warnings = [] } = c.load(typed(whole.value), source);
    expect(errors).toBeUndefined();
    const includes = file === "ddev-my.cnf" ? [66, 68] : [];
    expect(warnings).toMatchObject(
      includes.map((line) => ({ origin: { line }, message: expect.stringContaining("not followed") })),
    );
    if (descriptor) expect(field(descriptor, file, options)).toBe(expected);
  });

  test("without its option, a file with variables is doubted", () => {
    const source = c.fromFile(shared("real/otel-demo-compose.yaml"));
    const { warnings } = c.load(typed(c.loadOrThrow(c.unknown(), source)), source);
    expect(warnings[0].message).toContain("expand: true");
  });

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

describe("the PostgreSQL example", () => {
  async function run(text) {
    const folder = mkdtempSync(join(tmpdir(), "measurand-"));
    const { argv } = process;
    const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
    onTestFinished(() => {
      process.argv = argv;
      log.mockRestore();
      rmSync(folder, { recursive: true });
    });
    process.argv = ["node", "postgres.ts", join(folder, "postgresql.conf")];
    writeFileSync(process.argv[2], text);
    vi.resetModules();
    await import("../../examples/postgres.ts");
    return log.mock.calls.flat();
  }

  test("reads sizes and times as the server does", async () => {
    const text =
      "shared_buffers = 1GB\t# a quarter\nwork_mem = 8192\nmax_connections = 128\nstatement_timeout = '1min'";
    expect(await run(text)).toEqual([
      "Shared buffers: 1024 MiB",
      "With 128 connections sorting at once: 2 GiB",
      "A checkpoint every 5 min",
      "A statement may take 60 s",
    ]);
  });

  test.skipIf(!hasShared)("reads the server's own sample, with its settings switched on", async () => {
    const sample = readFileSync(shared("real/postgresql.conf.sample"), "utf8");
    expect(await run(sample.replace(/^#(?!include)(?=\w+ =)/gm, ""))).toEqual([
      "Shared buffers: 128 MiB",
      "With 100 connections sorting at once: 528 MiB",
      "A checkpoint every 5 min",
      "A statement may take any time",
    ]);
  });
});
