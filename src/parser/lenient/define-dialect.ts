import { attempt, fail, quote } from "../../units/errors.js";
import { type CustomDialect, type DialectName, type DialectRules, dialects } from "./dialects.js";
import { parseAmount } from "./numeric-terms.js";

const keys = ["units", "caseSensitive", "bare", "pattern", "octal"];

/**
 * Describes how a tool reads its values, for the option `dialect`. Give a second set of rules where one suffix has
 * two meanings, as `m` has for sizes and for times. What the rules do not define reads as usual.
 *
 * ```ts
 * const acme = defineDialect("acme", { units: { m: "MiB", sec: "s" }, caseSensitive: false, bare: ["B", "s"] });
 * ```
 */
export function defineDialect(name: string, ...rules: [DialectRules, ...DialectRules[]]): CustomDialect {
  if (typeof name !== "string" || !name || rules.length === 0)
    fail("invalid", 'a dialect needs a name and rules, as in defineDialect("acme", { units: { m: "MiB" } })');
  if (dialects.includes(name as DialectName))
    fail("conflict", `${name} is a built-in dialect: choose another name`);
  return Object.freeze({ name, rules: Object.freeze(rules.map((each) => checked(name, each))) });
}

/** A copy, so that a later change to the caller's object cannot disagree with what readers remember. */
function checked(name: string, rules: DialectRules): DialectRules {
  const refuse = (problem: string): never => fail("invalid", `in the dialect ${name}, ${problem}`);
  if (typeof rules !== "object" || rules === null)
    refuse('rules are an object, such as { units: { m: "MiB" } }');
  const { units = {}, bare = [], caseSensitive, pattern } = rules;
  const stray = Object.keys(rules).find((key) => !keys.includes(key));
  if (stray) refuse(`${quote(stray)} is no rule: use ${keys.join(", ")}`);
  if (!Array.isArray(bare)) refuse('bare must be a list, such as ["B", "s"]');
  if (pattern !== undefined && typeof pattern?.test !== "function")
    refuse("pattern must be a regular expression");
  const meaningOf = (given: unknown): string => {
    const read = attempt(() => parseAmount(String(given)));
    if (read.ok) return String(given);
    const [{ code, message }] = read.errors;
    return fail(code, `in the dialect ${name}: ${message}`);
  };
  const seen = new Map<string, string>();
  const entries = Object.entries(units).map(([suffix, given]) => {
    if (!/^[\p{L}\p{Sc}%_]+$/u.test(suffix)) refuse(`${quote(suffix)} cannot be a suffix: use letters`);
    const [key, meaning] = [caseSensitive === false ? suffix.toLowerCase() : suffix, meaningOf(given)];
    if ((seen.get(key) ?? meaning) !== meaning)
      refuse(`${suffix} has two meanings, as letter case is ignored: give each its own set of rules`);
    seen.set(key, meaning);
    return [suffix, meaning];
  });
  return Object.freeze({
    ...rules,
    units: Object.freeze(Object.fromEntries(entries)),
    bare: Object.freeze(bare.map(meaningOf)),
  });
}
