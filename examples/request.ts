// A Fastify service whose request body holds quantities. One descriptor checks it, types it and documents it.
import Fastify, { type FastifyTypeProvider } from "fastify";
import * as c from "measurand/config";

const Transfer = c
  .object({
    size: c.quantity("MB").positive(),
    rate: c.quantity("MB/s").positive().default("100 Mbit/s"),
  })
  .exact();

interface Descriptors extends FastifyTypeProvider {
  validator: this["schema"] extends c.Schema ? c.Infer<this["schema"]> : unknown;
}

export const app = Fastify().withTypeProvider<Descriptors>();

app.setValidatorCompiler<c.Schema>(({ schema, httpPart = "request" }) => (data) => {
  const result = c.load(schema, c.fromObject(data, { name: httpPart }), { onWarning: "refuse" });
  return result.ok ? { value: result.value } : { error: new c.ConfigError(result.errors) };
});

app.post("/transfers", { schema: { body: Transfer } }, ({ body }) => ({
  takes: String(body.size.div(body.rate).to("min")),
}));

const content = { "application/json": { schema: c.toJsonSchema(Transfer, { target: "openapi-3.0" }) } };
const responses = { 200: { description: "How long it takes" } };

app.get("/openapi.json", () => ({
  openapi: "3.0.3",
  info: { title: "Transfers", version: "1" },
  paths: { "/transfers": { post: { requestBody: { content }, responses } } },
}));
