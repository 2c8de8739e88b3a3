import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { app } from "../../examples/request.js";

async function post(body) {
  const response = await app.inject({ method: "POST", url: "/transfers", body });
  return [response.statusCode, response.json()];
}

test("a body's quantities arrive in the handler", async () => {
  expect(await post({ size: "6 GB" })).toEqual([200, { takes: "8 min" }]);
  expect(await post({ size: { unit: "GB", value: 6 }, rate: "50 MB/s" })).toEqual([200, { takes: "2 min" }]);
});

test.each([
  [{ size: "6 GB", rate: "50 MB" }, /rate\s+"50 MB" is an amount of information.*"50 MB\/s"/],
  [{ size: "6 GB", Rate: "50 MB/s" }, /did you mean "rate"/],
  [{ size: "6Gb" }, /6 GB/],
])("%j is a 400 that says the fix", async (body, message) => {
  expect(await post(body)).toMatchObject([400, { message: expect.stringMatching(message) }]);
});

test("its OpenAPI document is valid", async () => {
  const response = await app.inject("/openapi.json");
  expect(await new Validator().validate(response.json())).toEqual({ valid: true });
});
