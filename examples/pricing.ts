// What a month of a service costs, from the prices and the usage in a file. Rationals keep every cent exact.
import { defineUnit, quantity, rational } from "measurand";
import * as c from "measurand/config";

const USD = defineUnit("USD", { sign: "$" });
const EUR = defineUnit("EUR", { sign: "€" });
const vCPU = defineUnit("vCPU");
const token = defineUnit("token");
const Request = defineUnit("Request", { aliases: ["req"] });
// Cloud providers bill a month as 730 hours.
const month = defineUnit("month", quantity(730, "h"));

// This tells the compiler that a month is a time.
declare module "measurand" {
  interface CustomUnits {
    month: typeof month;
  }
}

const exact = { as: rational };
const Estimate = c.object({
  prices: c.object({
    compute: c.quantity(USD.per(vCPU).per("h"), exact),
    storage: c.quantity(USD.per("GB").per(month), exact),
    model: c.quantity(USD.per(token), exact),
    exchange: c.quantity(EUR.per(USD), exact),
  }),
  usage: c.object({
    cores: c.quantity(vCPU, exact),
    stored: c.quantity("GB", exact),
    traffic: c.quantity(Request.per("s"), exact),
    prompt: c.quantity(token.per(Request), exact),
  }),
});

/** The lines of a month's bill. */
export function bill(path: string): string[] {
  const { prices, usage } = c.loadOrThrow(Estimate, c.fromFile(path));
  const period = month.of(1).as(rational);
  const compute = prices.compute.mul(usage.cores).mul(period).to(USD);
  const storage = prices.storage.mul(usage.stored).mul(period).to(USD);
  const model = prices.model.mul(usage.prompt).mul(usage.traffic).mul(period).to(USD);
  const total = compute.add(storage).add(model);
  const euros = total.mul(prices.exchange).to(EUR);
  return Object.entries({ compute, storage, model, total, euros }).map(
    ([name, amount]) => `${name} ${amount.as("number")}`,
  );
}
