import { fail, quote } from "../../units/errors.js";
import type { Expectation } from "./expectation.js";

/** The whole text with one name or unit changed, so that a fix keeps the sign and the other parts. */
export function mended({ text = "" }: Expectation, name: string, by: string): string {
  const pattern = new RegExp(`(\\d)?(?<![A-Za-z])${name.replace(/\W/g, "\\$&")}(?![A-Za-z])`);
  return text.replace(pattern, (_, digit) => (digit ? `${digit} ${by}` : by));
}

/** Those of the spellings that mend the text, when put in the place of `name`. */
export function working(expectation: Expectation, name: string, spellings: readonly string[]): string[] {
  return spellings.filter((by) => expectation.loads?.(mended(expectation, name, by)));
}

export function anyOf(texts: readonly string[]): string {
  return texts.map(quote).join(" or ");
}

/** The text with each of the spellings in the place of `name`, for a message. */
export function offered(expectation: Expectation, name: string, spellings: readonly string[]): string {
  return anyOf(spellings.map((by) => mended(expectation, name, by)));
}

export function refuseEither(subject: string, readings: string): never {
  fail("ambiguous", `${subject} may mean ${readings}: write one of these`);
}
