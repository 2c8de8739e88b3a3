// Touches every entry point and every dependency that a program can reach without files.
import fc from "fast-check";
import { defineUnit, quantity, quantityArray } from "measurand";
import * as c from "measurand/config";
import { speedOfLight } from "measurand/constants";
import { arbitraryQuantity } from "measurand/testing";
import { toValibot } from "measurand/valibot";
import { toZod } from "measurand/zod";
import * as v from "valibot";
import * as z from "zod";

export const Wait = c.object({ wait: c.quantity("s"), token: c.string().secret().default("x") });
export const formats = ["json", "yaml", "toml", "hocon", "ini", "properties", "dotenv"];

export function everything() {
  const value = c.loadOrThrow(Wait, c.fromEnv({ env: { WAIT: "1 min" } }));
  const readBack = (format) =>
    c.loadOrThrow(Wait, c.fromText(c.write(Wait, value, format, { secrets: "omit" }), format));
  const refusal = (text, format) => c.load(Wait, c.fromText(text, format)).errors[0].code;
  return [
    quantity("100 MB/s")
      .div(quantity("5 MB").div(defineUnit("Book").count([1, 2])))
      .to("Book/min"),
    formats.map((format) => readBack(format).wait.in("s")),
    `${value.token}`.includes("2d711642") && [refusal("{ wait: &a 1 MB }", "yaml"), refusal("{a", "json")],
    quantityArray([0.1], "m").as("float16").mul(3),
    speedOfLight.to("km/s"),
    z.object({ a: toZod(c.quantity("s")) }).parse({ a: "1 h" }).a,
    v.parse(v.object({ a: toValibot(c.quantity("s")) }), { a: "2 h" }).a,
    fc.sample(arbitraryQuantity("m"), 1)[0].unit,
  ].join("; ");
}
