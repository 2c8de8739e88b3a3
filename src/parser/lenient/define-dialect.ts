import type { CustomDialect, DialectRules } from "./dialects.js";

/** Describes how a tool reads its sizes and durations, for the option `dialect`. */
export function defineDialect(name: string, ...rules: [DialectRules, ...DialectRules[]]): CustomDialect {
  return { name, rules };
}
