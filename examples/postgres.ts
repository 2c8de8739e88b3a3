// The memory and the timeouts of a PostgreSQL server: `npx tsx examples/postgres.ts path/to/postgresql.conf`.
import { format } from "measurand";
import * as c from "measurand/config";

// Where a setting has no unit, PostgreSQL has one of its own for each. The defaults are those of version 15.
const Postgres = c.object({
  maxConnections: c.integer().min(1).default(100),
  sharedBuffers: c.quantity("MiB").default("128 MiB"),
  workMem: c.quantity("MiB").bare("KiB").default("4 MiB"),
  checkpointTimeout: c.quantity("min").bare("s").default("5 min"),
  statementTimeout: c.quantity("s").bare("ms").unlimited("0").optional(),
});

const [path = "postgresql.conf"] = process.argv.slice(2);
// The name ends in .conf, which would mean HOCON. The dialect reads 1MB as 2^20 bytes.
const result = c.load(Postgres, c.fromFile(path, { format: "ini", dialect: "postgres" }));
if (result.warnings) console.error(c.formatErrors(result.warnings));

if (result.ok) {
  const { maxConnections, sharedBuffers, workMem, checkpointTimeout, statementTimeout } = result.value;
  const busy = sharedBuffers.add(workMem.mul(maxConnections));
  console.log(`Shared buffers: ${sharedBuffers}`);
  console.log(
    `With ${maxConnections} connections sorting at once: ${format(busy, { best: ["MiB", "GiB"] })}`,
  );
  console.log(`A checkpoint every ${checkpointTimeout}`);
  const isLimited = statementTimeout && Number.isFinite(statementTimeout.value);
  console.log(isLimited ? `A statement may take ${statementTimeout}` : "A statement may take any time");
} else {
  console.error(c.formatErrors(result.errors));
  process.exitCode = 1;
}
