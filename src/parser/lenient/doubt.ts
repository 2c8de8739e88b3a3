import { atomOf, factorBetween, type Terms } from "../../units/algebra.js";
import { ownUnits } from "../../units/definitions.js";
import { attempt } from "../../units/errors.js";
import { type Atom, findAtom, symbolOf } from "../../units/names.js";
import { combine, single } from "../../units/powers.js";
import { prefixes } from "../../units/prefixes.js";
import { bitLength, MINUS_ONE } from "../../units/ratio.js";
import { dialectSuffix } from "./dialect-rules.js";
import { countsBits, type Expectation, expectedPower, hasSymbol, type Spellings } from "./expectation.js";
import { anyOf, mended, refuseEither } from "./fixes.js";

/** How to write what a name was read as, and what it probably meant. Neither is doubted. */
export type Readings = readonly [taken: string, meant: string];

/** The same symbol with its prefix in the other letter case, where that is a unit too: `ms` for `Ms`. */
function twinOf(name: string): string | undefined {
  const twin = name.replace(/^[mp]/i, (letter) =>
    letter < "a" ? letter.toLowerCase() : letter.toUpperCase(),
  );
  const [one, other] = [findAtom(name), twin === name ? undefined : findAtom(twin)];
  return other?.prefix && one?.definition === other.definition ? twin : undefined;
}

/** Whether hardly anyone uses a unit with this prefix. Alone, `mPa` is rare; in `mPa*s` it is not. */
function isRare(name: string, alone: boolean): boolean {
  const [symbol] = atomOf(name).definition.symbols;
  if (name >= "a") return symbol === "Hz" || (symbol === "Pa" && alone);
  return !/^(?:Wh?|VA|eV|Hz|Pa|Bq|ohm|[JNS])$/.test(symbol) && !ownUnits()?.has(symbol);
}

/** By about how many powers of two a unit differs from the field's. */
export function remoteness(terms: Terms, { scale }: Expectation): number {
  const factor = attempt(() => factorBetween(terms, scale?.terms ?? terms).ratio);
  return factor.ok ? Math.abs(bitLength(factor.value[0]) - bitLength(factor.value[1])) : 0;
}

// In powers of two: about 10⁸ and 10⁴.
const FAR = 27;
const NEAR = 13;

/** The long name in the plural, which no slip of letter case can change. */
export function inFull({ prefix, definition }: Atom): string {
  return (prefix ? prefixes[prefix][0] : "") + definition.names[1];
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
  // In capitals throughout, the prefix may be milli.
  if (/^MOHM/.test(name) && !hasSymbol(expectation, "Mohm") && !findAtom(name))
    return ["megaohms", "milliohms"];
  const atom = findAtom(name);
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
  const exponent = terms.find(([each]) => each === symbol)?.[1];
  if (!twin || !exponent || isRare(twin, terms.length === 1)) return undefined;
  const swap = combine(single(symbolOf(atomOf(twin))), single(symbol), MINUS_ONE);
  const [own, other] = [
    remoteness(terms, expectation),
    remoteness(combine(terms, swap, exponent), expectation),
  ];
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
  if (!names.some(isRecased) || (written !== written.toLowerCase() && written !== written.toUpperCase()))
    return;
  for (const [name, spelling = ""] of names) {
    const twin = ownUnits()?.has(spelling.slice(1)) && twinOf(spelling);
    if (
      twin &&
      !/^(?:milli|mega|pico|peta)/i.test(name) &&
      !hasSymbol(expectation, symbolOf(atomOf(spelling)))
    )
      refuseEither(
        name,
        anyOf([spelling, twin].map((each) => mended(expectation, name, inFull(atomOf(each))))),
      );
  }
}
