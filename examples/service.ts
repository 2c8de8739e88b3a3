// A small HTTP service, configured from a file and the environment:
//   APP_PORT=3000 APP_LIMITS_BODY=1MiB npx tsx examples/service.ts
//   curl --data-binary @README.md localhost:3000
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { format, quantity } from "measurand";
import * as c from "measurand/config";
import Service from "./schema.js";

const file = new URL("config/service.yaml", import.meta.url);
const result = c.load(Service, c.fromEnv({ prefix: "APP" }), c.fromFile(file, { name: "service.yaml" }));
if (!result.ok) {
  console.error(c.formatErrors(result.errors));
  process.exit(1);
}
const { port, timeout, limits, apiToken } = result.value;

const server = createServer({ requestTimeout: Math.ceil(timeout.in("ms")) }, (request, response) => {
  const reply = (status: number, text: string) => response.writeHead(status).end(`${text}\n`);
  if (apiToken && request.headers.authorization !== `Bearer ${apiToken.reveal()}`)
    return void reply(401, "Wrong token");
  let size = quantity(0, "B");
  request.on("data", (chunk: Buffer) => {
    size = size.add(quantity(chunk.length, "B"));
  });
  request.on("end", () => {
    if (size.gt(limits.body)) return reply(413, `The limit is ${format(limits.body, { prefix: "binary" })}`);
    const time = size.div(limits.bandwidth).to("s");
    return reply(
      200,
      `${size} takes ${format(time, { prefix: "decimal", digits: 3 })} at ${limits.bandwidth}`,
    );
  });
});

server.listen(port, "127.0.0.1", () => {
  console.log(c.formatReport(result.report));
  console.log(`\nListening on port ${(server.address() as AddressInfo).port}`);
});
