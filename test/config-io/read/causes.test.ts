// biome-ignore-all lint/suspicious/noTemplateCurlyInString: variables are what is tested
import { defineUnit } from "measurand";
import * as c from "measurand/config";
import { expect, test } from "vitest";

const load = (a, text, options = {}) => c.load(c.object({ a }), c.fromText(`a: ${text}`, "yaml", options));
const message = (...given) => load(...given).errors[0].message;

const Request = defineUnit("Request", { aliases: ["req"] });

test.each([
  ["s", ["inf", "-Inf", "Infinity", "∞", "Inf s", "1h + 30m", "01:30:00", "24H", "2W", "1/2 h", "1½ h"]],
  ["m", ["1 3/4 in"]],
  ["m^2", ["5 m2"]],
  ["1", ["1/3"]],
  [Request.per("s"), ["100/s", "100 rps", "10k req/s"]],
])("unusual spellings of %s yield to a later alternative, and load without one", (unit, texts) => {
  for (const text of texts) {
    expect(load(c.oneOf(c.quantity(unit), c.string()), `"${text}"`).value.a).toBe(text);
    expect(load(c.oneOf(c.quantity(unit), c.boolean()), `"${text}"`).value.a.value, text).toBeTypeOf(
      "number",
    );
  }
});

test.each([
  [c.quantity("s"), "1h30m"],
  [c.quantity("s"), "Infinity s"],
  [c.quantity("s").bare("s"), "Infinity"],
  [c.quantity("s").unlimited("inf"), "inf"],
  [c.quantity("H"), "24H"],
  [c.quantity("Hz"), "100/s"],
  [c.quantity("Hz"), "10/5 ms"],
])("a usual spelling is the quantity's: %#", (field, text) => {
  expect(load(c.oneOf(field, c.string()), text).value.a.value).toBeTypeOf("number");
});

test("a fix that would break the field's bounds is not offered", () => {
  expect(message(c.quantity("s").positive(), "-1")).toBe(
    '"-1" has no unit: this needs a quantity such as "10 s", and it must be above zero',
  );
  expect(message(c.quantity("s").max("1 h"), "5000")).toBe(
    '"5000" has no unit: this needs a quantity such as "10 s", and it must be at most 1 h',
  );
  expect(message(c.quantity("s").max("1 h"), "50")).toContain('such as "50 s"');
});

test("a variable that was not expanded is named as the cause of a refusal", () => {
  for (const field of [c.port(), c.quantity("s"), c.boolean()])
    expect(message(field, "${VALUE}")).toMatch(/looks like a variable: pass the option `expand: true`/);
});

test("a service's variable is named as the cause, once, also through expansion", () => {
  const options = { expand: true, env: { PORT: "tcp://10.0.0.7:80" } };
  expect(message(c.port(), "${PORT}", options)).toContain("enableServiceLinks");
  expect(message(c.oneOf(c.port()), "${PORT}", options).match(/enableServiceLinks/g)).toHaveLength(1);
});

test("an unset variable is told once, whatever the alternatives", () => {
  const { errors } = load(c.oneOf(c.port(), c.boolean()), "${PORT}", { expand: true, env: {} });
  expect(errors).toMatchObject([{ code: "missing", message: expect.stringMatching(/^the variable "PORT"/) }]);
});

test("items by index warn where they replace a longer default", () => {
  const Config = c.object({ hosts: c.array(c.string()).byIndex().default(["a", "b"]) });
  const warnings = (env) => c.load(Config, c.fromEnv({ env })).warnings;
  expect(warnings({ HOSTS_0: "x" })).toMatchObject([
    { path: ["hosts"], message: expect.stringContaining("whole default list") },
  ]);
  expect([warnings({ HOSTS: "x" }), warnings({ HOSTS_0: "x", HOSTS_1: "y" })]).toEqual([
    undefined,
    undefined,
  ]);
});

test("a last argument that is no options names its stray key", () => {
  expect(c.load(c.object({}), { expand: true }).errors[0].message).toMatch(/"expand" is no option$/);
});
