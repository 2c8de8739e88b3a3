// Prints what print.mjs does, if files of every format can be written and read here too.
import assert from "node:assert/strict";
import { quantity } from "measurand";
import * as c from "measurand/config";
import { everything, formats } from "./everything.mjs";

const Wait = c.object({ wait: c.quantity("s") });
for (const format of formats) {
  c.writeFile(Wait, { wait: quantity(5, "s") }, "written", { format });
  assert.equal(String(c.loadOrThrow(Wait, c.fromFile("written", { format })).wait), "5 s");
}
console.log(everything());
