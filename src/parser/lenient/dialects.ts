import { fail, quote } from "../../units/errors.js";

/** How a tool reads one kind of value, such as its sizes or its durations. */
export interface DialectRules {
  /**
   * What each suffix means, where the field is of that kind: a unit (`"MiB"`), or an amount (`"365 d"`). A plain
   * number (`"1000"`) counts bytes, or the field's own unit.
   */
  readonly units?: Readonly<Record<string, string>> | undefined;
  /** Whether `m` and `M` are different suffixes. They are, unless this is `false`. */
  readonly caseSensitive?: boolean | undefined;
  /** The units of a number that has none. The first that fits the field holds. */
  readonly bare?: readonly string[] | undefined;
  /**
   * The texts that the tool takes. One that matches is a sum of numbers with suffixes, in any order. Any other
   * reads as it does without these rules.
   */
  readonly pattern?: RegExp | undefined;
  /** The tool reads `010` as eight, so a number with a leading zero is refused. */
  readonly octal?: boolean | undefined;
}

/** What `defineDialect` gives. It is plain data. */
export interface CustomDialect {
  readonly name: string;
  readonly rules: readonly DialectRules[];
}

/** The dialects that need no defining. */
export type DialectName =
  | "binary"
  | "docker"
  | "go"
  | "hocon"
  | "kubernetes"
  | "npm"
  | "postgres"
  | "prometheus"
  | "redis"
  | "spring"
  | "systemd";

/** Whose rules for suffixes and bare numbers hold: a built-in dialect's name, or what `defineDialect` gave. */
export type Dialect = DialectName | CustomDialect;

/** Each letter with each tail, as that power of 1024 bytes. */
function powersOf1024(letters: string, ...tails: string[]): Record<string, string> {
  const units: Record<string, string> = { B: "B" };
  for (const letter of letters) for (const tail of tails) units[letter + tail] = `${letter.toUpperCase()}iB`;
  return units;
}

function sizes(units: Record<string, string>, pattern?: RegExp): DialectRules {
  return { units, caseSensitive: false, bare: ["B"], pattern };
}

const go: DialectRules = { units: { m: "min" }, pattern: /^[-+]?([\d.]+([nuµμm]?s|m|h))+$/ };
const systemd = /^\+?([\d.]+( ?([a-zµμ]+|[A-Z])| |$) ?)+$/;

// Each row is worked out when its dialect is first named.
const builtIn: Readonly<Record<DialectName, () => readonly DialectRules[]>> = {
  binary: () => [
    sizes(powersOf1024("KMGTPEZY", "", "i", "B", "iB")),
    {
      units: Object.fromEntries([..."kKMGTPEZY"].map((each) => [`${each}Bps`, `${each.toUpperCase()}iB/s`])),
    },
  ],
  docker: () => [sizes(powersOf1024("KMGTP", "", "B", "iB"), /^\+?[\d.]+(e[-+]?\d+)? ?[a-z]*$/i), go],
  go: () => [go],
  hocon: () => [sizes(powersOf1024("KMGTPEZY", "")), { bare: ["ms"] }],
  kubernetes: () => [
    {
      units: {
        n: "1e-9",
        u: "1e-6",
        m: "1e-3",
        k: "1e3",
        M: "1e6",
        G: "1e9",
        T: "1e12",
        P: "1e15",
        E: "1e18",
      },
    },
    { units: { Ki: "kibi", Mi: "mebi", Gi: "gibi", Ti: "tebi", Pi: "pebi", Ei: "exbi" }, bare: ["1"] },
  ],
  npm: () => [
    sizes(powersOf1024("KMGTP", "B"), /^[-+]?\d[\d.]* ?[a-z]*$/i),
    {
      units: { ms: "ms", msec: "ms", msecs: "ms", m: "min", y: "yr" },
      caseSensitive: false,
      bare: ["ms"],
      pattern: /^-?[\d.]+ ?[a-z]*$/i,
    },
  ],
  postgres: () => [
    {
      units: { ...powersOf1024("kMGT", "B"), min: "min" },
      pattern: /^[-+]?[\d.]+(e[-+]?\d+)? ?[a-z]*$/i,
      octal: true,
    },
  ],
  prometheus: () => [
    { units: powersOf1024("KMGTPE", "B"), pattern: /^[-+]?([\d.]+[A-Z]?i?B)+$/ },
    { units: { m: "min", y: "365 d" }, pattern: /^(\d+y)?(\d+w)?(\d+d)?(\d+h)?(\d+m)?(\d+s)?(\d+ms)?$/ },
  ],
  redis: () => [sizes({ ...powersOf1024("KMG", "B"), K: "kB", M: "MB", G: "GB" }, /^\d+[a-z]*$/i)],
  spring: () => [
    { units: powersOf1024("KMGT", "B"), bare: ["B"], pattern: /^[-+]?\d+ ?[a-z]*$/i },
    {
      units: { ns: "ns", us: "us", ms: "ms", m: "min" },
      caseSensitive: false,
      bare: ["ms"],
      pattern: /^[-+]?\d+[a-z]*$/i,
    },
  ],
  systemd: () => [
    { units: powersOf1024("KMGTPE", ""), bare: ["B"], pattern: systemd },
    {
      units: { m: "min", M: "yr/12", month: "yr/12", months: "yr/12", y: "yr" },
      bare: ["s"],
      pattern: systemd,
    },
  ],
};

export const dialects: readonly DialectName[] = /* @__PURE__ */ Object.keys(builtIn) as DialectName[];

export function dialectName(dialect: Dialect): string {
  return typeof dialect === "string" ? dialect : dialect.name;
}

/** A dialect's rules. It throws for what is no dialect. */
export function rulesOf(dialect: Dialect): readonly DialectRules[] {
  if (dialects.includes(dialect as DialectName)) return builtIn[dialect as DialectName]();
  return (
    (dialect as CustomDialect | null)?.rules ??
    fail("invalid", `unknown dialect ${quote(String(dialect))}: use one of ${dialects.join(", ")}`)
  );
}

/** The suffixes that a dialect defines, in the order of its rules. */
export function dialectSuffixes(dialect: Dialect): string[] {
  return [...new Set(rulesOf(dialect).flatMap(({ units = {} }) => Object.keys(units)))];
}
