/** Each prefix's symbol, with its long name and its size. */
export const prefixes = {
  q: ["quecto", "10^-30"],
  r: ["ronto", "10^-27"],
  y: ["yocto", "10^-24"],
  z: ["zepto", "10^-21"],
  a: ["atto", "10^-18"],
  f: ["femto", "10^-15"],
  p: ["pico", "10^-12"],
  n: ["nano", "10^-9"],
  µ: ["micro", "10^-6"],
  m: ["milli", "10^-3"],
  c: ["centi", "10^-2"],
  d: ["deci", "10^-1"],
  da: ["deca", "10"],
  h: ["hecto", "10^2"],
  k: ["kilo", "10^3"],
  M: ["mega", "10^6"],
  G: ["giga", "10^9"],
  T: ["tera", "10^12"],
  P: ["peta", "10^15"],
  E: ["exa", "10^18"],
  Z: ["zetta", "10^21"],
  Y: ["yotta", "10^24"],
  R: ["ronna", "10^27"],
  Q: ["quetta", "10^30"],
  Ki: ["kibi", "2^10"],
  Mi: ["mebi", "2^20"],
  Gi: ["gibi", "2^30"],
  Ti: ["tebi", "2^40"],
  Pi: ["pebi", "2^50"],
  Ei: ["exbi", "2^60"],
  Zi: ["zebi", "2^70"],
  Yi: ["yobi", "2^80"],
} as const;

export type Prefix = keyof typeof prefixes;

/** Other ways to write a prefix's symbol: ASCII and Greek micro, and the `K` of `KB`. */
export const prefixVariants = { u: "µ", μ: "µ", K: "k" } as const;

// The sets of prefix symbols that units take, variants included.
export const multiples = "k M G T P E Z Y R Q";
export const fractions = "m µ u μ n p f a z y r q";
export const binary = "Ki Mi Gi Ti Pi Ei Zi Yi";
export const si = `${multiples} ${fractions} c d da h` as const;
export const digital = `${multiples} K ${binary}` as const;
export const everyPrefix = `${si} ${binary}` as const;

/** Written before a temperature scale's name, these name a difference on that scale. */
export const deltas = ["delta_", "Δ"] as const;
