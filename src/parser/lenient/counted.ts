import { atomOf } from "../../units/algebra.js";
import { ownUnits, signedUnits } from "../../units/definitions.js";
import { fail } from "../../units/errors.js";
import { findAtom } from "../../units/names.js";
import { identityOf } from "../../units/powers.js";
import { type Expectation, expectedPower, expectsInformation, hasSymbol } from "./expectation.js";
import { refuseEither } from "./fixes.js";
import { numberPattern } from "./number.js";
import { ownWord } from "./spelling.js";

// How people write what a program counts: `100/s`, `100 rps`, `200K tokens`, `$5`.

function ownBases({ dimension = [] }: Expectation): string[] {
  return dimension.map(([base]) => base).filter((base) => ownUnits()?.has(base));
}

/** The one own unit that the field counts, whose name a rate may leave out. */
export function counted(expectation: Expectation): string | undefined {
  const [base, other] = ownBases(expectation);
  return base && !other && expectedPower(expectation, base) === "1" ? base : undefined;
}

/** Where the field is in shelves of books, a rate with no name may count either. */
export function checkCounted(base: string, expectation: Expectation): void {
  for (const [symbol] of expectation.scale?.terms ?? []) {
    const { symbols, dimension } = atomOf(symbol).definition;
    if (symbols[0] !== base && identityOf(dimension) === `${base}^1`)
      refuseEither("a rate with no name", `${symbols[0]} or ${base}`);
  }
}

const abbreviated = /^(?:req|quer|tok|trans|frame)/i;

/** `rps`, `TPM`, and the `r` of `10r/s`, where the field counts what the first letter stands for. */
export function abbreviatedRate(name: string, expectation: Expectation): string | undefined {
  const [, initial, time] = /^(.)(?:p([smhd]))?$/.exec(name.toLowerCase()) ?? [];
  const base = counted(expectation);
  const stands = (spelling: string): boolean =>
    abbreviated.test(spelling) && spelling[0]?.toLowerCase() === initial;
  if (
    !base ||
    ownUnits()?.has(name) ||
    (!time && name !== "r") ||
    !atomOf(base).definition.symbols.some(stands)
  )
    return undefined;
  return time ? `${base}/${time.replace("m", "min")}` : base;
}

/** By rising powers of a thousand. */
const multipliers = [
  ["thousand", "k", "K"],
  ["million", "M"],
  ["billion", "bn", "B", "G"],
  ["trillion", "T"],
];

/**
 * The size of a multiplier: a word before any unit, or a letter where a program's own unit is expected. `next` is
 * the text after it.
 */
export function multiplier(word: string, next: string, expectation: Expectation): string | undefined {
  const atom = findAtom(word);
  const folded = word.length > 1 ? word.toLowerCase() : word;
  const power = multipliers.findIndex((spellings) => spellings.includes(folded));
  if (word.length < 3) {
    // `5 B/s` is no five billion requests, and `5 K token` is in kelvins where the field has some.
    const placed = /^ [^*/]/.test(next) || (power < 2 && /^ ?\//.test(next));
    const own =
      ownBases(expectation).length > 0 &&
      !hasSymbol(expectation, word) &&
      !atom?.definition.dimension.some(([base]) => expectedPower(expectation, base));
    const free = !expectation.dimension && !atom && ownWord(next.trim().replace(/\W.*/, ""));
    if (!placed || !(own || free) || expectsInformation(expectation)) return undefined;
    if (word === "m" && next[0] === " ")
      fail("ambiguous", "m may mean million or milli: write million, or join m to the name");
  }
  const disputed = power > 1 && word !== "G" && expectation.foreign;
  return power < 0 || disputed || ownWord(word) ? undefined : `1e${3 * power + 3}`;
}

/** Puts names in the place of signs, and after the number: `$3/h` gives `3 USD/h`, and `$-5k` gives `-5k USD`. */
export function withoutSigns(text: string): string {
  if (!ownUnits()) return text;
  let named = text;
  const signed = signedUnits()
    .filter(({ sign = "" }) => text.includes(sign))
    .sort((left, right) => `${right.sign}`.length - `${left.sign}`.length);
  for (const { sign = "", symbols } of signed) {
    // In `2k€` the letter is a prefix.
    const start = "(?:(?<![\\p{L}\\p{Sc}])|(?<=\\d ?[kM])(?=\\p{Sc}))";
    const alone = new RegExp(`${start}${sign.replace(/[$.]/g, "\\$&")}(?![\\p{L}\\p{Sc}])`, "gu");
    named = named.replace(alone, symbols[0]);
  }
  if (/^\d/.test(named)) return named;
  const [, minus, name = "", amount = "", rate] =
    new RegExp(`^([+-]?) ?([^\\d .,+-]+) ?([+-]?${numberPattern}.*?)((?: ?/| per ).*|$)`, "i").exec(named) ??
    [];
  const isMoney = ownUnits()?.has(name) && (atomOf(name).definition.sign || /\p{Sc}/u.test(name));
  return isMoney ? `${minus}${amount.replace(` ${name}`, "")} ${name}${rate}` : named;
}
