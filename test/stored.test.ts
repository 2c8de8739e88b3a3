import { readdirSync } from "node:fs";
import { defineUnit, point, quantity } from "measurand";
import * as c from "measurand/config";
import { expect, test } from "vitest";

const Book = defineUnit("Book");

const Stored = c.object({
  rate: c.quantity("MB/s"),
  noise: c.quantity("µV/Hz^(1/2)"),
  heat: c.quantity("J/(g*degC)"),
  share: c.quantity("1"),
  forever: c.quantity("s"),
  huge: c.quantity("B", { as: "bigint" }),
  narrow: c.quantity(Book.per("s"), { as: "float32" }),
  room: c.point("degC"),
  core: c.point("K"),
  tags: c.array(c.string()),
  limits: c.record(c.quantity("KiB")),
});

const value = {
  rate: quantity(100, "MB/s"),
  noise: quantity(1.5e-7, "µV/Hz^(1/2)"),
  heat: quantity(-4.184, "J/(g*degC)"),
  share: quantity(0.75, "1"),
  forever: quantity(Infinity, "s"),
  huge: quantity(2n ** 70n + 1n, "B"),
  narrow: Book.per("s").of(5 / 3, "float32"),
  room: point(20.5, "degC"),
  core: point(300, "K"),
  tags: ["no", "a,b", "007"],
  limits: { "eu-west": quantity(64, "KiB") },
};

const folder = new URL("fixtures/stored/", import.meta.url);

test.each(readdirSync(folder))("%s, as a release wrote it, still loads whole", (name) => {
  expect(c.loadOrThrow(Stored, c.fromFile(new URL(name, folder)), { strict: true })).toStrictEqual(value);
});
