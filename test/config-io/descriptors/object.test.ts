import * as c from "measurand/config";
import { expect, test } from "vitest";
import { faults, yaml } from "../support.js";

const host = c.string();
const Service = c.object({ host, port: c.port().default(80), password: c.string().key("pw") });
const source = yaml("{ host: a, pw: b, audit: true }");

test("a group is extended, picked from and omitted from, by names or by zod's mask", () => {
  expect(c.loadOrThrow(Service.extend({ audit: c.boolean() }).omit("password"), source)).toEqual({
    host: "a",
    port: 80,
    audit: true,
  });
  expect(c.loadOrThrow(Service.pick("password", "port"), source)).toEqual({ port: 80, password: "b" });
  expect(c.loadOrThrow(Service.pick({ host: true }), source)).toEqual({ host: "a" });
  expect(c.loadOrThrow(Service.omit({ host: true, port: true }), source)).toEqual({ password: "b" });
  expect(faults(Service.extend({ host: c.port() }), source)).toEqual(["host invalid"]);
  expect(Object.keys(Service.shape)).toEqual(["host", "port", "password"]);
  expect(Service.describe("x").shape.host).toBe(host);
});

test("partial makes fields optional, and keeps their keys and defaults", () => {
  expect(c.loadOrThrow(Service.partial(), yaml("pw: b"))).toEqual({ port: 80, password: "b" });
  expect(faults(Service.partial("host"), yaml(""))).toEqual(["password missing"]);
});

test("a group keeps its own key", () => {
  expect(c.loadOrThrow(Service.key("svc").pick("host"), yaml("svc: { host: a }"))).toEqual({ host: "a" });
});

test("a checked group gains fields and keeps its check, and refuses all else", () => {
  const Checked = Service.check(({ port }) => port > 1000, "needs a high port");
  expect(faults(Checked.extend({ audit: c.boolean() }), source)).toEqual([" invalid"]);
  for (const change of [
    () => Checked.pick("host"),
    () => Checked.omit("port"),
    () => Checked.partial(),
    () => Checked.extend({ port: host }),
  ])
    expect(change).toThrow(/check needs its fields as they are: call \.\w+\(\) before \.check\(\)/);
});

test("an unknown field and a group's default are refused", () => {
  expect(() => Service.omit("pasword")).toThrow(
    'the group has no field "pasword": choose from host, port, password',
  );
  expect(() => Service.default({ host: "a", port: 1, password: "" }).omit("host")).toThrow(
    "before .default()",
  );
});
