import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import * as c from "measurand/config";
import { arbitraryConfig } from "measurand/testing";
import { describe, expect, test } from "vitest";
import { descriptors } from "../generated.js";
import { formats } from "../support.js";

const Tree = c.object({ name: c.string(), children: c.array(c.lazy(() => Tree)) });
const Service = c.object({
  bandwidth: c.quantity("MB/s").positive().describe("Upstream limit"),
  timeout: c.quantity("ms").max("1 min").default("30 s"),
  retention: c.quantity("d").key("log.retention.hours", "retention").bare("h"),
  password: c.string().secret(),
  db: c
    .object({ host: c.string().describe("Where"), port: c.port().default(5432), user: c.string().optional() })
    .describe("The database"),
  store: c.tagged("type", { disk: c.object({ path: c.string() }), memory: c.object({}) }),
  tags: c.array(c.enum(["a", "b"])).nonEmpty(),
  tree: Tree.optional(),
});

describe("the Markdown reference", () => {
  test("lists every key", () => {
    expect(c.toMarkdown(Service, { envPrefix: "APP" })).toMatchInlineSnapshot(`
      "| Key | Variable | Takes | Default | Description |
      | --- | --- | --- | --- | --- |
      | \`bandwidth\` | \`APP_BANDWIDTH\` | a quantity such as "10 MB/s"; above zero | required | Upstream limit |
      | \`timeout\` | \`APP_TIMEOUT\` | a quantity such as "10 ms"; at most 1 min | \`30 s\` |  |
      | \`log.retention.hours\` or \`retention\` | \`APP_LOG_RETENTION_HOURS\` | a quantity such as "10 d"; a bare number is in h | required |  |
      | \`password\` | \`APP_PASSWORD\` | a string; secret | required |  |
      | \`db\` | \`APP_DB\` | a group of keys | required | The database |
      | \`db.host\` | \`APP_DB_HOST\` | a string | required | Where |
      | \`db.port\` | \`APP_DB_PORT\` | a port number; from 0 to 65535 | \`5432\` |  |
      | \`db.user\` | \`APP_DB_USER\` | a string | optional |  |
      | \`store\` | \`APP_STORE\` | a group of keys | required |  |
      | \`store.type\` | \`APP_STORE_TYPE\` | one of "disk", "memory" | required |  |
      | \`store.path\` (type is disk) | \`APP_STORE_PATH\` | a string | required |  |
      | \`tags\` | \`APP_TAGS\` | a list; at least 1 item | required |  |
      | \`tags[]\` | \`APP_TAGS_0\` | one of "a", "b" |  |  |
      | \`tree\` | \`APP_TREE\` | a group of keys | optional |  |
      | \`tree.name\` | \`APP_TREE_NAME\` | a string | required |  |
      | \`tree.children\` | \`APP_TREE_CHILDREN\` | a list | required |  |
      | \`tree.children[]\` | \`APP_TREE_CHILDREN_0\` | a group of keys; recursive |  |  |
      "
    `);
  });

  test("keeps users' text as text", () => {
    const text = "a|b `c` <script> [d](e)\n# *f*";
    const [, , row, end] = c
      .toMarkdown(c.object({ [text]: c.string().default(text).describe(text) }))
      .split("\n");
    expect(end).toBe("");
    expect(row.replace(/\\./g, "")).toMatch(/^(?:\|[^|`<[*]*){4}\|$/);
  });
});

describe("the sample file", () => {
  test("has comments, defaults and examples", () => {
    expect(c.toSample(Service, "yaml")).toMatchInlineSnapshot(`
      "# Keys that are not set here:
      #   tree (optional): a group of keys
      #
      # Upstream limit
      # Required: a quantity such as "10 MB/s"; above zero
      bandwidth: 10 MB/s
      # Default shown: a quantity such as "10 ms"; at most 1 min
      timeout: 30 s
      log:
        retention:
          # Required: a quantity such as "10 d"; a bare number is in h
          hours: 10 d
      # Required: a string; secret
      password: change-me
      # The database
      # Keys that are not set here:
      #   user (optional): a string
      #
      db:
        # Where
        # Required: a string
        host: text
        # Default shown: a port number; from 0 to 65535
        port: 5432
      store:
        # Required: one of "disk", "memory"
        type: disk
        # Required: a string
        path: text
      # Required: a list; at least 1 item
      tags:
        - a
      "
    `);
    expect(c.toSample(Service, "dotenv", { prefix: "APP" })).toMatchInlineSnapshot(`
      "# Keys that are not set here:
      #   tree (optional): a group of keys
      #
      # Upstream limit
      # Required: a quantity such as "10 MB/s"; above zero
      APP_BANDWIDTH="10 MB/s"
      # Default shown: a quantity such as "10 ms"; at most 1 min
      APP_TIMEOUT="30 s"
      # Required: a quantity such as "10 d"; a bare number is in h
      APP_LOG_RETENTION_HOURS="10 d"
      # Required: a string; secret
      APP_PASSWORD=change-me
      # The database
      # Keys that are not set here:
      #   user (optional): a string
      #
      # Where
      # Required: a string
      APP_DB_HOST=text
      # Default shown: a port number; from 0 to 65535
      APP_DB_PORT=5432
      # Required: one of "disk", "memory"
      APP_STORE_TYPE=disk
      # Required: a string
      APP_STORE_PATH=text
      # Required: a list; at least 1 item
      APP_TAGS=a
      "
    `);
  });

  test.each(formats)("loads as %s", (format) => {
    const loads = (descriptor) => {
      const source = c.fromText(c.toSample(descriptor, format), format);
      expect(c.load(descriptor, source, { strict: true }).errors).toBeUndefined();
    };
    loads(Service);
    loads(Tree);
    fc.assert(fc.property(descriptors(true), loads));
  });
});

describe.each([
  ["draft-2020-12", Ajv2020],
  ["draft-07", Ajv],
])("JSON Schema %s", (target, Validator) => {
  const compile = (schema) => new Validator({ strictTuples: false, strictTypes: true }).compile(schema);

  test("accepts what is written, and its output side what is loaded", () => {
    const cases = descriptors(true).chain((descriptor) =>
      fc.tuple(fc.constant(descriptor), arbitraryConfig(descriptor)),
    );
    // Without ownProperties, Ajv finds the inherited `constructor` where a field of that name is absent.
    const ajv = new Validator({ ownProperties: true, strictTuples: false, strictTypes: true });
    fc.assert(
      fc.property(cases, fc.constantFrom("object", "text"), ([descriptor, value], quantities) => {
        const written = JSON.parse(c.write(descriptor, value, "json", { quantities, secrets: "reveal" }));
        expect(ajv.validate(c.toJsonSchema(descriptor, { target }), written), ajv.errorsText()).toBe(true);
        const loaded = JSON.stringify(value, (_key, part) =>
          part instanceof Set ? [...part] : typeof part === "bigint" ? `${part}` : part,
        );
        expect(
          ajv.validate(descriptor["~standard"].jsonSchema.output({ target }), JSON.parse(loaded)),
          ajv.errorsText(),
        ).toBe(true);
      }),
      { numRuns: 60 },
    );
  });

  test("refuses what is plainly wrong", () => {
    const validate = compile(c.toJsonSchema(Service, { target }));
    const good = {
      bandwidth: "1 MB/s",
      "log.retention.hours": 1,
      password: "p",
      db: { host: "h" },
      store: { type: "memory" },
      tags: ["a"],
    };
    expect(validate(good)).toBe(true);
    expect(validate({ ...good, "log.retention.hours": undefined, log: { retention: { hours: 1 } } })).toBe(
      true,
    );
    const changes = [
      { bandwidth: 5 },
      { bandwidth: "fast" },
      { "log.retention.hours": undefined },
      { log: { retention: { hours: [] } } },
      { db: { host: "h", port: 70000 } },
      { store: { type: "disk" } },
      { tags: [] },
      { tree: { name: "a", children: [{}] } },
    ];
    expect(changes.filter((change) => validate({ ...good, ...change }))).toEqual([]);
  });
});

describe("the arbitrary", () => {
  test("keeps to bounds, patterns and checks, and ends in recursion", () => {
    const Rules = c.object({
      range: c
        .object({ a: c.integer().min(0).max(9), b: c.integer().min(0).max(9) })
        .check(({ a, b }) => a < b, "a < b"),
      code: c.string().matches(/^[a-f]{3}$/i),
      wait: c.quantity("ms").min("1 h").max("61 min"),
      tree: Tree,
    });
    fc.assert(
      fc.property(
        arbitraryConfig(Rules),
        ({ range, code, wait, tree }) =>
          range.a < range.b &&
          code.length === 3 &&
          wait.value >= 3.6e6 &&
          wait.value <= 3.66e6 &&
          Array.isArray(tree.children),
      ),
    );
  });

  test("throws where nothing is valid", () => {
    expect(() => fc.sample(arbitraryConfig(c.boolean().check(() => false, "never")), 1)).toThrow("never");
  });
});
