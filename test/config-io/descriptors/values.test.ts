import fc from "fast-check";
import { quantity } from "measurand";
import * as c from "measurand/config";
import { arbitraryConfig } from "measurand/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { errorsOf, formats, yaml } from "../support.js";

const read = (descriptor, value) => c.loadOrThrow(descriptor, c.fromObject(value));
const refusal = (descriptor, value) => errorsOf(descriptor, c.fromObject(value))[0];

describe("dates", () => {
  test.each([
    "2024/03/15",
    "2024.3.15",
    "2024-3-15",
    "15 Mar 2024",
    "15-MAR-2024",
    "15th March 2024",
    "15. March 2024",
    "March 15, 2024",
    "Mar. 15 2024",
    "15.03.2024",
    "15/03/2024",
    "3/15/2024",
    "Friday, March 15, 2024",
    "Fri, 15 Mar 2024 00:00:00 GMT",
    "15/03/2024 01:00 +01:00",
  ])("%s is one day", (text) => {
    expect(read(c.date(), text)).toEqual(new Date("2024-03-15"));
  });

  test.each([
    ["03.04.2024", "ambiguous"],
    ["15 Mar 2024 12:00", "ambiguous"],
    ["15/03/24", "invalid"],
    ["13/13/2024", "invalid"],
    ["Mon, 15 Mar 2024", "invalid"],
    ["31/04/2024", "out-of-range"],
    ["15 Foo 2024", "out-of-range"],
  ])("%s is %s", (text, code) => {
    expect(refusal(c.date(), text).code).toBe(code);
  });

  test("both readings are named", () => {
    expect(refusal(c.date(), "03/04/2024").message).toContain('"2024-04-03" or "2024-03-04"');
  });

  test("a day in either order is read rightly or is ambiguous", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 40_000 }),
        fc.constantFrom("en-GB", "en-US", "de-DE"),
        (days, locale) => {
          const date = new Date(days * 864e5);
          const [day, month] = [date.getUTCDate(), date.getUTCMonth() + 1];
          const result = c.load(c.date(), c.fromObject(date.toLocaleDateString(locale, { timeZone: "UTC" })));
          expect(result.value ?? result.errors[0].code).toEqual(
            day > 12 || day === month ? date : "ambiguous",
          );
        },
      ),
    );
  });
});

test("a listener's address has no host", () => {
  expect(read(c.hostPort(), ":8080")).toEqual({ host: "", port: 8080 });
  expect(read(c.hostPort({ defaultHost: "127.0.0.1" }), ":8080")).toEqual({ host: "127.0.0.1", port: 8080 });
  expect(c.write(c.hostPort(), { host: "", port: 80 }, "json")).toBe('":80"');
  expect([":", ":99999"].map((text) => refusal(c.hostPort(), text).code)).toEqual([
    "invalid",
    "out-of-range",
  ]);
});

test("an everyday form yields to a later alternative", () => {
  expect(read(c.oneOf(c.date(), c.string()), "15 Mar 2024")).toBe("15 Mar 2024");
  expect(read(c.oneOf(c.hostPort(), c.string()), ":80")).toBe(":80");
  expect(read(c.oneOf(c.date(), c.boolean()), "15 Mar 2024")).toEqual(new Date("2024-03-15"));
});

describe("a URL with several hosts", () => {
  const Mongo = c.multiHostUrl({ protocols: ["mongodb"] });
  const href = "mongodb://u:p%40,ss@a:1,[::1]:2,c/db?replicaSet=rs";

  test("has its parts, and reads back", () => {
    const value = read(Mongo, href);
    expect(value).toEqual({
      href,
      protocol: "mongodb:",
      username: "u",
      password: "p%40,ss",
      hosts: [{ host: "a", port: 1 }, { host: "::1", port: 2 }, { host: "c" }],
      pathname: "/db",
      search: "?replicaSet=rs",
      hash: "",
    });
    expect([read(Mongo, value), c.write(Mongo, value, "json")]).toEqual([value, JSON.stringify(href)]);
    expect(fc.sample(arbitraryConfig(Mongo), 1)[0].hosts).toHaveLength(2);
  });

  test("is refused with its cause, and never shows its password", () => {
    expect(refusal(Mongo, "mongodb://a:1,b:99999").code).toBe("out-of-range");
    expect(refusal(Mongo, "redis://a:1,b:2").message).toContain("must start with mongodb:");
    expect(refusal(Mongo, "mongodb://u:hunter2@a,,b").message).not.toContain("hunter2");
    expect(refusal(c.url(), "mongodb://a:1,b:2/db").message).toContain("multiHostUrl()");
  });
});

describe("unlimited", () => {
  const Config = c.object({ wait: c.quantity("s").positive().max("1 h").bare("s").unlimited("-1", "off") });

  test.each(["-1", '"-1"', "off", "OFF", ".inf", "Inf s"])("%s is infinite, past any bound", (text) => {
    expect(c.loadOrThrow(Config, yaml(`wait: ${text}`)).wait.value).toBe(Infinity);
  });

  test("other values keep their rules", () => {
    for (const text of ["-2", "-1 s", "2 h"])
      expect(errorsOf(Config, yaml(`wait: ${text}`))[0].code).toBe("out-of-range");
    expect(errorsOf(Config, yaml("wait: never"))[0].message).toContain('"-1" for no limit');
  });

  test.each(formats)("the first word is written in %s", (format) => {
    expect(c.write(Config, { wait: quantity(Infinity, "s") }, format)).toMatch(/wait"? ?[:=] ?-1\b/i);
  });

  test("needs words, and a type with an infinity", () => {
    expect(() => c.quantity("s").unlimited()).toThrow("one or more words");
    expect(() => c.quantity("B", { as: "bigint" }).unlimited("-1")).toThrow("has an infinity");
  });
});

describe("a locale", () => {
  const length = (options) => c.object({ a: c.quantity("m", options).bare("m").default("1.5 m") });

  test("comes from the field, or else from the source, and never touches code, numbers or pairs", () => {
    const a = (descriptor, text, options) => c.loadOrThrow(descriptor, yaml(text, options)).a.value;
    expect(a(length(), "a: 250.000 m", { locale: "de" })).toBe(250000);
    expect(a(length({ locale: "en" }), "a: 250.000 m", { locale: "de" })).toBe(250);
    expect(
      ["", "a: 1.500", "a: { unit: m, value: '1.500' }"].map((text) => a(length({ locale: "de" }), text)),
    ).toEqual([1.5, 1.5, 1.5]);
  });

  test("is written so that the field reads it back", () => {
    expect(c.write(length({ locale: "de" }), { a: quantity(1.234, "m") }, "properties")).toBe("a=1,234 m\n");
  });
});

test("a pair says that its value is null, and takes coulomb's fractional exponents", () => {
  expect(refusal(c.quantity("s"), { unit: "s", value: null }).message).toMatch(/^its value is null/);
  const unit = { lhs: "meter", op: "^", rhs: { n: 1, d: 2 } };
  expect(read(c.quantity("m^(1/2)"), { unit, value: 3 }).value).toBe(3);
});

test("URLs and addresses load where `URL` has no `canParse`, as in an older jsdom", () => {
  vi.stubGlobal("URL", Object.assign(class URL extends globalThis.URL {}, { canParse: undefined }));
  onTestFinished(() => vi.unstubAllGlobals());
  expect(read(c.url(), "https://example.com").href).toBe("https://example.com/");
  expect(refusal(c.url(), "example").code).toBe("invalid");
  expect(read(c.hostPort(), "[::1]:80")).toEqual({ host: "::1", port: 80 });
  expect(refusal(c.hostPort(), "[:::1]:80").code).toBe("invalid");
});
