import { checkExponent, multiply, type ScaleData, type Terms } from "../../units/algebra.js";
import { type ErrorCode, fail, quote } from "../../units/errors.js";
import * as limits from "../../units/limits.js";
import { findAtom, findTerms, symbolOf } from "../../units/names.js";
import { single } from "../../units/powers.js";
import { MINUS_ONE, ONE, type Ratio, ratio, times } from "../../units/ratio.js";
import { type Complaints, complaints, unknownUnit } from "./messages.js";

/** Gives a name's terms, or nothing if it is unknown. */
export type NameResolver = (name: string) => Terms | undefined;

export const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const namePattern: RegExp = /^[^ *·/^()⁻⁰¹²³⁴-⁹]*/;

/** Reads `2`, `-1` or `3/2`. Mirrors the type `Exponent`. */
export function parseExponent(text: string): Ratio | undefined {
  const [, top, bottom = 1] = /^(-?(?:0|[1-9]\d*))(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  if (!top) return undefined;
  checkExponent([BigInt(top), BigInt(bottom)]);
  return ratio(BigInt(top), BigInt(bottom));
}

/** Reads a unit expression. `unit.types.ts` does the same for the compiler, with the same names. */
export function parseUnit(text: string, resolve: NameResolver = findTerms): Terms {
  if (text.length > limits.unitLength) fail("limit", `a unit may have up to ${limits.unitLength} characters`);
  let rest = text;

  const refuse = (complaint: keyof Complaints, code: ErrorCode = "syntax"): never =>
    fail(code, `${complaints[complaint]}, in ${quote(text)}`);

  const take = (pattern: RegExp): string => {
    const found = pattern.exec(rest)?.[0] ?? "";
    rest = rest.slice(found.length);
    return found;
  };

  const operand = (depth: number): Terms => {
    take(/^ +/);
    if (take(/^\(/)) {
      if (depth >= limits.nesting) fail("limit", `a unit may nest up to ${limits.nesting} parentheses`);
      const group = product(depth + 1);
      return take(/^\)/) ? group : refuse("parentheses");
    }
    const name = take(namePattern) || refuse("operand");
    if (name === "1") return [];
    return (
      resolve(name) ?? fail("unknown-unit", `${unknownUnit(quote(name))}: check its spelling, or define it`)
    );
  };

  const power = (): Ratio => {
    const raised = take(/^[⁻⁰¹²³⁴-⁹]+/);
    if (!raised && !take(/^ *\^ */)) return ONE;
    const written = raised
      ? raised.replace(/./g, (digit) => (digit === "⁻" ? "-" : `${superscripts.indexOf(digit)}`))
      : (take(/^\([^)]*\)/) || take(namePattern)).replace(/^\(|\)$/g, "");
    return parseExponent(written) ?? refuse("exponent");
  };

  const product = (depth: number): Terms => {
    let terms: Terms = [];
    let sign = ONE;
    let divided = false;
    for (;;) {
      terms = multiply(terms, operand(depth), times(power(), sign));
      const spaced = take(/^ +/);
      if (!rest || rest[0] === ")") return terms;
      const operator = take(/^[*·/]/);
      if (!operator && !spaced) refuse("operator");
      if (!operator && divided) refuse("space", "ambiguous");
      sign = operator === "/" ? MINUS_ONE : ONE;
      divided ||= operator === "/";
    }
  };

  const terms = product(0);
  return rest ? refuse("parentheses") : terms;
}

/** As `parseUnit`, but a scale's name on its own, such as `degC`, keeps its zero. */
export function parseScale(text: string): ScaleData {
  const name = text.trim();
  const atom = findAtom(name);
  // Most units are one name, and a program that has no others never compiles the parser.
  const terms = atom && name === text ? single(symbolOf(atom)) : parseUnit(text);
  return { terms, zero: atom?.delta ? undefined : atom?.definition.zero };
}
