// The configuration of the HTTP service. As a default export, it also serves the measurand command.
import * as c from "measurand/config";

export default c.object({
  port: c.port().default(8080).describe("Where to listen, on this machine only"),
  timeout: c.quantity("ms").positive().default("30 s").describe("How long a request may take"),
  limits: c.object({
    body: c.quantity("B").integer().describe("The largest upload"),
    bandwidth: c.quantity("MB/s").positive().describe("The speed that estimates assume"),
  }),
  apiToken: c.string().secret().optional().describe("If set, requests must carry it"),
});
