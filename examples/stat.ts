// What fs.stat returns, with each number in its unit: npx tsx examples/stat.ts README.md
import { statSync } from "node:fs";
import { defineUnit, format, fromDate, point, quantity, roundTo, toDate } from "measurand";

const Link = defineUnit("Link");
const Block = defineUnit("Block", quantity(512n, "B"));

declare module "measurand" {
  interface CustomUnits {
    Block: typeof Block;
  }
}

const stats = statSync(process.argv[2] ?? ".", { bigint: true });
const size = quantity(stats.size, "B");
const blocks = Block.of(stats.blocks);
const modified = point(stats.mtimeNs, "ns");
const age = fromDate(new Date()).as("bigint").to("ns").sub(modified);

console.log(`size      ${format(size, { prefix: "binary", digits: 3 })}`);
console.log(`on disk   ${blocks}, or ${blocks.to("B")}`);
console.log(`slack     ${blocks.to("B").sub(size)}`);
console.log(`links     ${Link.of(stats.nlink)}`);
console.log(`modified  ${toDate(modified).toISOString()}`);
console.log(`age       ${format(roundTo(age, "s"), { split: ["d", "h", "min", "s"] })}`);
