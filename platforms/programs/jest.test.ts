// What a team's own Jest tests would do. It runs in every mode of Jest, in a folder that it may write to.
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { byteSize, defineUnit, format, MeasurandError, quantity, quantityArray, revive } from "measurand";
import * as c from "measurand/config";
import { speedOfLight } from "measurand/constants";
import { arbitraryConfig } from "measurand/testing";
import { toValibot } from "measurand/valibot";
import { toZod } from "measurand/zod";
import * as v from "valibot";
import * as z from "zod";

const Service = c.object({
  wait: c.quantity("s"),
  name: c.string(),
  home: c.url(),
  since: c.date(),
  token: c.string().secret(),
});
const given = { wait: "1 min", name: "Zoë", home: "https://a.example/", since: "2024-03-15", token: "x" };
const service = c.loadOrThrow(Service, c.fromObject(given));

test("quantities", () => {
  expect(defineUnit("Book").of(120).div(quantity(1, "min")).in("Book/s")).toBe(2);
  expect(quantity(1, "km").to("m")).toEqual(quantity(1000, "m"));
  expect(quantity(1, "km")).not.toEqual(quantity(1, "m"));
  expect(String(quantityArray([0.1], "m").as("float16").mul(3))).toBe("[0.2998] m");
  expect(format(speedOfLight.to("km/s"), { locale: "de" })).toBe("299.792,458 km/s");
  expect(byteSize("é🔑").in("B")).toBe(6);
  expect(revive(JSON.parse(JSON.stringify([quantity(1, "m")])))).toEqual([quantity(1, "m")]);
  expect(() => quantity(Number.NaN, "m").as("bigint")).toThrow(MeasurandError);
});

test.each<c.Format>(["json", "yaml", "toml", "hocon", "ini", "properties", "dotenv"])(
  "a file of %s",
  (format) => {
    c.writeFile(Service, service, "written", { format, secrets: "reveal" });
    expect(c.loadOrThrow(Service, c.fromFile("written", { format }))).toEqual(service);
    c.editFile(Service, "written", { wait: quantity(5, "s") }, { format });
    expect(c.loadOrThrow(Service, c.fromFile("written", { format })).wait.in("s")).toBe(5);
    expect(c.toSample(Service, format)).toContain("10 s");
  },
);

test("mistakes", () => {
  const codeOf = (source: c.Source) => {
    const result = c.load(Service, source);
    return result.ok || result.errors[0].code;
  };
  expect(codeOf(c.fromText("{a", "json"))).toBe("syntax");
  expect(codeOf(c.fromText("a: [", "yaml"))).toBe("syntax");
  expect(codeOf(c.fromText("a = ", "toml"))).toBe("syntax");
  expect(codeOf(c.fromFile("absent.json"))).toBe("missing");
  expect(() => c.loadOrThrow(Service, c.fromObject({ ...given, wait: "1 kg" }))).toThrow(c.ConfigError);
});

test("the environment, values in memory, and waiting", async () => {
  process.env.JEST_APP_WAIT = "2 min";
  const later = c.fromFunction("later", async () => c.fromObject(service));
  const result = await c.loadAsync(Service, c.fromEnv({ prefix: "JEST_APP" }), later);
  expect(result.ok && result.value).toEqual({ ...service, wait: quantity(120, "s") });
  expect(c.formatReport(result.report)).toContain("sha256:2d711642");
});

test("schemas and generated values", () => {
  expect(c.toJsonSchema(Service, { target: "openapi-3.0" }).required).toEqual(Object.keys(given));
  expect(z.object({ service: toZod(Service) }).parse({ service: given })).toEqual({ service });
  expect(v.parse(v.object({ service: toValibot(Service) }), { service: given })).toEqual({ service });
  const loads = fc.property(arbitraryConfig(Service), (value) => c.load(Service, c.fromObject(value)).ok);
  fc.assert(loads, { numRuns: 5 });
});
