import { generateKeyPairSync } from "node:crypto";
import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { env, errorsOf, properties, yaml } from "../support.js";
import { shown } from "./outputs.js";

const words = (text) => text.trim().split(/\s+/);
const textOf = (value) => c.load(c.string(), c.fromObject(value)).report.keys[0].winner.text;

describe("names", () => {
  test.each(
    words(`
      APP_KEY MASTER_KEY JWT_KEY DB_PW DBPASS BASIC_AUTH requirepass masterauth appKey APPKEY APP_KEYS rootpw
      STRIPE_KEY S3_KEY APP_KEY_2 DB_PW_PROD client-key-data _auth authHeader dbPwd password passWord tokens
      apiTokens tokenValue GITHUB_TOKEN_2 secretKeyBase secretArn passwordHash accessKeyId secretId secretUrl
      CLIENT_SECRET_MS MAX_PASSWORD SECRET_MESSAGE TOKEN_SERVICE_ACCOUNT privateKeyBytes PROXY_PASS GITHUB_PAT
      apiKeyPerTenant
    `),
  )("%s is secret", (name) => {
    expect(c.isSecretName(name)).toBe(true);
    expect(shown(c.object({ [name]: c.integer() }), c.fromObject({ [name]: "hunter2" }))).not.toContain(
      "hunter2",
    );
  });

  test.each(
    words(`
      maxTokens MAX_TOKENS maxOutputTokens max_tokens_to_sample accessTokenTtl tokenTtlMs tokenExpiresIn tokenBucket
      tokensPerMinute tokenLimit passwordMinLength passwordPolicy passwordFile tokenUrl authorizationEndpoint
      secretName tokenizer secretary passwordless publicKey sortKey cacheKey partition_key monkey valkey key keyboard
      keyPrefix bypass compass lowPass author oauth authTimeout path passive require_client_auth kmsKey
    `),
  )("%s is not", (name) => {
    expect(c.isSecretName(name)).toBe(false);
    const [error] = errorsOf(c.object({ [name]: c.integer() }), c.fromObject({ [name]: "lots" }));
    expect([error.message, error.secret]).toEqual(['"lots" is not a whole number', undefined]);
  });

  const under = (group, key, field) => c.object({ [group]: c.object({ [key]: field }) });
  test.each([
    ["tokenBucket", "size", c.integer(), true],
    ["token", "ttl", c.integer(), true],
    ["credentials", "refresh", c.quantity("s"), true],
    ["auth", "provider", c.integer(), true],
    ["cache", "key", c.integer(), true],
    ["jwt", "key", c.integer(), false],
    ["secrets", "url", c.integer(), false],
    ["secrets", "ttl", c.url(), false],
    ["auth", "password", c.boolean(), false],
  ])("%s.%s", (group, key, field, isShown) => {
    for (const source of [
      yaml(`${group}: {${key}: xyzzy}`),
      properties(`${group}.${key}=xyzzy`),
      env({ [`APP_${group}_${key}`.toUpperCase()]: "xyzzy" }),
    ])
      expect(errorsOf(under(group, key, field), source)[0].message.includes("xyzzy")).toBe(isShown);
  });

  test("APP_KEY is secret as the field `key` under the prefix APP", () => {
    expect(shown(c.object({ key: c.string() }), env({ APP_KEY: "hunter2" }))).not.toContain("hunter2");
    expect(shown(c.array(c.object({ key: c.string() })), yaml("- key: zone"))).toContain("zone");
  });

  test("a quantity is hidden only if it is marked, or by the program's own rule", () => {
    const wait = c.quantity("s");
    const isShown = (token, ...rest) => shown(c.object({ token }), ...rest).includes("77 kg");
    expect([
      isShown(wait, yaml("token: 77 kg")),
      isShown(c.array(wait), yaml("token: [77 kg]")),
      isShown(c.record(wait), env({ APP_TOKEN_A: "77 kg" })),
      isShown(wait.secret(), yaml("token: 77 kg")),
      isShown(wait, yaml("token: 77 kg", { secret: true })),
      isShown(wait, yaml("token: 77 kg"), { mask: (key) => key === "token" }),
      isShown(c.oneOf(wait, c.string()), yaml("token: 77 kg")),
    ]).toEqual([true, true, true, false, false, false, false]);
  });

  test("harmless fields show in the report and in documents", () => {
    const Config = c.object({
      token: c.quantity("s").default("77 s"),
      maxTokens: c.integer().default(4096),
      auth: c.object({ realm: c.string().default("staff"), useToken: c.boolean().default(true) }),
    });
    const report = c.formatReport(c.load(Config).report);
    for (const text of [report, c.toMarkdown(Config), c.toSample(Config, "yaml")])
      expect(text).toMatch(/77 s.*4096.*staff.*true/s);
    expect(shown(c.object({ auth: c.enum(["none", "oidc"]) }), yaml("auth: oidc"))).toContain("oidc");
  });
});

test.each([
  ["postgres://h:5432/db?user=u&password=P@ssw0rd123", "postgres://h:5432/db?user=u&password=***"],
  ["jdbc:sqlserver://h:1433;user=u;password=P@ssw0rd123", "jdbc:sqlserver://h:1433;user=u;password=***"],
  ["jdbc:mysql://h/db?password=a:b@c", "jdbc:mysql://h/db?password=***"],
  ["Server=tcp:h,1433;Uid=u;Pwd=P@ssw0rd123;", "Server=tcp:h,1433;Uid=u;Pwd=***"],
  ["postgres://u:P@ss@h/db", "postgres://u:***@h/db"],
  ["postgres://u:one@h/db?token=two", "postgres://u:***@h/db?token=***"],
  ["postgres://u:one;token=two@h/db", "postgres://u:***"],
  ["postgres://u:hunter2xyzh/db", "postgres://u:***"],
  ["u:one&key=two@tcp(h)/db", "u:***"],
  ["Bearer abc.def", "Bearer ***"],
  ["Basic dXNlcjpwYXNz", "Basic ***"],
  ["https://maps.example/api?q=1&key=AIza", "https://maps.example/api?q=1&key=***"],
  ["mysql --user u --password hunter2", "mysql --user u --password ***"],
  ["redis-server --requirepass hunter2", "redis-server --requirepass ***"],
  ['["--password","x"]', '["--password",***'],
  ['{"name":"DB_PW","value":"x"}', '{"name":"DB_PW","value":***'],
  ["-----BEGIN EC PRIVATE KEY-----\nMHcC", "-----BEGIN EC PRIVATE KEY***"],
  [`ghp_${"a1".repeat(18)}`, "ghp_***"],
  ...[
    "Basic plan",
    "Bearer token required",
    "http://localhost:notaport",
    "redis://cache:6379/0",
    "%(SCHEME)s://%(HOST)s:%(PORT)s/",
    "nginx:1.25@sha256:abc123",
    "https://h/v1?max_tokens=5&sortKey=a",
    "serve --token-ttl 5 --ask-pass --quiet",
    "task-scheduler-for-the-night-shift",
  ].map((text) => [text, text]),
])("%s is shown as %s", (text, expected) => expect(textOf(text)).toBe(expected));

describe("a value that its neighbour names", () => {
  const pairs = c.array(c.object({ name: c.string(), value: c.integer() }));
  test.each([
    [c.array(c.string()), yaml("x: [--user, ann, --password, hunter2]")],
    [c.unknown(), yaml("x: [ann, -pass, hunter2]")],
    [c.array(c.string()), env({ APP_X_0: "ann", APP_X_1: "--token", APP_X_2: "hunter2" })],
    [c.array(c.string()), env({ APP_X: '["ann", "--token", "hunter2"]' })],
    [pairs, yaml("x: [{name: A, value: ann}, {name: DB_PASSWORD, value: hunter2}]")],
    [pairs, yaml("x: [{value: hunter2, kind: ann, name: DB_PASSWORD}, {name: A, value: ann}]")],
    [pairs, properties("x[0].name=DB_PW\nx[0].value=hunter2\nx[1].value=ann")],
    [c.unknown(), yaml("x: {by: ann, ParameterKey: DBPassword, ParameterValue: hunter2}")],
  ])("is hidden, and the others are not: %#", (x, source) => {
    const text = shown(c.object({ x }), source);
    expect([text.includes("hunter2"), text.includes("ann")]).toEqual([false, true]);
  });

  test("is hidden in a default", () => {
    const Config = c.object({
      args: c.array(c.string()).default(["--password", "hunter2"]),
      env: c.unknown().default([{ value: "hunter2", name: "APP_KEY" }]),
    });
    const documents = [
      c.toMarkdown(Config),
      c.toSample(Config, "yaml"),
      JSON.stringify(c.toJsonSchema(Config)),
    ];
    expect(shown(Config) + documents.join()).not.toContain("hunter2");
  });
});

describe("a private key pasted over several lines", () => {
  const key = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({
    type: "sec1",
    format: "pem",
  });
  const body = key.split("\n").slice(1, -2);
  const Config = c.object({ tls: c.string(), port: c.port() });

  test.each([
    ["properties", `tls=${key}prot=1`],
    ["properties", `tls=${body.join("\n")}\nprot=1`.replace("tls", "tls.key")],
    ["properties", `tls=${key}again=${key}`],
    ["ini", `tls=${key}prot=1`],
    ["dotenv", `TLS=${key}PROT=1`],
    ["yaml", `tls: ${key}prot: 1`],
    ["hocon", `tls=${key}prot=1`],
    ["toml", `tls="${key}"`],
  ])("is not printed as keys: %s %#", (format, text) => {
    for (const descriptor of [Config, c.record(c.integer()), c.unknown()]) {
      const output = shown(descriptor, c.fromText(text, format), { strict: true });
      expect(body.flatMap((line) => line.match(/.{6}/g) ?? []).filter((run) => output.includes(run))).toEqual(
        [],
      );
    }
  });

  test("keeps its lines' places, and the keys after it", () => {
    const { unused } = c.load(Config, properties(`tls=${key}prot=1\nzebra=`)).report;
    expect(unused.map(({ key, origin }) => `${origin.line} ${key}`)).toEqual([
      ...[2, 3, 4, 5].map((line) => `${line} ***`),
      "6 prot",
      "7 zebra",
    ]);
  });
});

test.each([
  ["hocon", "password = abc,hunter=two"],
  ["yaml", "{password: abc,hunter}"],
  ["properties", "password=abc\nhunter"],
  ["properties", "passwordhunter"],
  ["ini", "password =\nhunter"],
])("the part of a secret that becomes a key is hidden: %s %j", (format, text) => {
  const [Config, source] = [c.object({ password: c.string() }), c.fromText(text, format)];
  expect(c.load(Config, source).report.unused.map(({ key }) => key)).toEqual(["***"]);
  expect(shown(Config, source, { strict: true })).not.toContain("hunter");
});
