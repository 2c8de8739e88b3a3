import { MeasurandError } from "../../units/errors.js";
import { listErrors } from "./format-errors.js";
import type { Problems } from "./problems.js";

/** What `loadOrThrow` and `watch` throw. Its message lists every error, and its `code` is the first one's. */
export class ConfigError extends MeasurandError {
  static override readonly "~brand": symbol = /* @__PURE__ */ Symbol.for("measurand.ConfigError");
  override readonly name: string = "ConfigError";
  /** Every error, as data. */
  readonly errors: Problems;

  constructor(errors: Problems) {
    super(errors[0].code, `The configuration was refused:\n\n${listErrors(errors)}`);
    this.errors = errors;
  }
}
