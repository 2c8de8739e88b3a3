import { fail, quote } from "../../units/errors.js";

export const dialects = ["hocon", "kubernetes", "binary"] as const;

/** Whose rules for sizes and bare numbers hold. `binary` is that of Docker, the JVM, nginx and Prometheus. */
export type Dialect = (typeof dialects)[number];

export function checkDialect(dialect: Dialect | undefined): void {
  if (dialect !== undefined && !dialects.includes(dialect)) {
    fail("invalid", `unknown dialect ${quote(String(dialect))}: use one of ${dialects.join(", ")}`);
  }
}
