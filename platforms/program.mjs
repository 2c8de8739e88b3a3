// Touches every entry point and every dependency that a program can reach.
import { defineUnit, quantity, quantityArray } from "measurand";
import * as c from "measurand/config";
import { speedOfLight } from "measurand/constants";

const Wait = c.object({ wait: c.quantity("s"), token: c.string().secret().default("x") });
const formats = ["json", "yaml", "toml", "hocon", "properties", "dotenv"];
const value = c.loadOrThrow(Wait, c.fromEnv({ env: { WAIT: "1 min" } }));
const readBack = (format) =>
  c.loadOrThrow(Wait, c.fromText(c.write(Wait, value, format, { secrets: "omit" }), format));

console.log(
  [
    quantity("100 MB/s")
      .div(quantity("5 MB").div(defineUnit("Book").count([1, 2])))
      .to("Book/min"),
    formats.map((format) => readBack(format).wait).join(", "),
    `${value.token}`.includes("2d711642") && c.load(Wait, c.fromText("wait: 1 MB", "yaml")).errors[0].code,
    quantityArray([0.1], "m").as("float16").mul(3),
    speedOfLight.to("km/s"),
  ].join("; "),
);
