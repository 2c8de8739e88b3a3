// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the files' own variables
import { defineDialect, MeasurandError, point, quantity as q } from "measurand";
import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { limits } from "../../../src/config-io/tree/limits.js";

const Service = c.object({
  name: c.string().optional(),
  port: c.port().default(80),
  debug: c.boolean().optional(),
  timeout: c.quantity("s").optional(),
  maxSize: c.quantity("B").optional(),
  keep: c.quantity("h").bare("h").key("log.retention.hours").optional(),
  limits: c.object({ bandwidth: c.quantity("MB/s"), maxWait: c.quantity("s").optional() }).optional(),
  tags: c.array(c.string()).optional(),
  servers: c.array(c.object({ host: c.string(), port: c.port().default(80) })).optional(),
  labels: c.record(c.string()).optional(),
  password: c.string().secret().optional(),
});

/** In a text, `«old→new»` marks what the changes must alter. */
const edits = (rows, descriptor = Service) =>
  test.each(rows)("%s", (_, format, marked, changes, options) => {
    const [before, after] = ["$1", "$2"].map((side) => marked.replace(/«([\s\S]*?)→([\s\S]*?)»/g, side));
    expect(c.edit(descriptor, before, format, changes, options)).toBe(after);
  });

function refusal(...given) {
  try {
    return `gave ${JSON.stringify(c.edit(...given))}`;
  } catch (error) {
    if (!(error instanceof MeasurandError)) throw error;
    return `${error.code}: ${error.message}`;
  }
}

// biome-ignore format: one row for each case
describe("a quantity keeps its form", () => edits([
  ["text, in the unit given", "yaml", "limits:\n  bandwidth: «100 MB/s→2 GB/s» # why\n", { limits: { bandwidth: q("2 GB/s") } }],
  ["no blank", "yaml", "timeout: «30s→2min»", { timeout: q("2 min") }],
  ["the unit's spelling", "yaml", "timeout: «30→45» seconds", { timeout: q("45 s") }],
  ["an equal amount is no change", "yaml", "timeout: 1 min", { timeout: q("60 s") }],
  ["a pair", "json", '{"timeout": {"value": «30→2», "unit": "«s→min»"}}', { timeout: q("2 min") }],
  ["a pair's unit", "yaml", "timeout:\n  unit: second # why\n  value: «30→45»\n", { timeout: q("45 s") }],
  ["a flat pair", "dotenv", "TIMEOUT_UNIT=«s→h»\nTIMEOUT_VALUE=«30→2»\n", { timeout: q("2 h") }],
  ["a pair in JSON text", "properties", 'timeout={"unit":"s","value":«30→2»}', { timeout: q("2 s") }],
  ["a bare number", "properties", "log.retention.hours=«168→48»\n", { keep: q("2 d") }],
  ["a new bare number", "properties", "log.dirs=/a\n«→log.retention.hours=48\n»port=1\n", { keep: q("2 d") }],
  ["a new pair among pairs", "json", '{"timeout":{"unit":"s","value":1}«→,"maxSize":{"unit":"kB","value":2}»}', { maxSize: q("2 kB") }],
  ["Docker's sizes", "yaml", "maxSize: «512m→2g»", { maxSize: q("2 GiB") }, { dialect: "docker" }],
  ["megabytes that Docker would take for others", "yaml", "maxSize: «512m→15625k»", { maxSize: q("16 MB") }, { dialect: "docker" }],
  ["Redis's sizes", "yaml", "maxSize: «100mb→1gb»", { maxSize: q("1 GiB") }, { dialect: "redis" }],
  ["Kubernetes' sizes", "yaml", "maxSize: «128Mi→1536Mi»", { maxSize: q("1.5 GiB") }, { dialect: "kubernetes" }],
  ["Prometheus's durations", "yaml", "timeout: «1h30m→150m»", { timeout: q("2.5 h") }, { dialect: "prometheus" }],
  ["PostgreSQL's sizes", "ini", "max_size = «128MB→4GB»\t\t# min 128kB\n", { maxSize: q("4 GiB") }, { dialect: "postgres" }],
  ["a dialect's bare number", "yaml", "maxSize: «512→2048»", { maxSize: q("2 KiB") }, { dialect: "docker" }],
  ["an own dialect", "yaml", "maxSize: «1k→3m»", { maxSize: q("3 MiB") }, { dialect: defineDialect("acme", { units: { k: "KiB", m: "MiB" } }) }],
  ["HOCON's durations", "hocon", "timeout = «30 seconds→5 minutes»", { timeout: q("5 min") }],
  ["HOCON's minutes, which could pass for metres", "hocon", "timeout = «30 s→5 minutes»", { timeout: q("5 min") }],
  ["ISO 8601", "yaml", "timeout: PT«30S→2M»", { timeout: q("2 min") }],
  ["Kubernetes' bytes", "yaml", "maxSize: «1Ki→1001»", { maxSize: q("1001 B") }, { dialect: "kubernetes" }],
  ["a locale", "yaml", "timeout: «30→1,125» s", { timeout: q("1.125 s") }, { locale: "de" }],
]));

// biome-ignore format: one row for each case
describe("other values keep their manner", () => edits([
  ["yes and no", "yaml", "debug: «yes→no»", { debug: false }],
  ["On and Off", "ini", "debug = «Off→On»", { debug: true }],
  ["a key alone", "ini", "port=1\ndebug«→=false»\n", { debug: false }],
  ["a number in quotes", "yaml", 'port: "«80→81»"', { port: 81 }],
  ["a number in a variable", "dotenv", "NAME=«1→2»", { name: "2" }],
  ["another base", "toml", "port = 0x«5F→FF»", { port: 255 }],
  ["a backslash", "dotenv", `NAME=«"a"→'C:\\tools'»`, { name: "C:\\tools" }],
  ["a dollar sign beside a quote", "dotenv", `NAME=«a→"'\\$b"»`, { name: "'$b" }, { expand: true }],
  ["a text that looks like a variable", "yaml", `name: !!str «'a'→"\${B}"»`, { name: "${B}" }],
  ...["0", "+0", "-0", "10", "0x0", "1.0", "1e0"].map((last) => [`${last} at the very end`, "toml", `x = ${last}«→\nport = 1»`, { port: 1 }]),
  ["a zero at the very end", "toml", "port = «0→81»", { port: 81 }],
  ["a point", "json", '{"port": «80→81».0}', { port: 81 }],
  ["quotes that the format does not have", "properties", 'port="«80→81»"\ntimeout="«30→45»s"\nname=«"a"→b»', { port: 81, timeout: q("45 s"), name: "b" }],
  ["single quotes", "yaml", "name: '«a→it''s»'", { name: "it's" }],
  ["quotes where they are needed", "yaml", 'name: «a→"no"»', { name: "no" }],
  ["a literal block", "yaml", "name: | # why\n   «a\n   b→c\n\n   d»\n\nport: 1\n", { name: "c\n\nd\n" }],
  ["a folded block", "yaml", "name: >-\n  «a\n  b→c»\nport: 1\n", { name: "c" }],
  ["a block that cannot hold the text", "yaml", 'name: «| # why\n  a→" a" # why»\nport: 1\n', { name: " a" }],
  ["an anchor", "yaml", "name: &n «a→b»\n", { name: "b" }],
  ["a blank value", "yaml", "name:«→ a» # why\nlimits:«→\n  bandwidth: 1 MB/s»\n", { name: "a", limits: { bandwidth: q("1 MB/s") } }],
  ["null", "json", '{"name": «null→"a"»}', { name: "a" }],
  ["a literal string", "toml", "name = '«a→C:\\tools»'", { name: "C:\\tools" }],
  ["a continued line", "properties", "name = «a \\\n   b→c»\nport = 1\n", { name: "c" }],
  ["an empty variable", "dotenv", "NAME=«→a» # why\n", { name: "a" }],
  ["a dollar sign among variables", "yaml", 'name: «a→"$$b"»', { name: "$b" }, { expand: true }],
  ["a dollar sign in .env", "dotenv", "NAME=«a→'$b'»", { name: "$b" }, { expand: true }],
  ["a value beside a variable", "yaml", "name: ${UNSET}\nport: «${PORT:-80}→81»", { port: 81 }, { expand: true, env: {} }],
]));

// biome-ignore format: one row for each case
describe("a missing key is added in its group, in the file's manner", () => edits([
  ["kebab case", "yaml", "max-size: 1 kB\nlimits:\n    bandwidth: 1 MB/s # why\n«→    max-wait: 5 s\n»\n# end\n", { limits: { maxWait: q("5 s") } }],
  ["a group", "yaml", "# head\nport: 1«→\nlimits:\n  bandwidth: 1 MB/s»", { limits: { bandwidth: q("1 MB/s") } }],
  ["flow", "yaml", "limits: {bandwidth: 1 MB/s«→, maxWait: 5 s»}", { limits: { maxWait: q("5 s") } }],
  ["dotted keys", "yaml", "limits.bandwidth: 1 MB/s\n«→limits.maxWait: 5 s\n»port: 1\n", { limits: { maxWait: q("5 s") } }],
  ["a declared key", "yaml", "log:\n  level: info\n«→  retention:\n    hours: 2\n»", { keep: q("2 h") }],
  ["a prefix", "yaml", "other: 1\n«→my:\n  app:\n    port: 1\n»", { port: 1 }, { prefix: "my.app" }],
  ["only comments", "yaml", "# head\n«→port: 1\n»", { port: 1 }],
  ["JSON on lines", "json", '{\n\t"port": 1«→,» // why«→\n\t"name": "a"»\n}\n', { name: "a" }],
  ["a trailing comma", "json", '{\n  "port": 1,\n«→  "name": "a",\n»}', { name: "a" }],
  ["an empty object", "json", '{«→ "name": "a" »}', { name: "a" }],
  ["an empty JSON file", "json", '«→{\n  "name": "a"\n}\n»', { name: "a" }],
  ["before the tables", "toml", '# head\n\n«→port = 1\n\n»# why\n[limits]\nbandwidth = "1 MB/s"\n', { port: 1 }],
  ["a table", "toml", 'port = 1\n# name = "x"\n«→\n[labels]\na = "b"\n»', { labels: { a: "b" } }],
  ["a table that only others imply", "toml", '[limits.other]\na = 1\n«→\n[limits]\nbandwidth = "1 MB/s"\n»', { limits: { bandwidth: q("1 MB/s") } }],
  ["an inline table", "toml", 'limits = { bandwidth = "1 MB/s"«→, maxWait = "5 s"» }', { limits: { maxWait: q("5 s") } }],
  ["TOML's dotted keys", "toml", 'limits.bandwidth = "1 MB/s"\n«→limits.maxWait = "5 s"\n»port = 1\n', { limits: { maxWait: q("5 s") } }],
  ["HOCON's braces", "hocon", "limits {\n  bandwidth: 1 MB/s\n«→  maxWait: 5 s\n»}\n", { limits: { maxWait: q("5 s") } }],
  ["HOCON's colons", "hocon", "port: 1\n«→limits {\n  maxWait: 5 s\n}\n»", { limits: { maxWait: q("5 s") } }],
  ["HOCON on one line", "hocon", "{ port = 1«→, limits { bandwidth = 1 MB/s, maxWait = 5 s }» }", { limits: { bandwidth: q("1 MB/s"), maxWait: q("5 s") } }],
  ["no header for a table of tables", "toml", "a = 1\n«→\n[log.retention]\nhours = 2\n»", { keep: q("2 h") }],
  ["after a value on lines of its own", "ini", "tags =\n  a\n«→port = 1\n»", { port: 1 }],
  ["after a comment of several lines", "json", '{\n  "port": 1«→,» /* a\n  b */«→\n  "name": "a"»\n}', { name: "a" }],
  ["after a line separator in a JSON comment", "json", '{\n  "port": 1«→,» // a\u2028b«→\n  "name": "a"»\n}', { name: "a" }],
  ...["yaml", "toml", "hocon", "ini"].map((format) => [`after a line separator in a comment of ${format}`, format, "a = 1 # b\u2028c\n«→port = 1\n»".replaceAll(" =", format === "yaml" ? ":" : " ="), { port: 1 }]),
  ["export and a prefix", "dotenv", "export APP__LIMITS__BANDWIDTH=1MB/s\n«→export APP__LIMITS__MAX_WAIT=5s\n»X=1\n", { limits: { maxWait: q("5 s") } }, { prefix: "APP" }],
  ["a prefix that is not there", "dotenv", "X=1\n«→APP_PORT=1\n»", { port: 1 }, { prefix: "APP_" }],
  ["a section", "ini", "[limits]\nBANDWIDTH=1 MB/s\n«→MAX_WAIT=5 s\n»\n[x]\n«→\n[labels]\na=b\n»", { limits: { maxWait: q("5 s") }, labels: { a: "b" } }],
  ["CRLF", "yaml", "\uFEFFport: 1\r\n«→name: a\r\n»", { name: "a" }],
  ["mixed line ends", "yaml", "labels:\r\n  a: b\n«→  c: d\n»port: 1\r\n«→name: a\r\n»", { name: "a", labels: { c: "d" } }],
]));

// biome-ignore format: one row for each case
describe("undefined removes a key", () => edits([
  ["with its own comment", "yaml", "# head\n«name: a # why\n→»port: 1\n", { name: undefined }],
  ["the last line, which has no end", "yaml", "port: 1«\r\nname: a→»", { name: undefined }],
  ["after a dash", "yaml", "servers:\n- «port: 1\n  →»host: a\n", { servers: { 0: { port: undefined } } }],
  ["the last entry", "yaml", "labels:«\n  a: b→ {}»\nport: 1\n", { labels: { a: undefined } }],
  ["with its comma", "json", '{\n  "port": 1«,→» // why\n«  "name": "a"\n→»}', { name: undefined }],
  ["on one line", "json", '{«"name": "a", →»"port": 1«, "debug": true→»}', { name: undefined, debug: undefined }],
  ["a table", "toml", 'port = 1\n«\n[limits]\nbandwidth = "1 MB/s"\n→»\n[x]\n', { limits: undefined }],
  ["every definition", "hocon", "«name = a\n→»port = 1\n«name = b\n→»", { name: undefined }],
  ["every line of a repeated key", "ini", "«name = a\n→»port = 1\n«name = b\n→»", { name: undefined }],
  ["a flat group", "dotenv", "«LIMITS_BANDWIDTH=1MB/s\n→»LIMITS_OTHER=1\n", { limits: undefined }],
  ["one that is not there", "yaml", "port: 1", { name: undefined, limits: { maxWait: undefined } }],
]));

// biome-ignore format: one row for each case
describe("in a list, the items that stay keep their text", () => edits([
  ["a block", "yaml", "tags:\n  - a # one\n«  - b # two\n→»  - c # three\n«→  - d\n»", { tags: ["a", "c", "d"] }],
  ["at the front", "yaml", "tags: [«→z, »a, 'b']", { tags: ["z", "a", "b"] }],
  ["emptied", "yaml", "tags:«→ []» # why«\n- a→»\n", { tags: [] }],
  ["defaults are not spelled out", "yaml", "servers:\n- host: «a→b»\n  other: 1\n", { servers: [{ host: "b", port: 80 }] }],
  ["by index", "json", '{"servers": [{"host": "a"}, {"host": "b"«→, "port": 81»}]}', { servers: { 1: { port: 81 } } }],
  ["removed by index", "json", '{"tags": [«"a", →»"b", "«c→d»"]}', { tags: { 0: undefined, 2: "d" } }],
  ["tables", "toml", '[[servers]]\nhost = "a"\n[servers.x]\ny = 1\n\n«→[[servers]]\nhost = "b"\n\n»# why\n[z]\n', { servers: { 1: { host: "b" } } }],
  ["commas", "properties", "tags = a, «b→c, d»", { tags: ["a", "c", "d"] }],
  ["an item with a comma", "properties", 'tags = «a, b→["a","b,c"]»', { tags: ["a", "b,c"] }],
  ["JSON in a variable", "dotenv", `SERVERS='[{"host": "«a→b»", "other": 1}]'`, { servers: { 0: { host: "b" } } }],
  ["indices move with their unknown keys", "properties", "«servers[0].host=a\n→»servers[«1→0»].host=b\nservers[«1→0»].x=1\n", { servers: { 0: undefined } }],
  ["an item that moves gains a key", "dotenv", "«SERVERS_0_HOST=a\n→»SERVERS_«1→0»_HOST=b\n«→SERVERS_0_PORT=1\n»", { servers: { 0: undefined, 1: { port: 1 } } }],
  ["repeated keys", "ini", "tags = a\nport = 1\ntags = b\n«→tags = c\n»", { tags: ["a", "b", "c"] }],
  ["lines of their own", "ini", "tags =\n    a\n    «b→c\n    d»\nport = 1\n", { tags: ["a", "c", "d"] }],
  ["a unit's one line", "ini", "[Service]\nTags=a\n«→Tags=b\n»Port=1\n", { tags: ["a", "b"] }, { prefix: "Service" }],
  ["+=", "hocon", "tags = [a]\ntags += b\n«→tags = [\"a\", \"c\"]\n»", { tags: ["a", "c"] }],
]));

// biome-ignore format: one row for each case
describe("values that are shared", () => {
  edits([
    ["an alias gives way", "yaml", "x: &p 80\nport: «*p→81»\n", { port: 81 }],
    ["an aliased list gives way", "yaml", "x: &t [a]\ntags:« *t→\n  - a\n  - b»\n", { tags: ["a", "b"] }],
    ["a merged key is overruled", "yaml", "x: &l\n  a: b\nlabels:\n  <<: *l\n«→  a: c\n»", { labels: { a: "c" } }],
    ["both are named", "yaml", "name: &n «a→b»\nlabels: {a: «*n→b»}", { name: "b", labels: { a: "b" } }],
    ["the last definition", "hocon", "port = 1\nport = «2→3»\n", { port: 3 }],
    ["a variable goes on overruling", "hocon", "port = «1→2»\nport = ${?PORT}\n«→name = \"a\"\n»name = ${?NAME}\n", { port: 2, name: "a" }, { env: {} }],
    ["variables that are set only elsewhere", "hocon", 'port = ${PORT}\ntags = ${TAGS}\ntimeout = ${T} s\nname = «${N}→"a"»\n', { name: "a" }, { env: {} }],
    ["an inherited key", "hocon", "x { a = b }\nlabels = ${x} {\n  c = d\n«→  a = \"e\"\n»}\n", { labels: { a: "e" } }],
    ["a copied group", "hocon", "x { a = b }\nlabels = ${x}\n«→labels.a = \"c\"\n»", { labels: { a: "c" } }],
    ["the document that wins", "yaml", "port: 1\nname: «a→b»\n---\nport: «2→4»\n«→debug: true\n»---\non: c\nport: 3\n", { port: 4, name: "b", debug: true }, { documents: "merge", select: ({ on }) => !on }],
  ]);

  test.each([
    ["yaml", "port: &p 80\nother: *p\n", { port: 81 }, "conflict: cannot write port: other would change too"],
    ["yaml", "labels: &l\n  a: b\nx:\n  <<: *l\n", { labels: { c: "d" } }, "conflict: cannot write labels.c: x.c would change too"],
    ["yaml", "x: &l\n  a: b\nlabels: *l\n", { labels: { a: "c" } }, "cannot write labels.a: it stands in a value that an alias shares"],
    ["yaml", "x: &l\n  a: b\n  c: d\nlabels:\n  <<: *l\n", { labels: { a: undefined } }, "cannot write labels.a: it comes from an alias"],
    ["yaml", "name: &n a\nx: *n\n", { name: undefined }, "cannot write name: x would change too"],
    ["yaml", "tags:\n- &t a\n- *t\n", { tags: { 0: undefined } }, "cannot write tags[0]: another key would change too"],
    ["properties", "name=a\\", { port: 1 }, "name would change too, as its value would run on"],
    ["hocon", 'port = 80\nurl = "h:"${port}\n', { port: 81 }, "conflict: cannot write port: url would change too"],
    ["hocon", "name = a\nx = ${name}\n", { name: undefined }, "cannot write name: x would change too"],
    ["hocon", "port = 80\nport = ${?PORT}\n", { port: 81 }, "pass { env: {} }", { env: { PORT: "1" } }],
    ["hocon", "tags = [${T}]\ntags += b\n", { tags: { 1: "c" } }, "would fix the value of a variable", { env: { T: "hunter2" } }],
    ["dotenv", "PORT=80\nURL=h:${PORT}\n", { port: 81 }, "conflict: cannot write port: URL would change too", { expand: true, env: {} }],
    ["dotenv", "TAGS=${T},b\n", { tags: { 1: "c" } }, "comes from a variable", { expand: true, env: { T: "hunter2" } }],
  ])("%s refuses %j", (format, text, changes, message, options) => {
    expect(refusal(Service, text, format, changes, options)).toContain(message);
  });
});

// biome-ignore format: one row for each case
describe("other descriptors", () => {
  const Other = c.object({
    store: c.tagged("kind", { disk: c.object({ path: c.string(), size: c.integer() }), memory: c.object({ size: c.integer() }) }).optional(),
    wait: c.oneOf(c.literal("off"), c.quantity("s"), c.object({ min: c.integer(), max: c.integer() })).optional(),
    listen: c.hostPort().optional(),
    range: c.object({ from: c.integer(), to: c.integer() }).transform(({ from, to }) => ({ from, length: to - from }), ({ from, length }) => ({ from, to: from + length })).optional(),
    upper: c.string().transform((text) => text.toUpperCase()).optional(),
    pool: c.schema(z.object({ maxSize: z.number(), name: z.string().optional() })).optional(),
    heat: c.point("K").optional(),
    limit: c.quantity("s").unlimited("-1").optional(),
    since: c.date().optional(),
    old: c.integer().key("new", "legacy").optional(),
    any: c.unknown().optional(),
  });
  edits([
    ["a case's field", "yaml", "store: {kind: disk, path: /a, size: «1→2»}", { store: { size: 2 } }],
    ["another case", "yaml", "store:\n  kind: «disk→memory»\n«  path: /a\n→»  size: 1\n", { store: { kind: "memory" } }],
    ["another alternative", "yaml", "wait: «off→5 min»", { wait: q("5 min") }],
    ["a part of an alternative", "yaml", "wait: {min: 1, max: «2→3»}", { wait: { max: 3 } }],
    ["a group for a value", "yaml", "wait:« off→» # why«→\n  min: 1\n  max: 2»\n", { wait: { min: 1, max: 2 } }],
    ["a word for a flat pair", "dotenv", "WAIT«_UNIT=s\nWAIT_VALUE=1→=off»\n", { wait: "off" }],
    ["a word for a flat group", "properties", "wait«.min=1\nwait.max=2→=off»\n", { wait: "off" }],
    ["an empty table in a list of them", "toml", "[[any]]\na = 1\n«→\n[[any]]\n»", { any: { 1: {} } }],
    ["a pair in a list of tables", "toml", '[[any]]\na = 1\n«→\n[[any]]\nunit = "s"\nvalue = 1\n»', { any: { 1: { unit: "s", value: 1 } } }],
    ["a value for a table", "toml", "«[wait]\nmin = 1\nmax = 2→wait = \"off\"\n»\n", { wait: "off" }],
    ["a part of a host and port", "yaml", 'listen: "h:«1→2»"', { listen: { port: 2 } }],
    ["a transform", "yaml", "range: {from: 1, to: «2→6»}", { range: { length: 5 } }],
    ["a transform with no way back, unchanged", "yaml", "upper: a", { upper: "A" }],
    ["a foreign schema", "dotenv", "POOL_MAX_SIZE=«1→2»\n«→POOL_NAME=a\n»", { pool: { maxSize: 2, name: "a" } }],
    ["a point", "yaml", "heat: «20→25» °C", { heat: point(25, "degC") }],
    ["no limit", "yaml", "limit: «5 s→-1»", { limit: q(Infinity, "s") }],
    ["a limit again", "yaml", "limit: «-1→5 s»", { limit: q(5, "s") }],
    ["a TOML date", "toml", "since = «2020-01-01T00:00:00Z→2024-03-15T10:00:00Z»", { since: new Date("2024-03-15T10:00Z") }],
    ["a day", "yaml", "since: «2020-01-01→2024-03-15»", { since: new Date("2024-03-15") }],
    ["a host and port as a group", "yaml", "listen: {host: h, port: «1→2»}", { listen: { port: 2 } }],
    ["a further key", "yaml", "legacy: «1→2»", { old: 2 }],
    ["a tagged value", "yaml", "any:\n  a: !Ref «x→v»\n  b: «!Sub z→1»\n  c: «2→!Ref w»\n", { any: { a: { "!Ref": "v" }, b: 1, c: { "!Ref": "w" } } }, { tags: "keep" }],
  ], Other);

  const Case = c.tagged("kind", {
    one: c.object({ tls: c.object({ key: c.string(), ca: c.string() }).optional(), counts: c.record(c.integer()).optional() }),
    two: c.object({ tls: c.object({ key: c.string() }).optional(), size: c.integer().optional() }),
  });
  edits([
    ["a group that both cases have", "yaml", "a:\n- kind: «one→two»\n  tls:\n    key: k # why\n«    ca: c\n→»", { a: { 0: { kind: "two" } } }],
    ["a flat group that both cases have", "properties", "a.0.kind=«one→two»\na.0.tls.key=k\n«a.0.tls.ca=c\n→»", { a: { 0: { kind: "two" } } }],
    ["the last key beside a tag", "dotenv", "A_0_KIND=two\n«A_0_SIZE=1\n→»", { a: { 0: { size: undefined } } }],
    ["the last entry of an item's only record", "properties", "b.0.counts«.k=1→={}»\n", { b: [{ counts: {} }] }],
    ["the last key of an optional flat group", "dotenv", "«C_SIZE=1\n→»X=1\n", { c: { size: undefined } }],
    ["the last dotted key of an optional group", "yaml", "«c.size: 1\n→»x: 1\n«→c: {}\n»", { c: { size: undefined } }],
    ["the last section of an optional group", "ini", "x = 1\n\n«[e.wait]\nunit = s\nvalue = 1→[e]»\n", { e: { wait: undefined } }],
    ["a block that would look like a variable", "yaml", 'd: «|-\n  x→!!str "$HOME"»\n', { d: "$HOME" }],
  ], c.object({ a: c.array(Case), b: c.array(c.object({ counts: c.record(c.integer()) })), c: c.object({ size: c.integer().optional() }), d: c.string(), e: c.object({ wait: c.quantity("s").optional() }) }).partial());

  const key = c.object({ key: c.string() });
  const keyAndCa = key.extend({ ca: c.string() });
  describe.each([
    ["a tagged group", c.tagged("type", { x: keyAndCa }), key, "yaml", "kind: «one→two»\ntls:\n«  type: x\n→»  key: k # why\n«  ca: c\n→»"],
    ["a record", c.record(c.string()), key, "toml", "kind = '«one→two»'\n[tls]\nkey = 'k'\n«ca = 'c'\n→»"],
    ["a list of groups", c.array(keyAndCa), c.array(key), "yaml", "kind: «one→two»\ntls:\n- key: k\n«  ca: c\n→»"],
    ["a flat list of groups", c.array(keyAndCa), c.array(key), "dotenv", "KIND=«one→two»\nTLS_0_KEY=k\n«TLS_0_CA=c\n→»"],
    ["nothing, where any value is taken", c.object({ a: key }), c.unknown(), "yaml", "kind: «one→two»\ntls:\n  a:\n    key: k\n"],
    ["nothing that neither case reads", keyAndCa, key, "yaml", "kind: «one→two»\ntls:\n  key: k\n«  ca: c\n→»  other: o\n"],
    ["nothing of a group that other sources complete", keyAndCa, keyAndCa, "yaml", "kind: «one→two»\ntls:\n  key: k\n"],
    ["no variable that is not set here", key, key, "yaml", "kind: «one→two»\ntls:\n  key: ${KEY}\n", { expand: true, env: {} }],
    ["no file that is not here", c.string(), c.string(), "dotenv", "KIND=«one→two»\nTLS_FILE=/run/secrets/tls\n", { files: true }],
    ["nothing of JSON in a variable", keyAndCa, key, "dotenv", `KIND=«one→two»\nTLS='{"key":"k","ca":"c"}'\n`],
  ])("a switch of case trims %s", (_, one, two, format, marked, options) =>
    edits([[format, format, marked, { kind: "two" }, options]], c.tagged("kind", { one: c.object({ tls: one }), two: c.object({ tls: two }) })));

  edits([
    ["one document of several", "yaml", "---\na: 1\n---\na: «2→3»\n", { 1: { a: 3 } }, { documents: "all" }],
    ["documents come and go", "yaml", "«---\na: 1\n→»---\na: 2\n«→---\na: 3\n»", [{ a: 2 }, { a: 3 }], { documents: "all" }],
  ], c.array(c.object({ a: c.integer() })));

  edits([
    ["an item that is merged by index", "dotenv", "DBS_2_PORT=«1→2»\n«→DBS_0_PORT=3\n»", { dbs: { 2: { port: 2 }, 0: { port: 3 } } }],
    ["the first such item", "dotenv", "«→DBS_1_PORT=3\n»", { dbs: { 1: { port: 3 } } }],
    ["one that goes moves no other", "dotenv", "«DBS_0_PORT=1\n→»DBS_1_PORT=2\n", { dbs: { 0: undefined } }],
  ], c.object({ dbs: c.array(c.object({ host: c.string(), port: c.port() })).byIndex() }));

  test("a foreign schema that reads another value is refused", () => {
    const Doubled = z.object({ a: z.number().transform((n) => 2 * n) });
    expect(refusal(Doubled, "a: 1", "yaml", { a: 4 })).toContain("its schema reads this as another value");
  });
});

describe("what is refused", () => {
  const Strict = c.object({
    host: c.string(),
    rate: c.quantity("MB/s").max("1 GB/s"),
    servers: c.array(c.object({ host: c.string(), port: c.port() })),
  });

  test("a layer need not have the keys that others give", () => {
    expect(c.edit(Strict, "host: a\n", "yaml", { rate: q("1 MB/s") })).toBe("host: a\nrate: 1 MB/s\n");
  });

  test("a record that is required may be given as empty", () => {
    expect(c.edit(c.object({ a: c.record(c.port()) }), "", "yaml", { a: {} })).toBe("a: {}\n");
  });

  test("an edit may mend a wrong value", () => {
    expect(c.edit(Strict, "rate: 1 MB\n", "yaml", { rate: q("1 MB/s") })).toBe("rate: 1 MB/s\n");
  });

  test.each([
    [
      "rate: 1 MB/s",
      { rate: q("1 MB") },
      /^unit-mismatch: cannot write rate: "1 MB" is an amount of information/,
    ],
    ["rate: 1 MB/s", { rate: 5 }, /^invalid: cannot write rate: it is not a quantity/],
    ["rate: 1 MB/s", { rate: "2 MB/s" }, /cannot write rate: it is text: read it with quantity\(\)/],
    ["host: a", { "limits.idle": "b" }, /give each part of a path as a key of its own/],
    ["rate: 1 MB/s", { rate: q("2 GB/s") }, /^out-of-range: cannot write rate/],
    ["host: a", { host: undefined }, /^missing: cannot write host: it is required/],
    ["host: a", { hots: "b" }, /cannot write hots: the descriptor has no such field: did you mean host\?/],
    ["host: a\nrate: 1 MB", { host: "b" }, /^unit-mismatch: [\s\S]*text:2:7/],
    ["host: [", { host: "b" }, /^syntax: /],
    ["servers: []", { servers: { 0: { host: "a" } } }, /^missing: [\s\S]*servers\[0\].port/],
    ["servers: []", { servers: { 2: { host: "a" } } }, /the list has 0 items/],
    ["host: a", undefined, /the changes must be given/],
  ])("%j with %j", (text, changes, message) => {
    expect(refusal(Strict, text, "yaml", changes)).toMatch(message);
  });

  test.each([
    ["yaml", "Some notes"],
    ["json", "[1, 2]"],
    ["yaml", "labels:\n- a\n- b\n"],
    ["yaml", "labels: ${LABELS}", { expand: true, env: {} }],
    ["yaml", "labels: !Ref Labels", { tags: "keep" }],
    ["hocon", "labels = ${shared.labels}", { env: {} }],
    ["dotenv", `LABELS='{"b": "c"'`],
    ["ini", "labels = b"],
  ])("one key does not take the place of all that %s has in %j", (format, text, options) => {
    expect(refusal(Service, text, format, { labels: { a: "b" } }, options)).toMatch(
      /^invalid: .* would be lost/,
    );
  });

  test("nor of a whole document that no descriptor describes", () => {
    expect(refusal(c.unknown(), "- a", "yaml", { a: 1 })).toContain("would be lost");
  });

  test("metres do not become minutes in a file whose m is one", () => {
    expect(refusal(Service, "timeout = 1m", "hocon", { timeout: q("5 m") })).toMatch(/^unit-mismatch/);
  });

  test("an edit that would take the text past a limit", () => {
    const text = `# ${"x".repeat(limits.fileSize - 5)}\n`;
    expect(refusal(Service, text, "dotenv", { port: 1 })).toMatch(/^limit: [\s\S]*bytes in a document/);
  });

  test("a misspelt option", () => {
    expect(refusal(Service, "", "yaml", { port: 1 }, { prefx: "app" })).toContain('did you mean "prefix"');
  });

  test("an unknown format", () => {
    expect(refusal(Service, "", "xml", {})).toContain('"xml" is not a format');
  });
});

describe("secrets", () => {
  const password = new c.Secret("hunter2");

  test("one is written only when asked", () => {
    expect(refusal(Service, "password: a", "yaml", { password })).toContain('pass { secrets: "reveal" }');
    expect(c.edit(Service, "password: a", "yaml", { password }, { secrets: "reveal" })).toBe(
      "password: hunter2",
    );
    expect(c.edit(Service, "password: a", "yaml", { password }, { secrets: "omit" })).toBe("password: a");
    expect(c.edit(Service, "password: hunter2\nport: 1", "yaml", { password, port: 2 })).toBe(
      "password: hunter2\nport: 2",
    );
  });

  test("one that is in a file of its own is left there", () => {
    const [text, options] = ["PASSWORD_FILE=absent\nPORT=1\n", { files: true, secrets: "reveal" }];
    expect(c.edit(Service, text, "dotenv", { port: 2 }, options)).toBe("PASSWORD_FILE=absent\nPORT=2\n");
    expect(c.edit(Service, text, "dotenv", { password: undefined }, options)).toBe("PORT=1\n");
    expect(refusal(Service, text, "dotenv", { password }, options)).toContain("change that file");
  });

  test.each([
    [c.string().max(3).secret(), password],
    [c.integer().secret(), password],
    [c.string().secret(), "hunter2"],
    [c.url().secret(), password],
    [c.quantity("s").secret(), new c.Secret(q("7312 m"))],
    [c.record(c.integer()).secret(), new c.Secret({ hunter2: "hunter2" })],
    [c.record(c.string()).secret(), new c.Secret({ "hunter2 \r": "\0" })],
    [c.oneOf(c.integer(), c.string().max(3).secret()), password],
    [
      c
        .string()
        .check((text) => text === "a", "no")
        .secret(),
      password,
    ],
  ])("no error shows one %#", (a, change) => {
    for (const [format, text] of [
      ["yaml", ""],
      ["dotenv", "A_B=1\n"],
      ["ini", "[a]\nb=1"],
    ]) {
      const outcome = refusal(c.object({ a }), text, format, { a: change }, { secrets: "reveal" });
      if (!outcome.startsWith("gave")) expect(outcome).not.toMatch(/hunter2|7312/i);
      else expect(format).toBe("yaml");
    }
  });
});
