import { fail, quote } from "../../units/errors.js";

export const dialects = ["hocon", "kubernetes", "binary"] as const;

/** How a tool reads one kind of value, such as its sizes or its durations. */
export interface DialectRules {
  /** What each suffix means: a unit (`"MiB"`), or an amount (`"365 d"`). It holds where the field is of that kind. */
  readonly units?: Readonly<Record<string, string>> | undefined;
  /** Whether `m` and `M` are different suffixes. They are, unless this is `false`. */
  readonly caseSensitive?: boolean | undefined;
  /** The units of a number that has none. The first that fits the field holds. */
  readonly bare?: readonly string[] | undefined;
}

/** What `defineDialect` gives. It is plain data. */
export interface CustomDialect {
  readonly name: string;
  readonly rules: readonly DialectRules[];
}

/** Whose rules for suffixes and bare numbers hold: a built-in dialect's name, or what `defineDialect` gave. */
export type Dialect = (typeof dialects)[number] | CustomDialect;

export function dialectName(dialect: Dialect): string {
  return typeof dialect === "string" ? dialect : dialect.name;
}

export function checkDialect(dialect: Dialect | undefined): void {
  if (typeof dialect === "string" ? !dialects.includes(dialect) : dialect !== undefined && !dialect?.rules) {
    fail("invalid", `unknown dialect ${quote(String(dialect))}: use one of ${dialects.join(", ")}`);
  }
}
