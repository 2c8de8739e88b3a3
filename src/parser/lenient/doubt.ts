import { atomOf, factorBetween, type Terms } from "../../units/algebra.js";
import { ownUnits } from "../../units/definitions.js";
import { unlessRefused } from "../../units/errors.js";
import { type Atom, findAtom, symbolOf } from "../../units/names.js";
import { expand, single } from "../../units/powers.js";
import { prefixes } from "../../units/prefixes.js";
import { bitLength, ONE } from "../../units/ratio.js";
import { dialectSuffix } from "./dialect-rules.js";
import { countsBits, type Expectation, expectedPower, hasSymbol, type Spellings } from "./expectation.js";
import { offered, refuseEither } from "./fixes.js";

/** How to write what a name was read as, and what it probably meant. Neither is doubted. */
export type Readings = readonly [taken: string, meant: string];

/** The same symbol with its prefix in the other letter case, where that is a unit too: `ms` for `Ms`. */
function twinOf(name: string): string | undefined {
  const twin = name.replace(/^[mp]/i, (letter) =>
    letter < "a" ? letter.toLowerCase() : letter.toUpperCase(),
  );
  const other = findAtom(twin);
  return twin !== name && other?.prefix && findAtom(name)?.definition === other.definition ? twin : undefined;
}

/** Whether hardly anyone uses a unit with this prefix. Alone, `mPa` is rare; in `mPa*s` it is not. */
function isRare(name: string, alone: boolean): boolean {
  const [symbol] = atomOf(name).definition.symbols;
  if (name >= "a") return symbol === "Hz" || (symbol === "Pa" && alone);
  return !/^(?:Wh?|VA|eV|Hz|Pa|Bq|ohm|[JNS])$/.test(symbol) && !ownUnits()?.has(symbol);
}

/** By about how many powers of two a unit differs from the field's. */
export function remoteness(terms: Terms, { scale }: Expectation): number {
  const [top, bottom] = unlessRefused(() => factorBetween(terms, scale?.terms ?? terms).ratio) ?? ONE;
  return Math.abs(bitLength(top) - bitLength(bottom));
}

// In powers of two: about 10⁸ and 10⁴.
const FAR = 27;
const NEAR = 13;

/** The long name in the plural, which no slip of letter case can change. */
export function inFull({ prefix, definition }: Atom): string {
  return (prefix ? prefixes[prefix][0] : "") + definition.names[1];
}

/** The readings of a name whose letter case says nothing, unless it spells out its prefix or the field has it. */
function bothPrefixes(name: string, spelling: string, expectation: Expectation): Readings | undefined {
  const twin = !/^(?:milli|mega|pico|peta)/i.test(name) && twinOf(spelling);
  return twin && !hasSymbol(expectation, symbolOf(atomOf(spelling)))
    ? [inFull(atomOf(spelling)), inFull(atomOf(twin))]
    : undefined;
}

/**
 * Doubts a name that is far from the field's unit, or that hardly anyone uses, while a slip of the hand away lies
 * a usual one. `terms` is the whole unit as it was read. `unmatched` has the rules whose pattern the text missed.
 */
export function doubtOf(
  name: string,
  spelling: string,
  terms: Terms,
  expectation: Expectation,
  unmatched: Expectation["rules"],
): Readings | undefined {
  const atom = findAtom(name);
  // In capitals throughout, as in `MOHM` and `MTOK`, the prefix may be milli.
  if (!atom && name === name.toUpperCase()) return bothPrefixes(name, spelling, expectation);
  if (name === "m" && spelling === "min" && hasSymbol(expectation, "month")) return ["min", "month"];
  if (!atom || name !== spelling || hasSymbol(expectation, symbolOf(atom))) return undefined;
  const symbol = symbolOf(atom);
  const bytes = name.replace(/b$/, "B");
  const inDialect =
    unmatched && bytes.endsWith("B") && dialectSuffix(bytes, { ...expectation, rules: unmatched });
  // Links are measured in `Mb/s`, but nothing is stored in `Mb`.
  if (/^[A-Zk]?i?b$/.test(name) && !countsBits(expectation) && !terms.some(([each]) => each === "s"))
    return [symbol, inDialect || bytes];
  if (/^(?:gr|[hdy]s)$/.test(name)) return [inFull(atom), name.replace(/.$/, "").replace("y", "yr")];
  if (name === "K" && !expectation.dimension && ownUnits()?.has(`${terms[1]?.[0]}`))
    return ["kelvin", "thousand"];
  if (inDialect && name === bytes && inDialect !== symbol) return [inFull(atom), inDialect];
  const twin = twinOf(name);
  if (!twin || !terms.some(([each]) => each === symbol) || isRare(twin, terms.length === 1)) return undefined;
  const own = remoteness(terms, expectation);
  const other = remoteness(
    expand(terms, (each) => single(each === symbol ? twin : each)),
    expectation,
  );
  const doubted = isRare(name, terms.length === 1)
    ? other < Math.max(own, FAR) || !expectation.scale
    : own > FAR && other < NEAR;
  return doubted ? [inFull(atom), twin] : undefined;
}

/** A dialect's `Mb` is bytes, but no tool writes a rate in it, and people mean bits by one. */
export function doubtOfSuffix(name: string, meaning: string, expectation: Expectation): Readings | undefined {
  const bits = name.replace(/^.(?=.)/, (letter) => letter.toUpperCase()).replace(/b$/, "bit");
  const doubted =
    name.endsWith("b") && expectedPower(expectation, "time") && (findAtom(name) || countsBits(expectation));
  return doubted && findAtom(bits) ? [meaning, bits] : undefined;
}

/** In `usd/mtok` letter case was not minded, so it cannot tell milli from mega. */
export function refuseCaselessPrefix(written: string, names: Spellings, expectation: Expectation): void {
  const isRecased = ([name, spelling = ""]: Spellings[0]): unknown =>
    ownUnits()?.has(spelling) && !findAtom(name) && !name.startsWith(spelling);
  if (!names.some(isRecased) || written !== written.toLowerCase()) return;
  for (const [name, spelling = ""] of names) {
    const readings = ownUnits()?.has(spelling.slice(1)) && bothPrefixes(name, spelling, expectation);
    if (readings) refuseEither(name, offered(expectation, name, readings));
  }
}
