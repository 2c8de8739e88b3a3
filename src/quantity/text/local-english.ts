import { printStyled } from "../../parser/grammar/notation.js";
import { aboveAndBelow, caret } from "../../parser/grammar/print.js";
import { atomOf, type ScaleData } from "../../units/algebra.js";
import { findAtom } from "../../units/names.js";
import { prefixes } from "../../units/prefixes.js";
import { type Ratio, ratioText, withoutSign } from "../../units/ratio.js";

/** One name in words: `nautical miles`, `kilowatt-hours`, `degrees Celsius`. */
function inWords(symbol: string, plural: boolean): string {
  const { definition, prefix } = atomOf(symbol);
  const [singular = ""] = definition.names;
  const name = (prefix ? prefixes[prefix][0] : "") + definition.names[plural ? 1 : 0];
  if (/^deg[CFR]$/.test(definition.symbols[0]))
    return `${plural ? "degrees" : "degree"} ${name.replace(/./, (letter) => letter.toUpperCase())}`;
  // Only so many words, and only of letters, read back as one name.
  if (!/^\p{L}+(?:_\p{L}+){1,3}$/u.test(name)) return name;
  const [first = "", , third] = singular.split("_");
  const isProduct = !third && (first === "light" || findAtom(first));
  return name.replaceAll("_", isProduct ? "-" : " ").replace(/^british/, "British");
}

function power(symbol: string, exponent: Ratio, plural: boolean): string {
  const name = inWords(symbol, plural);
  const size = ratioText(withoutSign(exponent));
  if (size === "1") return name;
  if (/[ -]/.test(name) || (size !== "2" && size !== "3"))
    return caret(printStyled({ terms: [[symbol, [1n, 1n]]] }, { long: true, plural }), withoutSign(exponent));
  const isLength = `${atomOf(symbol).definition.dimension}` === "length,1,1";
  if (isLength) return `${size === "2" ? "square" : "cubic"} ${name}`;
  return `${name} ${size === "2" ? "squared" : "cubed"}`;
}

/** A unit as it is said in English: `kilowatt-hours`, `meters per second squared`, `per minute`. */
export function inEnglish(unit: ScaleData, plural: boolean): string {
  const [[symbol, exponent] = [], other] = unit.terms;
  // In words, a difference on a scale would read as a point on it.
  if (symbol && !other && !unit.zero && atomOf(symbol).delta && `${exponent}` === "1,1")
    return printStyled(unit, { charset: "unicode" });
  const [above, below] = aboveAndBelow(unit.terms);
  const factors = above.map((term) => power(...term, plural && term === above.at(-1)));
  const product = factors.join(factors.every((each) => /^[\p{L}-]+$/u.test(each)) ? "-" : " ");
  return [product, ...below.map((term) => `per ${power(...term, false)}`)].join(" ").trim();
}
