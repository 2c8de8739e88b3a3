import * as c from "measurand/config";
import { describe, expect, test } from "vitest";
import { errorsOf, faults, yaml } from "../support.js";

const read = (descriptor, text) => c.loadOrThrow(c.object({ a: descriptor }), yaml(`a: ${text}`)).a;
const refusal = (descriptor, text) => errorsOf(c.object({ a: descriptor }), yaml(`a: ${text}`))[0];

describe("single values", () => {
  test.each(["no", "1.10", "007", "918756876419824312", "0x1F", "1e3", "TRUE"])(
    "the string %s keeps its text",
    (text) => {
      expect(read(c.string(), text)).toBe(text);
    },
  );

  test.each([
    [c.boolean(), '"false"', false],
    [c.boolean(), "TRUE", true],
    [c.boolean(), "yes", true],
    [c.boolean(), "Off", false],
    [c.number(), '"1.5"', 1.5],
    [c.number(), "0x1F", 31],
    [c.number(), '"1_000"', 1000],
    [c.number(), "6.02214076e23", 6.02214076e23],
    [c.number(), "9007199254740992", 2 ** 53],
    [c.number(), "-0.0", -0],
    [c.integer(), "1e3", 1000],
    [c.integer(), "-0", 0],
    [c.integer(), "5.0", 5],
    [c.bigint(), "918756876419824312", 918756876419824312n],
    [c.bigint(), "-1.5e30", -15n * 10n ** 29n],
    [c.enum(["debug", "info"]), "INFO", "info"],
    [c.enum(["a", "A"]), "A", "A"],
    [c.enum([1, 2]), '"2"', 2],
    [c.literal(false), "no", false],
    [c.port(), "0", 0],
    [c.uuid(), "123E4567-e89b-42d3-a456-426614174000", "123E4567-e89b-42d3-a456-426614174000"],
    [c.url(), "https://example.com/a?b", new URL("https://example.com/a?b")],
    [c.hostPort({ defaultPort: 80 }), "example.com", { host: "example.com", port: 80 }],
    [c.hostPort(), '"[::1]:8080"', { host: "::1", port: 8080 }],
    [c.date(), "2024-02-29", new Date("2024-02-29T00:00:00Z")],
    [c.date(), "2024-03-31 12:30:00.5+0200", new Date("2024-03-31T10:30:00.500Z")],
    [c.date(), "2024-03-31T12:30-05", new Date("2024-03-31T17:30:00Z")],
    [c.string().min(2).max(2), "😀😀", "😀😀"],
  ])("reads case %#", (descriptor, text, value) => {
    expect(read(descriptor, text)).toEqual(value);
  });

  test.each([
    [c.boolean(), "maybe", "invalid"],
    [c.number(), '""', "invalid"],
    [c.number(), "1,500", "invalid"],
    [c.number(), "12abc", "invalid"],
    [c.number(), ".inf", "invalid"],
    [c.number(), "9007199254740993", "inexact"],
    [c.number(), "9007199254740993.0", "inexact"],
    [c.number(), "1e400", "out-of-range"],
    [c.number(), "1e-400", "out-of-range"],
    [c.bigint(), '"1e999999999"', "limit"],
    [c.integer(), "1.0000000000000000001", "inexact"],
    [c.integer(), "9007199254740992", "inexact"],
    [c.integer().min(1).max(5), "6", "out-of-range"],
    [c.port(), "65536", "out-of-range"],
    [c.string(), "[a]", "invalid"],
    [c.string(), "null", "missing"],
    [c.string().nonEmpty(), '""', "out-of-range"],
    [c.string().matches(/^a/g), "ba", "invalid"],
    [c.url(), "localhost:8080", "invalid"],
    [c.url({ protocols: ["https"] }), "http://example.com", "invalid"],
    [c.uuid(), "123", "invalid"],
    [c.hostPort(), "example.com", "invalid"],
    [c.hostPort({ defaultPort: 80 }), "8080", "invalid"],
    [c.hostPort(), "a:99999", "out-of-range"],
    [c.date(), "2023-02-29", "out-of-range"],
    [c.date(), "01/02/2024", "ambiguous"],
    [c.date(), "2024-03-31T12:00:00", "ambiguous"],
    [c.date(), "2024-03-31T12:00:00.0001Z", "inexact"],
    [c.unknown(), "9007199254740993", "inexact"],
  ])("refuses case %#", (descriptor, text, code) => {
    expect(refusal(descriptor, text).code).toBe(code);
  });

  test("an error has the path, the place, the value and the fix", () => {
    expect(refusal(c.enum(["debug", "info"]), "degub")).toEqual({
      code: "invalid",
      message: '"degub" is not one of "debug", "info"; did you mean "debug"?',
      path: ["a"],
      origin: { source: "text", line: 1, column: 4 },
    });
  });

  test("a default is held to the field's rules", () => {
    expect(faults(c.object({ a: c.integer().default(0).min(1) }))).toEqual(["a out-of-range"]);
  });
});
