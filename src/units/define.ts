import { catalogue } from "./catalogue.js";
import { type Definition, ownUnits, register, signedUnits } from "./definitions.js";
import { fail, quote } from "./errors.js";
import { evaluate } from "./factor.js";
import * as limits from "./limits.js";
import { findAtom, findTerms, prefixSpellings } from "./names.js";
import { combine, identityOf, type Powers, single } from "./powers.js";
import { deltas, everyPrefix } from "./prefixes.js";
import { MINUS_ONE, type Ratio, ratioText } from "./ratio.js";

/** What a program says of a unit of its own. Without a dimension, the unit founds one. */
export interface Declaration {
  readonly name: string;
  readonly plural?: string | undefined;
  readonly aliases?: readonly string[] | undefined;
  readonly dimension?: Powers | undefined;
  readonly size?: Powers | undefined;
  readonly zero?: Ratio | undefined;
  readonly isPrefix?: boolean | undefined;
  readonly sign?: string | undefined;
}

/** Adds a unit. Saying the same again is harmless, and may add aliases and a sign. */
export function declare(declaration: Declaration): void {
  const { name, aliases = [], dimension = single(name), size = [], zero, isPrefix } = declaration;
  if (!Array.isArray(aliases)) fail("invalid", `the aliases of ${name} must be a list, such as ["req"]`);
  for (const spelling of [name, declaration.plural ?? name, ...aliases]) checkShape(spelling);
  const earlier = ownUnits()?.get(name);
  const plural = declaration.plural ?? earlier?.names[1] ?? name;
  const spellings = [...new Set([name, ...(earlier?.symbols ?? []), ...aliases, plural])];
  const fresh = spellings.filter((spelling) => !earlier?.symbols.includes(spelling));
  const definition: Definition = {
    symbols: [name, ...spellings.slice(1)],
    names: [name, plural],
    prefixes: earlier?.prefixes ?? (zero || isPrefix ? [] : freePrefixes(name)),
    dimension,
    size,
    zero,
    isPrefix,
    sign: declaration.sign ?? earlier?.sign,
  };
  if (earlier && !agree(earlier, definition)) {
    fail("conflict", `${name} is already defined as something else: choose another name`);
  }
  for (const spelling of fresh) checkFree(spelling, name);
  checkSign(definition, earlier);
  register(definition);
}

function checkSign({ sign, symbols }: Definition, earlier: Definition | undefined): void {
  if (sign === undefined || sign === earlier?.sign) return;
  const [name] = symbols;
  if (typeof sign !== "string" || !/^[\p{L}\p{Sc}][\p{L}\p{M}\p{Sc}.]{0,7}$/u.test(sign)) {
    fail(
      "syntax",
      `${quote(String(sign))} cannot be a sign: use up to 8 letters and currency signs, such as US$`,
    );
  }
  if (earlier?.sign) fail("conflict", `${name} already has the sign ${earlier.sign}: give it the same one`);
  const taken = signedUnits().find((other) => other.sign === sign)?.symbols[0] ?? findTerms(sign)?.[0]?.[0];
  if (taken && !symbols.includes(taken))
    fail("conflict", `${sign} already stands for ${taken}: choose another sign for ${name}`);
}

function checkShape(spelling: string): void {
  if (typeof spelling !== "string" || !/^[\p{L}\p{Sc}°_][\p{L}\p{M}\p{Nd}\p{Sc}_]*$/u.test(spelling)) {
    fail(
      "syntax",
      `${quote(String(spelling))} cannot name a unit: use letters, digits and _, a letter first`,
    );
  }
  if (spelling.length > limits.nameLength) {
    fail("limit", `a unit's name may have up to ${limits.nameLength} characters`);
  }
}

function agree(earlier: Definition, later: Definition): boolean {
  const meaning = ({ symbols, dimension, zero, isPrefix }: Definition): string =>
    [symbols[0], identityOf(dimension), zero && ratioText(zero), !isPrefix].join();
  const quotient = evaluate(combine(earlier.size, later.size, MINUS_ONE));
  return meaning(earlier) === meaning(later) && ratioText(quotient.ratio) === "1";
}

/** A prefix is left out where it would spell a built-in unit: `int` takes no pico, because of `pint`. */
function freePrefixes(name: string): string[] {
  const taken = prefixSpellings().filter(({ text }) => findAtom(text + name));
  return everyPrefix.split(" ").filter((symbol) => !taken.some(({ prefix }) => prefix === symbol));
}

function checkFree(spelling: string, name: string): void {
  const refuse = (reason: string): never =>
    fail("conflict", `cannot define ${spelling}, as ${reason}: choose another name`);
  const reading = findTerms(spelling);
  if (reading) refuse(`it already reads as ${reading.map(([symbol]) => longName(symbol)).join("*")}`);
  if (catalogue.includes(`#${spelling}\n`)) refuse("it is the name of a dimension");
  const signed = signedUnits().find(({ sign, symbols }) => sign === spelling && symbols[0] !== name);
  if (signed) refuse(`it is the sign of ${signed.symbols[0]}`);
  if (deltas.some((delta) => spelling.startsWith(delta))) refuse("it reads as a difference on a scale");
  for (const [other, { symbols }] of ownUnits() ?? []) {
    const prefixed =
      other.endsWith(spelling) && prefixSpellings().some(({ text }) => text + spelling === other);
    if (symbols[0] !== name && (prefixed || stemOf(other) === stemOf(spelling))) {
      refuse(`it differs from ${other} only by a prefix`);
    }
  }
}

function longName(symbol: string): string {
  const atom = findAtom(symbol);
  const prefix = prefixSpellings().find(({ prefix, long }) => long && prefix === atom?.prefix);
  return (prefix?.text ?? "") + atom?.definition.names[0];
}

/**
 * The compiler sees no registry, and takes `kBook` for a multiple of `Book` by its capital letter alone. Two
 * units with one stem would be one dimension to it. Mirrors the type `Stem`.
 */
function stemOf(name: string): string {
  for (const { text } of prefixSpellings()) {
    const rest = name.slice(text.length);
    const capital = /\p{Ll}$/u.test(text) ? /^\p{Lu}/u : /^\p{Lu}\p{Ll}/u;
    if (text !== "K" && name.startsWith(text) && capital.test(rest)) return stemOf(rest);
  }
  return name;
}
